import type { Layer } from '../actions/levels.ts'

/** The numbers of one token in a stretch: its label, its start and its end. */
export const FIELDS = 3

/** Where a lexer stands after the match of a token. */
export interface Stop {
  readonly top: Layer
  readonly context: number
  readonly offset: number
  /** The fields of the tokens that the same match gives after this one, with codes for labels. */
  readonly rest: readonly number[]
}

/**
 * Some tokens in a row, without those that the cursor passes over. Tokens are only ever added, and a move starts another
 * stretch. So a stretch and an index in it say where a cursor stands, for good.
 */
export interface Stretch {
  /** The type of each label. */
  readonly types: readonly (string | undefined)[]
  readonly fields: readonly number[]
  /** How much of `fields` is filled. */
  readonly size: number
  /** Adds at least one token, or returns false if the next one is in another stretch. */
  grow(): boolean
  /** The stretch after all of this one, unless the input ends. */
  next(): Stretch | undefined
  /** For the token whose fields start at an index. */
  stopAfter(index: number): Stop
}
