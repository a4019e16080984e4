import { LEAST_UPPER_BOUND, originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import type { SourceMap } from 're2ts'

/** Both count from 1. */
export interface Place {
  line: number
  column: number
}

/** The line of the spec that a place in the generated code came from. */
export function specLine(map: SourceMap, place: Place | undefined): number | undefined {
  if (!place) return undefined
  const tracer = new TraceMap(map)
  const needle = { line: place.line, column: Math.max(0, place.column - 1) }
  // Stripping types moves code to the left, where it can come before the first mapping of its line.
  const { line } = originalPositionFor(tracer, needle)
  return line ?? originalPositionFor(tracer, { ...needle, bias: LEAST_UPPER_BOUND }).line ?? undefined
}
