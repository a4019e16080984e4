import { FINAL, SPLIT, SYMBOL, TAG, type Nfa } from '../../automata/thompson.ts'

/** A way through the NFA that consumes nothing, as a list from its last state back to its first. */
export interface Path {
  readonly state: number
  readonly previous: Path | undefined
  /** The longest shorter path that ends in a tag. */
  readonly lastTag: Path | undefined
  /** The position, in the kernel before, of the member that it comes from. */
  readonly origin: number
  readonly length: number
  /** The least depth along it. */
  readonly lowest: number
}

/** Counts steps, so that the caller can stop a construction that takes too long. */
export type Charge = (steps: number, state: number) => void

export function startPath(nfa: Nfa, state: number, origin: number): Path {
  return { state, previous: undefined, lastTag: undefined, origin, length: 1, lowest: nfa.depth[state]! }
}

export function extendPath(nfa: Nfa, path: Path, state: number): Path {
  return {
    state,
    previous: path,
    lastTag: nfa.kind[path.state] === TAG ? path : path.lastTag,
    origin: path.origin,
    length: path.length + 1,
    lowest: Math.min(path.lowest, nfa.depth[state]!),
  }
}

/** Whether a closure stops at a state, which makes it a member of the kernel. */
export function isMember(nfa: Nfa, state: number): boolean {
  return nfa.kind[state] === SYMBOL || nfa.kind[state] === FINAL
}

/** A path costs about this many steps of the plain construction. */
export const PATH_COST = 3

/** Finds the leftmost greedy path to each member, best first: a depth-first search meets them in that order. */
export function leftmostClosure(nfa: Nfa, charge: Charge): (seeds: readonly Path[]) => Path[] {
  const marks = new Int32Array(nfa.kind.length)
  let mark = 0
  return (seeds) => {
    const members: Path[] = []
    mark++
    for (const stack = seeds.toReversed(); stack.length > 0;) {
      const path = stack.pop()!
      const { state } = path
      if (marks[state] === mark) continue
      marks[state] = mark
      charge(PATH_COST, state)
      if (isMember(nfa, state)) members.push(path)
      else {
        if (nfa.kind[state] === SPLIT) stack.push(extendPath(nfa, path, nfa.argument[state]!))
        stack.push(extendPath(nfa, path, nfa.next[state]!))
      }
    }
    return members
  }
}
