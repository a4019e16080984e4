import { caretsUnder } from './carets.ts'
import type { Input } from './input.ts'
import type { LineOptions, Position } from './line-counter.ts'
import { SlidingCounter, type Followed } from './sliding-counter.ts'
import { boundaryIn, textIn } from './window.ts'

/**
 * The key of an index's counter, for a stream to move along. The two may belong to different copies of the runtime, so
 * the key and the counter's `forgetBefore` and `show` are a stored format.
 */
export const COUNTER = /* @__PURE__ */ Symbol.for('re2ts.counter')

/** Code units that a frame shows on each side of its offset. */
const FRAME_REACH = 60

/** What a terminal would act on: controls but the tab, line separators, and the marks that reorder text. */
const UNPRINTABLE = /[^\P{Cc}\t]|[\u2028-\u202e\u2066-\u2069]/gu

/** A flag is two letters. One that a cut has left over would pair up with the next flag's first. */
const HALF_FLAG = /^\p{RI}(?=(?:\p{RI}{2})*(?!\p{RI}))/u

/** Turns offsets into lines, columns and code frames. It reads the input only when it is asked. */
export class LineIndex {
  declare private readonly [COUNTER]: SlidingCounter

  /** Leave out the input to pass the index to `feed` or `streamTokens`. */
  constructor(input: Input = '', options: LineOptions = {}) {
    Object.defineProperty(this, COUNTER, { value: new SlidingCounter(input, options) })
  }

  locate(offset: number): Position {
    const counter = this[COUNTER]
    counter.catchUp()
    const { first, end } = counter.window
    if (!Number.isInteger(offset) || offset < first || offset > end) {
      throw new RangeError(`offset ${offset} is outside the input at hand, which is ${first} to ${end}`)
    }
    return counter.locate(offset)
  }

  /** The line that holds `start`, and under it carets from there to `end`. A long line is cut. */
  frame(start: number, end: number = start): string {
    const label = String(this.locate(start).line)
    const { lineStart, window, lineBreaks } = this[COUNTER]
    const from = boundaryIn(window, Math.max(lineStart, window.first, start - FRAME_REACH), start)
    const to = boundaryIn(window, start + FRAME_REACH, window.end)
    const lead = textIn(window, from, start).replace(/\r$/, '')
    const before = from > lineStart ? `…${lead.replace(HALF_FLAG, '')}` : lead
    const [rest = '', nextLine] = textIn(window, start, to).split(lineBreaks)
    const marked = rest.slice(0, textIn(window, start, Math.max(start, Math.min(end, to))).length)
    const after = rest.slice(marked.length) + (nextLine === undefined && to < window.end ? '…' : '')
    const shown = (before + marked.replaceAll('\t', ' ') + after).replace(UNPRINTABLE, '\uFFFD')
    return [
      `${label} | ${shown}`.trimEnd(),
      `${' '.repeat(label.length)} | ${caretsUnder(shown, before.length, before.length + marked.length)}`,
    ].join('\n')
  }

  /**
   * For a loop that refills a record itself. Call it before the text ahead of the record's token is dropped, and the index
   * goes on answering for the text that the record has.
   */
  follow(state: Followed): void {
    this[COUNTER].follow(state)
  }
}
