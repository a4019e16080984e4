import { LineIndex, type LineOptions } from './lines.ts'
import type { FieldsOption, OptionsParameter, Scanner, ScanState } from './state.ts'
import { tokenReader, wholeInputState } from './tokens.ts'

/** The part of Chevrotain's `TokenType` that is used. */
interface TokenType {
  name: string
  tokenTypeIdx?: number | undefined
  GROUP?: string | undefined
}

/** Chevrotain's `IToken`, with full position tracking. Its end is the last code unit, not the one after. */
export interface ChevrotainToken<Type> {
  image: string
  startOffset: number
  endOffset: number
  startLine: number
  endLine: number
  startColumn: number
  endColumn: number
  tokenTypeIdx: number
  tokenType: Type
}

/**
 * Makes the `input` of a Chevrotain parser. `tokenTypes` maps what the scanner returns to the results of
 * `createToken`. As in Chevrotain's lexer, a type with a `group` does not reach the parser.
 */
export function chevrotainTokens<
  Name extends string | number,
  State extends ScanState,
  Types extends Readonly<Record<Name, TokenType>>,
>(
  scan: Scanner<Name, State>,
  input: string,
  tokenTypes: Types,
  ...[options]: OptionsParameter<LineOptions & FieldsOption<State>>
): ChevrotainToken<Types[Name]>[] {
  const next = tokenReader(scan, wholeInputState(input, options?.fields) as State, true)
  const lines = new LineIndex(input, options)
  const result: ChevrotainToken<Types[Name]>[] = []
  for (let token = next(); token; token = next()) {
    const { type, text, start, end } = token
    const tokenType: Types[Name] | undefined = tokenTypes[type]
    if (tokenType?.tokenTypeIdx === undefined) {
      throw new TypeError(`the scanner returned \`${type}\`, but \`tokenTypes\` has no result of createToken for it`)
    }
    if (tokenType.GROUP !== undefined) continue
    const first = lines.locate(start)
    const last = end > start ? lines.locate(end - 1) : { line: first.line, column: first.column - 1 }
    result.push({
      image: text,
      startOffset: start,
      endOffset: end - 1,
      startLine: first.line,
      endLine: last.line,
      startColumn: first.column,
      endColumn: last.column,
      tokenTypeIdx: tokenType.tokenTypeIdx,
      tokenType,
    })
  }
  return result
}
