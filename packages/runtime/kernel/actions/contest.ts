// Tries the rules of a state one by one, as src/actions/contest.ts does.
import {
  ACTIONS_IS_FIRST_MATCH,
  CONTEST_COUNT,
  CONTEST_REST,
  CONTEST_RIVALS,
  EFFECT_CONTEST,
  EFFECT_FIRST_RIVAL,
  EFFECT_GROUPS,
  EFFECT_IS_LONGEST,
  EFFECT_REMEMBER,
  EFFECT_SPLIT,
  EMPTY_WINS,
  MOST_EMPTY_WINS,
  RIVAL_KEYWORDS,
  RIVAL_LONGER,
  RIVAL_PIECE,
  RIVAL_RECALLS,
  RIVAL_SIZE,
} from '../../src/engine/actions/layout'
import { findGroups, matchChain, matchWhole } from './chains'
import { addTokens, makeMove, perform } from './perform'
import { actions, matchEnd, NO_MATCH, run, setMatchEnd, UNDECIDED } from './run'
import { depth, isStill, level, origin } from './stack'
import { hasRoomForEmpty } from './tokens'

export const STOPPED = UNDECIDED
const WIN_SIZE = 8

/** The place of the last empty match, and the size of the list of those that have won there. */
let emptyAt = 0
let winsSize = 0
/** The rival that `findWinner` has found. */
let winner = 0

// @inline
export function beginContests(): void {
  emptyAt = -1
}

// @inline
export function isAfterEmpty(place: i32): bool {
  return emptyAt == place
}

/** Ends a match at a place, and returns its effect, with its end in `matchEnd`. */
export function runContest(caller: i32, start: i32, end: i32, context: i32): i32 {
  const contest = load<i32>(caller, EFFECT_CONTEST)
  const first = load<i32>(caller, EFFECT_FIRST_RIVAL)
  const most = select(end, i32.MAX_VALUE, load<i32>(caller, EFFECT_IS_LONGEST))
  let effect = findWinner(contest, first, start, context, start, most)
  if (effect > NO_MATCH && matchEnd == start) {
    const taken = takeEmpty(effect, start)
    if (taken != NO_MATCH) return taken
    effect = findWinner(contest, first, start, context, start + 1, most)
  }
  if (effect == NO_MATCH) effect = run(load<i32>(contest, CONTEST_REST) + context, start)
  return effect != UNDECIDED && perform(effect, start, matchEnd) ? effect : STOPPED
}

function findWinner(contest: i32, first: i32, start: i32, context: i32, least: i32, most: i32): i32 {
  let leader = 0
  let effect = NO_MATCH
  let end = least - 1
  /** The rival whose groups have been found last. */
  let split = 0
  for (let i = first; i < load<i32>(contest, CONTEST_COUNT) && end < most; i++) {
    const isDecided = leader && (load<i32>(actions, ACTIONS_IS_FIRST_MATCH) || end == start)
    if (isDecided && !includes(load<i32>(leader, RIVAL_LONGER), i)) continue
    const rival = contest + CONTEST_RIVALS + i * RIVAL_SIZE
    const row = load<i32>(rival, RIVAL_PIECE) + context
    if (load<i32>(rival, RIVAL_RECALLS)) split = rival
    const result = split == rival ? matchChain(row, start) : run(row, start)
    if (result == UNDECIDED) return UNDECIDED
    if (result == NO_MATCH || matchEnd <= end) continue
    leader = select(leader, rival, leader)
    winner = rival
    effect = result
    end = matchEnd
  }
  if (effect == NO_MATCH) return NO_MATCH

  const keywords = load<i32>(winner, RIVAL_KEYWORDS)
  const keyword = keywords ? matchWhole(keywords + context, start, end) : NO_MATCH
  effect = select(keyword, effect, keyword)
  const usesGroups = load<i32>(effect, EFFECT_GROUPS) | load<i32>(effect, EFFECT_REMEMBER)
  if (usesGroups && winner != split) {
    const piece = load<i32>(winner, RIVAL_RECALLS) ? load<i32>(winner, RIVAL_PIECE) : load<i32>(effect, EFFECT_SPLIT)
    if (piece && !findGroups(piece + context, start)) return UNDECIDED
  }
  setMatchEnd(end)
  return effect
}

// @inline
function includes(list: i32, item: i32): bool {
  for (let i = list ? load<i32>(list) : 0; i > 0; i--) if (load<i32>(list + (i << 2)) == item) return true
  return false
}

/** Returns the effect, or `NO_MATCH` if the match is stuck. */
// @inline
function takeEmpty(effect: i32, start: i32): i32 {
  const known = emptyAt == start ? winsSize : 0
  let win = 0
  while (win < known && load<i32>(win, EMPTY_WINS) != winner) win += WIN_SIZE
  const oldDepth = depth()
  if (win < known && load<i32>(win, EMPTY_WINS + 4) <= oldDepth) return NO_MATCH
  const oldOrigin = origin
  const oldLevel = level
  if (win == MOST_EMPTY_WINS * WIN_SIZE || !hasRoomForEmpty(start) || !makeMove(effect, false)) return STOPPED
  if (isStill(oldOrigin, oldLevel)) return NO_MATCH

  emptyAt = start
  winsSize = max(known, win + WIN_SIZE)
  store<i32>(win, winner, EMPTY_WINS)
  store<i32>(win, oldDepth, EMPTY_WINS + 4)
  addTokens(effect, start, start)
  return effect
}
