// The two ways in which a lane takes a group of eight symbols, from a byte offset on. Both return the row after them.
//
// One load gets both the next row and the mark. The steps are written out, since only a constant offset costs nothing.
import { CELL_SIZE, MARKS, SYMBOLS } from '../src/engine/kernel/layout'
import { marksIn, nextIn } from './access'

export const GROUP = 8

// @inline
export function stepSingly(row: i32, offset: i32): i32 {
  let cell = load<i64>(row + load<u16>(offset, SYMBOLS) * CELL_SIZE)
  store<u16>(offset, marksIn(cell), MARKS)
  cell = load<i64>(nextIn(cell) + load<u16>(offset, SYMBOLS + 2) * CELL_SIZE)
  store<u16>(offset, marksIn(cell), MARKS + 2)
  cell = load<i64>(nextIn(cell) + load<u16>(offset, SYMBOLS + 4) * CELL_SIZE)
  store<u16>(offset, marksIn(cell), MARKS + 4)
  cell = load<i64>(nextIn(cell) + load<u16>(offset, SYMBOLS + 6) * CELL_SIZE)
  store<u16>(offset, marksIn(cell), MARKS + 6)
  cell = load<i64>(nextIn(cell) + load<u16>(offset, SYMBOLS + 8) * CELL_SIZE)
  store<u16>(offset, marksIn(cell), MARKS + 8)
  cell = load<i64>(nextIn(cell) + load<u16>(offset, SYMBOLS + 10) * CELL_SIZE)
  store<u16>(offset, marksIn(cell), MARKS + 10)
  cell = load<i64>(nextIn(cell) + load<u16>(offset, SYMBOLS + 12) * CELL_SIZE)
  store<u16>(offset, marksIn(cell), MARKS + 12)
  cell = load<i64>(nextIn(cell) + load<u16>(offset, SYMBOLS + 14) * CELL_SIZE)
  store<u16>(offset, marksIn(cell), MARKS + 14)
  return nextIn(cell)
}

/** Each lane of `index` has `TABLE_PAIRS`, and each of `weights` has `TABLE_PAIR_WEIGHTS`. See pairs.ts. */
// @inline
export function stepInPairs(index: v128, weights: v128, row: i32, offset: i32): i32 {
  const entries = i32x4.add(index, i32x4.dot_i16x8_s(v128.load(offset, SYMBOLS), weights))
  let cell = load<i64>(row + load<u16>(i32x4.extract_lane(entries, 0)))
  store<i32>(offset, marksIn(cell), MARKS)
  cell = load<i64>(nextIn(cell) + load<u16>(i32x4.extract_lane(entries, 1)))
  store<i32>(offset, marksIn(cell), MARKS + 4)
  cell = load<i64>(nextIn(cell) + load<u16>(i32x4.extract_lane(entries, 2)))
  store<i32>(offset, marksIn(cell), MARKS + 8)
  cell = load<i64>(nextIn(cell) + load<u16>(i32x4.extract_lane(entries, 3)))
  store<i32>(offset, marksIn(cell), MARKS + 12)
  return nextIn(cell)
}
