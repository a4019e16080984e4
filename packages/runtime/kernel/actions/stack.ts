import {
  EFFECT_NEXT,
  EFFECT_POP,
  EFFECT_PUSH,
  FIRST_PLACE,
  LEVEL_BELOW,
  LEVEL_DEPTH,
  LEVEL_LENGTH,
  LEVEL_ORIGIN_BELOW,
  LEVEL_SIZE,
  LEVEL_TEXT,
  LEVELS_END,
  PLACE_LEVEL,
  PLACE_ORIGIN,
  REPORT_HAS_EMPTY_POP,
  REPORT_LOWEST_DEPTH,
} from '../../src/engine/actions/layout'

/** The present level, and its origin. */
export let level = 0
export let origin = 0
let free = 0
/** The driver has not given the levels up to this depth. It is -1 if it has given all. */
let fence = 0

// @inline
export function beginStack(freeLevel: i32, fenceDepth: i32): void {
  level = load<i32>(FIRST_PLACE, PLACE_LEVEL)
  origin = load<i32>(FIRST_PLACE, PLACE_ORIGIN)
  free = freeLevel
  fence = fenceDepth
  store<i32>(REPORT_LOWEST_DEPTH, depth())
  store<i32>(REPORT_HAS_EMPTY_POP, 0)
}

// @inline
export function setOrigin(row: i32): void {
  origin = row
}

// @inline
export function depth(): i32 {
  return load<i32>(level, LEVEL_DEPTH)
}

/**
 * Pops, changes the state and pushes, and returns whether it could. `text` is the address of the symbols to remember, or 0.
 */
// @inline
export function move(effect: i32, text: i32, length: i32, takesText: bool): bool {
  const pop = load<i32>(effect, EFFECT_POP)
  if (pop) {
    const findsTooFew = <u32>pop > <u32>depth()
    const wanted = findsTooFew ? 0 : depth() - pop
    if (wanted <= fence) return false
    store<i32>(REPORT_LOWEST_DEPTH, findsTooFew ? -1 : min(load<i32>(REPORT_LOWEST_DEPTH), wanted))
    if (findsTooFew && takesText && pop > 0) store<i32>(REPORT_HAS_EMPTY_POP, 1)
    while (depth() > wanted) {
      origin = load<i32>(level, LEVEL_ORIGIN_BELOW)
      level = load<i32>(level, LEVEL_BELOW)
    }
  }
  const next = load<i32>(effect, EFFECT_NEXT)
  origin = select(next, origin, next)
  const pushed = load<i32>(effect, EFFECT_PUSH)
  if (pushed) {
    for (let i = 1; i <= load<i32>(pushed); i++) {
      if (!addLevel(text, length, level, origin, depth() + 1)) return false
      origin = load<i32>(pushed + (i << 2))
    }
  } else if (text) {
    return addLevel(text, length, load<i32>(level, LEVEL_BELOW), load<i32>(level, LEVEL_ORIGIN_BELOW), depth())
  }
  return true
}

function addLevel(text: i32, length: i32, below: i32, originBelow: i32, levelDepth: i32): bool {
  if (free + LEVEL_SIZE > LEVELS_END) return false
  level = free
  free += LEVEL_SIZE
  store<i32>(level, text, LEVEL_TEXT)
  store<i32>(level, length, LEVEL_LENGTH)
  store<i32>(level, below, LEVEL_BELOW)
  store<i32>(level, originBelow, LEVEL_ORIGIN_BELOW)
  store<i32>(level, levelDepth, LEVEL_DEPTH)
  return true
}

/** Whether the stack is as it was before an empty match. The levels that such a match makes remember nothing. */
// @inline
export function isStill(oldOrigin: i32, oldLevel: i32): bool {
  if (origin != oldOrigin || depth() != load<i32>(oldLevel, LEVEL_DEPTH)) return false
  for (let own = level; own != oldLevel; own = load<i32>(own, LEVEL_BELOW)) {
    const isAlike = load<i32>(own, LEVEL_ORIGIN_BELOW) == load<i32>(oldLevel, LEVEL_ORIGIN_BELOW)
    if (!isAlike || load<i32>(oldLevel, LEVEL_LENGTH)) return false
    oldLevel = load<i32>(oldLevel, LEVEL_BELOW)
  }
  return true
}
