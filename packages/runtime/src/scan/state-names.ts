// Where a lexer stands between two inputs, as numbers for the scanners and as a string for users.
import { kindOf } from '../text/input.ts'
import type { AnyTables } from './tables.ts'

/** Levels are the origins on the stack from the bottom up, and last the origin of the present state. */
export interface StateNames {
  /** Without a state, the levels at the start. The caller may keep and change them. */
  parse(state: unknown): number[]
  format(levels: readonly number[]): string
}

/** Tables without names get moo's name for an only state, or else numbers. */
export function stateNamesOf({
  origins,
  states = origins.length > 1 ? Object.keys(origins) : ['start'],
}: Pick<AnyTables, 'origins' | 'states'>): StateNames {
  /** A character that no name has. */
  let separator = '>'
  while (states.join('').includes(separator)) separator = String.fromCharCode(separator.charCodeAt(0) + 1)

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
