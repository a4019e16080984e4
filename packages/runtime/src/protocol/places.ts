import type { Place, Protocol } from './protocol.ts'

/** The place at the start of an input, in the state that a user has named, or else in the first. */
export function placeOfState(protocol: Protocol, state?: unknown): Place {
  return { levels: protocol.parse(state), context: 0 }
}
