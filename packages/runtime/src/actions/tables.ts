// The third format of tables, for a lexer with a rule that needs more than one token and one move. It is a stored format.
//
// Such a lexer has the automaton of the second format, and an outcome may have an action. The automaton never accepts
// empty text, and it takes a rule with `recall` as it is written. Where that leaves a match open, it calls for a contest.
//
// A piece is a small automaton for one rule, or for a part of one. It is laid out as a lexer state is, and the pieces follow
// those in `origins`. A rule that uses groups is a chain of pieces, each of which ends at a mark: one end of a group.
import type { BaseTables, LexerTables, Lookaround } from '../scan/tables.ts'

/**
 * The code, or -1 for no token; the start that follows; the number of the action, counted from 1, or 0; and the origin of the
 * state that the match starts in. Beside an action, the start gives the context, and its state is only the likeliest. After
 * a mark it is that of the next piece, or 0 if the chain ends.
 */
export type ActionOutcome = readonly [code: number, next: number, action: number, home?: number]

export interface Action {
  /** The move, with states as their origins. A `pop` of -1 pops all. */
  readonly pop?: number
  readonly next?: number
  readonly push?: readonly number[]
  /** The token goes into the one before it: if that has its type, or if both are of one run of a fallback. */
  readonly join?: 'type' | 'run'
  /** The first piece that finds the groups. A rule with `recall` has found them by matching. */
  readonly split?: number
  readonly groups?: readonly (readonly [group: number, code: number])[]
  readonly remember?: number
  /** The state's contest decides what matches. This is the index of the first contender that can. */
  readonly contest?: number
  /** No contender can match more than the automaton has. */
  readonly isLongest?: true
  /** This is a mark. The slot is twice the number of its group, and one more for the end. */
  readonly slot?: number
  /** The mark starts a recalled group, whose text is compared under these flags. The next piece is that group's pattern. */
  readonly recall?: '' | 'i' | 'iu'
}

/** A rule as it is tried on its own. */
export interface Contender {
  readonly piece: number
  /** A piece that accepts the whole match if that is a keyword. */
  readonly keywords?: number
  /** Indices of the contest's `contenders`. */
  readonly longer?: readonly number[]
  /** Whether its piece is the first of a chain, with recalled text in it. */
  readonly recalls?: true
}

/** It runs where the automaton calls for it, and at the end of the input. */
export interface Contest {
  readonly origin: number
  /** In the order of the rules. Those that cannot win where the contest runs may be left out. */
  readonly contenders: readonly Contender[]
  /** The piece for the fallback and for `error`. */
  readonly rest?: number
}

/**
 * A branch whose test is negative asks whether the remembered text follows, and after it the rest of the chain. The
 * complement of the test is then the value of `accepts` for the mark where that group starts. `loops` has every state in
 * which a run can go round, with a match or without.
 */
export interface ActionTables extends BaseTables, Lookaround, Partial<Pick<LexerTables, 'guesses' | 'searches'>> {
  readonly version: 3
  readonly outcomes: readonly ActionOutcome[]
  readonly order: 'longest' | 'first'
  readonly actions: readonly Action[]
  readonly contests: readonly Contest[]
}

export function checkVersion({ version }: ActionTables): void {
  if (version !== 3) throw new Error('this lexer was compiled by a later re2ts; update the package')
}
