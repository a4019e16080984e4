import type { AnyLexer } from '../../lexer/interface.ts'
import type { FieldsOption, OptionsParameter, Scanner, ScanState } from '../../scanner/record.ts'
import type { LineOptions } from '../../text/line-counter.ts'
import type { TokenSource } from '../source.ts'
import type { Converters, ValueOption } from '../values.ts'
import { Adapter, type AdapterOptions } from './adapter.ts'
import type { AnyToken, ChevrotainToken, TokenType, TokenTypesOf, Wanted } from './shapes.ts'
import type { TokenTypes } from './slots.ts'

const ONLY_TOKENS: Wanted = { tracking: 'full', groups: undefined }

/**
 * Makes the `input` of a Chevrotain parser. `tokenTypes` maps each type of token to a result of `createToken`. As in
 * Chevrotain's lexer, a type with a `group` does not reach the parser.
 */
export function chevrotainTokens<
  Name extends string,
  Types extends TokenTypesOf<Name>,
  Values extends Converters<Name>,
>(
  lexer: AnyLexer<Name>,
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
  tokenTypes: TokenTypes,
  options: AdapterOptions = {},
): AnyToken[] {
  return new Adapter(source, tokenTypes, ONLY_TOKENS, options).tokenize(input).tokens
}
