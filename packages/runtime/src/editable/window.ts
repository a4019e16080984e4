import type { Engine } from '../engine/engine.ts'
import type { Scan } from '../engine/scan.ts'
import { endOfWholeCharacters } from '../text/characters.ts'
import type { Rope } from './rope.ts'

/** A scan from an offset on, which cannot read what is at `fence` or beyond. That may be the end of the text. */
export function openWindow(engine: Engine, text: Rope, start: number, fence: number): Scan {
  const isLast = fence > text.length
  const window = text.slice(start, fence)
  const scan = engine.open(isLast ? window : window.slice(0, endOfWholeCharacters(window, window.length)))
  scan.isLast = isLast
  return scan
}
