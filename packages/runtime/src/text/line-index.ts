import { isContinuationByte } from './characters.ts'
import { textBetween, type Input } from './input.ts'
import type { LineOptions, Position } from './line-counter.ts'
import { SlidingCounter } from './sliding-counter.ts'

/** A program can hold two copies of this module, as an ES module and in CommonJS. */
const COUNTER = /* @__PURE__ */ Symbol.for('re2ts.counter')

/** The counter of an index, for a stream to move along. It is no member, as users have no need of it. */
export function counterOf(index: LineIndex): SlidingCounter {
  return Reflect.get(index, COUNTER) as SlidingCounter
}

/** Code units that a frame shows on each side of its offset. */
const FRAME_REACH = 60

/** Turns offsets into lines, columns and code frames. It reads the input only when it is asked. */
export class LineIndex {
  readonly #counter: SlidingCounter
  readonly #lineBreaks: RegExp

  /** Leave out the input to pass the index to `feed` or `streamTokens`. */
  constructor(input: Input = '', options: LineOptions = {}) {
    this.#counter = new SlidingCounter(input, options)
    this.#lineBreaks = options.unicodeLineBreaks ? /[\n\r\u2028\u2029]/ : /[\n\r]/
    Object.defineProperty(this, COUNTER, { value: this.#counter })
  }

  locate(offset: number): Position {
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
