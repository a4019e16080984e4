import type { Lexer } from '../lexer/interface.ts'
import type { FieldsOption, OptionsParameter, Scanner, ScanState } from '../scanner/record.ts'
import { LineCounter, type LineOptions } from '../text/line-counter.ts'
import { openCursor, type TokenSource } from './source.ts'
import { converterOf, type Converters, type ValueOption } from './values.ts'

/** V8 makes a much longer array a dictionary. */
const MOST_RESERVED = 1e7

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
  /** Only with the option `value`. Chevrotain's own name for it is `payload`. */
  value?: unknown
  payload?: unknown
}

/**
 * Makes the `input` of a Chevrotain parser. `tokenTypes` maps each type of token to a result of `createToken`. As in
 * Chevrotain's lexer, a type with a `group` does not reach the parser.
 */
export function chevrotainTokens<
  Name extends string,
  Types extends Readonly<Record<Exclude<Name, 'error'>, TokenType> & { error?: TokenType }>,
  Values extends Converters<Name>,
>(
  lexer: Lexer<Name>,
  input: string,
  tokenTypes: Types,
  options?: LineOptions & ValueOption<Name, Values>,
): ChevrotainToken<Types[Name & keyof Types] & {}>[]
export function chevrotainTokens<
  Name extends string | number,
  State extends ScanState,
  Types extends Readonly<Record<Name, TokenType>>,
  Values extends Converters<Name>,
>(
  scan: Scanner<Name, State>,
  input: string,
  tokenTypes: Types,
  ...[options]: OptionsParameter<LineOptions & FieldsOption<State> & ValueOption<Name, Values>>
): ChevrotainToken<Types[Name]>[]
export function chevrotainTokens(
  source: TokenSource<string | number>,
  input: string,
  tokenTypes: Readonly<Record<string, TokenType | undefined>>,
  options?: LineOptions & { fields?: object | undefined; value?: object | undefined },
): ChevrotainToken<TokenType>[] {
  const cursor = openCursor(source, input, options?.fields)
  const convert = converterOf(options?.value)
  const lines = new LineCounter(input, options)
  // Growing a large array costs more than cutting one down.
  const result: ChevrotainToken<TokenType>[] = Array(Math.min(input.length >> 3, MOST_RESERVED))
  let count = 0
  for (let type = cursor.next(); type !== undefined; type = cursor.next()) {
    const { start, end } = cursor
    const tokenType = tokenTypes[type]
    if (tokenType?.tokenTypeIdx === undefined) {
      if (type !== 'error' || typeof source === 'function') {
        throw new TypeError(`the scanner returned \`${type}\`, but \`tokenTypes\` has no result of createToken for it`)
      }
      const { line, column } = lines.locate(start)
      throw new SyntaxError(`unexpected ${JSON.stringify(input.slice(start, end))} at line ${line}, column ${column}`)
    }
    if (tokenType.GROUP !== undefined) continue
    lines.moveTo(start)
    const { line } = lines
    const column = lines.columnOf(start)
    if (end > start) lines.moveTo(end - 1)
    const token: ChevrotainToken<TokenType> = {
      image: end - start === 1 ? input[start]! : input.slice(start, end),
      startOffset: start,
      endOffset: end - 1,
      startLine: line,
      endLine: lines.line,
      startColumn: column,
      endColumn: lines.columnOf(end - 1),
      tokenTypeIdx: tokenType.tokenTypeIdx,
      tokenType,
    }
    if (convert) token.value = token.payload = convert(type, token.image)
    result[count++] = token
  }
  result.length = count
  return result
}
