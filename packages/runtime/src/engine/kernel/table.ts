import type { Automaton } from '../../scan/automaton.ts'
import type { Kernel } from './instance.ts'

/** Where a lexer's table is. */
export interface Table {
  readonly automaton: Automaton
  /** For each state, the origin from which it is reached. */
  readonly homes: Int32Array
  readonly kernel: Kernel
  /** The table is gone when the kernel's is another. */
  readonly generation: number
  readonly address: number
  /** The address of the row of state 0, and the size of each. */
  readonly rows: number
  readonly rowSize: number
  /** The address of the room after it that its writer has asked for. */
  readonly extra: number
}

export function rowOf({ rows, rowSize }: Table, state: number): number {
  return rows + state * rowSize
}

export function stateOf({ rows, rowSize }: Table, row: number): number {
  return ((row - rows) / rowSize) | 0
}
