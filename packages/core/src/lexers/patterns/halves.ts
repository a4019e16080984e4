// Without the flag `u`, a RegExp spells an astral character as two surrogates.
import { intersect, union, type Ranges } from '../../base/unicode/ranges.ts'

export const FIRST_ASTRAL = 0x10000
export const HIGH_HALVES: Ranges = [0xd800, 0xdc00]
export const LOW_HALVES: Ranges = [0xdc00, 0xe000]

export const highHalfOf = (character: number): number => 0xd800 + ((character - FIRST_ASTRAL) >> 10)
export const lowHalfOf = (character: number): number => 0xdc00 + (character & 0x3ff)

/** The characters that a set of first halves and a set of second halves make, if that is what they are. */
export function joinHalves(high: Ranges, low: Ranges): Ranges | undefined {
  const isWithin = (set: Ranges, [from, to]: Ranges): boolean => set[0]! >= from! && set.at(-1)! <= to!
  if (!isWithin(high, HIGH_HALVES) || !isWithin(low, LOW_HALVES)) return undefined
  const sets: Ranges[] = []
  for (let i = 0; i < high.length; i += 2) {
    for (let half = high[i]!; half < high[i + 1]!; half++) {
      sets.push(low.map((bound) => FIRST_ASTRAL + ((half - 0xd800) << 10) + bound - 0xdc00))
    }
  }
  return union(sets)
}

/** The astral characters whose first half is in a set. */
export function startingWith(set: Ranges): Ranges {
  return intersect(set, HIGH_HALVES).map((bound) => FIRST_ASTRAL + ((bound - 0xd800) << 10))
}
