import { pathToFileURL } from 'node:url'
import { decodedMappings, traceSegment, TraceMap } from '@jridgewell/trace-mapping'
import { createSourceFile, Lines, type SourceMap, type Span } from '@re2ts/core'
import { SourceMap as Encoder, type SourceMapSegment } from 'magic-string'

export interface Generated {
  code: string
  map: SourceMap
}

function withMappings(map: SourceMap, mappings: SourceMapSegment[][]): SourceMap {
  return { ...map, mappings: new Encoder({ file: '', sources: map.sources, names: [], mappings }).mappings }
}

/** What Sucrase or magic-string has made of a file. They end a line only at a line feed, so their map is counted again. */
export function generatedBy(tool: { code: string; mappings: string }, file: string, original: string): Generated {
  const { code, mappings } = tool
  const map: SourceMap = { version: 3, sources: [file], sourcesContent: [original], names: [], mappings }
  if (!/[\u2028\u2029]|\r(?!\n)/.test(original)) return { code, map }

  const recounter = (text: string): ((line: number, column: number) => { line: number; column: number }) => {
    const [theirs, ours] = [new Lines(text, /\n/g), new Lines(text)]
    return (line, column) => ours.positionOf(theirs.offsetOf(line, column))
  }
  const [inCode, inOriginal] = [recounter(code), recounter(original)]
  const recounted = Array.from({ length: new Lines(code).count }, (): SourceMapSegment[] => [])
  decodedMappings(new TraceMap(map)).forEach((segments, line) => {
    for (const segment of segments) {
      const at = inCode(line, segment[0])
      const origin = segment.length > 1 && inOriginal(segment[2]!, segment[3]!)
      recounted[at.line]!.push(origin ? [at.column, 0, origin.line, origin.column] : [at.column])
    }
  })
  return { code, map: withMappings(map, recounted) }
}

/** The index of a source, with a line and a column that count from 0. */
type Origin = [source: number, line: number, column: number]

/** Looks up the origin of a line and column, within that line. */
function createTracer(map: SourceMap): (line: number, column: number) => Origin | undefined {
  const tracer = new TraceMap(map)
  return (line, column) => {
    const segment = traceSegment(tracer, line, column)
    return segment && segment.length !== 1 ? [segment[1], segment[2], segment[3]] : undefined
  }
}

/** A map from `later.code`, which some tool made of generated code, to the spec and the files that it includes. */
export function composeMaps(later: Generated, first: SourceMap): SourceMap {
  const [toGenerated, toSpec] = [createTracer(later.map), createTracer(first)]
  const lines = new Lines(later.code)
  const mappings = Array.from({ length: lines.count }, (_, line) => {
    const segments: SourceMapSegment[] = []
    let last: SourceMapSegment = [0]
    for (const { index: column } of lines.textOf(line).matchAll(/[\w$]+|\S/g)) {
      const middle = toGenerated(line, column)
      const origin = middle && toSpec(middle[1], middle[2])
      const segment: SourceMapSegment = origin ? [column, ...origin] : [column]
      const repeats = segments.length > 0 && segment[1] === last[1] && segment[2] === last[2] && segment[3] === last[3]
      if (!repeats) segments.push((last = segment))
    }
    return segments
  })
  return withMappings(first, mappings)
}

/** Where a span of generated code came from, or the span itself if the map does not say. */
export function traceSpan(span: Span, map: SourceMap | undefined): Span {
  const { line, column } = span.file.lines.positionOf(span.start)
  const origin = map && createTracer(map)(line, column)
  const text = origin && map.sourcesContent[origin[0]]
  if (!origin || !text) return span
  const file = createSourceFile(map.sources[origin[0]]!, text)
  const start = file.lines.offsetOf(origin[1], origin[2])
  return { file, start, end: start + span.end - span.start }
}

/** Most readers of an inline map take its sources for URLs. Babel and Bun take them for paths. */
export function withInlineMap({ code, map }: Generated, sourcesAs: 'urls' | 'paths' = 'urls'): string {
  const sources = sourcesAs === 'urls' ? map.sources.map((file) => pathToFileURL(file).href) : map.sources
  const json = JSON.stringify({ ...map, sources })
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(json).toString('base64')}\n`
}
