// How a helper runs a lexer. The two may belong to different copies of the runtime, since a library bundles its own, so
// this is a stored format: what version 1 says here holds for good. It passes only plain data and these few functions.
import type { Level } from '../scan/level.ts'
import type { AnyTables } from '../scan/tables.ts'
import type { Found } from '../scan/token-sink.ts'
import type { Input } from '../text/input.ts'

/** The key of a lexer's function that takes a version, and gives that `Protocol`, or `undefined` if it cannot serve it. */
export const PROTOCOL = /* @__PURE__ */ Symbol.for('re2ts.protocol')
export const VERSION = 1

export type { Level }

/** What matters of the text before a place, in the same form. It is 0 at the start of an input. */
export type Context = number | string

/** Where a lexer stands between two matches. */
export interface Place {
  /** From the bottom up. The last is the present one. A helper may leave out lower levels: see `lowest`. */
  readonly levels: readonly Level[]
  readonly context: Context
}

export interface Protocol {
  /** The type of each label that a token can have. It may grow, and an entry never changes. */
  readonly types: readonly string[]
  /** Whether each match takes text, gives at most one token, and pushes or pops at most one level. */
  readonly hasSimpleMatches: boolean
  /** The lexer's tables, for a helper that scans by itself. A level without text is then an origin. Early lexers lack them. */
  readonly tables?: AnyTables & { readonly version?: number }
  /** The levels that a result's `state` stands for, or those at the start for `undefined`. It throws for anything else. */
  parse(state: unknown): readonly Level[]
  format(levels: readonly Level[]): string
  /** Starts at the start of a text. Unless that `isLast`, more may follow it, and it holds only whole characters. */
  open(text: Input, from: Place, isLast: boolean): Pass
}

/** One pass over an input. */
export interface Pass {
  /**
   * Scans `'some'` of the text or `'all'` of it, and gives the tokens that no further text can change. After all of a
   * text that is not the last, `'settled'` also ends the match in progress if it would end there whatever follows.
   */
  take(amount: 'some' | 'all' | 'settled'): Batch
  /** Goes on match by match, until it has both reached an offset and passed so many more tokens, or the text ends. */
  skip(offset: number, count: number): Progress
  /** Goes on in another text, which has at `start` what the present one has from `Progress.offset` on. */
  continueIn(text: Input, start: number, isLast: boolean): void
  /** The place at `Progress.offset`. A pass that is opened there finds the same tokens as this one would. */
  place(): Place
}

/** What a call has come to. Only `isDone` tells the end, since a token may be empty. */
export interface Progress {
  /** The end of the last match. */
  readonly offset: number
  /** How far the match in progress has read. */
  readonly read: number
  /** Whether this text has no more to give. */
  readonly isDone: boolean
  /** The fewest levels that lay under the present one during the call, or -1 if a pop would have taken more. */
  readonly lowest: number
  /** Whether a rule that takes text and pops a number of levels has found too few. */
  readonly hasEmptyPop: boolean
}

export interface Batch extends Progress {
  /** Its arrays may be overwritten by the next call to any lexer. */
  readonly found: Found
}
