import type { Alphabet } from '../../automata/alphabet.ts'

/** What a state does before a symbol. */
export interface DraftExit {
  /** The state after the symbol, `NONE`, or a branch: see `branchOf`. */
  readonly target: number
  /** The part that wins if the token ends before the symbol, or `NONE`. In a test, any part means that it holds. */
  readonly winner: number
}

/** An exit that depends on a lookahead. Its `test` is the state that the lookahead starts in, before the same symbol. */
export interface Branch {
  readonly test: number
  readonly no: DraftExit
  readonly yes: DraftExit
  readonly context: number
}

/** A lexer's automaton as the subset construction leaves it. */
export interface Draft {
  readonly alphabet: Alphabet
  /** For each lexer state, the state that its tokens start in after each context. */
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
