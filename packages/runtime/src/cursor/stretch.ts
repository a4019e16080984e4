import type { Layer } from '../actions/levels.ts'
import type { ActionScan } from '../actions/scan.ts'
import type { List } from '../scan/list.ts'

/** A token with its code, or with any label of a stretch. */
export type Triple = readonly [label: number, start: number, end: number]

/** Where a lexer stands after the match of a token. */
export interface Stop {
  readonly top: Layer
  readonly context: number
  readonly offset: number
  /** The tokens that the same match gives after this one. */
  readonly rest: readonly Triple[]
}

/**
 * Some tokens in a row, without those that the cursor passes over. Tokens are only ever added, and a move starts another
 * stretch. So a stretch and an index in it say where a cursor stands, for good.
 */
export interface Stretch {
  /** The type of each label. */
  readonly types: readonly (string | undefined)[]
  readonly tokens: List
  /** The index of its own first token in those, and how many of them are final. */
  readonly first: number
  readonly length: number
  /** Adds at least one token, or returns false if the next one is in another stretch. */
  grow(): boolean
  /** The stretch after all of this one, unless the input ends. */
  next(): Stretch | undefined
  stopAfter(index: number): Stop
}

export interface Resumable {
  /** Its tokens from where a scan stands on, if they are those that the scan would find. */
  resume(scan: ActionScan): Stretch | undefined
}
