import type { Nfa } from '../nfa/thompson.ts'
import { epsilonSuccessors, extendPath, type Path } from './closure.ts'

/**
 * POSIX disambiguation, after Okui and Suzuki, and Borsotti and Trofimovich.
 *
 * Of two paths that have forked, the one that has since dropped to a lesser depth has closed a subexpression that the
 * other keeps open, so its match there is shorter and it loses. If both have dropped equally far, the verdict of the
 * step before stands, and at the fork itself the preferred branch wins. So a kernel only has to remember, for each
 * pair of members, the least depth of each since their fork, and who is ahead.
 *
 * Entry `[i][j]` is twice the least depth of member i since it forked from j, plus one if i is ahead of j.
 */
export type Precedence = readonly (readonly number[])[]

/** Counts steps, so that the caller can stop a construction that takes too long. */
export type Charge = (steps: number) => void

/** The entries `[a][b]` and `[b][a]` for two paths of one rule. */
function rank(nfa: Nfa, before: Precedence, a: Path, b: Path, charge: Charge): [number, number] {
  let lowA: number
  let lowB: number
  let ahead: boolean
  if (a.origin !== b.origin) {
    const entry = before[a.origin]![b.origin]!
    lowA = Math.min(entry >> 1, a.lowest)
    lowB = Math.min(before[b.origin]![a.origin]! >> 1, b.lowest)
    ahead = (entry & 1) === 1
  } else {
    charge(a.length + b.length)
    lowA = lowB = Infinity
    let afterA: Path | undefined
    let afterB: Path | undefined
    while (a !== b) {
      if (a.length >= b.length) [lowA, afterA, a] = [Math.min(lowA, nfa.depth[a.state]!), a, a.previous!]
      else [lowB, afterB, b] = [Math.min(lowB, nfa.depth[b.state]!), b, b.previous!]
    }
    lowA = Math.min(lowA, nfa.depth[a.state]!)
    lowB = Math.min(lowB, nfa.depth[a.state]!)
    // A path that merely goes round a loop and comes back is behind the one that it extends.
    ahead =
      afterB !== undefined &&
      (afterA === undefined || (afterA.state === nfa.next[a.state] && afterA.state !== afterB.state))
  }
  if (lowA !== lowB) ahead = lowA > lowB
  return [2 * lowA + Number(ahead), 2 * lowB + Number(!ahead)]
}

/** The best path to each reachable state, by relaxing until nothing improves. */
export function posixClosure(nfa: Nfa, seeds: readonly Path[], before: Precedence, charge: Charge): Path[] {
  const best = new Map<number, Path>()
  const queue: Path[] = []
  const offer = (path: Path): void => {
    const rival = best.get(path.state)
    charge(1)
    if (rival && (rank(nfa, before, path, rival, charge)[0] & 1) === 0) return
    best.set(path.state, path)
    queue.push(path)
  }
  seeds.forEach(offer)
  for (const path of queue) {
    if (best.get(path.state) === path)
      for (const state of epsilonSuccessors(nfa, path.state)) offer(extendPath(nfa, path, state))
  }
  return [...best.values()].sort((a, b) => a.state - b.state)
}

export function precedenceOf(nfa: Nfa, paths: readonly Path[], before: Precedence, charge: Charge): Precedence {
  charge(4 * paths.length ** 2)
  const table = paths.map(() => paths.map(() => 0))
  paths.forEach((a, i) => {
    for (let j = i + 1; j < paths.length && nfa.rule[paths[j]!.state] === nfa.rule[a.state]; j++) {
      ;[table[i]![j], table[j]![i]] = rank(nfa, before, a, paths[j]!, charge)
    }
  })
  return table
}
