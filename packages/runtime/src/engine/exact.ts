// The scanner that can take any token. It reads from the token's start, and remembers the longest match.
//
// It stays linear as in Reps, "Maximal-munch tokenization in linear time": a run that comes to a place in the same state
// as an earlier one will fail as that did. It is enough to note that once in each stretch of the text, and for loops.
import { characterAt, lengthIn } from '../text/characters.ts'
import type { TokenArrays } from './lists/token-arrays.ts'
import { decide } from './lookahead.ts'
import { STRETCH_BITS, type Scan } from './scan.ts'
import { END_OF_INPUT } from './symbols.ts'

/** After backing up this far, it pays to hand the text back to a faster scanner. */
const FAR = 1000
/** That one may read all the rest in vain again, so it happens only this often. */
const MOST_LONG_BACK_UPS = 4

/** Takes over at a dead end. It goes on to where nothing ahead has been read, so the faster scanners read nothing twice. */
export function backUp(scan: Scan, tokens: TokenArrays): void {
  scan.horizon = Math.max(scan.horizon, scan.at)
  if (!scanToken(scan, tokens)) return
  if (scan.horizon - scan.start > FAR && ++scan.longBackUps <= MOST_LONG_BACK_UPS) return
  scanExactly(scan, tokens, scan.horizon)
}

/** Scans the tokens that start before `until`. */
export function scanExactly(scan: Scan, tokens: TokenArrays | undefined, until: number): void {
  while (scan.start < until && scanToken(scan, tokens));
}

/** Reads the token in progress from its start, and ends it. Returns false if that takes more text than there is yet. */
function scanToken(scan: Scan, tokens: TokenArrays | undefined): boolean {
  const { automaton, input, horizon } = scan
  let state = scan.origin
  let at = scan.start
  let end = at
  let longest = 0
  for (;;) {
    const isAtEnd = at === input.length
    if (isAtEnd && !scan.isLast) {
      scan.readTo(at, state)
      return false
    }
    const character = isAtEnd ? 0 : characterAt(input, at)
    const symbol = isAtEnd ? END_OF_INPUT : automaton.symbolOf(character)
    let accepted = automaton.accepted(state, symbol)
    let target = automaton.target(state, symbol)
    if (automaton.isBranch(target)) {
      const exit = decide(scan, target, at)
      if (!exit) {
        scan.readTo(at, state)
        return false
      }
      ;({ target, accepted } = exit)
    }
    if (accepted !== 0) {
      longest = accepted
      end = at
    }
    state = target
    if (state === 0) break
    const stretch = at >> STRETCH_BITS
    at += lengthIn(input, character)
    if (at >> STRETCH_BITS > stretch && at < horizon && isSecondVisit(scan, state, stretch)) break
  }
  if (end < at && horizon < at) scan.horizon = at
  scan.endToken(automaton.outcomes[longest - 1]!, end, tokens)
  return true
}

function isSecondVisit(scan: Scan, state: number, stretch: number): boolean {
  const visits = scan.notesOf(state)
  if (!visits) return false
  const isSecond = visits[stretch] === 1
  visits[stretch] = 1
  return isSecond
}
