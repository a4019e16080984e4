/** Permission to read memory that will be used again. */
export interface Lease {
  isOver: boolean
}

/** The lease of a list that owns its memory. */
export const FOREVER: Lease = { isOver: false }

/** The tokens of a text. A token's type is kept as a label: see `typeOfLabel` of `Automaton`. */
export interface TokenList {
  readonly length: number
  /** The list must not be read once this is over. */
  readonly lease: Lease
  label(index: number): number
  start(index: number): number
  end(index: number): number
}

/** Tokens, at the indices from `first` on. This is a part of the protocol between copies of the runtime. */
export interface Found {
  readonly labels: ArrayLike<number>
  readonly starts: ArrayLike<number>
  readonly ends: ArrayLike<number>
  readonly first: number
  readonly length: number
}
