import { ByteColumns } from './byte-columns.ts'
import { suffixOf, type Input } from './input.ts'
import { LineCounter } from './line-counter.ts'
import { unitIn, type TextWindow } from './window.ts'

/** The part of a stream's record that tells which text is at hand, and where its present token starts. */
export interface Followed {
  readonly yyinput: Input
  readonly yylimit: number
  readonly offset: number
  readonly start: number
}

/** A line counter whose window can slide over a stream. */
export class SlidingCounter extends LineCounter {
  declare window: TextWindow
  private followed: Followed | undefined = undefined

  /** Matches what ends a line. */
  get lineBreaks(): RegExp {
    return this.otherBreaks ? /[\n\r\u2028\u2029]/ : /[\n\r]/
  }

  /** Forgets the text before a record's token, and from now on shows the text that the record has. */
  follow(state: Followed): void {
    this.followed = state
    this.catchUp()
    this.forgetBefore(state.offset + state.start)
  }

  catchUp(): void {
    if (!this.followed) return
    const { yyinput, yylimit, offset } = this.followed
    const { text, first, end } = this.window
    // Until the record is refilled, it still has the text that the counter has forgotten.
    if (text !== yyinput || end !== offset + yylimit || first !== offset)
      this.show(suffixOf(yyinput, first - offset), offset + yylimit - first)
  }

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
