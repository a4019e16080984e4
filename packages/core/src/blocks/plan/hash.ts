import type { Literal } from '../automaton/constant-rules.ts'

export const HASH_FACTOR = 0x01000193
/** Spreads a hash over the slots of a table. */
export const SLOT_FACTOR = 0x9e3779b1

/**
 * For each position, twice the code unit to compare with, plus one if its case counts. Returns nothing for a literal
 * whose cases differ by more than the bit that tells those of ASCII letters apart.
 */
export function spell({ units }: Literal): number[] | undefined {
  const letters = units.map((set) => {
    const first = set[0]!
    if (set[1]! > first + 1) return -1
    if (set.length === 2) return 2 * first + 1
    return (first & 32) === 0 && set[2] === first + 32 ? 2 * set[2] : -1
  })
  return letters.includes(-1) ? undefined : letters
}

/** FNV-1a over the code units, with that bit always set. */
export function hashOf({ units }: Literal): number {
  return units.reduce((hash, set) => Math.imul(hash ^ (set[0]! | 32), HASH_FACTOR), 0)
}
