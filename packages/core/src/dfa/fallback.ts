import { NONE, rowOf, successorsOf, type Dfa } from './dfa.ts'
import { nodesWhere, reach, reverse } from './graph.ts'

export interface Fallbacks {
  /** States in which scanning can stop, for want of a transition. */
  readonly stops: Uint8Array
  /** States that do not accept, and from which scanning can stop before any state does. */
  readonly risky: Uint8Array
  /** Accepting states that lead to a risky one. Only these need to save a backtrack point. */
  readonly saves: Uint8Array
}

/** `endsAnywhere` is whether the input can end in any state, which a sentinel or padding rules out. */
export function findFallbacks(dfa: Dfa, endsAnywhere: boolean): Fallbacks {
  const graph = successorsOf(dfa)
  const symbols = endsAnywhere ? dfa.width : dfa.width - 1
  const stops = new Uint8Array(dfa.size).map((_, state) =>
    Number(rowOf(dfa, state).lastIndexOf(NONE, symbols - 1) >= 0),
  )
  const risky = reach(
    reverse(graph),
    nodesWhere(dfa.size, (state) => stops[state]),
    (state) => dfa.rule[state] === NONE,
  )
  const saves = stops.map((_, state) =>
    Number(dfa.rule[state] !== NONE && graph[state]!.some((target) => risky[target])),
  )
  return { stops, risky, saves }
}
