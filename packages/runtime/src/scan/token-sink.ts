/** Tokens, at the indices from `first` on. This is a part of the protocol between copies of the runtime. */
export interface Found {
  readonly labels: ArrayLike<number>
  readonly starts: ArrayLike<number>
  readonly ends: ArrayLike<number>
  readonly first: number
  readonly length: number
}

/** The list that a scan adds to. Below any `limit`, the scanner may write behind the last token itself, and raise `length`. */
export interface TokenSink extends Found {
  readonly labels: Record<number, number> & ArrayLike<number>
  readonly starts: Record<number, number> & ArrayLike<number>
  readonly ends: Record<number, number> & ArrayLike<number>
  length: number
  readonly limit?: number
  add(code: number, start: number, end: number): void
}
