import { NONE, successorsOf, type Dfa, type Graph } from '../../automata/dfa.ts'
import { components, isCycle, nodesWhere, reach, reverse } from '../../automata/graph.ts'
import type { Fallbacks } from '../automaton/fallback.ts'

/** For each state, the number of the risky loop that it is in, or `NONE`. */
export type RiskyLoops = Int32Array

/** The search over pairs of states gives up after this many transitions, and takes the remaining loops for risky. */
const MAX_STEPS = 2_000_000

/**
 * Finds the loops in which backtracking can take quadratic time. Wasted work is unbounded only on a cycle of states that
 * do not accept. And it adds up only if an attempt that starts while an earlier one is on that cycle can catch up with
 * it there: otherwise the attempts that are under way at one position are in different states, and so are few.
 */
export function findRiskyLoops(dfa: Dfa, fallbacks: Fallbacks): RiskyLoops | undefined {
  const graph = speculation(dfa, fallbacks)
  const cycles = components(graph).filter((component) => isCycle(graph, component))
  if (cycles.length === 0) return undefined
  const reversed = reverse(successorsOf(dfa))
  const { size, width, next } = dfa
  const loops = new Int32Array(size).fill(NONE)
  let steps = 0

  function canCatchUp(cycle: readonly number[]): boolean {
    if (steps > MAX_STEPS) return true
    const members = new Set(cycle)
    const leads = reach(reversed, cycle)
    steps += size
    const pairs = new Set(
      dfa.starts.flatMap((start) => (leads[start] ? cycle.map((state) => start * size + state) : [])),
    )
    for (const pair of pairs) {
      if ((steps += width) > MAX_STEPS) return true
      const [later, earlier] = [Math.floor(pair / size), pair % size]
      for (let symbol = 0; symbol < width - 1; symbol++) {
        const [a, b] = [next[later * width + symbol]!, next[earlier * width + symbol]!]
        if (!leads[a] || !members.has(b)) continue
        if (a === b) return true
        pairs.add(a * size + b)
      }
    }
    return false
  }

  const risky = cycles.filter(canCatchUp)
  risky.forEach((cycle, number) => cycle.forEach((state) => (loops[state] = number)))
  return risky.length > 0 ? loops : undefined
}

/** The part of the automaton in which work is done that backtracking can throw away. */
function speculation(dfa: Dfa, { saves, risky }: Fallbacks): Graph {
  const graph = successorsOf(dfa)
  const inside = reach(
    graph,
    nodesWhere(dfa.size, (state) => saves[state]).flatMap((state) => graph[state]!),
    (state) => risky[state] === 1,
  )
  return graph.map((targets, state) => (inside[state] ? targets.filter((target) => inside[target]) : []))
}
