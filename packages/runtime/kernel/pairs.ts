// Writes the cells with which the lanes of a small automaton take two symbols in one step.
//
// Symbols of one class have the same cell in every row. After those cells, a row has one for each pair of classes, with the
// row that the two steps lead to and both of their marks. So the lanes write the same marks as they would a symbol at a time,
// and no later step has to know of pairs. JavaScript would run these loops before it has optimised them.
import { CELL_MARK, CELL_NEXT, CELL_SIZE, CLASSES, PAIR_ENTRY_SIZE } from '../src/engine/kernel/layout'
import { markOf, nextOf } from './access'

// @inline
function classOf(symbol: i32): i32 {
  return load<i32>(symbol << 3, CLASSES)
}

// @inline
function isFirstOfClass(symbol: i32): bool {
  return load<i32>(symbol << 3, CLASSES + 4) == symbol
}

/** `Exports` in src/engine/kernel/instance.ts describes the parameters. */
export function writePairs(rows: i32, index: i32, symbols: i32, classes: i32): void {
  const rowSize = (symbols + classes * classes) * CELL_SIZE
  let entry = index
  for (let second = 0; second < symbols; second++) {
    for (let first = 0; first < symbols; first++, entry += PAIR_ENTRY_SIZE) {
      const pair = (symbols + classOf(first) * classes + classOf(second)) * CELL_SIZE
      store<u16>(entry, pair)
      if (!isFirstOfClass(first) || !isFirstOfClass(second)) continue
      // The rows of tests get pairs too. Those mean nothing, and no lane comes to them.
      for (let row = rows; row < index; row += rowSize) {
        const one = row + first * CELL_SIZE
        const other = nextOf(one) + second * CELL_SIZE
        store<i32>(row + pair, nextOf(other), CELL_NEXT)
        store<i32>(row + pair, markOf(one) | (markOf(other) << 16), CELL_MARK)
      }
    }
  }
}
