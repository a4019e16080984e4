import { locate, type Span } from '../source/file.ts'

export interface Diagnostic {
  severity: 'error' | 'warning'
  /** For a warning, its name without `-W`. */
  code: string
  message: string
  file: string
  /** 1-based. */
  line: number
  /** 1-based, in UTF-16 code units. */
  column: number
}

/** Thrown by `compile`. Its message lists the errors with their code frames. */
export class CompileError extends Error {
  override name = 'CompileError'
  /** Errors first, then the warnings that were found up to that point. */
  readonly diagnostics: Diagnostic[]

  constructor(diagnostics: Diagnostic[]) {
    const errors = diagnostics.filter((diagnostic) => diagnostic.severity === 'error')
    super(errors.map(formatDiagnostic).join('\n\n'))
    this.diagnostics = [...errors, ...diagnostics.filter((diagnostic) => diagnostic.severity !== 'error')]
  }
}

// Kept beside the diagnostics, whose public shape is plain data.
const spans = new WeakMap<Diagnostic, Span>()

export function createDiagnostic(
  severity: Diagnostic['severity'],
  code: string,
  message: string,
  span: Span,
): Diagnostic {
  const diagnostic = { severity, code, message, file: span.file.name, ...locate(span.file, span.start) }
  spans.set(diagnostic, span)
  return diagnostic
}

/** The stretch of source that a diagnostic from the compiler is about. */
export function spanOf(diagnostic: Diagnostic): Span | undefined {
  return spans.get(diagnostic)
}

const FRAME_WIDTH = 120

/** The line of a diagnostic with the one before it, and carets under the place. */
export function codeFrame(diagnostic: Diagnostic): string {
  const span = spans.get(diagnostic)
  if (!span) return ''
  const { line, column } = diagnostic
  const skipped = column > FRAME_WIDTH - 20 ? column - 40 : 0
  const show = (number: number): string => {
    const start = span.file.lineStarts[number - 1]! + skipped
    const end = Math.min(span.file.lineStarts[number] ?? Infinity, start + FRAME_WIDTH)
    return span.file.text
      .slice(start, Math.max(start, end))
      .trimEnd()
      .replace(/[^\P{Cc}\t]/gu, '\uFFFD')
  }
  const row = (label: string, text: string): string => `${label.padStart(String(line).length)} | ${text}`.trimEnd()
  const text = show(line)
  const before = text.slice(0, column - 1 - skipped)
  const carets = '^'.repeat(Math.max(1, Math.min(span.end - span.start, text.length - before.length)))
  const rows = [row(String(line), text), row('', before.replace(/[^\t]/gu, ' ') + carets)]
  if (line > 1) rows.unshift(row(String(line - 1), show(line - 1)))
  return rows.join('\n')
}

/** `file:line:column: severity: message [code]`, then the code frame. */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { file, line, column, severity, message, code } = diagnostic
  return `${file}:${line}:${column}: ${severity}: ${message} [${code}]\n${codeFrame(diagnostic)}`.trimEnd()
}
