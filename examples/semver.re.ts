// Semantic versions, taken apart with tags.
//
// `@name` in a rule matches nothing, and gives the action a variable with
// the offset at that point, or -1 if the match did not pass it. One pass
// over the text both checks a version and finds its parts.

export interface Version {
  major: number
  minor: number
  patch: number
  prerelease: string[]
  build: string[]
}

export interface Token {
  type: 'version' | 'invalid'
  start: number
  end: number
  version?: Version
}

/** Reads versions that are separated by white space. */
export function* tokenize(yyinput: string): Generator<Token> {
  let yycursor = 0
  const identifiers = (from: number, to: number) => (from === -1 ? [] : yyinput.slice(from, to).split('.'))
  for (;;) {
    const start = yycursor
    /*!re2c
      number = "0" | [1-9] [0-9]*;
      word   = [0-9a-zA-Z-]+;
      // In a pre-release, an identifier that is all digits may not start
      // with a zero.
      label  = number | [0-9]* [a-zA-Z-] word?;
      space  = [ \t\r\n];

      number "." @minor number "." @patch number @patchEnd
      ("-" @prerelease label ("." label)* @prereleaseEnd)?
      ("+" @build word ("." word)*)? {
        const version = {
          major: Number(yyinput.slice(start, minor - 1)),
          minor: Number(yyinput.slice(minor, patch - 1)),
          patch: Number(yyinput.slice(patch, patchEnd)),
          prerelease: identifiers(prerelease, prereleaseEnd),
          build: identifiers(build, yycursor),
        }
        yield { type: 'version', start, end: yycursor, version }
        continue
      }

      // This matches all that the rule above does, but wins only where it is
      // longer, as in `1.2.3.4`.
      ([^] \ space)+ { yield { type: 'invalid', start, end: yycursor }; continue }
      space+         { continue }
      $              { return }
    */
  }
}

/** Returns `undefined` unless the whole text is one version. */
export function parseVersion(text: string): Version | undefined {
  const [token] = tokenize(text)
  return token?.start === 0 && token.end === text.length ? token.version : undefined
}
