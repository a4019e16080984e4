import { isContinuationByte } from './characters.ts'
import { textBetween, unitAt, type Input } from './input.ts'

/** The part of an input that is at hand. Its offsets are those of the whole input. */
export interface TextWindow {
  readonly text: Input
  /** The offset of `text[0]`, and the offset where the window ends. The text may be longer than that. */
  readonly first: number
  readonly end: number
  /** The three code units before it, the nearest first, which line breaks and characters may have begun in. */
  readonly before: readonly number[]
}

const NOTHING_BEFORE = [0, 0, 0]

export function wholeWindow(text: Input): TextWindow {
  return { text, first: 0, end: text.length, before: NOTHING_BEFORE }
}

export function unitIn({ text, first, before }: TextWindow, offset: number): number {
  return offset < first ? before[first - offset - 1]! : unitAt(text, offset - first)
}

export function textIn({ text, first }: TextWindow, start: number, end: number): string {
  return textBetween(text, start - first, end - first)
}

/** The first offset from `offset` on that is not inside a character, and at most `limit`. */
export function boundaryIn({ text, first }: TextWindow, offset: number, limit: number): number {
  const isInside = (at: number): boolean =>
    typeof text === 'string' ? (text.charCodeAt(at) & 0xfc00) === 0xdc00 : isContinuationByte(text[at]!)
  let at = offset
  while (at < Math.min(limit, offset + 3) && isInside(at - first)) at++
  return Math.min(at, limit)
}
