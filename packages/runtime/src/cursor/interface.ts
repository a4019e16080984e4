import type { StateOption } from '../lexer/interface.ts'
import type { Position } from '../text/line-counter.ts'
import type { CursorError } from './errors.ts'
import type { CursorMove } from './moves.ts'

declare const MARK: unique symbol

/** A place that a cursor can go back to. */
export interface Mark {
  readonly [MARK]: true
}

export interface CursorOptions<Type extends string> extends StateOption {
  /** Further types of tokens to pass over. */
  skip?: readonly Type[] | undefined
}

/**
 * Stands before a token. `ahead` counts from that one, and -1 is the token that was last taken. Past the end, the type is
 * `undefined`, and the place is the end of the input.
 */
export interface Cursor<Type extends string = string, State extends string = string> {
  type(ahead?: number): Type | undefined
  text(ahead?: number): string
  start(ahead?: number): number
  end(ahead?: number): number
  /** The line and column where a token starts. */
  locate(ahead?: number): Position
  /** Takes the token, and returns its text. At the end of the input it throws. */
  take(): string
  /** Takes the token if it has this type, and says whether it did. */
  eat(type: Type): boolean
  /** Takes a token of this type and returns its text, or throws and takes nothing. */
  expect(type: Type): string
  /** Throws if a token is left. */
  expectEnd(): void
  /** Returns an error at the token, as `expect` would throw it. */
  syntaxError(message: string): CursorError
  /** Makes a move after the match of the token that was last taken, and scans all after that afresh. */
  move(move: CursorMove<State>): void
  mark(): Mark
  /** Goes to a marked place, with the stack as it was there. */
  reset(mark: Mark): void
}
