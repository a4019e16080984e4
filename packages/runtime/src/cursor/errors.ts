import type { Position } from '../text/line-counter.ts'
import type { LineIndex } from '../text/line-index.ts'

export interface CursorError extends SyntaxError, Position {
  /** In the code units of the input. */
  offset: number
}

const MOST_QUOTED = 40

/** An error at the token between two offsets, with a code frame in its message. */
export function syntaxErrorAt(lines: LineIndex, start: number, end: number, message: string): CursorError {
  const { line, column } = lines.locate(start)
  const error = new SyntaxError(`${message} at line ${line}, column ${column}:\n\n${lines.frame(start, end)}`)
  return Object.assign(error, { line, column, offset: start })
}

/** Names a token for a message. Its text is left out if that is its type, as for a keyword. */
export function describeToken(type: string | undefined, text: string): string {
  if (type === undefined) return 'the end of the input'
  if (text === type || text === '') return quoted(type)
  return `${quoted(type)} (${quoted(text)})`
}

/** Control characters in the input must not reach a terminal. */
export function quoted(text: string): string {
  const characters = Array.from(text.slice(0, 2 * MOST_QUOTED + 1))
  const shown = characters.length > MOST_QUOTED ? `${characters.slice(0, MOST_QUOTED).join('')}…` : text
  const escape = (unit: string): string =>
    unit < ' ' ? JSON.stringify(unit).slice(1, -1) : `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`
  return `\`${shown.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, escape)}\``
}
