import path from 'node:path'
import { createDiagnostic, findUncompiledLexers, LEXER_ENTRIES, type Diagnostic } from '@re2ts/core'
import { SCRIPT_NAME } from './names.ts'
import { spanIn } from './problem.ts'

/** What the compiler makes of a lexer. In TypeScript the call stays beside it, to lend it its type. */
const COMPILED = /\.compiled[23]?\(\s*\{/

/** A quick test, which spares parsing nearly every file. */
export function mayHaveLexerLeft(code: string): boolean {
  return LEXER_ENTRIES.some((entry) => code.includes(entry)) && code.includes('lexer') && !COMPILED.test(code)
}

/**
 * The warning for a module whose lexers are not compiled, with `cause` saying why and what to change. It is no error,
 * since the call may be dropped, never reached, or served by a mock. `scripts` is the code in a file of markup, at the
 * offsets that it has there. The text has no byte-order mark.
 */
export function findLexerLeft(file: string, text: string, cause: string, scripts?: string): Diagnostic | undefined {
  if (!mayHaveLexerLeft(text)) return undefined
  const [call] = scripts === undefined ? findUncompiledLexers(file, text) : findUncompiledLexers(`${file}.ts`, scripts)
  if (!call) return undefined
  const span = spanIn(file, text, call.start, call.end - call.start)
  return createDiagnostic('warning', 'not-compiled', `this call would throw, because ${cause}`, span)
}

/** The cause for a script that has no `.re` in its name. */
export function misnamed(file: string): string {
  return `its file is not named like a spec; rename it to \`${path.basename(file).replace(SCRIPT_NAME, '.re$&')}\``
}
