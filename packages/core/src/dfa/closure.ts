import { FINAL, SPLIT, SYMBOL, type Nfa } from '../nfa/thompson.ts'

/** A way through the NFA that consumes nothing, as a list from its last state back to its first. */
export interface Path {
  readonly state: number
  readonly previous: Path | undefined
  /** The position, in the kernel before, of the member that it comes from. */
  readonly origin: number
  readonly length: number
  /** The least depth along it. */
  readonly lowest: number
}

export function startPath(nfa: Nfa, state: number, origin: number): Path {
  return { state, previous: undefined, origin, length: 1, lowest: nfa.depth[state]! }
}

export function extendPath(nfa: Nfa, path: Path, state: number): Path {
  return {
    state,
    previous: path,
    origin: path.origin,
    length: path.length + 1,
    lowest: Math.min(path.lowest, nfa.depth[state]!),
  }
}

/** The states that follow one without consuming, the preferred one first. */
export function epsilonSuccessors(nfa: Nfa, state: number): number[] {
  const kind = nfa.kind[state]
  if (kind === SYMBOL || kind === FINAL) return []
  return kind === SPLIT ? [nfa.next[state]!, nfa.argument[state]!] : [nfa.next[state]!]
}

/** The leftmost greedy path to each reachable state, best first: a depth-first search meets them in that order. */
export function leftmostClosure(nfa: Nfa, seeds: readonly Path[]): Path[] {
  const best = new Map<number, Path>()
  for (const stack = seeds.toReversed(); stack.length > 0;) {
    const path = stack.pop()!
    if (best.has(path.state)) continue
    best.set(path.state, path)
    for (const state of epsilonSuccessors(nfa, path.state).reverse()) stack.push(extendPath(nfa, path, state))
  }
  return [...best.values()]
}
