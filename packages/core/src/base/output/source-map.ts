import { SourceMap as Encoder, type SourceMapSegment } from 'magic-string'
import type { SourceMap } from '../config/options.ts'
import type { SourceFile } from '../source/file.ts'
import { lastAtOrBelow } from '../support/search.ts'
import type { Fragment } from './output.ts'

/** Copied text gets a mapping at each word and each other visible character, which is what survives minification. */
export function buildSourceMap(fragments: readonly Fragment[], main: SourceFile): SourceMap {
  const files = [main]
  let segments: SourceMapSegment[] = []
  const mappings = [segments]
  let column = 0
  for (const { text, span, verbatim } of fragments) {
    if (span && !files.includes(span.file)) files.push(span.file)
    const source = span ? files.indexOf(span.file) : -1
    let line = span ? lastAtOrBelow(span.file.lineStarts, span.start) : 0
    const start = span ? span.start - span.file.lineStarts[line]! : 0
    for (let from = 0; from < text.length; line += Number(verbatim)) {
      const newline = text.indexOf('\n', from)
      const to = newline < 0 ? text.length : newline
      if (!span) segments.push([column])
      else if (!verbatim) segments.push([column, source, line, start])
      else {
        const shift = (from === 0 ? start : 0) - from
        for (let at = from, inWord = false; at < to; at++) {
          const code = text.charCodeAt(at)
          const isWord = isWordCharacter(code)
          if (at === from || (code > 0x20 && !(isWord && inWord)))
            segments.push([column + at - from, source, line, at + shift])
          inWord = isWord
        }
      }
      column += to - from
      if (newline >= 0) {
        mappings.push((segments = []))
        column = 0
      }
      from = to + 1
    }
  }
  const sources = files.map(({ name }) => name)
  const encoded = new Encoder({ file: '', sources, names: [], mappings }).mappings
  return { version: 3, sources, sourcesContent: files.map(({ text }) => text), names: [], mappings: encoded }
}

function isWordCharacter(code: number): boolean {
  const lower = code | 0x20
  return (
    (lower >= 0x61 && lower <= 0x7a) || (code >= 0x30 && code <= 0x39) || code === 0x5f || code === 0x24 || code > 0x7f
  )
}
