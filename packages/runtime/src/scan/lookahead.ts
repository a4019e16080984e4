// Runs the tests of lookaheads that the next character does not decide. A test holds if its run finds a match.
import { runFrom } from './run.ts'
import type { Exit, Scan } from './scan.ts'

/** The exit that a branch comes to at an offset, unless that takes more text than there is yet. */
export function lookahead(scan: Scan, branch: number, at: number): Exit | undefined {
  if (scan.openTests && !resumeTests(scan)) return undefined
  const { size, branches } = scan.automaton.tables
  for (let target = branch; ;) {
    const [test, noTarget, noAccept, yesTarget, yesAccept] = branches![target - size]!
    const holds = test < 0 ? scan.automaton.features.recall!(scan, ~test, at) : runTest(scan, test, at)
    if (holds === undefined) return undefined
    target = holds ? yesTarget : noTarget
    if (target < size) return { target, accepted: holds ? yesAccept : noAccept }
  }
}

/**
 * Goes on with the tests that have waited for more text, and returns whether they have all come to an end. Only then are
 * they run again from their start, so a stream of small chunks takes linear time too.
 */
export function resumeTests(scan: Scan): boolean {
  const tests = scan.openTests!
  scan.openTests = undefined
  const open = tests.findIndex(({ state, at }) => runTest(scan, state, scan.start + at) === undefined)
  // An outer test cannot go on before the one inside it.
  if (open >= 0) scan.openTests!.push(...tests.slice(open + 1))
  return open < 0
}

function runTest(scan: Scan, state: number, at: number): boolean | undefined {
  const run = runFrom(scan, state, at, Infinity)
  if (run.isOver) return run.accepted !== 0
  ;(scan.openTests ??= []).push({ ...run, at: run.at - scan.start })
  return undefined
}
