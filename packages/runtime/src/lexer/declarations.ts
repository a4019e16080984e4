// What both entries need to declare a lexer.
import type { Re2cPattern } from './rules.ts'

export function notCompiled(): never {
  throw new Error(
    'this lexer was not compiled; it must stand in a file named *.re.ts that re2ts compiles, and not in an action',
  )
}

/** The code of each name. */
export function codesOf(types: readonly string[]): Record<string, number> {
  const codes: Record<string, number> = Object.create(null)
  types.forEach((type, code) => (codes[type] = code))
  return codes
}

/**
 * Marks a pattern in re2c's syntax. It can use the definitions of the blocks above it.
 * @__NO_SIDE_EFFECTS__
 */
export function re(source: TemplateStringsArray, ...none: never[]): Re2cPattern {
  if (none.length > 0) throw new TypeError('`re` takes no `${…}`; use a definition, or an array of patterns')
  return { [Symbol.for('re2ts.re')]: source.raw[0], [Symbol.toStringTag]: 're' }
}
