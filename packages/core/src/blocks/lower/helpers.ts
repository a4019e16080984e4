import type { Table } from './number-table.ts'

/** A table from code units to their classes. It ends before `size`, and all code units from there on are `rest`. */
export interface Classes {
  readonly table: Table
  readonly size: number
  readonly rest: number
}

/** The part of an automaton in which scanning can go on for long and still fail. State 0 has failed and 1 has matched. */
export interface Speculation {
  readonly reader: string
  readonly classes: Classes
  /** Entries in a row of `next`: the classes, then the end of input. */
  readonly width: number
  readonly next: Table
}

/** A perfect hash table. Each word is its length, its exit and its spelling. */
export interface WordTable {
  readonly slotBits: number
  readonly moves: Table
  readonly slots: Table
  readonly words: Table
}

/** A function or a variable at the top of the module. The comments show how it is used. */
export type Helper =
  /** `(input, cursor, …)`: runs the block's outlined automaton on one token, and gives the exit. */
  | { readonly kind: 'automaton'; readonly reader: string }
  /** `(input, start, end, hash)`: the exit of the keyword that a stretch of input spells, or 0. */
  | { readonly kind: 'keyword'; readonly reader: string; readonly table: WordTable }
  /** `(input, start, end)`: the hash of a stretch of input. */
  | { readonly kind: 'rehash'; readonly reader: string }
  /** `(trie, last)`: the positions of an m-tag. */
  | { readonly kind: 'history' }
  /** The list of the inputs on which a block remembers its failures. */
  | { readonly kind: 'memos'; readonly speculation: Speculation }
  /** `(input, cursor, state)`: -1 if scanning is bound to fail, or else a position up to which that needs no test. */
  | { readonly kind: 'reach'; readonly speculation: Speculation }
  /** `(memos, input, length)`: counts a long rollback, and starts to remember when they add up. */
  | { readonly kind: 'waste'; readonly reader: string; readonly stringsOnly: boolean }
  /** `(memos, input)`: drops what is remembered. */
  | { readonly kind: 'forget' }
  /** `(memos, input, cursor)`: drops it unless the token starts where the last one ended, or notes that end. */
  | { readonly kind: 'tokenStarts' | 'tokenEnds' }
