import { FIRST_PLACE, JOIN_RUN, JOIN_TYPE, PLACE_INDEX } from '../../src/engine/actions/layout'
import { CHUNK, ENDS, LABELS, ROOM, STARTS } from '../../src/engine/kernel/layout'

/** A chunk has room for a token at each place, and for this many empty ones that come before their place is due. */
const MOST_AHEAD = ROOM - CHUNK - 2

/** Of the next token. */
export let index = 0
let first = 0
/** The index of the first token that can be joined to. */
let firstJoinable = 0
let chunkOffset = 0
/** The end of the last match, if that was of a fallback that may go on. */
let runEnd = 0

// @inline
export function beginTokens(offset: i32, hasTokenBefore: bool, isInRun: bool): void {
  first = index = load<i32>(FIRST_PLACE, PLACE_INDEX)
  firstJoinable = first - i32(hasTokenBefore)
  chunkOffset = offset
  runEnd = isInRun ? 0 : -1
}

// @inline
export function setIndex(next: i32): void {
  index = next
}

// @inline
export function hasRoomForEmpty(place: i32): bool {
  return index - first < place + MOST_AHEAD
}

// @inline
export function writeToken(at: i32, code: i32, startOffset: i32, endOffset: i32): void {
  store<u16>(at << 1, code, LABELS)
  store<i32>(at << 2, startOffset, STARTS)
  store<i32>(at << 2, endOffset, ENDS)
}

// @inline
export function addToken(code: i32, start: i32, end: i32): void {
  writeToken(index++, code, chunkOffset + start, chunkOffset + end)
}

/** Adds a match to the last token if its way to `join` allows that, and returns whether it has. */
// @inline
export function joinToken(join: i32, code: i32, start: i32, end: i32): bool {
  const wasInRun = runEnd == start
  runEnd = join == JOIN_RUN ? end : -1
  if (!join) return false
  const last = index - 1
  const isTouching =
    join == JOIN_TYPE
      ? last >= firstJoinable &&
        <i32>load<u16>(last << 1, LABELS) == code &&
        load<i32>(last << 2, ENDS) == chunkOffset + start
      : wasInRun
  if (isTouching) store<i32>(last << 2, chunkOffset + end, ENDS)
  return isTouching
}
