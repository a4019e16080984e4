import type { Alphabet } from '../nfa/alphabet.ts'
import { RuleFault, type Nfa } from '../nfa/thompson.ts'
import { NONE, type Dfa } from './dfa.ts'

/** For each rule that loses a tie in some state, a few of the rules that beat it. */
export type Shadows = Map<number, Set<number>>

export function addShadow(shadows: Shadows, loser: number, winner: number): void {
  const winners = shadows.get(loser) ?? shadows.set(loser, new Set()).get(loser)!
  if (winners.size < 5) winners.add(winner)
}

/** The DFA states found so far. Each is a kernel: the NFA states that consume, and at most one final state. */
export interface Kernels {
  readonly count: number
  /** Roughly the words of memory taken, and the steps made, so far. */
  readonly memory: number
  readonly work: number
  start(entries: readonly number[]): number
  members(state: number): ArrayLike<number>
  ruleOf(state: number): number
  /** Whether the member at a position takes precedence over the final member, which is of the same rule. */
  precedesFinal(state: number, position: number): boolean
  /** The state reached when the members at these positions consume a symbol. */
  step(state: number, positions: readonly number[]): number
}

/** What a state may take on average before it counts as more than one against the limit. */
export const MEMORY_PER_STATE = 150
export const WORK_PER_STATE = 250

/** The subset construction. `edges` numbers the calls of `step`, for each transition. */
export function exploreSubsets(
  nfa: Nfa,
  alphabet: Alphabet,
  kernels: Kernels,
  shadows: Shadows,
  maxStates: number,
): { dfa: Dfa; edges: Int32Array } {
  const width = alphabet.size + 1
  const starts = nfa.entries.map((entries) => kernels.start(entries))
  const buckets = Array.from({ length: width }, (): number[] => [])
  const hashes = new Int32Array(width)
  const firstWithHash = new Map<number, number>()
  let next: Int32Array = new Int32Array(64 * width)
  let edges: Int32Array = new Int32Array(64 * width)
  let steps = 0
  let work = 0

  for (let state = 0; state < kernels.count; state++) {
    const row = state * width
    if (row === next.length) [next, edges] = [doubled(next), doubled(edges)]
    const members = kernels.members(state)
    for (let position = 0; position < members.length; position++) {
      const symbols = nfa.symbols[members[position]!] ?? []
      work += symbols.length
      for (const symbol of symbols) {
        buckets[symbol]!.push(position)
        hashes[symbol] = (Math.imul(hashes[symbol]!, 0x01000193) + position + 1) & 0x3fffffff
      }
    }
    // `$` has no length, so it does not make a match longer than the one that this state has already.
    const accepted = kernels.ruleOf(state)
    if (accepted !== NONE && buckets[width - 1]!.length > 0) {
      buckets[width - 1] = buckets[width - 1]!.filter((position) => {
        const rule = nfa.rule[members[position]!]!
        if (rule > accepted) addShadow(shadows, rule, accepted)
        return rule < accepted || (rule === accepted && kernels.precedesFinal(state, position))
      })
    }
    for (let symbol = 0; symbol < width; symbol++) {
      const bucket = buckets[symbol]!
      const twin = firstWithHash.get(hashes[symbol]!)
      if (bucket.length === 0) next[row + symbol] = edges[row + symbol] = NONE
      else if (twin !== undefined && sameList(bucket, buckets[twin]!)) {
        next[row + symbol] = next[row + twin]!
        edges[row + symbol] = edges[row + twin]!
      } else {
        firstWithHash.set(hashes[symbol]!, symbol)
        next[row + symbol] = kernels.step(state, bucket)
        edges[row + symbol] = steps++
        const load = Math.max(
          kernels.count,
          (kernels.memory + kernels.count * width) / MEMORY_PER_STATE,
          (kernels.work + work) / WORK_PER_STATE,
        )
        if (load > maxStates) throw new RuleFault(culprit(nfa, kernels), 'dfaStates')
      }
    }
    for (const bucket of buckets) if (bucket.length > 0) bucket.length = 0
    hashes.fill(0)
    firstWithHash.clear()
  }

  const size = kernels.count
  const rule = new Int32Array(size).map((_, state) => kernels.ruleOf(state))
  return {
    dfa: { alphabet, size, width, starts, next: next.subarray(0, size * width), rule, tagging: undefined },
    edges,
  }
}

export function doubled(array: Int32Array): Int32Array {
  const larger = new Int32Array(2 * array.length)
  larger.set(array)
  return larger
}

function sameList(a: readonly number[], b: readonly number[]): boolean {
  return a.length === b.length && a.every((value, i) => value === b[i])
}

/** The rule that tells the most of the latest states apart. */
function culprit(nfa: Nfa, kernels: Kernels): number {
  const variants = new Map<number, Set<number>>()
  for (let state = kernels.count - 1, budget = 20_000; state >= 0 && budget > 0; state--) {
    budget -= kernels.members(state).length
    const hashes = new Map<number, number>()
    for (const member of Array.from(kernels.members(state))) {
      const rule = nfa.rule[member]!
      hashes.set(rule, (hashes.get(rule) ?? 0) + (member + 1) ** 2)
    }
    for (const [rule, hash] of hashes) variants.set(rule, (variants.get(rule) ?? new Set<number>()).add(hash))
  }
  return [...variants].sort((a, b) => b[1].size - a[1].size)[0]?.[0] ?? 0
}
