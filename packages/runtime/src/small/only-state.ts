import type { StateNames } from '../scan/state-names.ts'

/** The names of a lexer without states. */
export const ONLY_STATE: StateNames = {
  parse(state = 'start') {
    if (state !== 'start') throw new RangeError(`this lexer has no state \`${state}\`; it has \`start\``)
    return [0]
  },
  format: () => 'start',
}
