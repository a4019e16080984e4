// The one way in which the build tools count lines. It is JavaScript's, since V8, esbuild and tsc count so.
import { lastAtOrBelow } from '../support/search.ts'

const LINE_END = /\r\n|[\n\r\u2028\u2029]/g

/** The lines of a text. Lines and columns count from 0, and columns in UTF-16 code units. */
export class Lines {
  private readonly text: string
  private readonly starts = [0]

  /** `lineEnd` is for reading the positions of a tool that counts otherwise. */
  constructor(text: string, lineEnd: RegExp = LINE_END) {
    this.text = text
    for (const { 0: end, index } of text.matchAll(lineEnd)) this.starts.push(index + end.length)
  }

  get count(): number {
    return this.starts.length
  }

  positionOf(offset: number): { line: number; column: number } {
    const line = lastAtOrBelow(this.starts, offset)
    return { line, column: offset - this.starts[line]! }
  }

  /** A line past the last starts at the end of the text. */
  offsetOf(line: number, column = 0): number {
    return Math.min((this.starts[line] ?? Infinity) + column, this.text.length)
  }

  /** Without its line end. */
  textOf(line: number): string {
    const end = this.offsetOf(line + 1)
    const ending = line + 1 >= this.count ? 0 : this.text.startsWith('\r\n', end - 2) ? 2 : 1
    return this.text.slice(this.offsetOf(line), end - ending)
  }
}
