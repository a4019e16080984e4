import type { Automaton } from '../automaton.ts'
import { TokenArrays, type Arrays } from './token-arrays.ts'
import type { Lease } from './token-list.ts'

/** Once it holds this many tokens, a shelf starts again. So the part that is in use stays in the processor's cache. */
const FULL_ENOUGH = 16_384

/**
 * Arrays that all lexers scan into. Most results are read at once and then dropped, and for those, new memory would cost
 * a third as much as the scan, or more. The latest lists stand here one after another, until their common lease is over.
 */
export class Shelf {
  arrays!: Arrays
  lease: Lease = { isOver: false }
  readonly #first: number
  #used = 0

  /** The elements before `first` are left alone. */
  constructor(first: number) {
    this.#first = first
  }

  /** Goes on in other arrays. */
  replace(arrays: Arrays): void {
    this.arrays = arrays
    this.#clear()
  }

  /** An empty list. Unless it is passed to `keep`, the next one takes its place. */
  open(automaton: Automaton, inputLength: number): TokenArrays {
    if (this.#used > FULL_ENOUGH) this.#clear()
    return new TokenArrays(automaton, inputLength, this.arrays, this.#first + this.#used, this.lease)
  }

  keep({ length }: TokenArrays): void {
    this.#used += length
  }

  #clear(): void {
    this.lease.isOver = true
    this.lease = { isOver: false }
    this.#used = 0
  }
}
