import { ByteColumns } from './byte-columns.ts'
import type { Input } from './input.ts'
import { LineCounter } from './line-counter.ts'
import { unitIn, type TextWindow } from './window.ts'

/** A line counter whose window can slide over a stream. */
export class SlidingCounter extends LineCounter {
  declare window: TextWindow

  /** Keeps what has to be known of the text before `first`. It must be called while that text is still there. */
  forgetBefore(first: number): void {
    const { window } = this
    this.moveTo(first)
    this.byteColumns?.forgetBefore(window, first)
    // One line more stays, since an LF may yet join the CR that ended it.
    const dropped = Math.max(0, this.index - 1)
    this.starts.splice(0, dropped)
    this.margins.splice(0, dropped)
    this.index -= dropped
    this.window = { ...window, first, before: [1, 2, 3].map((back) => unitIn(window, first - back)) }
  }

  /** Goes on in a text that starts at the offset given to `forgetBefore`. */
  show(text: Input, length: number): void {
    this.window = { ...this.window, text, end: this.window.first + length }
    if (typeof text !== 'string') this.byteColumns ??= new ByteColumns()
    this.nextFeed = this.nextOther = -1
  }
}
