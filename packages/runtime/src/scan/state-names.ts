// Where a lexer stands between two inputs, as numbers for the scanners and as a string for users.
import { kindOf } from '../text/input.ts'
import type { AnyTables } from './tables.ts'

/** Levels are the origins on the stack from the bottom up, and last the origin of the present state. */
export interface StateNames<Level = number> {
  /** Without a state, the levels at the start. The caller may keep and change them. */
  parse(state: unknown): Level[]
  format(levels: readonly Level[]): string
}

/** The first character from `>` on that none of these names has. */
export function unusedIn(names: readonly string[]): string {
  let character = '>'
  while (names.join('').includes(character)) character = String.fromCharCode(character.charCodeAt(0) + 1)
  return character
}

/** Tables without names get moo's name for an only state, or else numbers. */
export function stateNamesOf({
  origins,
  states = origins.length > 1 ? Object.keys(origins) : ['start'],
}: Pick<AnyTables, 'origins' | 'states'>): StateNames {
  const separator = unusedIn(states)
  const nameOf = (origin: number): string => states[origins.indexOf(origin)]!
  function originOf(name: string): number {
    const origin = origins[states.indexOf(name)]
    if (origin !== undefined) return origin
    throw new RangeError(`this lexer has no state \`${name}\`; it has \`${states.join('`, `')}\``)
  }

  return {
    parse(state) {
      if (state === undefined) return [0]
      if (typeof state !== 'string') throw new TypeError(`a state must be a string, not ${kindOf(state)}`)
      return state.includes(separator) ? state.split(separator).map(originOf) : [originOf(state)]
    },
    format: (levels) => (levels.length > 1 ? levels.map(nameOf).join(separator) : nameOf(levels[0]!)),
  }
}
