import type { AnyLexer } from '../lexer/interface.ts'
import type { FieldsOption, OptionsParameter, Scanner, ScanState } from '../scanner/record.ts'
import type { Cursor } from '../text/cursor.ts'
import { LineCounter, type LineOptions } from '../text/line-counter.ts'
import { LineIndex } from '../text/line-index.ts'
import { iterate } from './iterate.ts'
import { resume, type Resumable, type Resumption } from './resume.ts'
import type { TokenSource } from './source.ts'
import { converterOf, type Convert, type Converters, type ValueOf, type ValueOption } from './values.ts'

/** A token with the properties of moo's. */
export interface NearleyToken<Type extends string = string, Value = string> {
  type: Type
  value: Value
  text: string
  offset: number
  lineBreaks: number
  line: number
  col: number
  toString(): string
}

type TokenOf<Type extends string, Values> = {} extends Values
  ? NearleyToken<Type>
  : Type extends unknown
    ? NearleyToken<Type, ValueOf<Type, Values>>
    : never

/** What nearley keeps between calls of `feed`, and for `Parser#restore`. moo's users also write it themselves. */
interface Saved extends Resumption {
  readonly line?: number | undefined
  readonly col?: number | undefined
  readonly offset?: number | undefined
  readonly afterReturn?: boolean | undefined
}

export interface NearleyLexer<Type extends string, Values = {}> extends Iterable<TokenOf<Type, Values>> {
  /** `saved` is what `save` gave, or any of moo's `state`, `stack`, `line` and `col`. */
  reset(chunk?: string, saved?: object): this
  next(): TokenOf<Type, Values> | undefined
  save(): object
  formatError(token?: unknown, message?: string): string
  has(type: string): boolean
}

type Options = LineOptions & { fields?: object | undefined; value?: object | undefined }

/** Makes the lexer that a nearley grammar names after `@lexer`. As in moo, a token cannot span two calls of `feed`. */
export function nearleyLexer<Type extends string, Values extends Converters<Type>>(
  lexer: AnyLexer<Type>,
  options?: LineOptions & ValueOption<Type, Values>,
): NearleyLexer<Type, Values>
export function nearleyLexer<Type extends string, State extends ScanState, Values extends Converters<Type>>(
  scan: Scanner<Type, State>,
  ...[options]: OptionsParameter<LineOptions & FieldsOption<State> & ValueOption<Type, Values>>
): NearleyLexer<Type, Values>
export function nearleyLexer(source: TokenSource<string>, options: Options = {}): NearleyLexer<string> {
  const convert = converterOf(options.value)
  const open = (text: string, saved: Saved): Chunk => new Chunk(source, text, saved, options, convert)
  let chunk = open('', {})
  return {
    reset(text = '', saved) {
      chunk = open(text, saved ?? {})
      return this
    },
    next: () => chunk.next(),
    save: () => chunk.save(),
    formatError: (token, message = 'Syntax error') => chunk.formatError((token ?? {}) as NearleyToken, message),
    // A scanner's token types are not known until it returns them.
    has: (type) => typeof source === 'function' || type in source.codes,
    [Symbol.iterator]() {
      return iterate(() => this.next())
    },
  }
}

/** The text of one `reset`. */
class Chunk {
  private readonly text: string
  private readonly offset: number
  private readonly lineOptions: LineOptions
  private readonly lines: LineCounter
  private readonly resumable: Resumable<string>
  private readonly cursor: Cursor<string>
  private readonly convert: Convert | undefined

  constructor(source: TokenSource<string>, text: string, saved: Saved, options: Options, convert: Convert | undefined) {
    const { line = options.origin?.line ?? 1, col = options.origin?.column ?? 1, offset = 0, afterReturn } = saved
    const { state, stack, fields = options.fields } = saved
    // The line that a CR has ended is not ended again by an LF in the next chunk.
    const origin = afterReturn && text[0] === '\n' ? { line: line - 1, column: 1 } : { line, column: col }
    this.text = text
    this.offset = offset
    this.lineOptions = { origin, unicodeLineBreaks: options.unicodeLineBreaks }
    this.lines = new LineCounter(text, this.lineOptions)
    this.resumable = resume(source, text, offset, { state, stack, fields })
    this.cursor = this.resumable.cursor
    this.convert = convert
  }

  next(): NearleyToken | undefined {
    const type = this.cursor.next()
    if (type === undefined) return undefined
    const { start, end } = this.cursor
    const lines = this.lines
    lines.moveTo(start)
    const { line } = lines
    const col = lines.columnOf(start)
    lines.moveTo(end)
    // Indexing needs no call, and most tokens are one character.
    const text = end - start === 1 ? this.text[start]! : this.text.slice(start, end)
    const value = this.convert ? (this.convert(type, text) as string) : text
    const offset = this.offset + start
    return { type, value, text, toString, offset, lineBreaks: lines.line - line, line, col }
  }

  save(): Saved {
    const { end } = this.cursor
    const { line, column } = this.lines.locate(end)
    return {
      line,
      col: column,
      ...this.resumable.save(),
      offset: this.offset + end,
      afterReturn: this.text[end - 1] === '\r' && this.text[end] !== '\n',
    }
  }

  formatError(token: Partial<NearleyToken>, message: string): string {
    const { offset = this.offset + this.cursor.end, text = '' } = token
    const start = offset - this.offset
    if (start < 0 || start > this.text.length) return `${message} at line ${token.line} col ${token.col}`
    const lines = new LineIndex(this.text, this.lineOptions)
    const { line, column } = lines.locate(start)
    return `${message} at line ${line} col ${column}:\n\n${lines.frame(start, start + text.length)}`
  }
}

function toString(this: NearleyToken): string {
  return String(this.value)
}
