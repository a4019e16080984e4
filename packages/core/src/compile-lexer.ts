import { checkLexer } from './backend/lexer/check.ts'
import { buildTables, type LexerTables } from './backend/lexer/tables.ts'
import type { Limits } from './config/limits.ts'
import type { Machine } from './dfa/lexer/machine.ts'
import { obtainMachine } from './dfa/lexer/obtain.ts'
import type { AutomatonCache } from './dfa/obtain.ts'
import type { Reporter } from './diagnostics/reporter.ts'
import { lowerLexer, type LexerGrammar } from './frontend/lexers/lower.ts'
import { readRules } from './frontend/lexers/rules.ts'
import type { Declaration } from './frontend/lexers/value.ts'
import type { Definition } from './frontend/resolve/names.ts'

/** The stages of one lexer, from its arguments to its tables. */
export function compileLexer(
  declaration: Declaration,
  definitions: ReadonlyMap<string, Definition>,
  limits: Limits,
  reporter: Reporter,
  cache?: AutomatonCache,
): { lowered: LexerGrammar; machine: Machine; tables: LexerTables } {
  const spec = readRules(declaration, limits, reporter)
  const lowered = lowerLexer(spec, definitions, limits, reporter)
  reporter.throwIfFailed()
  const { draft, machine } = obtainMachine(lowered, limits, reporter, cache)
  checkLexer(lowered, draft, reporter)
  return { lowered, machine, tables: buildTables(lowered, machine, reporter) }
}
