// Decides whether the lanes take two symbols in one step, and has kernel/pairs.ts write the cells for that.
import type { BaseTables } from '../../scan/tables.ts'
import type { Alphabet } from './alphabet.ts'
import { CLASSES, PAIR_ENTRY_SIZE, TABLE_PAIR_WEIGHTS, TABLE_PAIRS } from './layout.ts'
import { END_OF_INPUT } from './symbols.ts'
import { rowOf, type Table } from './table.ts'

/** With more classes, the offset of a cell in its row might not fit in an entry of the index. */
export const MOST_CLASSES = 64
/** More cells would gain little, as those in use no longer stay in the processor's cache. */
export const MOST_PAIR_CELLS = 0x1_0000

/** The cells for pairs in each row, or 0. Each column is a class, and so is `END_OF_INPUT`, whose cells are its own. */
export function pairCellsOf({ size, width }: BaseTables): number {
  const cells = (width + 1) ** 2
  return width < MOST_CLASSES && size * cells <= MOST_PAIR_CELLS ? cells : 0
}

/** The other cells have to be final. The index stands right after the rows. */
export function writePairs(table: Table, { columns }: Alphabet): void {
  const { kernel, address } = table
  const { size, width } = table.automaton.tables
  const index = rowOf(table, size)
  const classes = columns.map((column, symbol) => (symbol === END_OF_INPUT ? width : column))
  kernel.words.set(
    classes.flatMap((each) => [each, classes.indexOf(each)]),
    CLASSES / 4,
  )
  kernel.words[(address + TABLE_PAIRS) / 4] = index
  kernel.words[(address + TABLE_PAIR_WEIGHTS) / 4] = PAIR_ENTRY_SIZE | ((PAIR_ENTRY_SIZE * columns.length) << 16)
  kernel.writePairs(table.rows, index, columns.length, width + 1)
}
