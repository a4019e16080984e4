import type { Span } from './file.ts'
import { printableLine } from './printable.ts'
import { caretsUnder } from './width.ts'

const WIDTH = 120
/** A place this near the right edge is shown with only `LEAD` characters before it. */
const MARGIN = 20
const LEAD = 40

/** The first line of a span with the one before it, and carets under the span. */
export function codeFrame({ file: { lines }, start, end }: Span): string {
  const { line, column } = lines.positionOf(start)
  const skipped = column >= WIDTH - MARGIN ? column + 1 - LEAD : 0
  // Half of a character that a cut has left becomes U+FFFD, so that no column moves.
  const show = (index: number): string =>
    printableLine(lines.textOf(index).slice(skipped, skipped + WIDTH)).replace(/\p{Cs}/gu, '\uFFFD')
  const label = String(line + 1)
  const row = (gutter: string, text: string): string => `${gutter.padStart(label.length)} | ${text}`.trimEnd()
  const text = show(line)
  const from = column - skipped
  const to = Math.max(from, Math.min(from + end - start, text.trimEnd().length))
  const shown = text.slice(0, from) + text.slice(from, to).replaceAll('\t', ' ') + text.slice(to)
  const rows = [row(label, shown), row('', caretsUnder(shown, from, to))]
  if (line > 0) rows.unshift(row(String(line), show(line - 1)))
  return rows.join('\n')
}
