// Where a lexer stands between two inputs, as numbers for the scanners and as a string for users.
import { kindOf } from '../text/input.ts'
import type { AnyTables } from './tables.ts'

/** The origins on the stack from the bottom up, and last the origin of the present state. */
export type Nesting = readonly number[]

export const AT_START: Nesting = [0]

/** The names of a lexer's states. */
export class StateNames {
  readonly #origins: readonly number[]
  readonly #names: readonly string[]
  /** A character that no name has. */
  readonly #separator: string

  /** Tables without names get moo's name for an only state, or else numbers. */
  constructor({
    origins,
    states = origins.length > 1 ? Object.keys(origins) : ['start'],
  }: Pick<AnyTables, 'origins' | 'states'>) {
    this.#origins = origins
    this.#names = states
    let separator = '>'
    while (states.some((name) => name.includes(separator))) separator = String.fromCharCode(separator.charCodeAt(0) + 1)
    this.#separator = separator
  }

  format(nesting: Nesting): string {
    if (nesting.length === 1) return this.nameOf(nesting[0]!)
    return nesting.map((origin) => this.nameOf(origin)).join(this.#separator)
  }

  parse(state: unknown): Nesting {
    if (state === undefined) return AT_START
    if (typeof state !== 'string' || !state.includes(this.#separator)) return [this.#originOf(state)]
    return state.split(this.#separator).map((name) => this.#originOf(name))
  }

  nameOf(origin: number): string {
    return this.#names[this.#origins.indexOf(origin)]!
  }

  #originOf(name: unknown): number {
    if (typeof name !== 'string') throw new TypeError(`a state must be a string, not ${kindOf(name)}`)
    const origin = this.#origins[this.#names.indexOf(name)]
    if (origin !== undefined) return origin
    throw new RangeError(`this lexer has no state \`${name}\`; it has \`${this.#names.join('`, `')}\``)
  }
}
