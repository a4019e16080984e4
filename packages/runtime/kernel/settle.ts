// Goes through the marks of a chunk from left to right, and makes them true.
//
// The marks after the end of a token are those of a run from its outcome's next row, up to a seam. So wherever the true
// run ends a token with the mark that is already there, the marks hold up to the next event. Only in between does it have
// to be followed, a symbol at a time. A wrong guess costs time here, and never a token.
import {
  EVENT,
  GOES_ON,
  KIND_DEAD_END,
  KIND_PLAIN,
  KIND_TEST,
  MARKS,
  OUTCOME_CONTEXT,
  OUTCOME_EXPECTED,
  OUTCOME_HOME,
  OUTCOME_KIND,
  OUTCOME_MOVE,
  OUTCOME_NEXT,
  REPORT_DEPTH,
  REPORT_FOLLOWED,
  REPORT_LOWEST,
  REPORT_ROW,
  REPORT_STOP,
  REPORT_STUCK_AT,
  STACK,
  TABLE_OUTCOMES,
} from '../src/engine/kernel/layout'
import { acceptOf, acceptOfExit, cellAt, markAt, markOf, nextOf, outcomeOf, setMark, targetOf } from './access'
import { rowAtSeam, SEAM } from './lanes'
import { beginChunk, decide, mayReread } from './lookahead'

/** A run that has not met the marks again after this many steps may well be in a long comment or string. */
const STEPS_BEFORE_SKIP = 12

/** A bit for each of 16 marks that is an event. */
// @inline
function eventsAt(offset: i32): i64 {
  return i8x16.bitmask(i8x16.narrow_i16x8_s(v128.load(offset, MARKS), v128.load(offset, MARKS + 16)))
}

/** The place where the token that has been read up to `end` starts, or -1 if no token has ended in the chunk before it. */
// @inline
function startBefore(end: i32): i32 {
  for (let place = end - 16; place > -16; place -= 16) {
    // The memory before the first mark is all `GOES_ON`.
    const marks = i8x16.narrow_i16x8_s(v128.load(MARKS + (place << 1)), v128.load(MARKS + 16 + (place << 1)))
    const endings = i8x16.bitmask(i8x16.ne(marks, i8x16.splat(<i8>GOES_ON)))
    if (endings) return place + 31 - clz(endings)
  }
  return -1
}

/** Passes the symbols that leave a row as it is. No step has to wait for the one before it. */
// @inline
function skipInRow(row: i32, place: i32, length: i32): i32 {
  for (; place < length; place++) {
    const cell = cellAt(row, place)
    if ((nextOf(cell) ^ row) | markOf(cell)) break
    setMark(place, GOES_ON)
  }
  return place
}

/** Reads a token again, marks the end of its longest match, and returns that place, or 0 if a test stays undecided. */
// @inline
function backUp(outcomes: i32, row: i32, start: i32, deadEnd: i32): i32 {
  let end = start
  let mark = GOES_ON
  for (let place = start; place < deadEnd; place++) {
    const cell = cellAt(row, place)
    let accepted = acceptOf(cell)
    row = nextOf(cell)
    // Inside a token, only a branch has a mark.
    if (markOf(cell)) {
      const exit = decide(cell, place)
      if (!exit) return 0
      row = targetOf(exit)
      accepted = kindOf(outcomeOf(outcomes, acceptOfExit(exit))) == KIND_DEAD_END ? GOES_ON : acceptOfExit(exit)
    }
    end = select(place, end, accepted)
    mark = select(accepted, mark, accepted)
  }
  setMark(deadEnd, GOES_ON)
  setMark(end, mark)
  return end
}

// @inline
function kindOf(outcome: i32): i32 {
  return load<i32>(outcome, OUTCOME_KIND)
}

/** Puts the row of an outcome's lexer state just above the stack, where a push keeps it. */
// @inline
function offerHome(outcome: i32, depth: i32): void {
  store<i32>(depth << 2, load<i32>(outcome, OUTCOME_HOME), STACK)
}

/** Makes an outcome's move on a stack of some depth, and returns the origin that follows. The caller changes the depth. */
// @inline
function move(outcome: i32, depth: i32): i32 {
  // With nothing to return to, a pop finds this row, and stays.
  offerHome(outcome, depth)
  const isPop = load<i32>(outcome, OUTCOME_MOVE) < 0
  return select(load<i32>(max(depth - 1, 0) << 2, STACK), load<i32>(outcome, OUTCOME_NEXT), isPop)
}

/**
 * Returns the place before which the marks are true. That is `length`, unless a token that has started in an earlier chunk
 * has to back up, a test needs a later chunk, or too much has been read again. `depth` is that of the stack, and `context`
 * that of the first token.
 */
export function settle(table: i32, length: i32, lastRow: i32, depth: i32, context: i32, startsInside: bool): i32 {
  const outcomes = load<i32>(table, TABLE_OUTCOMES)
  beginChunk(table, length)
  let followed = 0
  let lowest = depth
  let place = 0
  let row = 0
  /** A bit for each event among the 64 marks from `block` on. */
  let events: i64 = 0
  let block = -64
  /** Whether the marks from `place` on may be wrong, so that the true run has to be followed from `row`. */
  let isAstray = false
  let stuckAt = KIND_PLAIN
  /** Whether a token has ended at the place where it is stuck. */
  let hasEnded = false

  for (;;) {
    let mark = GOES_ON
    /** Whether the marks after this one follow from it. */
    let isLinked = true
    if (isAstray) {
      const from = place
      const pause = min(place + STEPS_BEFORE_SKIP, length)
      for (; place < pause; place++) {
        const cell = cellAt(row, place)
        mark = markOf(cell)
        row = nextOf(cell)
        isLinked = bool(i32(mark == markAt(place)) & i32(mark != GOES_ON))
        setMark(place, mark)
        if (i32(isLinked) | (mark & EVENT)) break
      }
      const isPaused = place == pause
      if (isPaused) place = skipInRow(row, place, length)
      followed += place - from
      if (place == length) break
      if (isPaused) continue
      if (!(mark & EVENT)) {
        isAstray = false
        place++
        continue
      }
    } else {
      // The events that are left from the last block still hold from here on, since no mark ahead has been changed.
      events = select(events & ((<i64>-1) << (<i64>(place - block))), 0, place < block + 64)
      // Pushes, and pops that were guessed rightly, need no more than this loop. A push finds the row that it has just
      // stored. A pop from an empty stack finds the 0 below it, which is no row.
      for (; ; events &= events - 1) {
        while (!events) {
          block = max(block + 64, place)
          const offset = block << 1
          events =
            eventsAt(offset) |
            (eventsAt(offset + 32) << 16) |
            (eventsAt(offset + 64) << 32) |
            (eventsAt(offset + 96) << 48)
        }
        place = block + <i32>ctz(events)
        mark = markAt(place)
        const outcome = outcomeOf(outcomes, mark)
        offerHome(outcome, depth)
        const after = depth + load<i32>(outcome, OUTCOME_MOVE)
        const level = min(depth, after)
        if (load<i32>(STACK + (level << 2)) != load<i32>(outcome, OUTCOME_EXPECTED)) break
        lowest = min(lowest, level)
        depth = after
      }
      if (mark == SEAM) {
        row = select(lastRow, rowAtSeam(place), place == length)
        isAstray = true
        continue
      }
    }

    let outcome = outcomeOf(outcomes, mark)
    /** The row that the marks after this one follow from, unless this one only ends a token. */
    let guessed = 0
    if (kindOf(outcome) == KIND_TEST) {
      row = load<i32>(outcome, OUTCOME_HOME)
      const cell = cellAt(row, place)
      const exit = decide(cell, place)
      if (!exit) {
        stuckAt = KIND_TEST
        break
      }
      guessed = nextOf(cell)
      row = targetOf(exit)
      setMark(place, select(GOES_ON, acceptOfExit(exit), row))
      if (row) {
        isAstray = !isLinked || row != guessed
        place++
        continue
      }
      outcome = outcomeOf(outcomes, acceptOfExit(exit))
    }

    if (kindOf(outcome) == KIND_DEAD_END) {
      row = load<i32>(outcome, OUTCOME_HOME)
      const start = startBefore(place)
      const origin = row + (start < 0 ? context : load<i32>(outcomeOf(outcomes, markAt(start)), OUTCOME_CONTEXT))
      const mayBackUp = (start >= 0 || !startsInside) && mayReread(place - start)
      const end = mayBackUp ? backUp(outcomes, origin, max(start, 0), place) : 0
      if (!end) {
        stuckAt = KIND_DEAD_END
        break
      }
      place = end
      outcome = outcomeOf(outcomes, markAt(place))
      isLinked = false
    }

    const likeliest = load<i32>(outcome, OUTCOME_NEXT)
    const shift = load<i32>(outcome, OUTCOME_CONTEXT)
    if (!guessed) guessed = nextOf(cellAt(likeliest + shift, place))
    const origin = move(outcome, depth) + shift
    depth += load<i32>(outcome, OUTCOME_MOVE)
    lowest = min(lowest, depth)
    depth = max(depth, 0)
    const first = cellAt(origin, place)
    row = nextOf(first)
    if (markOf(first)) {
      const exit = decide(first, place)
      if (!exit) {
        row = origin
        stuckAt = KIND_TEST
        hasEnded = true
        break
      }
      row = targetOf(exit)
    }
    isAstray = !isLinked || row != guessed
    place++
  }

  store<i32>(REPORT_STOP, place)
  store<i32>(REPORT_ROW, row)
  store<i32>(REPORT_DEPTH, depth)
  store<i32>(REPORT_LOWEST, lowest)
  store<i32>(REPORT_STUCK_AT, stuckAt)
  store<i32>(REPORT_FOLLOWED, followed)
  return place + i32(hasEnded)
}
