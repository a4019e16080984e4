// Finds a mark for each symbol, on trust.
//
// The automaton never stops: where a token ends, the cell holds its mark and the first step of the next token. So there
// is no branch to mispredict, and all that is left to wait for is the load of each row. Six lanes of a chunk wait at
// the same time. All but the first start from a guess, and settle.ts mends what follows from a wrong one.
import {
  EVENT,
  KEPT,
  LANE_ROWS,
  LANE_STARTS,
  MARKS,
  SYMBOLS,
  CELL_SIZE,
  TABLE_GUESSES,
  TABLE_LIKELIEST,
} from '../src/engine/kernel/layout'
import { INSIDE } from '../src/engine/symbols'
import { cellAt, markOf, nextOf, setMark } from './access'

const LANES = 6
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

/** Picks the start and the first row of each lane but the first, and returns the length of the longest. */
function planLanes(table: i32, length: i32): i32 {
  const share = length / LANES
  const reach = min(REACH, share >> 1)
  let previous = 0
  let longest = 0
  for (let lane = 1; lane < LANES; lane++) {
    const even = lane * share
    let start = lastLineFeed(even - reach, even)
    let row = load<i32>(table, TABLE_LIKELIEST)
    if (start < 0) {
      start = even
      if (share >= LEAST_FOR_RUN_UP) row = guessRow(table, start)
    }
    store<i32>(lane << 2, start, LANE_STARTS)
    store<i32>(lane << 2, row, LANE_ROWS)
    longest = max(longest, start - previous)
    previous = start
  }
  return max(longest, length - previous)
}

/** Takes the four symbols from a byte offset on. */
@inline
function stepFour(row: i32, offset: i32): i32 {
  let cell = row + load<u16>(offset, SYMBOLS) * CELL_SIZE
  row = nextOf(cell)
  store<u16>(offset, markOf(cell), MARKS)
  cell = row + load<u16>(offset, SYMBOLS + 2) * CELL_SIZE
  row = nextOf(cell)
  store<u16>(offset, markOf(cell), MARKS + 2)
  cell = row + load<u16>(offset, SYMBOLS + 4) * CELL_SIZE
  row = nextOf(cell)
  store<u16>(offset, markOf(cell), MARKS + 4)
  cell = row + load<u16>(offset, SYMBOLS + 6) * CELL_SIZE
  row = nextOf(cell)
  store<u16>(offset, markOf(cell), MARKS + 6)
  return row
}

@inline
function laneField(field: i32, lane: i32): i32 {
  return load<i32>(field + 4 * lane)
}

/**
 * All lanes take the same number of steps, so one may run on into the next, and overwrites its first marks. Each leaves a
 * seam where it stops, and its last row.
 */
function runSix(table: i32, length: i32, row: i32): void {
  const steps = (planLanes(table, length) + 3) & ~3
  // The last lane idles after the end.
  for (let place = length; place < laneField(LANE_STARTS, 5) + steps; place += 8) {
    v128.store(place << 1, i16x8.splat(<i16>INSIDE), SYMBOLS)
  }
  let a = row
  let b = laneField(LANE_ROWS, 1)
  let c = laneField(LANE_ROWS, 2)
  let d = laneField(LANE_ROWS, 3)
  let e = laneField(LANE_ROWS, 4)
  let f = laneField(LANE_ROWS, 5)
  for (let offset = 0; offset < steps << 1; offset += 8) {
    a = stepFour(a, offset)
    b = stepFour(b, offset + 2 * laneField(LANE_STARTS, 1))
    c = stepFour(c, offset + 2 * laneField(LANE_STARTS, 2))
    d = stepFour(d, offset + 2 * laneField(LANE_STARTS, 3))
    e = stepFour(e, offset + 2 * laneField(LANE_STARTS, 4))
    f = stepFour(f, offset + 2 * laneField(LANE_STARTS, 5))
  }
  store<i32>(LANE_ROWS, a)
  store<i32>(LANE_ROWS + 4, b)
  store<i32>(LANE_ROWS + 8, c)
  store<i32>(LANE_ROWS + 12, d)
  store<i32>(LANE_ROWS + 16, e)
  store<i32>(LANE_ROWS + 20, f)
  store<i32>(LANE_STARTS, 0)
  for (let lane = 0; lane < LANES; lane++) leaveSeam(lane, min(laneField(LANE_STARTS, lane) + steps, length))
}

@inline
function leaveSeam(lane: i32, place: i32): void {
  store<i32>(lane << 2, place, LANE_STARTS)
  setMark(place, SEAM)
}

/** Marks `length` symbols, from `row` on. The last seam stands at `length`. */
export function runLanes(table: i32, length: i32, row: i32): void {
  if (length >= LEAST_FOR_LANES) return runSix(table, length, row)
  v128.store(length << 1, i16x8.splat(<i16>INSIDE), SYMBOLS)
  for (let offset = 0; offset < length << 1; offset += 8) row = stepFour(row, offset)
  store<i32>(LANE_ROWS, row)
  leaveSeam(0, length)
}

/** The row in which a lane has stopped at a seam. */
export function rowAtSeam(place: i32): i32 {
  let lane = 0
  while (laneField(LANE_STARTS, lane) != place) lane++
  return laneField(LANE_ROWS, lane)
}
