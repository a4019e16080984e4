import { createDiagnostic, createSourceFile, formatDiagnostic, type Diagnostic, type Span } from '@re2ts/core'

/** A stretch of a text that the compiler has not read. */
export function spanIn(name: string, text: string, start: number, length: number): Span {
  const file = createSourceFile(name, text)
  // A source file drops its byte-order mark.
  const at = Math.max(0, start - (text.length - file.text.length))
  return { file, start: at, end: at + length }
}

/** An error that a host finds, not the compiler. */
export function errorAt(span: Span, code: string, message: string): Diagnostic {
  return createDiagnostic('error', code, message, span)
}

/** A fault in a spec is no fault in re2ts, so there are no calls to list. */
export function errorOf(diagnostics: readonly Diagnostic[]): Error {
  const message = diagnostics.map((diagnostic) => formatDiagnostic(diagnostic)).join('\n\n')
  // Bun ignores a changed `stack`, and shows the code around the first call that it has recorded.
  const { stackTraceLimit } = Error
  Error.stackTraceLimit = 0
  const error = new Error(message)
  Error.stackTraceLimit = stackTraceLimit
  error.stack = message
  return error
}
