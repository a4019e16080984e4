import { NONE, rowOf, successorsOf, type Dfa } from '../../automata/dfa.ts'
import { components, onCycles } from '../../automata/graph.ts'

export interface FillPoints {
  /** For each state, the most code units that can be read from it before the next check. */
  readonly reach: Int32Array
  /** The states that check: the start states, and those on a cycle. Every longer path passes one. */
  readonly checks: Uint8Array
  /** `YYMAXFILL`. */
  readonly max: number
}

export function findFillPoints(dfa: Dfa): FillPoints {
  const graph = successorsOf(dfa)
  const checks = onCycles(graph)
  for (const start of dfa.starts) checks[start] = 1
  const reach = new Int32Array(dfa.size)
  let max = 1
  for (const state of components(graph).flat()) {
    if (!reads(dfa, state)) checks[state] = 0
    else
      reach[state] = 1 + graph[state]!.reduce((most, target) => Math.max(most, checks[target] ? 0 : reach[target]!), 0)
    if (checks[state]) max = Math.max(max, reach[state]!)
  }
  return { reach, checks, max }
}

/** Whether a state has a transition on some code unit. */
export function reads(dfa: Dfa, state: number): boolean {
  const first = rowOf(dfa, state).findIndex((target) => target !== NONE)
  return first >= 0 && first < dfa.width - 1
}
