// Finds a mark for each symbol, on trust.
//
// The automaton never stops: where a token ends, the cell holds its mark and the first step of the next token. So there
// is no branch to mispredict, and all that is left to wait for is the load of each row. Five lanes of a chunk wait at
// the same time. All but the first start from a guess, and settle.ts mends what follows from a wrong one.
import {
  CELL_MARK,
  CELL_SIZE,
  EVENT,
  GROUP_ROWS,
  KEPT,
  LANE_ROWS,
  LANE_STARTS,
  MARKS,
  SYMBOLS,
  TABLE_GUESSES,
  TABLE_LIKELIEST,
} from '../src/engine/kernel/layout'
import { INSIDE } from '../src/engine/kernel/symbols'
import { cellAt, markOf, nextOf, setMark } from './access'

const LANES = 5
/** Lanes start and stop at multiples of this many symbols. */
const GROUP = 4
/** In a shorter chunk, the seams would cost more than the lanes gain. */
const LEAST_FOR_LANES = 192
/** How far before its share a lane looks for a line feed to start at. */
const REACH = 128
/** Without one, each guess is tried on this many symbols before the lane, if the lanes are long enough to pay for that. */
const RUN_UP = 24
const LEAST_FOR_RUN_UP = 400
const LINE_FEED = 10
/** The mark of a token of type `error`. */
const ERROR = KEPT

/** The mark where a lane has stopped. No outcome has it, since those with the label 0 are all `KEPT`. */
export const SEAM = EVENT

/** The place of the last line feed before `end`, or -1 if there is none from about `first` on. */
function lastLineFeed(first: i32, end: i32): i32 {
  const feeds = i16x8.splat(<i16>LINE_FEED)
  for (let place = end - 16; place >= first; place -= 16) {
    const low = i16x8.eq(v128.load(place << 1, SYMBOLS), feeds)
    const high = i16x8.eq(v128.load(place << 1, SYMBOLS + 16), feeds)
    const flags = i8x16.bitmask(i8x16.narrow_i16x8_s(low, high))
    if (flags) return place + 31 - clz(flags)
  }
  return -1
}

/** The likeliest row at a place: where the guess with the fewest errors just before it leads. */
function guessRow(table: i32, end: i32): i32 {
  let row = load<i32>(table, TABLE_LIKELIEST)
  // A rule that takes any stray character says as much as `error` does. A control character finds it.
  const stray = markOf(nextOf(row + CELL_SIZE) + CELL_SIZE)
  let best = row
  let fewest = RUN_UP + 1
  for (let guess = load<i32>(table, TABLE_GUESSES); row && fewest; guess += 4) {
    let errors = 0
    for (let place = end - RUN_UP; place < end; place++) {
      const cell = cellAt(row, place)
      errors += i32(markOf(cell) == ERROR) | (i32(markOf(cell) == stray) & i32(stray != 0))
      row = nextOf(cell)
    }
    if (errors < fewest) {
      fewest = errors
      best = row
    }
    row = load<i32>(guess)
  }
  return best
}

// @inline
function startOf(lane: i32): i32 {
  return load<i32>(lane << 2, LANE_STARTS)
}

// @inline
function rowOf(lane: i32): i32 {
  return load<i32>(lane << 2, LANE_ROWS)
}

// @inline
function setRow(lane: i32, row: i32): void {
  store<i32>(lane << 2, row, LANE_ROWS)
}

/** Picks the start and the row of each lane but the first, and returns the length of the longest. */
function planLanes(table: i32, length: i32): i32 {
  const share = (length / LANES) & -GROUP
  const reach = min(REACH, share >> 1)
  let previous = 0
  let longest = 0
  for (let lane = 1; lane < LANES; lane++) {
    const even = lane * share
    let start = lastLineFeed(even - reach, even)
    let row = load<i32>(table, TABLE_LIKELIEST)
    if (start >= 0) {
      for (; start & (GROUP - 1); start++) row = nextOf(cellAt(row, start))
    } else {
      start = even
      if (share >= LEAST_FOR_RUN_UP) row = guessRow(table, start)
    }
    store<i32>(lane << 2, start, LANE_STARTS)
    setRow(lane, row)
    longest = max(longest, start - previous)
    previous = start
  }
  return max(longest, length - previous)
}

/** Takes the two symbols from a byte offset on. One load gets both the next row and the mark. */
// @inline
function stepTwice(row: i32, offset: i32): i32 {
  const first = load<i64>(row + load<u16>(offset, SYMBOLS) * CELL_SIZE)
  store<u16>(offset, <i32>(first >>> (8 * CELL_MARK)), MARKS)
  const second = load<i64>(<i32>first + load<u16>(offset, SYMBOLS + 2) * CELL_SIZE)
  store<u16>(offset, <i32>(second >>> (8 * CELL_MARK)), MARKS + 2)
  return <i32>second
}

/** Takes a group of symbols, and notes the row before it. */
// @inline
function stepGroup(row: i32, offset: i32): i32 {
  store<i32>(offset, row, GROUP_ROWS)
  return stepTwice(stepTwice(row, offset), offset + 4)
}

/** All lanes take the same number of steps, so one may run on into the next, and overwrites its first marks. */
function runAbreast(steps: i32, firstRow: i32): void {
  let a = firstRow
  let b = rowOf(1)
  let c = rowOf(2)
  let d = rowOf(3)
  let e = rowOf(4)
  for (let offset = 0; offset < steps << 1; offset += 2 * GROUP) {
    a = stepGroup(a, offset)
    b = stepGroup(b, offset + 2 * startOf(1))
    c = stepGroup(c, offset + 2 * startOf(2))
    d = stepGroup(d, offset + 2 * startOf(3))
    e = stepGroup(e, offset + 2 * startOf(4))
  }
  setRow(0, a)
  setRow(1, b)
  setRow(2, c)
  setRow(3, d)
  setRow(4, e)
}

/**
 * Marks `length` symbols from `row` on, and returns the last lane's last row. There is a seam at `length`, and wherever a
 * lane has found the next one in another row.
 */
export function runLanes(table: i32, length: i32, row: i32): i32 {
  if (length < LEAST_FOR_LANES) {
    idleUntil(length, length + GROUP)
    for (let offset = 0; offset < length << 1; offset += 2 * GROUP) row = stepGroup(row, offset)
  } else {
    const steps = (planLanes(table, length) + GROUP - 1) & -GROUP
    idleUntil(length, startOf(LANES - 1) + steps)
    runAbreast(steps, row)
    for (let lane = 0; lane < LANES - 1; lane++) {
      const stop = startOf(lane) + steps
      if (rowOf(lane) == rowAtSeam(stop)) continue
      setMark(stop, SEAM)
      store<i32>(stop << 1, rowOf(lane), GROUP_ROWS)
    }
    row = rowOf(LANES - 1)
  }
  setMark(length, SEAM)
  return row
}

/** Lets a lane that runs past the end stay in its row. */
// @inline
function idleUntil(length: i32, stop: i32): void {
  for (let place = length; place < stop; place += 8) v128.store(place << 1, i16x8.splat(<i16>INSIDE), SYMBOLS)
}

/** The row before the symbol at a seam. */
// @inline
export function rowAtSeam(place: i32): i32 {
  return load<i32>(place << 1, GROUP_ROWS)
}
