// Decides a match that the automaton has left open, by trying the rules of the state one by one.
import type { TokenSink } from '../scan/token-sink.ts'
import { areSame } from './levels.ts'
import { move } from './move.ts'
import { addTokens, perform } from './perform.ts'
import { findGroups, matchRecalling, matchWhole, NO_MATCH, runPiece, WAITS } from './pieces.ts'
import { NONE, type Contest, type Effect, type Rival } from './program.ts'
import type { ActionScan } from './scan.ts'

interface Winner {
  readonly rival: Rival
  readonly effect: Effect
  readonly end: number
}

/**
 * Ends a match at the start of the one in progress. Returns false if there is none, or if that takes more text. The rivals
 * before the index `first` do not match, and none matches beyond `most`.
 */
export function runContest(
  scan: ActionScan,
  contest: Contest,
  first: number,
  most: number,
  tokens: TokenSink,
): boolean {
  const { start } = scan
  let winner = findWinner(scan, contest, first, start, most)
  if (winner !== WAITS && winner?.end === start) {
    if (takeEmpty(scan, winner, tokens)) return true
    winner = findWinner(scan, contest, first, start + 1, most)
  }
  if (winner === WAITS) return false
  if (winner) perform(scan, winner.effect, winner.end, tokens)
  else {
    const accepted = start < scan.input.length ? runPiece(scan, contest.rest + scan.context, start, 0) : NO_MATCH
    if (accepted <= NO_MATCH) return false
    perform(scan, scan.program.effects[accepted]!, scan.end, tokens)
  }
  return true
}

/** The winner among the rules whose match ends at `least` or later, with its groups in `scan.spans`. */
function findWinner(
  scan: ActionScan,
  { rivals }: Contest,
  first: number,
  least: number,
  most: number,
): Winner | undefined | typeof WAITS {
  const { start, context, program } = scan
  let leader: Rival | undefined
  let best: Rival | undefined
  let accepted = NO_MATCH
  let end = least - 1
  /** The rule whose groups have been found last. */
  let split: Rival | undefined
  for (let i = first; i < rivals.length && end < most; i++) {
    if (leader && (program.isFirstMatch || end === start) && !leader.longer.includes(i)) continue
    const rival = rivals[i]!
    const result = rival.recalls ? matchRecalling(scan, rival.piece) : runPiece(scan, rival.piece + context, start, 0)
    if (rival.recalls) split = rival
    if (result === WAITS) return WAITS
    if (result === NO_MATCH || scan.end <= end) continue
    leader ??= rival
    best = rival
    accepted = result
    end = scan.end
  }
  if (!best) return undefined

  const keyword = best.keywords === NONE ? NO_MATCH : matchWhole(scan, best.keywords + context, start, end)
  const effect = program.effects[keyword || accepted]!
  if (best.recalls && best !== split && (effect.groups || effect.remember !== NONE)) matchRecalling(scan, best.piece)
  if (effect.split !== NONE && !findGroups(scan, effect.split, end)) return WAITS
  return { rival: best, effect, end }
}

/** An empty match is stuck if it has won here before from a stack that was no deeper, or if it changes nothing. */
function takeEmpty(scan: ActionScan, { rival, effect }: Winner, tokens: TokenSink): boolean {
  const { start, emptyWinners, emptyDepths } = scan
  const known = scan.emptyAt === start ? scan.emptyCount : 0
  let index = 0
  while (index < known && emptyWinners[index] !== rival) index++
  const before = scan.top()
  if (index < known && emptyDepths[index]! <= before.depth) return false
  move(scan, effect, effect.remember === NONE ? undefined : '')
  if (areSame(before, scan.top())) return false

  scan.emptyAt = start
  scan.emptyCount = Math.max(known, index + 1)
  emptyWinners[index] = rival
  emptyDepths[index] = before.depth
  addTokens(scan, effect, start, tokens)
  scan.goOnAt(start, scan.context)
  return true
}
