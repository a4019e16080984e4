// Turns the marks of a chunk into records, eight at a time.
import {
  ENDINGS,
  KEPT,
  LABEL_MASK,
  MARKS,
  PLACES,
  RECORDS,
  REPORT_LAST_END,
  SYMBOLS,
} from '../src/engine/kernel/layout'
import { LABEL_BITS, LENGTH_BITS, LONG } from '../src/engine/record-layout'
import { shuffleOf } from './access'

/** The bits of the number 2^52. */
const RECORD_EXPONENT: i64 = 0x4330_0000_0000_0000
const END_SHIFT = LENGTH_BITS + LABEL_BITS

/** Adds those of eight marks that end a token to the lists, which have `size` bytes, and returns the new size. */
@inline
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

/** Stores four records, given the low and the high 32 bits of each. */
@inline
function storeFour(offset: i32, lows: v128, highs: v128, addend: v128): void {
  v128.store(offset, i64x2.add(i32x4.shuffle(lows, highs, 0, 4, 1, 5), addend), RECORDS)
  v128.store(offset, i64x2.add(i32x4.shuffle(lows, highs, 2, 6, 3, 7), addend), RECORDS + 16)
}

/**
 * Writes a record for each token that ends before `stop` and is not skipped, and returns how many those are. The first
 * token has `carried` code units before the chunk. A record's end is its place plus `base`.
 */
export function pack(stop: i32, carried: i32, base: i32): i32 {
  const size = listEndings(stop)
  store<i32>(REPORT_LAST_END, size ? load<u16>(size, PLACES - 2) : -1)
  v128.store(size, i16x8.splat(0), ENDINGS)
  // Each token starts where the one before it ends.
  const firstEnd: i32 = load<u16>(PLACES)
  store<u16>(PLACES - 2, firstEnd - min(firstEnd + carried, LONG))

  const addend = i64x2.splat(RECORD_EXPONENT + ((<i64>base) << END_SHIFT))
  let count = 0
  for (let offset = 0; offset < size; offset += 16) {
    const marks = v128.load(offset, ENDINGS)
    const kept = i16x8.bitmask(i16x8.shl(marks, clz(KEPT) - 16))
    const shuffle = shuffleOf(kept)
    const allEnds = v128.load(offset, PLACES)
    const lengths = i8x16.swizzle(i16x8.sub(allEnds, v128.load(offset, PLACES - 2)), shuffle)
    const labels = i8x16.swizzle(v128.and(marks, i16x8.splat(<i16>LABEL_MASK)), shuffle)
    const ends = i8x16.swizzle(allEnds, shuffle)

    // The three low 16-bit words of each record.
    const first = v128.or(lengths, i16x8.shl(labels, LENGTH_BITS))
    const second = v128.or(i16x8.shr_u(labels, 16 - LENGTH_BITS), i16x8.shl(ends, END_SHIFT - 16))
    const third = i16x8.shr_u(ends, 32 - END_SHIFT)
    const early = i16x8.shuffle(first, second, 0, 8, 1, 9, 2, 10, 3, 11)
    const late = i16x8.shuffle(first, second, 4, 12, 5, 13, 6, 14, 7, 15)
    storeFour(count << 3, early, i32x4.extend_low_i16x8_u(third), addend)
    storeFour((count + 4) << 3, late, i32x4.extend_high_i16x8_u(third), addend)
    count += popcnt(kept)
  }
  return count
}
