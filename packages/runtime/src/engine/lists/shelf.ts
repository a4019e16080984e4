import { SHELF_TOKENS } from '../kernel/layout.ts'
import type { LabelNames } from '../label-names.ts'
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
  private readonly first: number
  private used = 0

  /** The elements before `first` are left alone. */
  constructor(first: number) {
    this.first = first
  }

  /** Goes on in other arrays. */
  replace(arrays: Arrays): void {
    this.arrays = arrays
    this.clear()
  }

  /** An empty list. Unless it is passed to `keep`, the next one takes its place. */
  open(names: LabelNames, inputLength: number): TokenArrays {
    if (this.used > FULL_ENOUGH) this.clear()
    return new TokenArrays(names, inputLength, this.arrays, this.first + this.used, this.lease)
  }

  /** Whether any input of this length would fit. */
  hasRoomFor(inputLength: number): boolean {
    return this.used + inputLength <= this.arrays.ends.length
  }

  keep({ length }: TokenArrays): void {
    this.used += length
  }

  private clear(): void {
    this.lease.isOver = true
    this.lease = { isOver: false }
    this.used = 0
  }
}

/** Enough for the first lines that a program scans, and quick to allocate. */
const FEW_TOKENS = 2000
let spare: Shelf | undefined

/** The shelf for scans without the kernel, which has its own. */
export function spareShelf(inputLength: number): Shelf {
  if (!spare) {
    spare = new Shelf(0)
    spare.replace(arraysFor(FEW_TOKENS))
  }
  if (spare.arrays.ends.length === FEW_TOKENS && !spare.hasRoomFor(inputLength)) spare.replace(arraysFor(SHELF_TOKENS))
  return spare
}

function arraysFor(size: number): Arrays {
  return { labels: new Uint16Array(size), starts: new Uint32Array(size), ends: new Uint32Array(size) }
}
