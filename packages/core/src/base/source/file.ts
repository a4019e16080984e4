import { Lines } from './lines.ts'

export interface SourceFile {
  readonly name: string
  /** Without a byte-order mark, and with each lone CR turned into LF, which moves no offset. */
  readonly text: string
  readonly lines: Lines
}

/** Offsets count UTF-16 code units, as columns in editors and source maps do. */
export interface Span {
  readonly file: SourceFile
  readonly start: number
  readonly end: number
}

export function createSourceFile(name: string, content: string): SourceFile {
  const text = content.replace(/^\uFEFF/, '').replace(/\r(?!\n)/g, '\n')
  return { name, text, lines: new Lines(text) }
}

/** The 1-based line and column of an offset. */
export function locate(file: SourceFile, offset: number): { line: number; column: number } {
  const { line, column } = file.lines.positionOf(offset)
  return { line: line + 1, column: column + 1 }
}

export function textOf(span: Span): string {
  return span.file.text.slice(span.start, span.end)
}

/** The white space that starts the line of an offset. */
export function indentationAt(file: SourceFile, offset: number): string {
  const blank = /[ \t]{0,200}/y
  blank.lastIndex = offset - file.lines.positionOf(offset).column
  return blank.exec(file.text)![0]
}

/** Names a place in a message about another: `line 3`, with the file when it is a different one. */
export function describePlace(place: Span, seenFrom: Span): string {
  const { line } = locate(place.file, place.start)
  return place.file === seenFrom.file ? `line ${line}` : `line ${line} of ${place.file.name}`
}
