import { locate, type Span } from '../source/file.ts'
import { codeFrame } from '../source/frame.ts'
import { printable } from '../source/printable.ts'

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
    super(errors.map((error) => formatDiagnostic(error)).join('\n\n'))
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
  const diagnostic = {
    severity,
    code,
    message: printable(message),
    file: span.file.name,
    ...locate(span.file, span.start),
  }
  spans.set(diagnostic, span)
  return diagnostic
}

/** The stretch of source that a diagnostic from the compiler is about. */
export function spanOf(diagnostic: Diagnostic): Span | undefined {
  return spans.get(diagnostic)
}

/** `file:line:column: severity: message [code]`, then the code frame. MSVC has `file(line,column)` for a place. */
export function formatDiagnostic(diagnostic: Diagnostic, style: 'gnu' | 'msvc' = 'gnu'): string {
  const { line, column, severity, message, code } = diagnostic
  const file = printable(diagnostic.file)
  const place = style === 'msvc' ? `${file}(${line},${column})` : `${file}:${line}:${column}`
  const span = spans.get(diagnostic)
  return `${place}: ${severity}: ${message} [${code}]\n${span ? codeFrame(span) : ''}`.trimEnd()
}
