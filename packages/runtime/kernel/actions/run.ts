// Steps through the automaton for one match, piece or test. A result is the address of an effect, or one of two others.
import { ACTIONS_EFFECTS, ACTIONS_ROW_SIZE, ACTIONS_ROWS, EFFECT_SIZE } from '../../src/engine/actions/layout'
import {
  BRANCH_NO,
  BRANCH_SIZE,
  BRANCH_TEST,
  BRANCH_YES,
  CELL_ACCEPT,
  CELL_MARK,
  KIND_DEAD_END,
  KIND_TEST,
  OUTCOME_EFFECT,
  OUTCOME_KIND,
  TABLE_BRANCHES,
  TABLE_OUTCOMES,
} from '../../src/engine/kernel/layout'
import { acceptOf, acceptOfExit, cellAt, markOf, nextOf, outcomeOf, targetOf } from '../access'
import { followsRecalled } from './chains'

export const NO_MATCH = 0
/** The answer takes more than the chunk, too long, or a comparison that symbols cannot make. */
export const UNDECIDED = -1

/** The symbols of a chunk may be read this many times more. After that, JavaScript's memo keeps the time linear. */
const MOST_REREADS = 16

export let outcomes = 0
export let actions = 0
export let chunkLength = 0
/** Where the last match has ended. */
export let matchEnd = 0
/** Whether a run has come to the end of the chunk. */
export let isAtLimit = false
let branches = 0
let rereads = 0

// @inline
export function beginRuns(table: i32, lexerActions: i32, length: i32): void {
  outcomes = load<i32>(table, TABLE_OUTCOMES)
  branches = load<i32>(table, TABLE_BRANCHES)
  actions = lexerActions
  chunkLength = length
  rereads = MOST_REREADS * length
  isAtLimit = false
}

// @inline
export function setMatchEnd(place: i32): void {
  matchEnd = place
}

// @inline
export function reachLimit(): i32 {
  isAtLimit = true
  return UNDECIDED
}

// @inline
export function effectOf(mark: i32): i32 {
  return load<i32>(outcomeOf(outcomes, mark), OUTCOME_EFFECT)
}

// @inline
function kindOf(mark: i32): i32 {
  return load<i32>(outcomeOf(outcomes, mark), OUTCOME_KIND)
}

/** The longest match from a row at a place. Many pieces end at their first symbol, and those need no call. */
// @inline
export function run(row: i32, start: i32): i32 {
  const cell = cellAt(row, start)
  if (!markOf(cell) || start >= chunkLength || kindOf(markOf(cell)) == KIND_TEST) return runOn(row, start)
  matchEnd = start
  return acceptOf(cell) ? effectOf(acceptOf(cell)) : NO_MATCH
}

function runOn(row: i32, start: i32): i32 {
  const length = chunkLength
  let accepted = 0
  let end = start
  let place = start
  for (; ; place++) {
    if (place >= length) return reachLimit()
    const cell = load<i64>(cellAt(row, place))
    const mark = <u16>(cell >>> (8 * CELL_MARK))
    let accept = <i32>(cell >>> (8 * CELL_ACCEPT))
    let next = <i32>cell
    if (mark) {
      next = 0
      if (kindOf(mark) == KIND_TEST) {
        const exit = decide(accept, place)
        if (!exit) return UNDECIDED
        next = targetOf(exit)
        accept = select(0, acceptOfExit(exit), kindOf(acceptOfExit(exit)) == KIND_DEAD_END)
      }
    } else if (next == row) {
      // In a loop, no step has to wait for the one before it.
      while (place + 1 < length && load<i64>(cellAt(row, place + 1)) == cell) place++
    }
    end = select(place, end, accept)
    accepted = select(accept, accepted, accept)
    if (!next) break
    row = next
  }
  if ((rereads -= place - start) < 0) return UNDECIDED
  matchEnd = end
  return accepted ? effectOf(accepted) : NO_MATCH
}

/** The exit that the branch with this index comes to at a place, or 0 if that is undecided. */
function decide(index: i32, place: i32): i32 {
  let exit = 0
  for (; index >= 0; index = ~targetOf(exit)) {
    const branch = branches + index * BRANCH_SIZE
    const test = load<i32>(branch, BRANCH_TEST)
    const answer =
      test < load<i32>(actions, ACTIONS_ROWS) ? followsRecalled(markOfTest(test), place) : runTest(test, place)
    if (answer == UNDECIDED) return 0
    exit = branch + select(BRANCH_YES, BRANCH_NO, answer)
  }
  return exit
}

/** A negative test has the row that its number would have. */
// @inline
function markOfTest(row: i32): i32 {
  const test = (row - load<i32>(actions, ACTIONS_ROWS)) / load<i32>(actions, ACTIONS_ROW_SIZE)
  return actions + ACTIONS_EFFECTS + ~test * EFFECT_SIZE
}

function runTest(row: i32, start: i32): i32 {
  for (let place = start; place < chunkLength; place++) {
    const cell = cellAt(row, place)
    let holds = acceptOf(cell)
    row = nextOf(cell)
    if (markOf(cell)) {
      const exit = decide(holds, place)
      if (!exit) return UNDECIDED
      holds = acceptOfExit(exit)
      row = targetOf(exit)
    }
    if (!row) return (rereads -= place - start) < 0 ? UNDECIDED : holds
  }
  return reachLimit()
}
