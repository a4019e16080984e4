import { SPLIT, type Nfa } from '../../automata/thompson.ts'
import { PATH_COST, extendPath, isMember, type Charge, type Path } from './closure.ts'

/**
 * POSIX disambiguation, after Okui and Suzuki, and Borsotti and Trofimovich.
 *
 * Of two paths that have forked, the one that has since dropped to a lesser depth has closed a subexpression that the
 * other keeps open, so its match there is shorter and it loses. If both have dropped equally far, the verdict of the
 * step before stands, and at the fork itself the preferred branch wins. So a kernel only has to remember, for each
 * pair of members of one rule, the least depth of each since their fork, and who is ahead.
 *
 * The entry for i and j is `entries[rows[i] + j]`: twice the least depth of member i since it forked from j, plus one if
 * i is ahead of j.
 */
export interface Precedence {
  readonly entries: Int32Array
  readonly rows: readonly number[]
}

/** The entry for a path whose least depth is `low`, against one with `rivalLow`. */
function entryOf(low: number, rivalLow: number, aheadOnTie: boolean): number {
  return 2 * low + Number(low === rivalLow ? aheadOnTie : low > rivalLow)
}

function entryAcrossOrigins({ entries, rows }: Precedence, path: Path, rival: Path): number {
  const own = entries[rows[path.origin]! + rival.origin]!
  const other = entries[rows[rival.origin]! + path.origin]!
  return entryOf(Math.min(own >> 1, path.lowest), Math.min(other >> 1, rival.lowest), (own & 1) === 1)
}

export class PosixClosure {
  private readonly nfa: Nfa
  private readonly charge: Charge
  /** For each rule, whether the way in which it matches can show in its tags. Only then are its paths compared. */
  private readonly isRanked: readonly boolean[]
  private readonly best: (Path | undefined)[]
  /** The states whose best path has yet to be extended, as a heap with the highest at the top. */
  private readonly heap: number[] = []
  private readonly isQueued: Uint8Array

  constructor(nfa: Nfa, isRanked: readonly boolean[], charge: Charge) {
    this.nfa = nfa
    this.isRanked = isRanked
    this.charge = charge
    this.best = Array.from<Path | undefined>({ length: nfa.kind.length })
    this.isQueued = new Uint8Array(nfa.kind.length)
  }

  /**
   * The best path to each member, by state, found by relaxing until nothing improves. The NFA is built from right to left,
   * so taking the highest state first visits each once, except where a loop leads back.
   */
  close(seeds: readonly Path[], before: Precedence): Path[] {
    const { nfa, best } = this
    const reached: number[] = []
    const offer = (path: Path): void => {
      const { state } = path
      const rival = best[state]
      this.charge(2 * PATH_COST, state)
      if (!rival) reached.push(state)
      else if (!this.isRanked[nfa.rule[state]!] || !this.beats(path, rival, before)) return
      best[state] = path
      if (!isMember(nfa, state)) this.enqueue(state)
    }
    seeds.forEach(offer)
    while (this.heap.length > 0) {
      const path = best[this.dequeue()]!
      offer(extendPath(nfa, path, nfa.next[path.state]!))
      if (nfa.kind[path.state] === SPLIT) offer(extendPath(nfa, path, nfa.argument[path.state]!))
    }
    const members = reached.filter((state) => isMember(nfa, state)).sort((a, b) => a - b)
    const paths = members.map((state) => best[state]!)
    for (const state of reached) best[state] = undefined
    return paths
  }

  /** Writes the square table for the members of one rule, row by row, from `entries[start]` on. */
  rank(paths: readonly Path[], before: Precedence, entries: Int32Array, start: number): void {
    const { next, depth, kind } = this.nfa
    const { length } = paths
    // Each path is walked back once. At a split it meets the earlier ones that took the other branch, with their depths.
    const passed = new Map<Path, [preferred: number[], other: number[]]>()
    paths.forEach((path, i) => {
      const row = start + i * length
      let isAlone = true
      for (let j = 0; j < length; j++) {
        if (paths[j]!.origin !== path.origin) entries[row + j] = entryAcrossOrigins(before, path, paths[j]!)
        else if (j !== i) isAlone = false
      }
      entries[row + i] = 0
      if (isAlone) return
      this.charge(2 * path.length, path.state)
      let low = depth[path.state]!
      for (let after = path, fork = path.previous; fork; after = fork, fork = fork.previous) {
        low = Math.min(low, depth[fork.state]!)
        if (kind[fork.state] !== SPLIT) continue
        const isPreferred = after.state === next[fork.state]
        const branches = passed.get(fork) ?? passed.set(fork, [[], []]).get(fork)!
        const rivals = branches[Number(isPreferred)]!
        for (let k = 0; k < rivals.length; k += 2) {
          entries[row + rivals[k]!] = entryOf(low, rivals[k + 1]!, isPreferred)
          entries[start + rivals[k]! * length + i] = entryOf(rivals[k + 1]!, low, !isPreferred)
        }
        branches[Number(!isPreferred)]!.push(i, low)
      }
    })
  }

  private beats(a: Path, b: Path, before: Precedence): boolean {
    if (a.origin !== b.origin) return (entryAcrossOrigins(before, a, b) & 1) === 1
    const { depth, next } = this.nfa
    const lengths = a.length + b.length
    let lowA = depth[a.state]!
    let lowB = lowA
    let afterA: Path | undefined
    let afterB: Path | undefined
    while (a !== b) {
      if (a.length >= b.length) {
        afterA = a
        a = a.previous!
        lowA = Math.min(lowA, depth[a.state]!)
      } else {
        afterB = b
        b = b.previous!
        lowB = Math.min(lowB, depth[b.state]!)
      }
    }
    this.charge((lengths - 2 * a.length) >> 1, a.state)
    if (lowA !== lowB) return lowA > lowB
    // A path that merely goes round a loop and comes back is behind the one that it extends.
    if (!afterA || !afterB) return afterB !== undefined
    return afterA.state === next[a.state] && afterA.state !== afterB.state
  }

  private enqueue(state: number): void {
    const { heap } = this
    if (this.isQueued[state]) return
    this.isQueued[state] = 1
    let at = heap.length
    for (; at > 0 && heap[(at - 1) >> 1]! < state; at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1]!
    heap[at] = state
  }

  private dequeue(): number {
    const { heap } = this
    const top = heap[0]!
    const last = heap.pop()!
    this.isQueued[top] = 0
    if (heap.length === 0) return top
    let at = 0
    for (let child = 1; child < heap.length; at = child, child = 2 * at + 1) {
      if (child + 1 < heap.length && heap[child + 1]! > heap[child]!) child++
      if (heap[child]! < last) break
      heap[at] = heap[child]!
    }
    heap[at] = last
    return top
  }
}
