import type { Input } from './input.ts'

/** What `characterAt` finds at a byte that starts no character. It is the first number after the code points. */
export const NO_CHARACTER = 0x11_0000

export const FIRST_SURROGATE = 0xd800
export const AFTER_SURROGATES = 0xe000

export function isContinuationByte(byte: number): boolean {
  return (byte & 0xc0) === 0x80
}

export function isHighSurrogate(unit: number): boolean {
  return (unit & 0xfc00) === 0xd800
}

/** The number of bytes that a first byte announces. One that can start no longer character counts alone. */
export function sequenceLength(first: number): number {
  return first < 0xc2 || first > 0xf4 ? 1 : first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4
}

/** The second byte rules out overlong forms, surrogates, and what lies beyond Unicode. */
export function maySecond(first: number, second: number): boolean {
  const least = first === 0xe0 ? 0xa0 : first === 0xf0 ? 0x90 : 0x80
  const most = first === 0xed ? 0x9f : first === 0xf4 ? 0x8f : 0xbf
  return second >= least && second <= most
}

/** The code point at an offset inside the input, or `NO_CHARACTER`. A lone surrogate in a string is a character. */
export function characterAt(input: Input, at: number): number {
  if (typeof input === 'string') return input.codePointAt(at)!
  const first = input[at]!
  if (first < 0x80) return first
  const length = leadingOnes(first)
  let character = first & (0x7f >> length)
  for (let i = at + 1; i < at + length; i++) {
    if (!isContinuationByte(input[i]!)) return NO_CHARACTER
    character = (character << 6) | (input[i]! & 0x3f)
  }
  // A character that is spelled too long, or lies beyond Unicode, has another length.
  const hasItsLength = length > 1 && lengthIn(input, character) === length
  const isSurrogate = character >= FIRST_SURROGATE && character < AFTER_SURROGATES
  return hasItsLength && !isSurrogate ? character : NO_CHARACTER
}

function leadingOnes(byte: number): number {
  return Math.clz32(~byte << 24)
}

/** The number of code units of what `characterAt` has found in this input. */
export function lengthIn(input: Input, character: number): number {
  if (character < 0x80 || character >= NO_CHARACTER) return 1
  if (typeof input === 'string') return character > 0xffff ? 2 : 1
  return character < 0x800 ? 2 : character > 0xffff ? 4 : 3
}

/** `end`, or the start of a character that may go on after it. A cut there changes nothing, even in malformed UTF-8. */
export function endOfWholeCharacters(input: Input, end: number): number {
  if (typeof input === 'string') return end > 0 && isHighSurrogate(input.charCodeAt(end - 1)) ? end - 1 : end
  for (let back = 1; back <= Math.min(3, end); back++) {
    const byte = input[end - back]!
    if (!isContinuationByte(byte)) return sequenceLength(byte) > back ? end - back : end
  }
  return end
}
