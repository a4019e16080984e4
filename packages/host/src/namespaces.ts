// Sucrase drops a namespace without a word, together with the code in it. No other parser is asked about it, since one
// that knows less than Sucrase would refuse a file that can be compiled.
import { JavaScriptScanner, JSX_NAME } from '@re2ts/core'

interface Token {
  readonly text: string
  readonly start: number
}

type Strip = (code: string) => string

/** Spares the scanner nearly all files. A namespace's name stands on the line of its keyword. */
const MAY_HAVE_NAMESPACE = /\b(?:namespace|module)(?:[ \t]+[\p{ID_Start}$_\\]|[ \t]*\/\*)/u
const NAME = /^(?!(?:as|satisfies|in|instanceof|extends)$)[\p{ID_Start}$_\\]/u
const VALUE = /^(?:const|let|var|function|class|abstract|enum)$/

/** The offset of the first namespace that holds anything but types. `strip` removes the types from a piece of code. */
export function findNamespaceWithCode(file: string, code: string, strip: Strip): number | undefined {
  if (!MAY_HAVE_NAMESPACE.test(code)) return undefined
  const tokens = outermostTokens(file, code)
  const isOneLine = (first: Token, second: Token): boolean => !code.slice(first.start, second.start).includes('\n')
  return tokens.find((keyword, i) => {
    if (keyword.text !== 'namespace' && keyword.text !== 'module') return false
    const [before, name] = [tokens[i - 1], tokens[i + 1]]
    if (!name || !NAME.test(name.text) || !isOneLine(keyword, name)) return false
    if (before?.text === 'declare' && isOneLine(before, keyword)) return false
    let brace = i + 2
    while (tokens[brace]?.text === '.') brace += 2
    const [open, close] = [tokens[brace], tokens[brace + 1]]
    return open?.text === '{' && close !== undefined && hasCode(file, code.slice(open.start + 1, close.start), strip)
  })?.start
}

function hasCode(file: string, body: string, strip: Strip): boolean {
  if (outermostTokens(file, strip(body)).some(({ text }) => text !== ';')) return true
  // A declared value leaves no code of its own, but its namespace has to exist as an object.
  const tokens = outermostTokens(file, body)
  const declaresValue = tokens.some(({ text }, i) => VALUE.test(text) && tokens[i - 1]?.text === 'declare')
  return declaresValue || findNamespaceWithCode(file, body, strip) !== undefined
}

/** The tokens that no brackets enclose, among them the outermost brackets. */
function outermostTokens(file: string, code: string): Token[] {
  const scanner = new JavaScriptScanner(code, 0, JSX_NAME.test(file))
  const tokens: Token[] = []
  for (let depth = 0, kind = scanner.next(); kind !== 'end'; depth = scanner.depth, kind = scanner.next()) {
    if (kind !== 'comment' && Math.min(depth, scanner.depth) === 0)
      tokens.push({ text: scanner.token, start: scanner.start })
  }
  return tokens
}
