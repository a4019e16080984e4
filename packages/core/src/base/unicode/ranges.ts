import { lastAtOrBelow } from '../support/search.ts'

/** A set of numbers as ascending bounds: `[a, b, c, d]` holds a ≤ n < b and c ≤ n < d. */
export type Ranges = readonly number[]

export const CODE_POINTS = 0x110000
export const SURROGATES: Ranges = [0xd800, 0xe000]

export function contains(set: Ranges, value: number): boolean {
  return lastAtOrBelow(set, value) % 2 === 0
}

/** The union of any number of sets. */
export function union(sets: readonly Ranges[]): Ranges {
  if (sets.length === 1) return sets[0]!
  const result: number[] = []
  for (const [start, end] of sets.flatMap(pairsOf).sort((a, b) => a[0] - b[0])) {
    if (result.length > 0 && start <= result.at(-1)!) result[result.length - 1] = Math.max(end, result.at(-1)!)
    else result.push(start, end)
  }
  return result
}

export function subtract(left: Ranges, right: Ranges): Ranges {
  return combine(left, right, false)
}

export function intersect(left: Ranges, right: Ranges): Ranges {
  return combine(left, right, true)
}

function combine(left: Ranges, right: Ranges, inRight: boolean): Ranges {
  const result: number[] = []
  for (let i = 0, j = 0; i < left.length;) {
    const at = Math.min(left[i]!, right[j] ?? Infinity)
    if (left[i] === at) i++
    if (right[j] === at) j++
    const inside = i % 2 === 1 && (j % 2 === 1) === inRight
    if (inside !== (result.length % 2 === 1)) result.push(at)
  }
  return result
}

export function pairsOf(set: Ranges): [start: number, end: number][] {
  return Array.from({ length: set.length / 2 }, (_, i) => [set[2 * i]!, set[2 * i + 1]!])
}
