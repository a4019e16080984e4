// Runs chains of pieces, as src/actions/pieces.ts does.
import {
  ACTIONS_SLOTS,
  EFFECT_IS_MARK,
  EFFECT_KIND,
  EFFECT_RECALL,
  EFFECT_SLOT,
  EFFECT_START,
  LEVEL_LENGTH,
  LEVEL_TEXT,
  RECALL_CASELESS,
  SPANS,
} from '../../src/engine/actions/layout'
import { ASCII_SYMBOLS } from '../../src/engine/kernel/symbols'
import { acceptOf, cellAt, markOf, nextOf, symbolAt } from '../access'
import { actions, chunkLength, effectOf, matchEnd, NO_MATCH, reachLimit, run, setMatchEnd, UNDECIDED } from './run'
import { level } from './stack'

const LOWER_CASE = 0x20
const FIRST_LETTER = 0x61
const LETTERS = 26

// @inline
export function spanAt(slot: i32): i32 {
  return load<i32>(slot << 2, SPANS)
}

/** Runs the piece of a row and those that follow it. A row that `recalls` is that of a recalled group. */
function runChain(row: i32, recalls: i32, place: i32, notesSpans: bool): i32 {
  let effect = NO_MATCH
  while (row) {
    effect = recalls ? readRecalled(row, recalls, place) : run(row, place)
    if (effect <= NO_MATCH || load<i32>(effect, EFFECT_KIND) != EFFECT_IS_MARK) break
    place = matchEnd
    if (notesSpans) store<i32>(load<i32>(effect, EFFECT_SLOT) << 2, place, SPANS)
    row = load<i32>(effect, EFFECT_START)
    recalls = load<i32>(effect, EFFECT_RECALL)
  }
  return effect
}

/** Matches a chain from its first piece, and finds its groups. */
// @inline
export function matchChain(row: i32, place: i32): i32 {
  const unset = i32x4.splat(-1)
  for (let offset = 0; offset < load<i32>(actions, ACTIONS_SLOTS) << 2; offset += 16) v128.store(offset, unset, SPANS)
  return runChain(row, 0, place, true)
}

// @inline
export function findGroups(row: i32, place: i32): bool {
  return matchChain(row, place) != UNDECIDED
}

/** The answer of a branch that asks for recalled text. */
export function followsRecalled(mark: i32, place: i32): i32 {
  const effect = runChain(load<i32>(mark, EFFECT_START), load<i32>(mark, EFFECT_RECALL), place, false)
  return min(effect, 1)
}

/** Only a symbol of ASCII stands for one character, so only those can be compared. */
// @inline
function readRecalled(row: i32, recalls: i32, start: i32): i32 {
  const text = load<i32>(level, LEVEL_TEXT)
  const length = load<i32>(level, LEVEL_LENGTH)
  for (let i = 0; i < length; i++) {
    if (start + i >= chunkLength) return reachLimit()
    const wanted = <i32>load<u16>(text + (i << 1))
    const found = symbolAt(start + i)
    if (wanted >= ASCII_SYMBOLS) return UNDECIDED
    if (found != wanted) {
      if (recalls != RECALL_CASELESS) return NO_MATCH
      if (found >= ASCII_SYMBOLS) return UNDECIDED
      if ((found ^ wanted) != LOWER_CASE || <u32>((found | LOWER_CASE) - FIRST_LETTER) >= <u32>LETTERS) return NO_MATCH
    }
    const cell = cellAt(row, start + i)
    if (markOf(cell)) return NO_MATCH
    row = nextOf(cell)
  }
  setMatchEnd(start + length)
  return effectIn(row)
}

/** What a piece without assertions accepts if it has to take just the symbols between two places. */
export function matchWhole(row: i32, start: i32, end: i32): i32 {
  for (let place = start; place < end; place++) {
    const cell = cellAt(row, place)
    if (markOf(cell)) return NO_MATCH
    row = nextOf(cell)
  }
  return effectIn(row)
}

/** Without assertions, any cell of a row tells what it accepts. */
// @inline
function effectIn(row: i32): i32 {
  return acceptOf(row) ? effectOf(acceptOf(row)) : NO_MATCH
}
