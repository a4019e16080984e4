/** Permission to read memory that will be used again. */
export interface Lease {
  isOver: boolean
}

/** The lease of a list that owns its memory. */
export const FOREVER: Lease = { isOver: false }

/** The tokens of a text. A token's type is kept as a label: see `LabelNames`. */
export interface TokenList {
  readonly length: number
  /** The list must not be read once this is over. */
  readonly lease: Lease
  label(index: number): number
  start(index: number): number
  end(index: number): number
}
