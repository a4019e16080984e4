// Runs the tests of lookaheads that the next symbol does not decide.
import { BRANCH_NO, BRANCH_SIZE, BRANCH_TEST, BRANCH_YES, TABLE_BRANCHES } from '../src/engine/kernel/layout'
import { acceptOf, acceptOfExit, cellAt, markOf, nextOf, targetOf } from './access'

/** The symbols of a chunk may be read this many times more. After that, JavaScript's memo keeps the time linear. */
const MOST_REREADS = 4
const UNDECIDED = -1

let branches = 0
let chunkLength = 0
let rereads = 0

// @inline
export function beginChunk(table: i32, length: i32): void {
  branches = load<i32>(table, TABLE_BRANCHES)
  chunkLength = length
  rereads = MOST_REREADS * length
}

/** Counts symbols that are read again, and returns whether that is still allowed. */
// @inline
export function mayReread(count: i32): bool {
  return (rereads -= count) >= 0
}

/** The exit that a cell with a branch comes to at a place, or 0 if that takes more than the chunk or too long. */
export function decide(cell: i32, place: i32): i32 {
  let exit = 0
  for (let index = acceptOf(cell); index >= 0; index = ~targetOf(exit)) {
    const branch = branches + index * BRANCH_SIZE
    const answer = runTest(load<i32>(branch, BRANCH_TEST), place)
    if (answer == UNDECIDED) return 0
    exit = branch + select(BRANCH_YES, BRANCH_NO, answer)
  }
  return exit
}

function runTest(row: i32, start: i32): i32 {
  for (let place = start; place < chunkLength; place++) {
    const cell = cellAt(row, place)
    let holds = acceptOf(cell)
    row = nextOf(cell)
    if (markOf(cell)) {
      const exit = decide(cell, place)
      if (!exit) break
      holds = acceptOfExit(exit)
      row = targetOf(exit)
    }
    if (!row) return mayReread(place - start) ? holds : UNDECIDED
  }
  return UNDECIDED
}
