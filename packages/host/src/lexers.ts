import path from 'node:path'
import { createDiagnostic, findUncompiledLexers, RUNTIME, type Diagnostic } from '@re2ts/core'
import { SCRIPT_NAME } from './names.ts'
import { spanIn } from './problem.ts'

/** What the compiler makes of a lexer. In TypeScript the call stays beside it, to lend it its type. */
const COMPILED = /\.compiled2?\(\s*\{/

/** A quick test, which spares parsing nearly every file. */
export function mayHaveLexerLeft(code: string): boolean {
  return code.includes(RUNTIME) && code.includes('lexer') && !COMPILED.test(code)
}

/**
 * The problem of a module whose lexers are not compiled, with `cause` saying why and what to change. It is an error
 * only if the module cannot load, since a program works as long as it never reaches the call. `scripts` is the code in
 * a file of markup, at the offsets that it has there. Unless it `isSure` that nothing else has compiled the file, this
 * is a warning. The text has no byte-order mark.
 */
export function findLexerLeft(
  file: string,
  text: string,
  cause: string,
  { scripts, isSure = true }: { scripts?: string; isSure?: boolean } = {},
): Diagnostic | undefined {
  if (!mayHaveLexerLeft(text)) return undefined
  const calls = scripts === undefined ? findUncompiledLexers(file, text) : findUncompiledLexers(`${file}.ts`, scripts)
  const call = calls.find(({ throwsOnLoad }) => throwsOnLoad) ?? calls[0]
  if (!call) return undefined
  const { start, end } = call.callee
  const severity = call.throwsOnLoad && isSure ? 'error' : 'warning'
  const span = spanIn(file, text, start, end - start)
  return createDiagnostic(severity, 'not-compiled', `this call would throw, because ${cause}`, span)
}

/** The cause for a script that has no `.re` in its name. */
export function misnamed(file: string): string {
  return `its file is not named like a spec; rename it to \`${path.basename(file).replace(SCRIPT_NAME, '.re$&')}\``
}
