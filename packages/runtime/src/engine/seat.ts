import type { BaseTables } from '../scan/tables.ts'
import { hasTriedKernel, theKernel, type Kernel } from './kernel/instance.ts'
import type { Table } from './kernel/table.ts'
import { spareShelf, type Shelf } from './lists/shelf.ts'

// What it costs to move into the kernel, in code units that JavaScript scans in the same time.
/** To start the kernel, which only the first lexer has to do. */
export const COST_OF_KERNEL = 50_000
/** To write a table: for any table, and for each of its cells. */
export const COST_OF_TABLE = 100_000
export const COST_OF_CELL = 3

/** An automaton's place in the kernel, which it takes only when that pays. */
export class Seat<Written extends Table = Table> {
  /** The code units that have been scanned without a table. */
  spent = 0
  /** What `tableFor` has last given. */
  table: Written | undefined = undefined
  private readonly write: (kernel: Kernel) => Written | undefined
  /** The code units that writing the table is worth. */
  private cost: number

  constructor({ size, width }: BaseTables, write: (kernel: Kernel) => Written | undefined) {
    this.write = write
    this.cost = COST_OF_TABLE + COST_OF_CELL * size * width
  }

  /** The shelf for the tokens of so much text, once `tableFor` has been asked. */
  shelfFor(length: number): Shelf {
    return this.table ? this.table.kernel.shelf : spareShelf(length)
  }

  /** The table is written once JavaScript would have taken as long for the input so far. So no job takes twice its time. */
  tableFor(rest: number): Written | undefined {
    const { table } = this
    return table && table.generation === table.kernel.generation ? table : this.newTable(rest)
  }

  private newTable(rest: number): Written | undefined {
    if (this.table) {
      // Lexers that do not fit together must not keep dropping each other's tables.
      this.table = undefined
      this.cost *= 2
      this.spent = 0
    }
    if (this.spent + rest < this.cost + (hasTriedKernel() ? 0 : COST_OF_KERNEL)) return undefined
    const kernel = theKernel()
    this.table = kernel && this.write(kernel)
    if (!this.table) this.cost = Infinity
    return this.table
  }
}
