// The kernel for lexers with actions. It takes the place of the last two steps of the other, whose marks it reads, and does
// what src/actions does in JavaScript. Whatever it cannot decide, it leaves to that.
//
// After a token's end, the marks are those of a run from the likeliest next row. So wherever a true match ends at such a mark
// and has that next row, the marks hold up to the next event. In between, the true matches are found one by one.
import {
  EFFECT_CODE,
  EFFECT_CONTEXT,
  EFFECT_IS_CONTEST,
  EFFECT_KIND,
  EFFECT_NEXT,
  EFFECT_SPLIT,
  FIRST_PLACE,
  PLACE_CONTEXT,
  REPORT_IS_STUCK,
} from '../../src/engine/actions/layout'
import {
  EVENT,
  GOES_ON,
  KIND_CHECKED,
  KIND_PLAIN,
  MARKS,
  OUTCOME_CONTEXT,
  OUTCOME_KIND,
  OUTCOME_NEXT,
  SYMBOLS,
} from '../../src/engine/kernel/layout'
import { markAt, outcomeOf } from '../access'
import { SEAM } from '../lanes'
import { findGroups } from './chains'
import { isAfterEmpty, beginContests, runContest, STOPPED } from './contest'
import { perform } from './perform'
import { confirmPlace, beginPlaces, lastCleanPlace, offerPlace } from './places'
import { beginRuns, effectOf, isAtLimit, matchEnd, outcomes, run, UNDECIDED } from './run'
import { beginStack, origin, setOrigin } from './stack'
import { beginTokens, index, setIndex, writeToken } from './tokens'

/** A bit for each of 16 marks that is not `GOES_ON`. */
// @inline
function endingsAt(offset: i32): i64 {
  const marks = i8x16.narrow_i16x8_s(v128.load(offset, MARKS), v128.load(offset, MARKS + 16))
  return i8x16.bitmask(i8x16.ne(marks, i8x16.splat(<i8>GOES_ON)))
}

/** Whether the marks after a place are those of a run from this row. */
// @inline
function isLinkedAt(place: i32, row: i32): bool {
  const mark = markAt(place)
  if (mark == GOES_ON || mark == SEAM) return false
  const outcome = outcomeOf(outcomes, mark)
  const guessed = load<i32>(outcome, OUTCOME_NEXT) + load<i32>(outcome, OUTCOME_CONTEXT)
  return guessed == row && load<i32>(outcome, OUTCOME_KIND) == KIND_PLAIN
}

/** `Exports` in src/engine/actions/table.ts describes the parameters. */
export function actOnChunk(
  table: i32,
  actions: i32,
  length: i32,
  offset: i32,
  freeLevel: i32,
  fence: i32,
  hasTokenBefore: bool,
  isInRun: bool,
): i32 {
  beginRuns(table, actions, length)
  beginStack(freeLevel, fence)
  beginTokens(offset, hasTokenBefore, isInRun)
  beginPlaces()
  beginContests()
  let start = 0
  let context = load<i32>(FIRST_PLACE, PLACE_CONTEXT)
  let isLinked = markAt(0) == GOES_ON
  /** A bit for each mark among the 64 from `block` on that is not `GOES_ON`. */
  let endings: i64 = 0
  let block = -64

  for (;;) {
    let effect = 0
    let end = start + 1
    /** The effect of the last match that the marks have given, which has no action. */
    let plain = 0
    if (isLinked) {
      let next = index
      let mark = GOES_ON
      // After an empty match, the block may lie ahead, with no mark in between.
      endings = select(endings & ((<i64>-1) << (<i64>max(end - block, 0))), 0, end < block + 64)
      for (; ; endings &= endings - 1) {
        while (!endings) {
          block = max(block + 64, start + 1)
          const at = block << 1
          endings = endingsAt(at) | (endingsAt(at + 32) << 16) | (endingsAt(at + 64) << 32) | (endingsAt(at + 96) << 48)
        }
        end = block + <i32>ctz(endings)
        mark = markAt(end)
        if (mark & EVENT) break
        plain = effectOf(mark)
        // A skipped token is written too, and then overwritten, as a branch would be hard to predict.
        const code = load<i32>(plain, EFFECT_CODE)
        writeToken(next, code, offset + start, offset + end)
        next += i32(code >= 0)
        start = end
      }
      if (plain) {
        setIndex(next)
        setOrigin(load<i32>(plain, EFFECT_NEXT))
        context = load<i32>(plain, EFFECT_CONTEXT)
      }
      if (mark != SEAM && load<i32>(outcomeOf(outcomes, mark), OUTCOME_KIND) <= KIND_CHECKED) effect = effectOf(mark)
    }
    if (!isAfterEmpty(start)) offerPlace(start, context)
    // Nothing is ever joined to the token of a match without an action.
    if (plain) confirmPlace()

    if (!effect) {
      effect = run(origin + context, start)
      if (effect == UNDECIDED) break
      end = matchEnd
    }
    if (load<i32>(effect, EFFECT_KIND) == EFFECT_IS_CONTEST) {
      effect = runContest(effect, start, end, context)
      if (effect == STOPPED) break
      end = matchEnd
    } else {
      const split = load<i32>(effect, EFFECT_SPLIT)
      if ((split && !findGroups(split + context, start)) || !perform(effect, start, end)) break
    }
    start = end
    context = load<i32>(effect, EFFECT_CONTEXT)
    isLinked = isLinkedAt(start, origin + context)
  }

  store<i32>(REPORT_IS_STUCK, i32(!isAtLimit))
  // Nothing of an input is kept.
  memory.fill(SYMBOLS, 0, length << 1)
  return lastCleanPlace()
}
