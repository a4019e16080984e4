import type { Lexer } from '@re2ts/runtime'
import { Reporter } from '../../base/diagnostics/reporter.ts'
import { obtainMachine } from '../automaton/obtain.ts'
import { lowerLexer } from '../patterns/lower.ts'
import type { LexerSpec } from '../rules/rules.ts'
import { openLexer } from '../tables/open.ts'
import { buildLexerTables } from '../tables/tables.ts'
import type { LexerSource } from './source.ts'

/** Compiles a lexer whose rules are made from those of another. Their warnings have been given before. */
export function compileVariant({ spec, definitions, limits }: LexerSource, changes: Partial<LexerSpec>): Lexer {
  const reporter = new Reporter({}, false)
  const tables = reporter.attempt(() => {
    const grammar = lowerLexer({ ...spec, ...changes }, definitions, limits, reporter)
    reporter.throwIfFailed()
    return buildLexerTables(grammar, obtainMachine(grammar, limits, reporter, undefined).machine, reporter)
  })
  reporter.throwIfFailed()
  return openLexer(tables!)
}
