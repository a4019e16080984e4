import { unitAt, type Input } from './input.ts'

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
