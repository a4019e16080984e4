import { LineCounter, type LineOptions } from '../../text/line-counter.ts'
import type { AnyToken, LexingError, Wanted } from './shapes.ts'
import type { Slot } from './slots.ts'

/** Makes Chevrotain's objects for the tokens and errors of one input. */
export class TokenMaker {
  private readonly input: string
  private readonly isFull: boolean
  private readonly isExact: boolean
  private readonly lines: LineCounter | undefined

  constructor(input: string, { tracking, groups }: Wanted, options: LineOptions | undefined) {
    this.input = input
    this.isFull = tracking === 'full'
    this.isExact = groups !== undefined
    this.lines = tracking === 'onlyOffset' ? undefined : new LineCounter(input, options)
  }

  token({ tokenType, tokenTypeIdx }: Slot, startOffset: number, end: number): AnyToken {
    const lines = this.lines
    // Indexing needs no call, and most tokens are one character.
    const image = end - startOffset === 1 ? this.input[startOffset]! : this.input.slice(startOffset, end)
    if (!lines) return { image, startOffset, tokenTypeIdx, tokenType }

    lines.moveTo(startOffset)
    const startLine = lines.line
    const startColumn = lines.columnOf(startOffset)
    if (!this.isFull) return { image, startOffset, startLine, startColumn, tokenTypeIdx, tokenType }

    const endOffset = end - 1
    if (end > startOffset) lines.moveTo(endOffset)
    const endLine = lines.line
    let endColumn = lines.columnOf(endOffset)
    // Chevrotain gives the column 1 to a line break that ends a token, unless it is the token's first.
    if (endLine > startLine && this.isExact && lines.locate(end).line > endLine) endColumn = 1
    return { image, startOffset, endOffset, startLine, endLine, startColumn, endColumn, tokenTypeIdx, tokenType }
  }

  unexpected(offset: number, end: number): LexingError {
    if (offset === this.input.length) return this.error(offset, end, `unexpected end of input at offset: ${offset}`)
    const message = `unexpected character: ->${this.input[offset]}<- at offset: ${offset}, skipped ${end - offset} characters.`
    return this.error(offset, end, message)
  }

  emptyPop(offset: number, end: number): LexingError {
    const image = this.input.slice(offset, end)
    const message = `Unable to pop Lexer Mode after encountering Token ->${image}<- The Mode Stack is empty`
    return this.error(offset, end, message)
  }

  syntaxError(start: number, end: number): SyntaxError {
    const { line, column } = this.lines!.locate(start)
    // An empty token stands before what was not expected.
    const [next] = this.input.slice(start, start + 2)
    const what = next === undefined ? 'end of input' : JSON.stringify(this.input.slice(start, end) || next)
    return new SyntaxError(`unexpected ${what} at line ${line}, column ${column}`)
  }

  private error(offset: number, end: number, message: string): LexingError {
    const position = this.lines?.locate(offset)
    return { offset, line: position?.line, column: position?.column, length: end - offset, message }
  }
}
