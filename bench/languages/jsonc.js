import { createScanner } from 'jsonc-parser'
import { jsonc, stringValue } from '../../examples/jsonc.re.ts'

/** jsonc-parser's `SyntaxKind.EOF`. */
const END = 17

export function offsets(input, emit) {
  const tokens = jsonc.tokenize(input)
  for (let i = 0; i < tokens.length; i++) emit(tokens.type(i), tokens.start(i), tokens.end(i))
}

/** jsonc-parser's value is the decoded text of a string, the text of a number or a word, and empty for punctuation. */
export function values(input, emit) {
  const tokens = jsonc.tokenize(input)
  for (let i = 0; i < tokens.length; i++) {
    const type = tokens.type(i)
    let value = ''
    if (type === 'string') value = stringValue(tokens.text(i))
    else if (type === 'number' || type === 'true' || type === 'false' || type === 'null') value = tokens.text(i)
    emit(type, tokens.start(i), tokens.end(i), value)
  }
}

export function jsoncParser(input, emit) {
  const scanner = createScanner(input, true)
  for (let kind; (kind = scanner.scan()) !== END;) {
    emit(kind, scanner.getTokenOffset(), scanner.getPosition(), scanner.getTokenValue())
  }
}

export const isCompared = () => true
