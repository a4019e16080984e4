import type { Alphabet } from '../../automata/alphabet.ts'
import type { Mark } from './steps.ts'

/** What a state does before a symbol. */
export interface DraftExit {
  /** The state after the symbol, `NONE`, or a branch: see `branchOf`. */
  readonly target: number
  /**
   * The part that wins if the token ends before the symbol, or `NONE`. In a test, any part means that it holds. The
   * numbers after those of the parts stand for the `endings`.
   */
  readonly winner: number
}

/** An exit that depends on a lookahead. Its `test` is the state that the lookahead starts in, before the same symbol. */
export interface Branch {
  readonly test: number
  /** If it depends on recalled text instead, there is no `test`, and this is the winner for the start of the group. */
  readonly recalled: number | undefined
  readonly no: DraftExit
  readonly yes: DraftExit
  readonly context: number
}

/** A match that the automaton cannot decide, since a rule matches empty text or may match recalled text. */
export interface Undecided {
  readonly rule: number
  /** No earlier rule than this matches. */
  readonly from: number
  /** Whether no rule can match more than the automaton has read. */
  readonly isLongest: boolean
}

/** Where a run ends, if not with a token. */
export type Ending =
  | ({ readonly kind: 'contest' } & Undecided)
  /** One end of a group, and the piece that follows. */
  | {
      readonly kind: 'mark'
      readonly slot: number
      readonly piece: number | undefined
      readonly recall: Mark['recall']
    }

/** A rule as it is tried on its own. */
export interface Contender {
  readonly rule: number
  readonly piece: number
  /** The piece that gives a keyword for a whole match. */
  readonly keywords: number | undefined
}

/**
 * A piece is a small automaton for one rule, or for a part of one. It has starts as a lexer state has, and is numbered
 * after those.
 */
export interface Pieces {
  readonly endings: readonly Ending[]
  /** For a lexer state with a contest: the rules to try, and the piece for text that none of them takes. */
  readonly contests: ReadonlyMap<
    number,
    { readonly contenders: readonly Contender[]; readonly rest: number | undefined }
  >
  /** For a rule that uses groups, its first piece. */
  readonly splits: ReadonlyMap<number, number>
}

/** A lexer's automaton as the subset construction leaves it. */
export interface Draft {
  readonly alphabet: Alphabet
  readonly pieces: Pieces
  /** For each rule that can match empty text, the later rules that it may hide by that. */
  readonly emptyRules: ReadonlyMap<number, ReadonlySet<number>>
  /** For each lexer state and each piece, the state that it starts in after each context. */
  readonly origins: readonly (readonly number[])[]
  readonly states: readonly { readonly context: number; readonly isTest: boolean }[]
  /** The exits of all states, a row of classes after another. */
  readonly targets: Int32Array
  readonly winners: Int32Array
  readonly branches: readonly Branch[]
  /** For each part that has lost a match or has been stopped, the parts that it has lost to. */
  readonly beatenBy: ReadonlyMap<number, ReadonlySet<number>>
}

/** The target of a branch from its index, and back. A target that is no branch gives a negative index. */
export const branchOf = (number: number): number => -2 - number

/** The exits that one may turn out to be. */
export function leavesOf(branches: readonly Branch[], exit: DraftExit): DraftExit[] {
  const branch = exit.target < -1 ? branches[branchOf(exit.target)] : undefined
  return branch ? [branch.no, branch.yes].flatMap((each) => leavesOf(branches, each)) : [exit]
}
