import { IntList } from '../base/support/sequences.ts'
import type { Alphabet } from './alphabet.ts'
import { NONE, type Dfa } from './dfa.ts'
import { blame } from './fault.ts'
import { Forks, type Fork } from './forks.ts'
import { END_SET, FINAL, type Nfa } from './thompson.ts'

/** For each rule that loses a tie in some state, a few of the rules that beat it. */
export type Shadows = Map<number, Set<number>>

export function addShadow(shadows: Shadows, loser: number, winner: number): void {
  const winners = shadows.get(loser) ?? shadows.set(loser, new Set()).get(loser)!
  if (winners.size < 5) winners.add(winner)
}

/** The DFA states found so far. Each is a kernel: the NFA states that consume, and at most one final state. */
export interface Kernels {
  readonly count: number
  /** Roughly the words of memory taken, and the steps made, so far. */
  readonly memory: number
  readonly work: number
  start(entries: readonly number[]): number
  members(state: number): Int32Array
  ruleOf(state: number): number
  /** Whether the member at a position takes precedence over the final member, which is of the same rule. */
  precedesFinal(state: number, position: number): boolean
  /** The state reached when the members at some positions consume a symbol. */
  step(state: number, positions: readonly number[]): number
}

/** What a state may take on average before it counts as more than one against the limit. */
export const MEMORY_PER_STATE = 150
export const WORK_PER_STATE = 250

export interface Subsets {
  readonly dfa: Dfa
  /** Makes a table like `next` of a value for each call of `step`, with `missing` where there is no transition. */
  readonly tabulate: (values: ArrayLike<number>, missing: number) => Int32Array
}

/** The subset construction. */
export function exploreSubsets(
  nfa: Nfa,
  alphabet: Alphabet,
  kernels: Kernels,
  shadows: Shadows,
  maxStates: number,
): Subsets {
  const width = alphabet.size + 1
  const starts = nfa.entries.map((entries) => kernels.start(entries))
  const forks = new Forks(nfa.symbolSets, width)
  const forkOf: Fork[] = []
  const targets = new IntList()

  for (let state = 0; state < kernels.count; state++) {
    const members = kernels.members(state)
    const accepted = kernels.ruleOf(state)
    for (let position = 0; position < members.length; position++) {
      const member = members[position]!
      const rule = nfa.rule[member]!
      let set = nfa.kind[member] === FINAL ? NONE : nfa.argument[member]!
      // `$` has no length, so it does not make a match longer than the one that this state has already.
      if (set === END_SET && accepted !== NONE) {
        if (rule > accepted) addShadow(shadows, rule, accepted)
        if (rule > accepted || (rule === accepted && !kernels.precedesFinal(state, position))) set = NONE
      }
      forks.addMember(set)
    }
    const fork = forks.finish()
    forkOf.push(fork)
    for (const positions of fork.branches) {
      targets.push(kernels.step(state, positions))
      const memory = (kernels.memory + forks.memory + kernels.count * width) / MEMORY_PER_STATE
      const load = Math.max(kernels.count, memory, (kernels.work + forks.work) / WORK_PER_STATE)
      if (load > maxStates) throw blame(sharesOf(nfa, kernels), 'dfaStates')
    }
  }

  const size = kernels.count
  function tabulate(values: ArrayLike<number>, missing: number): Int32Array {
    const table = new Int32Array(size * width)
    for (let state = 0, cell = 0, first = 0; state < size; state++) {
      const { branchOf, branches } = forkOf[state]!
      for (let symbol = 0; symbol < width; symbol++) {
        const branch = branchOf[symbol]!
        table[cell++] = branch === NONE ? missing : values[first + branch]!
      }
      first += branches.length
    }
    return table
  }
  const rule = new Int32Array(size).map((_, state) => kernels.ruleOf(state))
  return {
    dfa: { alphabet, size, width, starts, next: tabulate(targets.items, NONE), rule, tagging: undefined },
    tabulate,
  }
}

/** How many members are looked at to find the rule that makes an automaton too large. */
const SAMPLE = 1_000_000

/** What each rule would take of the states so far if it stood alone: the size of its distinct parts of their kernels. */
function sharesOf(nfa: Nfa, kernels: Kernels): Map<number, number> {
  const shares = new Map<number, number>()
  const seen = new Set<number>()
  const stride = Math.ceil(Math.max(kernels.memory / SAMPLE, kernels.count / 20_000))
  for (let state = kernels.count - 1; state >= 0; state -= stride) {
    const parts = new Map<number, { hash: number; size: number }>()
    for (const member of kernels.members(state)) {
      const rule = nfa.rule[member]!
      const part = parts.get(rule) ?? parts.set(rule, { hash: 0, size: 1 }).get(rule)!
      part.hash = (part.hash + scramble(member)) | 0
      part.size++
    }
    for (const [rule, { hash, size }] of parts)
      if (seen.size < seen.add(hash).size) shares.set(rule, (shares.get(rule) ?? 0) + size)
  }
  return shares
}

/** Spreads the bits of an NFA state, so that sums of them make a hash of a set. */
export function scramble(state: number): number {
  const mixed = Math.imul(state + 1, 0x9e3779b1)
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b)
}
