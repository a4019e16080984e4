// Turns the marks of a chunk into tokens, eight at a time.
import {
  ENDINGS,
  ENDS,
  KEPT,
  LABEL_MASK,
  LABELS,
  MARKS,
  OUTCOME_CONTEXT,
  PLACES,
  REPORT_CONTEXT,
  REPORT_START,
  STARTS,
  SYMBOLS,
  TABLE_OUTCOMES,
} from '../src/engine/kernel/layout'
import { outcomeOf, shuffleOf } from './access'

/** Adds those of eight marks that end a token to the lists, which have `size` bytes, and returns the new size. */
// @inline
function listEight(marks: v128, places: v128, flags: i32, size: i32): i32 {
  const shuffle = shuffleOf(flags)
  v128.store(size, i8x16.swizzle(marks, shuffle), ENDINGS)
  v128.store(size, i8x16.swizzle(places, shuffle), PLACES)
  return size + 2 * popcnt(flags)
}

/** Lists the mark and the place of each token's end before `stop`, and returns the size of either list. */
function listEndings(stop: i32): i32 {
  const zeros = i16x8.splat(0)
  const eight = i16x8.splat(8)
  v128.store(stop << 1, zeros, MARKS)
  v128.store(stop << 1, zeros, MARKS + 16)
  let places = i16x8(0, 1, 2, 3, 4, 5, 6, 7)
  let size = 0
  for (let offset = 0; offset < stop << 1; offset += 32) {
    const low = v128.load(offset, MARKS)
    const high = v128.load(offset, MARKS + 16)
    const flags = i8x16.bitmask(i8x16.eq(i8x16.narrow_i16x8_s(low, high), zeros)) ^ 0xffff
    size = listEight(low, places, flags & 0xff, size)
    places = i16x8.add(places, eight)
    size = listEight(high, places, flags >> 8, size)
    places = i16x8.add(places, eight)
    // Nothing of an input is kept.
    v128.store(offset, zeros, SYMBOLS)
    v128.store(offset, zeros, SYMBOLS + 16)
  }
  return size
}

/** Stores eight places as offsets. */
// @inline
function storeOffsets(address: i32, places: v128, offset: v128): void {
  v128.store(address, i32x4.add(i32x4.extend_low_i16x8_u(places), offset))
  v128.store(address, i32x4.add(i32x4.extend_high_i16x8_u(places), offset), 16)
}

/**
 * Writes the tokens that end before `stop` and are not skipped, from `first` on, and returns how many those are. The chunk
 * stands at `offset`, and its first token has begun at `start` in a `context`.
 */
export function pack(table: i32, stop: i32, context: i32, offset: i32, start: i32, first: i32): i32 {
  const size = listEndings(stop)
  store<i32>(REPORT_START, size ? offset + load<u16>(size, PLACES - 2) : start)
  if (size)
    context = load<i32>(outcomeOf(load<i32>(table, TABLE_OUTCOMES), load<u16>(size, ENDINGS - 2)), OUTCOME_CONTEXT)
  store<i32>(REPORT_CONTEXT, context)
  v128.store(size, i16x8.splat(0), ENDINGS)

  const offsets = i32x4.splat(offset)
  let index = first
  for (let at = 0; at < size; at += 16) {
    const marks = v128.load(at, ENDINGS)
    const kept = i16x8.bitmask(i16x8.shl(marks, clz(KEPT) - 16))
    const shuffle = shuffleOf(kept)
    v128.store(index << 1, i8x16.swizzle(v128.and(marks, i16x8.splat(<i16>LABEL_MASK)), shuffle), LABELS)
    // Each token starts where the one before it ends.
    storeOffsets(STARTS + (index << 2), i8x16.swizzle(v128.load(at, PLACES - 2), shuffle), offsets)
    storeOffsets(ENDS + (index << 2), i8x16.swizzle(v128.load(at, PLACES), shuffle), offsets)
    index += popcnt(kept)
  }
  if (load<u16>(ENDINGS) & KEPT) store<i32>(first << 2, start, STARTS)
  return index - first
}
