// The JavaScript scanner of both entries. A tight loop takes the common steps, and a run finishes each match that stops it.
import type { Loop } from './loop.ts'
import { runFrom } from './run.ts'
import { endMatch, rewind, type Scan } from './scan.ts'
import type { TokenSink } from './token-sink.ts'

/** Scans up to `until`, or a match beyond. */
export function scanUpTo(scan: Scan, loop: Loop, tokens: TokenSink, until: number): void {
  do {
    if (scan.start >= scan.horizon) loop(scan, tokens, until)
    if (scan.at < until || until === scan.input.length) finishMatch(scan, tokens)
  } while (!scan.isDone && scan.at < until)
}

/** Reads on in the match in progress, and ends it, unless that takes more text than there is yet. */
export function finishMatch(scan: Scan, tokens?: TokenSink): void {
  scan.isDone = true
  if (scan.start === scan.input.length) return
  const { state, at, isOver, accepted, end } = runFrom(scan, scan.state, scan.at, scan.horizon)
  if (!isOver) {
    scan.state = state
    scan.at = at
  } else if (accepted === 0) {
    // The longest match lies in what had been read before. From its start, a run always finds one.
    rewind(scan)
    finishMatch(scan, tokens)
  } else {
    scan.horizon = Math.max(scan.horizon, at)
    endMatch(scan, accepted, end, tokens)
  }
}
