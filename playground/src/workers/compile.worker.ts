import { compile, CompileError, type Diagnostic, type SourceMap } from 're2ts'
import { transform } from 'sucrase'
import type { Problem, Spec } from '../model.ts'
import { specLine } from '../spec-line.ts'
import { messageOf } from '../text.ts'
import { serve } from './service.ts'

export interface Compiled {
  problems: Problem[]
  generated?: { code: string; map: SourceMap }
  /** The generated code as CommonJS, without types, and with every line where it was. */
  script?: string
}

function problemOf({ severity, code, message, file, line, column }: Diagnostic, filename: string): Problem {
  return file === filename
    ? { severity, code, message, line, column }
    : { severity, code, message: `${file}:${line}:${column}: ${message}` }
}

/** The compiler copies actions and host code without parsing them, so their syntax errors first show here. */
function stripTypes(generated: NonNullable<Compiled['generated']>, problems: Problem[]): Compiled {
  try {
    const script = transform(generated.code, { transforms: ['typescript', 'imports'], disableESTransforms: true }).code
    return { problems, generated, script }
  } catch (error) {
    const { loc } = error as { loc?: { line: number; column: number } }
    const message = `SyntaxError: ${messageOf(error).replace(/ \(\d+:\d+\)$/, '')}`
    return { generated, problems: [{ severity: 'error', message, line: specLine(generated.map, loc) }, ...problems] }
  }
}

serve(({ source, filename }: Spec): Compiled => {
  const problemsOf = (diagnostics: Diagnostic[]): Problem[] => diagnostics.map((each) => problemOf(each, filename))
  try {
    const { code, map, diagnostics } = compile(source, { filename })
    return stripTypes({ code, map }, problemsOf(diagnostics))
  } catch (error) {
    if (error instanceof CompileError) return { problems: problemsOf(error.diagnostics) }
    throw error
  }
})
