import { isContinuationByte } from './characters.ts'
import { suffixOf, textBetween, type Input } from './input.ts'
import type { LineOptions, Position } from './line-counter.ts'
import { SlidingCounter } from './sliding-counter.ts'

/**
 * The key of an index's counter, for a stream to move along. The two may belong to different copies of the runtime, so
 * the key and the counter's `forgetBefore` and `show` are a stored format.
 */
export const COUNTER = /* @__PURE__ */ Symbol.for('re2ts.counter')

/** The part of a stream's record that tells which text is at hand, and where its present token starts. */
interface Followed {
  readonly yyinput: Input
  readonly yylimit: number
  readonly offset: number
  readonly start: number
}

/** Code units that a frame shows on each side of its offset. */
const FRAME_REACH = 60

/** Turns offsets into lines, columns and code frames. It reads the input only when it is asked. */
export class LineIndex {
  readonly #counter: SlidingCounter
  readonly #lineBreaks: RegExp
  #followed: Followed | undefined

  /** Leave out the input to pass the index to `feed` or `streamTokens`. */
  constructor(input: Input = '', options: LineOptions = {}) {
    this.#counter = new SlidingCounter(input, options)
    this.#lineBreaks = options.unicodeLineBreaks ? /[\n\r\u2028\u2029]/ : /[\n\r]/
    Object.defineProperty(this, COUNTER, { value: this.#counter })
  }

  locate(offset: number): Position {
    this.#catchUp()
    const { first, end } = this.#counter.window
    if (!Number.isInteger(offset) || offset < first || offset > end) {
      throw new RangeError(`offset ${offset} is outside the input at hand, which is ${first} to ${end}`)
    }
    return this.#counter.locate(offset)
  }

  /** The line that holds `start`, and under it carets from there to `end`. A long line is cut. */
  frame(start: number, end: number = start): string {
    const label = String(this.locate(start).line)
    const { lineStart, window } = this.#counter
    const from = this.#characterAt(Math.max(lineStart, window.first, start - FRAME_REACH), start)
    const to = this.#characterAt(start + FRAME_REACH, window.end)
    const before = (from > lineStart ? '…' : '') + this.#textOf(from, start).replace(/\r$/, '')
    const [rest = '', nextLine] = this.#textOf(start, to).split(this.#lineBreaks)
    const marked = rest.slice(0, this.#textOf(start, Math.max(start, Math.min(end, to))).length)
    const shown = before + rest + (nextLine === undefined && to < window.end ? '…' : '')
    return [
      // Control characters in the input must not reach a terminal.
      `${label} | ${shown.replace(/[^\P{Cc}\t]|[\u2028\u2029]/gu, '\uFFFD')}`.trimEnd(),
      `${' '.repeat(label.length)} | ${before.replace(/[^\t]/gu, ' ')}${marked.replace(/./gsu, '^') || '^'}`,
    ].join('\n')
  }

  /**
   * For a loop that refills a record itself. Call it before the text ahead of the record's token is dropped, and the index
   * goes on answering for the text that the record has.
   */
  follow(state: Followed): void {
    this.#followed = state
    this.#catchUp()
    this.#counter.forgetBefore(state.offset + state.start)
  }

  #catchUp(): void {
    if (!this.#followed) return
    const { yyinput, yylimit, offset } = this.#followed
    const { text, first, end } = this.#counter.window
    // Until the record is refilled, it still has the text that the counter has forgotten.
    if (text !== yyinput || end !== offset + yylimit || first !== offset)
      this.#counter.show(suffixOf(yyinput, first - offset), offset + yylimit - first)
  }

  /** The first offset from `offset` on that is not inside a character, and at most `limit`. */
  #characterAt(offset: number, limit: number): number {
    const { text, first } = this.#counter.window
    const isInside = (at: number): boolean =>
      typeof text === 'string' ? (text.charCodeAt(at) & 0xfc00) === 0xdc00 : isContinuationByte(text[at]!)
    let at = offset
    while (at < Math.min(limit, offset + 3) && isInside(at - first)) at++
    return Math.min(at, limit)
  }

  #textOf(start: number, end: number): string {
    const { text, first } = this.#counter.window
    return textBetween(text, start - first, end - first)
  }
}
