import { NONE, type Dfa } from '../../automata/dfa.ts'
import { onCycles } from '../../automata/graph.ts'
import type { Analysed } from '../analyses/analysed.ts'

// The sentinel method has no bounds checks. If the sentinel is missing, or a rule consumes it and goes on, every further
// read gives 0, which is class 0. These are the two places where that could go on forever.

/** Marks the states that a run of zeros leads back to. */
export function statesLoopingOnZero({ size, width, next }: Dfa): Uint8Array {
  return onCycles(
    Array.from({ length: size }, (_, state) => (next[state * width] === NONE ? [] : [next[state * width]!])),
  )
}

/** The rules that match a run of zeros and whose action may start another token. */
export function rulesMatchingZeros({ automaton: { dfa }, grammar }: Analysed): Set<number> {
  const states = new Set(dfa.starts.map((start) => dfa.next[start * dfa.width]!))
  for (const state of states) if (state !== NONE) states.add(dfa.next[state * dfa.width]!)
  const rules = [...states].map((state) => dfa.rule[state] ?? NONE).filter((rule) => rule !== NONE)
  return new Set(
    rules.filter((rule) => {
      const { action } = grammar.rules[rule]!.statement
      return !action?.leaves || action.words.has('continue') || action.words.has('break')
    }),
  )
}
