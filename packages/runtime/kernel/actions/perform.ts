// Does what a match says, as src/actions/perform.ts does.
import { EFFECT_CODE, EFFECT_GROUPS, EFFECT_JOIN, EFFECT_REMEMBER } from '../../src/engine/actions/layout'
import { SYMBOLS } from '../../src/engine/kernel/layout'
import { spanAt } from './chains'
import { confirmPlace, withdrawPlace } from './places'
import { move } from './stack'
import { addToken, joinToken } from './tokens'

/** Ends a match that takes text, and returns whether its move could be made. */
// @inline
export function perform(effect: i32, start: i32, end: i32): bool {
  addTokens(effect, start, end)
  return makeMove(effect, true)
}

// @inline
export function makeMove(effect: i32, takesText: bool): bool {
  const slot = load<i32>(effect, EFFECT_REMEMBER)
  if (!slot) return move(effect, 0, 0, takesText)
  return move(effect, SYMBOLS + (spanAt(slot) << 1), max(spanAt(slot + 1) - spanAt(slot), 0), takesText)
}

// @inline
export function addTokens(effect: i32, start: i32, end: i32): void {
  const code = load<i32>(effect, EFFECT_CODE)
  if (joinToken(load<i32>(effect, EFFECT_JOIN), code, start, end)) return withdrawPlace()
  const groups = load<i32>(effect, EFFECT_GROUPS)
  if (groups) addGroups(groups, code, start, end)
  else if (code >= 0) addToken(code, start, end)
  // After an empty match without a token, the next one may still be joined.
  if (start < end || (code >= 0 && !groups)) confirmPlace()
}

function addGroups(groups: i32, code: i32, start: i32, end: i32): void {
  for (let i = 0; i < load<i32>(groups); i += 2) {
    const slot = load<i32>(groups + (i << 2), 4)
    const from = spanAt(slot)
    const to = spanAt(slot + 1)
    if (from >= to) continue
    if (code >= 0 && start < from) addToken(code, start, from)
    addToken(load<i32>(groups + (i << 2), 8), from, to)
    start = to
  }
  if (code >= 0 && start < end) addToken(code, start, end)
}
