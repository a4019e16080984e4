// Finds a mark for each symbol, on trust.
//
// The automaton never stops: where a token ends, the cell holds its mark and the first step of the next token. So there
// is no branch to mispredict, and all that is left to wait for is the load of each row. Four lanes of a chunk wait at
// the same time. All but the first start from a guess, and settle.ts mends what follows from a wrong one.
import {
  CELL_SIZE,
  EVENT,
  GROUP_ROWS,
  KEPT,
  LANE_ROWS,
  LANE_STARTS,
  SEAM_ROWS,
  SYMBOLS,
  TABLE_GUESSES,
  TABLE_LIKELIEST,
  TABLE_PAIR_WEIGHTS,
  TABLE_PAIRS,
} from '../src/engine/kernel/layout'
import { INSIDE } from '../src/engine/kernel/symbols'
import { cellAt, markOf, nextOf, setMark } from './access'
import { GROUP, stepInPairs, stepSingly } from './steps'

/** Each starts and stops at a multiple of `GROUP` symbols. */
const LANES = 4
/** In a shorter chunk, the seams would cost more than the lanes gain. */
const LEAST_FOR_LANES = 160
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

// @inline
function stepGroup(inPairs: bool, index: v128, weights: v128, row: i32, offset: i32): i32 {
  return inPairs ? stepInPairs(index, weights, row, offset) : stepSingly(row, offset)
}

/** For a chunk that is too short for lanes. Each step waits for the one before it, so none is wasted on filling a group. */
// @inline
function runAlone(length: i32, row: i32): i32 {
  for (let place = 0; place < length; place++) {
    const cell = cellAt(row, place)
    setMark(place, markOf(cell))
    row = nextOf(cell)
  }
  return row
}

// @inline
function runAloneInPairs(table: i32, length: i32, row: i32): i32 {
  const index = v128.load32_splat(table, TABLE_PAIRS)
  const weights = v128.load32_splat(table, TABLE_PAIR_WEIGHTS)
  idleUntil(length, length + GROUP)
  for (let offset = 0; offset < length << 1; offset += 2 * GROUP) row = stepInPairs(index, weights, row, offset)
  return row
}

/** All lanes take the same number of steps, so one may run on into the next, and overwrites its first marks. */
// @inline
function runAbreast(inPairs: bool, table: i32, steps: i32, firstRow: i32): void {
  const index = v128.load32_splat(table, TABLE_PAIRS)
  const weights = v128.load32_splat(table, TABLE_PAIR_WEIGHTS)
  const offsetOfB = startOf(1) << 1
  const offsetOfC = startOf(2) << 1
  const offsetOfD = startOf(3) << 1
  let a = firstRow
  let b = rowOf(1)
  let c = rowOf(2)
  let d = rowOf(3)
  for (let offset = 0; offset < steps << 1; offset += 2 * GROUP) {
    store<i32>(offset, b, GROUP_ROWS + 4)
    store<i32>(offset, c, GROUP_ROWS + 8)
    store<i32>(offset, d, GROUP_ROWS + 12)
    a = stepGroup(inPairs, index, weights, a, offset)
    b = stepGroup(inPairs, index, weights, b, offset + offsetOfB)
    c = stepGroup(inPairs, index, weights, c, offset + offsetOfC)
    d = stepGroup(inPairs, index, weights, d, offset + offsetOfD)
  }
  setRow(0, a)
  setRow(1, b)
  setRow(2, c)
  setRow(3, d)
}

/** The row in which a lane has reached a place where one of its groups starts. */
// @inline
function rowOnTheWay(lane: i32, place: i32): i32 {
  return load<i32>(2 * (place - startOf(lane)) + 4 * lane, GROUP_ROWS)
}

/**
 * Marks `length` symbols from `row` on, and returns the last lane's last row. There is a seam at `length`, and wherever a
 * lane has found the next one in another row.
 */
export function runLanes(table: i32, length: i32, row: i32): i32 {
  const hasPairs = load<i32>(table, TABLE_PAIRS) != 0
  if (length < LEAST_FOR_LANES) {
    row = hasPairs ? runAloneInPairs(table, length, row) : runAlone(length, row)
  } else {
    const steps = (planLanes(table, length) + GROUP - 1) & -GROUP
    idleUntil(length, startOf(LANES - 1) + steps)
    // Each call has a constant, so the loop is compiled twice and has no branch in it.
    if (hasPairs) runAbreast(true, table, steps, row)
    else runAbreast(false, table, steps, row)
    for (let lane = 0; lane < LANES - 1; lane++) {
      const stop = startOf(lane) + steps
      if (rowOf(lane) == rowOnTheWay(lane + 1, stop)) continue
      setMark(stop, SEAM)
      store<i32>(stop, rowOf(lane), SEAM_ROWS)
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
  return load<i32>(place, SEAM_ROWS)
}
