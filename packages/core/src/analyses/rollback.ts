import { NONE, rowOf, successorsOf, type Dfa, type Graph } from '../dfa/dfa.ts'
import type { Fallbacks } from '../dfa/fallback.ts'
import { components, isCycle, nodesWhere, onCycles, reach } from '../dfa/graph.ts'
import { readableSymbols, shortestInput } from './examples.ts'

/** Searches over pairs of states give up after this many transitions. */
const MAX_STEPS = 3_000_000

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

/**
 * The states that have to remember where they failed, for scanning to be linear (Reps, "Maximal-munch tokenization in
 * linear time"). Wasted work is unbounded only on a cycle, so one state on each cycle is enough. And a state needs no
 * memory unless two attempts that start at different positions can be in it at the same position.
 */
export function findMemoStates(dfa: Dfa, fallbacks: Fallbacks): number[] {
  const graph = speculation(dfa, fallbacks)
  const candidates: number[] = []
  for (const component of components(graph)) {
    if (!isCycle(graph, component)) continue
    // Every cycle has an edge that does not lead to a higher number.
    const members = new Set(component)
    candidates.push(
      ...new Set(
        component.flatMap((state) => graph[state]!.filter((target) => target <= state && members.has(target))),
      ),
    )
  }
  const meet = candidates.length > 0 ? meetingStates(dfa, fallbacks) : undefined
  return candidates.filter((state) => meet?.[state] !== 0).sort((a, b) => a - b)
}

/** Marks where a failing attempt and a later one can meet. Returns nothing if the search is too large. */
function meetingStates(dfa: Dfa, { saves, risky }: Fallbacks): Uint8Array | undefined {
  const { size, width, next } = dfa
  const meet = new Uint8Array(size)
  // The next token starts where the earlier attempt last accepted, or further on.
  const earlier = nodesWhere(size, (state) => saves[state] || risky[state])
  if (earlier.length * dfa.starts.length * width > MAX_STEPS) return undefined
  const pairs = new Set(earlier.flatMap((state) => dfa.starts.map((start) => state * size + start)))
  for (const pair of pairs) {
    if (pairs.size * width > MAX_STEPS) return undefined
    const [first, second] = [Math.floor(pair / size), pair % size]
    if (first === second) meet[first] = 1
    for (let symbol = 0; symbol < width - 1; symbol++) {
      const [a, b] = [next[first * width + symbol]!, next[second * width + symbol]!]
      if (a !== NONE && b !== NONE && risky[a]) pairs.add(a * size + b)
    }
  }
  return meet
}

/**
 * Finds a text that takes quadratic time when it is repeated: it leads from the start into a speculative cycle, and from
 * there back to the same state. Each candidate is confirmed by running the automaton.
 */
export function findQuadraticInput(
  dfa: Dfa,
  fallbacks: Fallbacks,
  start: number,
): { units: number[]; rule: number } | undefined {
  const { size, width, next } = dfa
  const cyclic = onCycles(speculation(dfa, fallbacks))
  const { symbols, samples } = readableSymbols(dfa)
  let budget = MAX_STEPS
  for (const loop of nodesWhere(size, (state) => cyclic[state])) {
    const routes = new Map<number, readonly number[]>([[start * size + loop, []]])
    for (const [pair, route] of routes) {
      if ((budget -= width + route.length) < 0) return undefined
      for (const symbol of symbols) {
        const [a, b] = [next[Math.floor(pair / size) * width + symbol]!, next[(pair % size) * width + symbol]!]
        if (a === NONE || b === NONE || !cyclic[b]) continue
        if (!routes.has(a * size + b)) routes.set(a * size + b, [...route, symbol])
        if (a !== b || b !== loop) continue
        const word = [...route, symbol]
        budget -= 100 * word.length
        if (!isQuadratic(dfa, start, word)) continue
        const goal = shortestInput(
          dfa,
          loop,
          (state) => dfa.rule[state] !== NONE,
          () => true,
        )
        if (goal) return { units: word.map((each) => samples[each]!), rule: dfa.rule[goal.state]! }
      }
    }
  }
  return undefined
}

function isQuadratic(dfa: Dfa, start: number, word: readonly number[]): boolean {
  const cost = (length: number): number => {
    let steps = 0
    for (let from = 0; from < length;) {
      let end = from
      for (
        let at = from, state = start;
        at < length && (state = rowOf(dfa, state)[word[at++ % word.length]!]!) !== NONE;
        steps++
      ) {
        if (dfa.rule[state] !== NONE) end = at
      }
      from = end > from ? end : length
    }
    return steps
  }
  return cost(32 * word.length) > 3 * cost(16 * word.length)
}
