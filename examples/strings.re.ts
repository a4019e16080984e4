// Quoted strings, with padding.
//
// A string may hold any character, so none can serve as a sentinel. Instead
// the input is padded with YYMAXFILL characters that can complete no token.
// The scanner checks the bounds only at its start and in its loops, each
// time for the longest stretch that it may read before the next check, and
// runs YYFILL if that much is not left.

// This block becomes the constant YYMAXFILL.
/*!max:re2c*/

export interface Token {
  type: 'string'
  start: number
  end: number
  /** The text between the quotes, with its escapes decoded. */
  value: string
}

const CONTROLS: Record<string, string> = { n: '\n', r: '\r', t: '\t', 0: '\0' }

export function* tokenize(text: string): Generator<Token> {
  const yyinput = text + '\0'.repeat(YYMAXFILL)
  const yylimit = yyinput.length
  let yycursor = 0
  let yymarker = 0

  /** Reads on from an opening quote to the one that closes it. */
  function readString(quote: string, start: number): string {
    let value = ''
    for (;;) {
      const from = yycursor
      /*!local:re2c
        // The whole input is here, so a scanner that asks for more has run
        // into the padding.
        re2c:YYFILL = "throw new SyntaxError(`unclosed string at offset ${start}`)";

        [^'"\\]+ { value += yyinput.slice(from, yycursor); continue }
        ['"] {
          if (yyinput[from] === quote) return value
          value += yyinput[from]
          continue
        }

        "\\" ['"\\]          { value += yyinput[from + 1]; continue }
        "\\" [nrt0]          { value += CONTROLS[yyinput.charAt(from + 1)]; continue }
        "\\u" [0-9a-fA-F]{4} { value += String.fromCharCode(parseInt(yyinput.slice(from + 2, yycursor), 16)); continue }
        *                    { throw new SyntaxError(`bad escape at offset ${from}`) }
      */
    }
  }

  for (;;) {
    const start = yycursor
    /*!local:re2c
      // This block stops at the first character of the padding, so it never
      // runs short.
      re2c:YYFILL = "throw new RangeError('read past the padding')";

      ['"] {
        const value = readString(yyinput.charAt(start), start)
        yield { type: 'string', start, end: yycursor, value }
        continue
      }
      [ \t\r\n]+ { continue }
      * {
        if (start === text.length) return
        throw new SyntaxError(`expected a quote at offset ${start}`)
      }
    */
  }
}
