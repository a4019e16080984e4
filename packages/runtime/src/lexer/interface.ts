import type { Input } from '../text/input.ts'
import type { Tokens } from './result.ts'

export interface StateOption {
  /** Where to start: the name of a state, or the `state` of a result. */
  state?: string | undefined
}

export interface TokenizeOptions extends StateOption {
  /** A result to overwrite and return. */
  reuse?: Tokens | undefined
}

declare const STATES: unique symbol

/** Carries the names of a lexer's states for `cursor` to infer. Nothing uses them, so any two of these fit each other. */
interface StateNames<_State> {}

/** What a helper takes. It says nothing of the result, so the lexers of earlier releases fit it too. */
export interface AnyLexer<Type extends string = string, State extends string = string> {
  tokenize(input: Input): unknown
  /** The name of each code. */
  readonly types: readonly Type[]
  /** The code of each name. */
  readonly codes: { readonly [Name in Type]: number }
  /** Only its type exists. */
  readonly [STATES]?: StateNames<State>
}

export interface Lexer<Type extends string = string, State extends string = string> extends AnyLexer<Type, State> {
  /** Finds all tokens of a string, or of UTF-8. */
  tokenize(input: Input, options?: TokenizeOptions): Tokens<Type>
}
