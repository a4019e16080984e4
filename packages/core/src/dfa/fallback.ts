import { NONE, successorsOf, type Dfa } from './dfa.ts'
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
  const hasGap = (state: number): boolean => {
    for (let symbol = 0; symbol < symbols; symbol++) if (dfa.next[state * dfa.width + symbol] === NONE) return true
    return false
  }
  const stops = new Uint8Array(dfa.size).map((_, state) => Number(hasGap(state)))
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
