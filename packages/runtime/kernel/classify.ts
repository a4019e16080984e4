// Turns the code units of a chunk into symbols.
import { BYTES, SYMBOLS, TABLE_RUN_COUNT, TABLE_RUNS, TABLE_SYMBOLS } from '../src/engine/kernel/layout'
import { INSIDE, MALFORMED } from '../src/engine/kernel/symbols'
import { setSymbol, symbolAt } from './access'

/** So many code units are tested for ASCII at once. */
const STRETCH = 64

// @inline
function symbolOfUnit(table: i32, unit: i32): i32 {
  return load<u16>(table + (unit << 1), TABLE_SYMBOLS)
}

function symbolOfAstral(table: i32, character: i32): i32 {
  let run = load<i32>(table, TABLE_RUNS)
  for (let count = load<i32>(table, TABLE_RUN_COUNT); count > 1; count -= count >> 1) {
    const middle = run + 8 * (count >> 1)
    if (load<i32>(middle) <= character) run = middle
  }
  return load<i32>(run, 4)
}

// @inline
function areSurrogates(units: v128): v128 {
  return i16x8.eq(i16x8.shr_u(units, 11), i16x8.splat(<i16>(0xd800 >> 11)))
}

// @inline
function areAscii(units: v128): bool {
  return !v128.any_true(i16x8.shr_u(units, 7))
}

/** The bits of 32 code units, in eight lanes. */
// @inline
function unionAt(offset: i32): v128 {
  return v128.or(
    v128.or(v128.load(offset, SYMBOLS), v128.load(offset, SYMBOLS + 16)),
    v128.or(v128.load(offset, SYMBOLS + 32), v128.load(offset, SYMBOLS + 48)),
  )
}

/** Passes whole stretches of ASCII, which are their own symbols. */
// @inline
function skipAscii(place: i32, length: i32): i32 {
  while (place < length && areAscii(v128.or(unionAt(place << 1), unionAt((place << 1) + STRETCH)))) place += STRETCH
  return place
}

/** Looks up the four code units from a byte offset on. */
// @inline
function lookUpFour(table: i32, offset: i32): void {
  store<u16>(offset, symbolOfUnit(table, load<u16>(offset, SYMBOLS)), SYMBOLS)
  store<u16>(offset, symbolOfUnit(table, load<u16>(offset, SYMBOLS + 2)), SYMBOLS + 2)
  store<u16>(offset, symbolOfUnit(table, load<u16>(offset, SYMBOLS + 4)), SYMBOLS + 4)
  store<u16>(offset, symbolOfUnit(table, load<u16>(offset, SYMBOLS + 6)), SYMBOLS + 6)
}

export function classifyUtf16(table: i32, length: i32): void {
  // What lies after the end must not pass for the second half of a character.
  v128.store(length << 1, i16x8.splat(0), SYMBOLS)
  v128.store(length << 1, i16x8.splat(0), SYMBOLS + 16)
  for (let place = 0; place < length;) {
    // Text that is not ASCII pays for that test only once in a stretch.
    if ((place & (STRETCH - 1)) < 16) place = skipAscii(place, length)
    const offset = place << 1
    const low = v128.load(offset, SYMBOLS)
    const high = v128.load(offset, SYMBOLS + 16)
    const end = place + 16
    if (areAscii(v128.or(low, high))) {
      place = end
    } else if (!v128.any_true(v128.or(areSurrogates(low), areSurrogates(high)))) {
      lookUpFour(table, offset)
      lookUpFour(table, offset + 8)
      lookUpFour(table, offset + 16)
      lookUpFour(table, offset + 24)
      place = end
    } else {
      while (place < end) {
        const unit = symbolAt(place)
        const following = symbolAt(place + 1)
        if ((unit & 0xfc00) == 0xd800 && (following & 0xfc00) == 0xdc00) {
          setSymbol(place++, symbolOfAstral(table, 0x1_0000 + ((unit & 0x3ff) << 10) + (following & 0x3ff)))
          setSymbol(place++, INSIDE)
        } else {
          setSymbol(place++, symbolOfUnit(table, unit))
        }
      }
    }
  }
}

/** Stores the symbol of a character's first code unit, and `INSIDE` for its second. */
// @inline
function setFirstTwo(place: i32, symbol: i32): void {
  store<i32>(place << 1, symbol | (INSIDE << 16), SYMBOLS)
}

/** Gives the character that starts at a place its symbols, unless it is malformed. The first byte is C2 or more. */
// @inline
function decode(table: i32, place: i32): void {
  const bytes = load<i32>(place, BYTES)
  const firstTwo = ((bytes & 0x1f) << 6) | ((bytes >> 8) & 0x3f)
  if ((bytes & 0xc0e0) == 0x80c0) return setFirstTwo(place, symbolOfUnit(table, firstTwo))
  const firstThree = (firstTwo << 6) | ((bytes >> 16) & 0x3f)
  if ((bytes & 0xc0c0f0) == 0x8080e0) {
    if (firstThree < 0x800 || (firstThree & 0xf800) == 0xd800) return
    setFirstTwo(place, symbolOfUnit(table, firstThree))
    return setSymbol(place + 2, INSIDE)
  }
  const character = ((firstThree & 0x7fff) << 6) | ((bytes >> 24) & 0x3f)
  if ((bytes & 0xc0c0c0f8) != 0x808080f0 || character < 0x1_0000 || character > 0x10_ffff) return
  setFirstTwo(place, symbolOfAstral(table, character))
  setFirstTwo(place + 2, INSIDE)
}

/** A bit for each of 16 bytes that is C2 or more. */
// @inline
function leadsAt(place: i32): i64 {
  return i8x16.bitmask(i8x16.sub_sat_u(v128.load(place, BYTES), i8x16.splat(<i8>(0xc2 - 0x80))))
}

export function classifyUtf8(table: i32, length: i32): void {
  const zeros = i8x16.splat(0)
  v128.store(length, zeros, BYTES)

  // Every byte beyond ASCII counts as malformed, until the character that it is part of has been decoded.
  let all = zeros
  for (let place = 0; place < length; place += 16) {
    const bytes = v128.load(place, BYTES)
    const symbols = i8x16.min_u(bytes, i8x16.splat(<i8>MALFORMED))
    v128.store(place << 1, i16x8.extend_low_i8x16_u(symbols), SYMBOLS)
    v128.store(place << 1, i16x8.extend_high_i8x16_u(symbols), SYMBOLS + 16)
    all = v128.or(all, bytes)
    // Nothing of an input is kept. ASCII can go at once, since a zero breaks off a longer character just as well.
    v128.store(place, i8x16.min_s(bytes, zeros), BYTES)
  }
  if (i8x16.bitmask(all)) {
    for (let block = 0; block < length; block += 64) {
      let leads =
        leadsAt(block) | (leadsAt(block + 16) << 16) | (leadsAt(block + 32) << 32) | (leadsAt(block + 48) << 48)
      for (; leads; leads &= leads - 1) decode(table, block + <i32>ctz(leads))
    }
    for (let place = 0; place < length; place += 16) v128.store(place, zeros, BYTES)
  }
}
