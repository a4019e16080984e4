import type { AutomatonCache } from '../automata/cache.ts'
import type { Limits } from '../base/config/limits.ts'
import type { Reporter } from '../base/diagnostics/reporter.ts'
import type { Definition } from '../re2c/expressions/names.ts'
import type { Machine } from './automaton/machine.ts'
import { obtainMachine } from './automaton/obtain.ts'
import type { LexerDeclaration } from './find/value.ts'
import { lowerLexer, type LexerGrammar } from './patterns/lower.ts'
import { readRules, type LexerSpec } from './rules/rules.ts'
import { checkLexer } from './tables/check.ts'
import { checkEmptyRules } from './tables/empty.ts'
import { buildLexerTables, type LexerTables } from './tables/tables.ts'

/** The stages of one lexer, from its arguments to its tables. */
export function compileLexer(
  declaration: LexerDeclaration,
  definitions: ReadonlyMap<string, Definition>,
  limits: Limits,
  reporter: Reporter,
  cache?: AutomatonCache,
): { spec: LexerSpec; lowered: LexerGrammar; machine: Machine; tables: LexerTables } {
  const spec = readRules(declaration, limits, reporter)
  const lowered = lowerLexer(spec, definitions, limits, reporter)
  reporter.throwIfFailed()
  const { draft, machine } = obtainMachine(lowered, limits, reporter, cache)
  checkLexer(lowered, draft, reporter)
  checkEmptyRules(lowered, draft, reporter)
  return { spec, lowered, machine, tables: buildLexerTables(lowered, machine, reporter) }
}
