import { ByteColumns } from './byte-columns.ts'
import type { Input } from './input.ts'
import { unitIn, wholeWindow, type TextWindow } from './window.ts'

export interface Position {
  /** 1-based. */
  line: number
  /** 1-based, in UTF-16 code units as editors count them, for bytes too. */
  column: number
}

export interface LineOptions {
  /** Whether U+2028 and U+2029 end a line, as they do in JavaScript. */
  unicodeLineBreaks?: boolean | undefined
  /** The position of offset 0, for text that is part of a larger file. */
  origin?: Position | undefined
}

const LF = 0x0a
const CR = 0x0d

/** Follows the lines of an input to any offset. It finds each line once, and does next to nothing within one. */
export class LineCounter {
  /** The line that `moveTo` has come to, and its offset. */
  line: number
  lineStart = 0
  /** The code units before its column 1. */
  private margin: number
  protected window: TextWindow
  /** For a string, offsets already count UTF-16 code units. */
  protected byteColumns: ByteColumns | undefined = undefined
  /** The offset of each line that has been found, and the UTF-16 code units before its column 1. */
  protected readonly starts = [0]
  protected readonly margins: number[]
  /** The index of `line` in those, and an offset up to which that line certainly goes. */
  protected index = 0
  protected lineEnd = 0
  /** Every line break before this offset has been found. */
  protected searched = 0
  /** In a string, the next LF and the next other line break, or the window's end. They are stale if before `searched`. */
  protected nextFeed = -1
  protected nextOther = -1
  protected readonly otherBreaks: RegExp | undefined

  constructor(input: Input, { origin, unicodeLineBreaks }: LineOptions = {}) {
    this.window = wholeWindow(input)
    this.line = origin?.line ?? 1
    this.margin = 1 - (origin?.column ?? 1)
    this.margins = [this.margin]
    if (typeof input !== 'string') this.byteColumns = new ByteColumns()
    this.otherBreaks = unicodeLineBreaks ? /[\r\u2028\u2029]/g : undefined
  }

  moveTo(offset: number): void {
    if (offset >= this.lineEnd || offset < this.lineStart) this.findLine(offset)
  }

  /** The column of an offset on the present line. */
  columnOf(offset: number): number {
    return this.unitsBefore(offset) - this.margin + 1
  }

  locate(offset: number): Position {
    this.moveTo(offset)
    return { line: this.line, column: this.columnOf(offset) }
  }

  private unitsBefore(offset: number): number {
    return this.byteColumns ? this.byteColumns.unitsBefore(this.window, offset) : offset
  }

  private findLine(offset: number): void {
    const { starts } = this
    while (this.searched <= offset && this.searched < this.window.end) this.findBreak()
    // The line is mostly one of the last two.
    let index = starts.length - 1
    if (starts[index]! > offset && starts[--index]! > offset) {
      let count = index
      for (index = 0; count > 1; count -= count >> 1) {
        if (starts[index + (count >> 1)]! <= offset) index += count >> 1
      }
    }
    this.line += index - this.index
    this.index = index
    this.lineStart = starts[index]!
    this.margin = this.margins[index]!
    this.lineEnd = index + 1 < starts.length ? starts[index + 1]! : this.searched
  }

  private findBreak(): void {
    const { window, starts } = this
    const { text, end } = window
    const at = typeof text === 'string' ? this.breakInString(text) : this.breakInBytes(text)
    this.searched = Math.min(at + 1, end)
    if (at >= end) return
    // After a CR, an LF only moves the start of the line that has begun.
    const isPair = starts[starts.length - 1] === at && unitIn(window, at) === LF && unitIn(window, at - 1) === CR
    const index = isPair ? starts.length - 1 : starts.length
    starts[index] = at + 1
    this.margins[index] = this.unitsBefore(at + 1)
  }

  /** The offset of the next line break, or one that is not in the window. */
  private breakInString(text: string): number {
    const { first, end } = this.window
    const from = this.searched - first
    if (this.nextFeed < this.searched) {
      const found = text.indexOf('\n', from)
      this.nextFeed = found < 0 ? end : first + found
    }
    if (this.nextOther < this.searched) {
      const others = this.otherBreaks
      if (others) others.lastIndex = from
      const found = others ? (others.exec(text)?.index ?? -1) : text.indexOf('\r', from)
      this.nextOther = found < 0 ? end : first + found
    }
    return Math.min(this.nextFeed, this.nextOther)
  }

  /** The offset of the last byte of the next line break, or the window's end. */
  private breakInBytes(bytes: Uint8Array): number {
    const { window } = this
    let at = this.searched
    for (; at < window.end; at++) {
      const byte = bytes[at - window.first]!
      if (byte === LF || byte === CR) break
      // U+2028 and U+2029 are E2 80 A8 and E2 80 A9.
      const maySeparate = this.otherBreaks && (byte === 0xa8 || byte === 0xa9)
      if (maySeparate && unitIn(window, at - 1) === 0x80 && unitIn(window, at - 2) === 0xe2) break
    }
    return at
  }
}
