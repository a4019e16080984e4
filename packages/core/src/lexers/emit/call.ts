import { Output } from '../../base/output/output.ts'
import { textOf } from '../../base/source/file.ts'
import type { LexerCall } from '../find/calls.ts'
import { hasActions, type LexerTables } from '../tables/tables.ts'
import { emitFeatures, featuresOf } from './features.ts'
import { literalOf } from './literal.ts'

/** The fields of the tables that the small entry does not use. */
const NOT_SMALL = ['guesses', 'searches']

/**
 * What takes the place of a lexer's call. In TypeScript the call stays too, as dead code that gives the type. That has
 * no place in the spec when coverage is measured, or it would count as a branch that is never taken.
 * `verification` is what `emitVerification` gives, or empty.
 */
export function emitLexer(
  call: LexerCall,
  tables: LexerTables,
  { typed, forCoverage }: { typed: boolean; forCoverage: boolean },
  verification: string,
): Output {
  const { span, isSmall } = call
  const output = new Output()
  const unused = !isSmall ? [] : hasActions(tables) ? NOT_SMALL : ['version', ...NOT_SMALL]
  const fields = Object.entries(tables)
    .filter(([name]) => !unused.includes(name))
    .map(([name, value]) => `  ${name}: ${literalOf(value)},\n`)
  fields.push(...featuresOf(call, tables).map((name) => `  ${name}: ${emitFeatures(call)}.${name},\n`))
  output.generated(`/* @__PURE__ */ ${calleeOf(call, tables)}({\n${fields.join('')}`, span)
  output.generated(verification, forCoverage ? undefined : span)
  output.generated('}', span)
  // In an object it keeps its own lines when the code is printed anew, and so takes on no place of its neighbours.
  if (typed && forCoverage)
    output.generated(`, {\n  isCompiled: true,\n  source: false ? ${textOf(span)} : undefined,\n}`, undefined)
  else if (typed) {
    output.generated(', false ? ', span)
    output.copy(span)
    output.generated(' : undefined', span)
  }
  output.generated(')', span)
  return output
}

function calleeOf(call: LexerCall, tables: LexerTables): string {
  if (hasActions(tables)) return `${emitFeatures(call)}.compiled3`
  return `${textOf(call.callee)}.${'version' in tables && !call.isSmall ? 'compiled2' : 'compiled'}`
}
