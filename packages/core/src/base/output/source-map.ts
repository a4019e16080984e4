import { SourceMap as Encoder, type SourceMapSegment } from 'magic-string'
import type { SourceMap } from '../config/options.ts'
import type { SourceFile } from '../source/file.ts'
import { Lines } from '../source/lines.ts'
import type { Fragment } from './output.ts'

const TOKEN = /[\w$\x80-\uffff]+|[^\0- ]/g

/** Copied text gets a mapping at each word and each other visible character, which is what survives minification. */
export function buildSourceMap(fragments: readonly Fragment[], main: SourceFile): SourceMap {
  const files = [main]
  const code = new Lines(fragments.map(({ text }) => text).join(''))
  const mappings = Array.from({ length: code.count }, (): SourceMapSegment[] => [])
  let offset = 0
  for (const { text, span, verbatim } of fragments) {
    if (span && !files.includes(span.file)) files.push(span.file)
    const source = span ? files.indexOf(span.file) : -1
    let { line, column } = code.positionOf(offset)
    for (let from = 0; from < text.length; line++, column = 0) {
      const to = Math.min(code.offsetOf(line + 1) - offset, text.length)
      const segments = mappings[line]!
      if (span) {
        const origin = span.file.lines.positionOf(span.start + (verbatim ? from : 0))
        for (const at of verbatim ? startsOfTokens(text.slice(from, to)) : [0]) {
          segments.push([column + at, source, origin.line, origin.column + at])
        }
      } else segments.push([column])
      from = to
    }
    offset += text.length
  }
  const sources = files.map(({ name }) => name)
  const encoded = new Encoder({ file: '', sources, names: [], mappings }).mappings
  return { version: 3, sources, sourcesContent: files.map(({ text }) => text), names: [], mappings: encoded }
}

/** The start of a line that is not empty, and that of each word and each other visible character in it. */
function startsOfTokens(line: string): number[] {
  const starts = line === '\n' ? [] : [0]
  for (const { index } of line.matchAll(TOKEN)) if (index > 0) starts.push(index)
  return starts
}
