import { CompileError, compileInDetail, type Diagnostic, type SourceMap } from '@re2ts/core'
import { transform } from 'sucrase'
import type { Problem, Spec } from '../model.ts'
import { specLine } from '../spec-line.ts'
import { messageOf } from '../text.ts'
import { lineOfUnclosedBrace } from '../unclosed.ts'
import { serve } from './service.ts'

export interface Compiled {
  problems: Problem[]
  generated?: { code: string; map: SourceMap }
  /** The generated code as CommonJS, without types, and with every line where it was. */
  script?: string
  hasLexer?: boolean
}

function problemOf({ severity, code, message, file, line, column }: Diagnostic, filename: string): Problem {
  return file === filename
    ? { severity, code, message, line, column }
    : { severity, code, message: `${file}:${line}:${column}: ${message}` }
}

/** The compiler copies actions and host code without parsing them, so their syntax errors first show here. */
function stripTypes(source: string, generated: NonNullable<Compiled['generated']>, problems: Problem[]): Compiled {
  try {
    const script = transform(generated.code, { transforms: ['typescript', 'imports'], disableESTransforms: true }).code
    return { problems, generated, script }
  } catch (error) {
    const { loc } = error as { loc?: { line: number; column: number } }
    const message = `SyntaxError: ${messageOf(error).replace(/ \(\d+:\d+\)$/, '')}`
    return { generated, problems: [...syntaxErrors(source, message, specLine(generated.map, loc)), ...problems] }
  }
}

/** The parser notices that something is not closed only at the end of the file, which may have no line in the map. */
function syntaxErrors(source: string, message: string, line: number | undefined): Problem[] {
  const lastLine = source.trimEnd().split(/[\n\u2028\u2029]/).length
  const found = { severity: 'error', message, line: line ?? lastLine } as const
  const unclosed = lineOfUnclosedBrace(source)
  if (unclosed === undefined) return [found]
  const cause: Problem = { severity: 'error', message: 'a `{` on this line seems to lack its `}`', line: unclosed }
  return found.line < lastLine ? [cause, found] : [cause]
}

serve(({ source, filename }: Spec): Compiled => {
  const problemsOf = (diagnostics: Diagnostic[]): Problem[] => diagnostics.map((each) => problemOf(each, filename))
  try {
    const { code, map, diagnostics, lexers } = compileInDetail(source, { filename })
    return { ...stripTypes(source, { code, map }, problemsOf(diagnostics)), hasLexer: lexers.length > 0 }
  } catch (error) {
    if (error instanceof CompileError) return { problems: problemsOf(error.diagnostics) }
    throw error
  }
})
