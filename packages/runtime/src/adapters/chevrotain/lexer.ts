import type { AnyLexer } from '../../lexer/interface.ts'
import type { FieldsOption, OptionsParameter, Scanner, ScanState } from '../../scanner/record.ts'
import type { LineOptions } from '../../text/line-counter.ts'
import type { TokenSource } from '../source.ts'
import type { Converters, ValueOption } from '../values.ts'
import { Adapter, type AdapterOptions } from './adapter.ts'
import type { AnyToken, ChevrotainToken, LexingResult, PositionTracking, TokenType, TokenTypesOf } from './shapes.ts'
import { groupOf, type TokenTypes } from './slots.ts'

const TRACKINGS: readonly PositionTracking[] = ['full', 'onlyStart', 'onlyOffset']
/** The options of Chevrotain's lexer that change its result, and have no counterpart here. */
const REFUSED = ['errorMessageProvider', 'lineTerminatorsPattern', 'lineTerminatorCharacters']

export interface ChevrotainLexer<Token> {
  /** `initialMode` is the name of one of a lexer's states. */
  tokenize(text: string, initialMode?: string): LexingResult<Token>
}

interface TrackingOption<Tracking> {
  /** The positions that tokens get. The default is `'full'`, and `'onlyOffset'` is the fastest. */
  positionTracking?: Tracking | undefined
}

/** Takes the place of Chevrotain's `Lexer`. `tokenTypes` maps each type of token to a result of `createToken`. */
export function chevrotainLexer<
  Name extends string,
  Types extends TokenTypesOf<Name>,
  Values extends Converters<Name>,
  Tracking extends PositionTracking = 'full',
>(
  lexer: AnyLexer<Name>,
  tokenTypes: Types,
  options?: TrackingOption<Tracking> & LineOptions & ValueOption<Name, Values>,
): ChevrotainLexer<ChevrotainToken<Types[Name & keyof Types] & {}, Tracking>>
export function chevrotainLexer<
  Name extends string | number,
  State extends ScanState,
  Types extends Readonly<Record<Name, TokenType>>,
  Values extends Converters<Name>,
  Tracking extends PositionTracking = 'full',
>(
  scan: Scanner<Name, State>,
  tokenTypes: Types,
  ...[options]: OptionsParameter<
    TrackingOption<Tracking> & LineOptions & FieldsOption<State> & ValueOption<Name, Values>
  >
): ChevrotainLexer<ChevrotainToken<Types[Name], Tracking>>
export function chevrotainLexer(
  source: TokenSource<string | number>,
  tokenTypes: TokenTypes,
  options: AdapterOptions & TrackingOption<string> = {},
): ChevrotainLexer<AnyToken> {
  const refused =
    Reflect.get(options, 'recoveryEnabled') === false
      ? 'recoveryEnabled: false'
      : REFUSED.find((name) => name in options)
  if (refused) throw new TypeError(`chevrotainLexer does not support \`${refused}\``)
  const groups = new Set(Object.values(tokenTypes).flatMap((tokenType) => (tokenType && groupOf(tokenType)) ?? []))
  const wanted = { tracking: readTracking(options.positionTracking), groups: [...groups] }
  const adapter = new Adapter(source, tokenTypes, wanted, options)
  const types = typeof source === 'function' ? [] : source.types
  const missing = types.find((name) => name !== 'error' && tokenTypes[name]?.tokenTypeIdx === undefined)
  if (missing !== undefined) throw new TypeError(`\`tokenTypes\` has no result of createToken for \`${missing}\``)
  return { tokenize: (text, initialMode) => adapter.tokenize(text, initialMode) }
}

/** Chevrotain takes these in any case. */
function readTracking(given = 'full'): PositionTracking {
  const tracking = TRACKINGS.find((name) => name.toLowerCase() === String(given).toLowerCase())
  if (!tracking) throw new RangeError(`\`positionTracking\` is 'full', 'onlyStart' or 'onlyOffset', not \`${given}\``)
  return tracking
}
