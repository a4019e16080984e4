// The parts of Chevrotain's types that the adapters use. The runtime does not depend on it.

/** A result of `createToken`. */
export interface TokenType {
  name: string
  tokenTypeIdx?: number | undefined
  GROUP?: string | undefined
}

/** A `TokenType` for each type of a lexer's tokens. */
export type TokenTypesOf<Name extends string> = Readonly<
  Record<Exclude<Name, 'error'>, TokenType> & { error?: TokenType }
>

export type PositionTracking = 'full' | 'onlyStart' | 'onlyOffset'

interface OffsetToken<Type> {
  image: string
  startOffset: number
  tokenTypeIdx: number
  tokenType: Type
  /** Only with the option `value`. Chevrotain's own name for it is `payload`. */
  value?: unknown
  payload?: unknown
}

interface StartToken<Type> extends OffsetToken<Type> {
  startLine: number
  startColumn: number
}

/** The end is the last code unit, not the one after. */
interface FullToken<Type> extends StartToken<Type> {
  endOffset: number
  endLine: number
  endColumn: number
}

/** Chevrotain's `IToken`. */
export type ChevrotainToken<Type, Tracking extends PositionTracking = 'full'> = {
  full: FullToken<Type>
  onlyStart: StartToken<Type>
  onlyOffset: OffsetToken<Type>
}[Tracking]

export type AnyToken = ChevrotainToken<TokenType, PositionTracking>

/** Chevrotain's `ILexingError`. It has no line and column under `onlyOffset`. */
export interface LexingError {
  offset: number
  line: number | undefined
  column: number | undefined
  length: number
  message: string
}

/** Chevrotain's `ILexingResult`. */
export interface LexingResult<Token = AnyToken> {
  tokens: Token[]
  groups: Record<string, Token[]>
  errors: LexingError[]
}

/** What an adapter is to give. */
export interface Wanted {
  readonly tracking: PositionTracking
  /** The names of all groups, for exactly Chevrotain's result. Without them only `tokens` counts, and bad input is thrown. */
  readonly groups: readonly string[] | undefined
}
