import { LineIndex, type LineOptions, type Position } from './lines.ts'
import type { FieldsOption, OptionsParameter, Scanner, ScanState } from './state.ts'
import { tokenReader, wholeInputState } from './tokens.ts'

/** A token with the properties of moo's. */
export interface NearleyToken<Type extends string = string> {
  type: Type
  value: string
  text: string
  offset: number
  lineBreaks: number
  line: number
  col: number
}

/** What nearley keeps between calls of `feed`, and for `Parser#restore`. */
interface Saved {
  fields: object | undefined
  offset: number
  position: Position | undefined
  afterReturn: boolean
}

export interface NearleyLexer<Type extends string> extends Iterable<NearleyToken<Type>> {
  reset(chunk?: string, saved?: object): this
  next(): NearleyToken<Type> | undefined
  save(): object
  formatError(token?: unknown, message?: string): string
  has(type: string): boolean
}

/** Makes the lexer that a nearley grammar names after `@lexer`. As in moo, a token cannot span two calls of `feed`. */
export function nearleyLexer<Type extends string, State extends ScanState>(
  scan: Scanner<Type, State>,
  ...[options]: OptionsParameter<LineOptions & FieldsOption<State>>
): NearleyLexer<Type> {
  const initial: Saved = { fields: options?.fields, offset: 0, position: options?.origin, afterReturn: false }
  const open = (chunk: string, { fields, offset, position, afterReturn }: Saved) => {
    const state = Object.assign(wholeInputState(chunk, copyFields(fields)), { offset }) as State
    // The line that a CR has ended is not ended again by an LF in the next chunk.
    const origin = afterReturn && chunk[0] === '\n' ? { line: position!.line - 1, column: 1 } : position
    return { state, lines: new LineIndex(chunk, { ...options, origin }), read: tokenReader(scan, state, true) }
  }
  let current = open('', initial)

  return {
    reset(chunk = '', saved = initial) {
      current = open(chunk, saved as Saved)
      return this
    },
    next() {
      const { state, lines, read } = current
      const token = read()
      if (!token) return undefined
      const { type, text, start } = token
      const { line, column } = lines.locate(state.start)
      const lineBreaks = lines.locate(state.yycursor).line - line
      return { type, value: text, text, toString, offset: start, lineBreaks, line, col: column }
    },
    save(): Saved {
      const { yyinput, yycursor, yylimit: _, start: __, offset, ...fields } = current.state
      const position = current.lines.locate(yycursor)
      const afterReturn = yyinput[yycursor - 1] === '\r' && yyinput[yycursor] !== '\n'
      return { fields: copyFields(fields), offset: offset + yycursor, position, afterReturn }
    },
    formatError(token, message = 'Syntax error') {
      const { state, lines } = current
      const { offset = state.offset + state.yycursor, text = '' } = (token ?? {}) as Partial<NearleyToken>
      const start = offset - state.offset
      if (start < 0 || start > state.yylimit) {
        const { line, col } = token as NearleyToken
        return `${message} at line ${line} col ${col}`
      }
      const { line, column } = lines.locate(start)
      return `${message} at line ${line} col ${column}:\n\n${lines.frame(start, start + text.length)}`
    },
    // A scanner's token types are not known until it returns them.
    has: () => true,
    *[Symbol.iterator]() {
      for (let token = this.next(); token; token = this.next()) yield token
    },
  }
}

function toString(this: NearleyToken): string {
  return this.value
}

/** Arrays are copied too, so that a saved stack of conditions stays as it was. */
function copyFields(fields: object = {}): object {
  return Object.fromEntries(
    Object.entries(fields).map(([name, value]) => [name, Array.isArray(value) ? [...value] : value]),
  )
}
