// In development, a lexer compares the constants that it was compiled with to those of the running program.
import { locate, textOf, type Span } from '../../base/source/file.ts'
import type { Borrowed } from '../find/borrowed.ts'
import type { LexerCall } from '../find/calls.ts'
import { outlineOf } from '../find/outline.ts'
import type { LexerSpec } from '../rules/rules.ts'
import { VERIFIER } from '../verify/compare.generated.ts'
import { quietRulesOf } from '../verify/doubts.ts'
import { literalOf } from './literal.ts'

const VERIFY = 'yyverifyConstants'
const REGEXP = 'yyregexp'

export interface VerificationOptions {
  readonly typed: boolean
  readonly throws: boolean
}

/** A loader may check the types of generated code, and this code has none. */
const unchecked = (typed: boolean, indent: string): string => (typed ? `${indent}// @ts-ignore\n` : '') + indent

/** The last lines of a lexer's tables. As a spread of nothing, the call fits wherever the lexer stands, and leaves its type alone. */
export function emitVerification(call: LexerCall, spec: LexerSpec, { typed, throws }: VerificationOptions): string {
  const parts = call.borrowed.map((part) => `${unchecked(typed, '    ')}${emitPart(part, call.hasStates)},\n`)
  const quiet = literalOf(quietRulesOf(spec))
  return `${unchecked(typed, '  ')}...${VERIFY}({ throws: ${throws}, quiet: ${quiet}, parts: [\n${parts.join('')}  ] }),\n`
}

/** The function that those lines call. It is hoisted, so it can end the file. */
export function emitVerifier(typed: boolean): string {
  const comment = '// This checks the constants of lexers in development. A production build leaves it out.'
  return `\n${comment}\n${unchecked(typed, '')}function ${VERIFY}(lexer) { ${VERIFIER} return verify(lexer) }\n`
}

function emitPart(part: Borrowed, hasStates: boolean): string {
  const { argument, path, form, code, value, overridden, constants } = part
  const { file, start } = code[0]!
  const { line, column } = locate(file, start)
  const levels = argument === 'options' ? ['option'] : hasStates ? ['state', 'rule'] : ['rule']
  const compiled = outlineOf(value, path, levels.length)
  const data = { place: `${file.name}:${line}:${column}`, levels, path, compiled, overridden }
  const fields = Object.entries(data).map(([name, field]) => `${name}: ${literalOf(field)}`)
  const copy = code.map((span) => withoutLiterals(span, part.regexps)).join(', ')
  const read = { value: `(${copy})`, name: `'' + (${copy})`, spreads: `({ ${copy} })` }[form]
  return `{ ${fields.join(', ')}, constants: () => ({ ${constants.join(', ')} }), read: (${REGEXP}) => ${read} }`
}

function withoutLiterals(code: Span, regexps: Borrowed['regexps']): string {
  let text = ''
  let { start } = code
  for (const { span, pattern, flags } of regexps) {
    if (span.start < start || span.end > code.end) continue
    // The space keeps a keyword before it apart, as in `return/a/`.
    text += `${textOf({ ...code, start, end: span.start })} ${REGEXP}(${literalOf(pattern)}, ${literalOf(flags)})`
    start = span.end
  }
  return text + textOf({ ...code, start })
}
