import type { Limits } from '../../base/config/limits.ts'
import type { Reporter } from '../../base/diagnostics/reporter.ts'
import type { SourceFile, Span } from '../../base/source/file.ts'

export const NAME = /[A-Za-z_]\w*/y
const BLANK = /[ \t\r\f\v]+|\/\/.*/y
const LINE_DIRECTIVE = /\n[ \t]*#[ \t]*line[ \t]+\d+.*/y

export interface ActionOutline {
  readonly start: number
  readonly end: number
  /** False if it is not closed, and its end is a guess. */
  readonly complete: boolean
  /** How many braces it leaves open. */
  readonly open: number
}

/** Is told what is read, also of statements and blocks that turn out to be wrong. A block comes after its parts. */
export interface Listener {
  action(action: ActionOutline): void
  use(name: string): void
  tag(name: string): void
  block(marker: Span, kind: string | undefined, name: string | undefined, end: number): void
}

/** What reading a block depends on. The last two change as configurations are met. */
export interface Dialect {
  readonly reporter: Reporter
  readonly limits: Limits
  readonly jsx: boolean
  readonly listener?: Listener
  flexSyntax: boolean
  bytesInLiterals: boolean
}

/** A position in the text of a block. */
export class Cursor {
  readonly file: SourceFile
  readonly dialect: Dialect
  position: number

  constructor(file: SourceFile, position: number, dialect: Dialect) {
    this.file = file
    this.position = position
    this.dialect = dialect
  }

  /** The next character, or nothing at the end of the file. */
  get next(): string {
    return this.file.text[this.position] ?? ''
  }

  get atBlockEnd(): boolean {
    return this.sees('*/') || this.sees('%}')
  }

  sees(expected: string | RegExp): boolean {
    if (typeof expected === 'string') return this.file.text.startsWith(expected, this.position)
    expected.lastIndex = this.position
    return expected.test(this.file.text)
  }

  accept(expected: string | RegExp): boolean {
    if (!this.sees(expected)) return false
    this.position = typeof expected === 'string' ? this.position + expected.length : expected.lastIndex
    return true
  }

  /** Consumes a match of a sticky expression. */
  match(expression: RegExp): RegExpExecArray | null {
    expression.lastIndex = this.position
    const found = expression.exec(this.file.text)
    if (found) this.position = expression.lastIndex
    return found
  }

  /** Skips white space and comments; with `withinLine`, not a line end. */
  skipSpace(withinLine = false): void {
    for (;;) {
      const start = this.position
      if (this.accept('/*')) {
        const end = this.file.text.indexOf('*/', this.position)
        if (end < 0) this.dialect.reporter.abort(this.from(start), 'syntax', 'this comment is never closed')
        this.position = end + 2
      } else if (!this.accept(BLANK) && (withinLine || !(this.accept(LINE_DIRECTIVE) || this.accept('\n')))) return
    }
  }

  from(start: number): Span {
    return { file: this.file, start, end: this.position }
  }

  fail(start: number, message: string): never {
    return this.dialect.reporter.fail(this.from(start), 'syntax', message)
  }

  /** Fails at the next character. */
  expected(what: string, hint = ''): never {
    const code = this.file.text.codePointAt(this.position)
    let found = 'the end of the file'
    if (this.atBlockEnd) found = 'the end of the block'
    else if (code === 10 || code === 13) found = 'the end of the line'
    else if (code !== undefined && code > 0x20 && code < 0x7f) found = `\`${this.next}\``
    else if (code !== undefined) found = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`
    return this.fail(this.position, `expected ${what}, but found ${found}${hint}`)
  }
}
