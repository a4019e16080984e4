import type { Literal } from '../../dfa/thread.ts'

/** Each position as the code unit to compare with, and whether case is ignored; nothing if that cannot express it. */
export function spell({ units }: Literal): { unit: number; folded: boolean }[] | undefined {
  const letters = units.map(([a, b, c]) => {
    if (b! - a! > 1 || a! > 0xffff || (c !== undefined && (a! & 32 || c !== a! + 32))) return undefined
    return { unit: c ?? a!, folded: c !== undefined }
  })
  return letters.every((letter) => letter !== undefined) ? letters : undefined
}

/** FNV-1a over the code units, with the bit that tells the cases of ASCII letters apart always set. */
export function hashOf({ units }: Literal): number {
  return units.reduce((hash, set) => Math.imul(hash ^ (set[0]! | 32), 0x01000193), 0)
}

/** The same step in generated code. */
export function hashStep(hash: string, unit: string): string {
  return `${hash} = Math.imul(${hash} ^ (${unit} | 32), 0x01000193);`
}
