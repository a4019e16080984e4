// Turns the marks of a chunk into tokens, eight at a time.
import {
  ENDINGS,
  ENDS,
  FLAGGED,
  KEPT,
  LABEL_MASK,
  LABELS,
  MARKS,
  OUTCOME_CONTEXT,
  REPORT_CONTEXT,
  REPORT_START,
  STARTS,
  SYMBOLS,
  TABLE_OUTCOMES,
} from '../src/engine/kernel/layout'
import { markAt, outcomeOf, shuffleOf } from './access'

/** Adds the flagged ones of eight offsets from `first` on to the list, which has `size` bytes, and returns the new size. */
// @inline
function listEight(first: i32, flags: i32, size: i32): i32 {
  v128.store(size, i16x8.add(i16x8.splat(<i16>first), v128.load(flags << 4, FLAGGED)), ENDINGS)
  return size + 2 * popcnt(flags)
}

/** Lists the offset of each mark before `stop` that ends a token, and returns the size of the list. */
function listEndings(stop: i32): i32 {
  const zeros = i16x8.splat(0)
  v128.store(stop << 1, zeros, MARKS)
  v128.store(stop << 1, zeros, MARKS + 16)
  let size = 0
  for (let offset = 0; offset < stop << 1; offset += 32) {
    const marks = i8x16.narrow_i16x8_s(v128.load(offset, MARKS), v128.load(offset, MARKS + 16))
    const flags = i8x16.bitmask(i8x16.eq(marks, zeros)) ^ 0xffff
    size = listEight(offset, flags & 0xff, size)
    size = listEight(offset + 16, flags >> 8, size)
    // Nothing of an input is kept.
    v128.store(offset, zeros, SYMBOLS)
    v128.store(offset, zeros, SYMBOLS + 16)
  }
  return size
}

// @inline
function placeOf(ending: i32): i32 {
  return ending >> 1
}

/** The marks of eight endings. Few symbols end a token, so this takes less than to list the marks along with them. */
// @inline
function gatherMarks(at: i32): v128 {
  let marks = v128.load16_splat(load<u16>(at, ENDINGS), MARKS)
  marks = v128.load16_lane(load<u16>(at, ENDINGS + 2), marks, 1, MARKS)
  marks = v128.load16_lane(load<u16>(at, ENDINGS + 4), marks, 2, MARKS)
  marks = v128.load16_lane(load<u16>(at, ENDINGS + 6), marks, 3, MARKS)
  marks = v128.load16_lane(load<u16>(at, ENDINGS + 8), marks, 4, MARKS)
  marks = v128.load16_lane(load<u16>(at, ENDINGS + 10), marks, 5, MARKS)
  marks = v128.load16_lane(load<u16>(at, ENDINGS + 12), marks, 6, MARKS)
  return v128.load16_lane(load<u16>(at, ENDINGS + 14), marks, 7, MARKS)
}

/** Stores eight endings as offsets in the input. */
// @inline
function storeOffsets(address: i32, endings: v128, offset: v128): void {
  const places = i16x8.shr_u(endings, 1)
  v128.store(address, i32x4.add(i32x4.extend_low_i16x8_u(places), offset))
  v128.store(address, i32x4.add(i32x4.extend_high_i16x8_u(places), offset), 16)
}

/**
 * Writes the tokens that end before `stop` and are not skipped, from `first` on, and returns how many those are. The chunk
 * stands at `offset`, and its first token has begun at `start` in a `context`.
 */
export function pack(table: i32, stop: i32, context: i32, offset: i32, start: i32, first: i32): i32 {
  const size = listEndings(stop)
  const last = placeOf(load<u16>(size, ENDINGS - 2))
  store<i32>(REPORT_START, size ? offset + last : start)
  if (size) context = load<i32>(outcomeOf(load<i32>(table, TABLE_OUTCOMES), markAt(last)), OUTCOME_CONTEXT)
  store<i32>(REPORT_CONTEXT, context)
  // The list is filled up with `stop`, whose mark is now `GOES_ON`.
  v128.store(size, i16x8.splat(<i16>(stop << 1)), ENDINGS)

  const offsets = i32x4.splat(offset)
  let index = first
  for (let at = 0; at < size; at += 16) {
    const marks = gatherMarks(at)
    const kept = i16x8.bitmask(i16x8.shl(marks, clz(KEPT) - 16))
    const shuffle = shuffleOf(kept)
    v128.store(index << 1, i8x16.swizzle(v128.and(marks, i16x8.splat(<i16>LABEL_MASK)), shuffle), LABELS)
    // Each token starts where the one before it ends.
    storeOffsets(STARTS + (index << 2), i8x16.swizzle(v128.load(at, ENDINGS - 2), shuffle), offsets)
    storeOffsets(ENDS + (index << 2), i8x16.swizzle(v128.load(at, ENDINGS), shuffle), offsets)
    index += popcnt(kept)
  }
  if (markAt(placeOf(load<u16>(ENDINGS))) & KEPT) store<i32>(first << 2, start, STARTS)
  return index - first
}
