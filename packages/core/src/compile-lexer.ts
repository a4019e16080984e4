import { checkLexer } from './backend/lexer/check.ts'
import { buildTables, type LexerTables } from './backend/lexer/tables.ts'
import type { Limits } from './config/limits.ts'
import { buildMachine, type Machine } from './dfa/lexer/machine.ts'
import { reduce } from './dfa/lexer/reduce.ts'
import { buildDraft } from './dfa/lexer/subsets.ts'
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
): { lowered: LexerGrammar; machine: Machine; tables: LexerTables } {
  const spec = readRules(declaration, limits, reporter)
  const lowered = lowerLexer(spec, definitions, limits, reporter)
  reporter.throwIfFailed()
  const draft = buildDraft(lowered, limits, reporter)
  checkLexer(lowered, draft, reporter)
  const machine = buildMachine(reduce(lowered, draft))
  return { lowered, machine, tables: buildTables(lowered, machine, reporter) }
}
