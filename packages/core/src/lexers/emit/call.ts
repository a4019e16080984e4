import { Output } from '../../base/output/output.ts'
import { textOf } from '../../base/source/file.ts'
import type { LexerCall } from '../find/calls.ts'
import type { LexerTables } from '../tables/tables.ts'

/** What takes the place of a lexer's call. In TypeScript the call stays too, as dead code that gives the type. */
export function emitLexer({ span, callee }: LexerCall, tables: LexerTables, typed: boolean): Output {
  const output = new Output()
  const fields = Object.entries(tables).map(([name, value]) => `  ${name}: ${JSON.stringify(value)},\n`)
  output.generated(
    `/* @__PURE__ */ ${textOf(callee)}.${'version' in tables ? 'compiled2' : 'compiled'}({\n${fields.join('')}}`,
    span,
  )
  if (typed) {
    output.generated(', false ? ', span)
    output.copy(span)
    output.generated(' : undefined', span)
  }
  output.generated(')', span)
  return output
}
