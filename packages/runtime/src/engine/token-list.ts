/** Where a scan puts its tokens. A token's type is kept as a label: see `typeOfLabel` of `Automaton`. */
export interface TokenList {
  readonly length: number
  label(index: number): number
  start(index: number): number
  end(index: number): number

  add(code: number, start: number, end: number): void
  /** What to add to a place in a chunk at this offset, to get the `end` of a record for `addRecords`. */
  recordBase(offset: number): number
  /** Adds the tokens of the chunk at `offset`. The first record may be `LONG`, and then starts at `firstStart`. */
  addRecords(records: Float64Array, count: number, offset: number, firstStart: number, isLast: boolean): void
  /** Drops the tokens, to go on with those after them. */
  clear(): void
  /** Gives back the room that has not been needed. */
  trim(): void
}
