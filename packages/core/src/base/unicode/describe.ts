import { pairsOf, subtract, type Ranges } from './ranges.ts'

const ESCAPES: Readonly<Record<number, string>> = { 9: '\\t', 10: '\\n', 13: '\\r', 92: '\\\\' }

/** A code unit as a spec would write it, in printable ASCII. `special` lists characters that need a backslash. */
export function describeUnit(unit: number, special = ''): string {
  const escape = ESCAPES[unit]
  if (escape) return escape
  const hex = unit.toString(16).toUpperCase()
  if (unit > 0xffff) return `\\U${hex.padStart(8, '0')}`
  if (unit > 0xff) return `\\u${hex.padStart(4, '0')}`
  if (unit < 0x20 || unit > 0x7e) return `\\x${hex.padStart(2, '0')}`
  const character = String.fromCharCode(unit)
  return special.includes(character) ? `\\${character}` : character
}

export function describeText(units: readonly number[]): string {
  const shown = units.slice(0, 60).map((unit) => describeUnit(unit, '"'))
  return `"${shown.join('')}"${units.length > shown.length ? '…' : ''}`
}

/** A class as a spec would write it, cut short after a few ranges. */
export function describeSet(set: Ranges, units: number): string {
  const complement = subtract([0, units], set)
  const negated = complement.length < set.length
  const pairs = pairsOf(negated ? complement : set)
  const shown = pairs.slice(0, 8).map(([start, end]) => {
    const [first, last] = [start, end - 1].map((unit) => describeUnit(unit, ']-^'))
    return end - start === 1 ? first : `${first}${end - start > 2 ? '-' : ''}${last}`
  })
  return `[${negated ? '^' : ''}${shown.join('')}${pairs.length > shown.length ? '...' : ''}]`
}
