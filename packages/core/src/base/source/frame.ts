import type { Span } from './file.ts'
import { printableLine } from './printable.ts'

const WIDTH = 120
/** A place this near the right edge is shown with only `LEAD` characters before it. */
const MARGIN = 20
const LEAD = 40

/** The first line of a span with the one before it, and carets under the span. */
export function codeFrame({ file: { lines }, start, end }: Span): string {
  const { line, column } = lines.positionOf(start)
  const skipped = column >= WIDTH - MARGIN ? column + 1 - LEAD : 0
  const show = (index: number): string =>
    printableLine(
      lines
        .textOf(index)
        .slice(skipped, skipped + WIDTH)
        .trimEnd(),
    )
  const label = String(line + 1)
  const row = (gutter: string, text: string): string => `${gutter.padStart(label.length)} | ${text}`.trimEnd()
  const text = show(line)
  const before = text.slice(0, column - skipped)
  const carets = '^'.repeat(Math.max(1, Math.min(end - start, text.length - before.length)))
  const rows = [row(label, text), row('', before.replace(/[^\t]/gu, ' ') + carets)]
  if (line > 0) rows.unshift(row(String(line), show(line - 1)))
  return rows.join('\n')
}
