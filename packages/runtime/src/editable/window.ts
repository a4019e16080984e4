import { endOfWholeCharacters } from '../text/characters.ts'
import type { Rope } from './rope.ts'

/** The text from an offset on, without what is at `fence` or beyond. That may be the end of the text. */
export function windowOf(text: Rope, start: number, fence: number): { input: string; isLast: boolean } {
  const isLast = fence > text.length
  const input = text.slice(start, fence)
  return { input: isLast ? input : input.slice(0, endOfWholeCharacters(input, input.length)), isLast }
}
