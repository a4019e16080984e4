import { NONE, type Dfa } from '../../automata/dfa.ts'
import { nodesWhere } from '../../automata/graph.ts'

export interface Fallbacks {
  /** States in which scanning can stop, for want of a transition. */
  readonly stops: Uint8Array
  /** States that do not accept, and from which scanning can stop before any state does. */
  readonly risky: Uint8Array
  /** Accepting states that lead to a risky one. Only these need to save a backtrack point. */
  readonly saves: Uint8Array
}

/** `endsAnywhere` is whether the input can end in any state, which a sentinel or padding rules out. */
export function findFallbacks({ size, width, next, rule }: Dfa, endsAnywhere: boolean): Fallbacks {
  const symbols = endsAnywhere ? width : width - 1
  const stops = new Uint8Array(size)
  // Only the ways into states that do not accept matter, and among many keywords those are few.
  const sources = new Map<number, number[]>()
  for (let state = 0; state < size; state++) {
    for (let symbol = 0, previous = NONE; symbol < width; symbol++) {
      const target = next[state * width + symbol]!
      if (target === NONE) stops[state] ||= Number(symbol < symbols)
      else if (rule[target] === NONE && target !== previous)
        (sources.get(target) ?? sources.set(target, []).get(target)!).push(state)
      previous = target
    }
  }

  const risky = stops.map((stop, state) => Number(stop === 1 && rule[state] === NONE))
  const saves = new Uint8Array(size)
  for (const stack = nodesWhere(size, (state) => risky[state]); stack.length > 0;) {
    for (const source of sources.get(stack.pop()!) ?? []) {
      if (rule[source] !== NONE) saves[source] = 1
      else if (!risky[source]) {
        risky[source] = 1
        stack.push(source)
      }
    }
  }
  return { stops, risky, saves }
}
