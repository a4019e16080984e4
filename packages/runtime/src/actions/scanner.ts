// The JavaScript scanner of a lexer with actions. It has the tight loop and the runs of any other, and ends matches itself.
import { settledIn } from '../scan/automaton.ts'
import { lookahead, resumeTests } from '../scan/lookahead.ts'
import { runFrom } from '../scan/run.ts'
import type { Features } from '../scan/scan.ts'
import type { TokenSink } from '../scan/token-sink.ts'
import { runContest } from './contest.ts'
import { perform } from './perform.ts'
import { columnAt, findGroups, NO_MATCH, recall } from './pieces.ts'
import { NONE, type Effect } from './program.ts'
import type { ActionScan } from './scan.ts'

export const FEATURES: Features = { lookahead, recall }

/** More than any offset. It is a whole number, as they are. */
const NO_LIMIT = 0x7fff_ffff

/** Scans up to `until`, or a match beyond. */
export function scanUpTo(scan: ActionScan, tokens: TokenSink, until: number): void {
  const { loop } = scan.program
  const isToEnd = until === scan.input.length
  do {
    if (scan.start >= scan.horizon && !scan.pending) loop(scan, tokens, until)
    if (scan.at < until || isToEnd) finishMatch(scan, tokens)
  } while (!scan.isDone && (scan.at < until || isToEnd))
}

/** Reads on in the match in progress, and ends it. Otherwise the text has no more to give, and the scan is done. */
export function finishMatch(scan: ActionScan, tokens: TokenSink): void {
  const { input, at, program } = scan
  if (scan.pending) return resume(scan, scan.pending, tokens)
  if (scan.start === input.length) return endInput(scan, tokens)
  if (at < input.length) {
    // Mostly the tight loop has stopped where the match ends.
    const { targets, accepts, unitColumns, tables } = scan.automaton
    const cell = scan.state * tables.width + columnAt(unitColumns, input, at)
    if (targets[cell] === 0 && accepts[cell] !== NO_MATCH)
      return endMatch(scan, program.effects[accepts[cell]!]!, at, tokens)
  }

  const run = runFrom(scan, scan.state, at, scan.horizon)
  if (!run.isOver) {
    scan.state = run.state
    scan.at = run.at
    scan.isDone = true
  } else if (run.accepted === NO_MATCH) {
    // The longest match lies in what had been read before. From its start, a run always finds one.
    scan.goOnAt(scan.start, scan.context)
    finishMatch(scan, tokens)
  } else {
    scan.at = run.at
    endMatch(scan, program.effects[run.accepted]!, run.end, tokens)
  }
}

/** Acts on a match that the automaton has found by reading up to `scan.at`. */
export function endMatch(scan: ActionScan, effect: Effect, end: number, tokens: TokenSink): void {
  const { at } = scan
  if (effect.hasAction) scan.watcher?.beforeAction(tokens.length)
  if (effect.contest !== NONE) {
    const most = effect.isLongest ? end : NO_LIMIT
    scan.isDone = !runContest(scan, scan.program.contests[effect.home]!, effect.contest, most, tokens)
  } else if (effect.split !== NONE && !findGroups(scan, effect.split, end)) scan.isDone = true
  else perform(scan, effect, end, tokens)

  if (scan.isDone) {
    scan.pending = effect
    scan.pendingLength = end - scan.start
  } else if (at > scan.horizon && at > scan.start + 1) scan.horizon = at
}

/** The pieces that have waited read on first, and only when all have ended is the action tried again. */
function resume(scan: ActionScan, effect: Effect, tokens: TokenSink): void {
  scan.isDone = scan.openTests !== undefined && !resumeTests(scan)
  if (scan.isDone) return
  scan.pending = undefined
  endMatch(scan, effect, scan.start + scan.pendingLength, tokens)
}

/** At the end of a text that is not the last, ends each match that would end there whatever follows. */
export function endSettled(scan: ActionScan, tokens: TokenSink): void {
  const { automaton, program } = scan
  scan.isSettling = true
  // A piece that has to go on is not run again from its start, as a stream may bring one character at a time.
  while (!scan.isLast && (scan.openTests ?? []).every(({ state }) => settledIn(automaton, state))) {
    const { pending, start, at } = scan
    const accepted = settledIn(automaton, scan.state)
    if (!pending && accepted === NO_MATCH) break
    scan.isDone = false
    scan.pending = scan.openTests = undefined
    if (pending) endMatch(scan, pending, start + scan.pendingLength, tokens)
    else endMatch(scan, program.effects[accepted]!, at, tokens)
    if (scan.isDone) break
    while (!scan.isDone) finishMatch(scan, tokens)
  }
  scan.isSettling = false
}

/** Rules are tried at the end of the input too. */
function endInput(scan: ActionScan, tokens: TokenSink): void {
  const contest = scan.isLast ? scan.program.contests[scan.levels[0]] : undefined
  scan.isDone = !contest || !runContest(scan, contest, 0, scan.start, tokens)
}
