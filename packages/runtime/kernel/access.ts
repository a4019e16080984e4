// Named loads and stores. A place is an index among the symbols of a chunk.
import {
  CELL_ACCEPT,
  CELL_MARK,
  CELL_NEXT,
  CELL_SIZE,
  EXIT_ACCEPT,
  EXIT_TARGET,
  LABEL_MASK,
  MARKS,
  OUTCOME_SIZE,
  SHUFFLES,
  SYMBOLS,
} from '../src/engine/kernel/layout'

// @inline
export function symbolAt(place: i32): i32 {
  return load<u16>(place << 1, SYMBOLS)
}

// @inline
export function setSymbol(place: i32, symbol: i32): void {
  store<u16>(place << 1, symbol, SYMBOLS)
}

// @inline
export function markAt(place: i32): i32 {
  return load<u16>(place << 1, MARKS)
}

// @inline
export function setMark(place: i32, mark: i32): void {
  store<u16>(place << 1, mark, MARKS)
}

/** The cell of a row for the symbol at a place. */
// @inline
export function cellAt(row: i32, place: i32): i32 {
  return row + symbolAt(place) * CELL_SIZE
}

// @inline
export function nextOf(cell: i32): i32 {
  return load<i32>(cell, CELL_NEXT)
}

// @inline
export function markOf(cell: i32): i32 {
  return load<u16>(cell, CELL_MARK)
}

/** The next row in a cell that has been loaded whole, and the word with its mark. */
// @inline
export function nextIn(cell: i64): i32 {
  return <i32>cell
}

// @inline
export function marksIn(cell: i64): i32 {
  return <i32>(cell >>> (8 * CELL_MARK))
}

// @inline
export function acceptOf(cell: i32): i32 {
  return load<u16>(cell, CELL_ACCEPT)
}

// @inline
export function outcomeOf(outcomes: i32, mark: i32): i32 {
  return outcomes + (mark & LABEL_MASK) * OUTCOME_SIZE
}

// @inline
export function targetOf(exit: i32): i32 {
  return load<i32>(exit, EXIT_TARGET)
}

// @inline
export function acceptOfExit(exit: i32): i32 {
  return load<i32>(exit, EXIT_ACCEPT)
}

/** The shuffle that keeps the 16-bit lanes whose flags are set. */
// @inline
export function shuffleOf(flags: i32): v128 {
  return v128.load(flags << 4, SHUFFLES)
}
