import { cacheKeyOf, type AutomatonCache } from '../../automata/cache.ts'
import { RuleFault, reportFault } from '../../automata/fault.ts'
import type { Limits } from '../../base/config/limits.ts'
import type { Reporter } from '../../base/diagnostics/reporter.ts'
import type { Settings } from '../../re2c/expressions/settings.ts'
import type { Grammar } from '../resolve/grammar.ts'
import { buildAutomaton, type Automaton } from './automaton.ts'
import { withVariants } from './contexts/variants.ts'

/**
 * Builds a block's automaton or takes it from the cache, and turns a fault into an error at its rule. If the
 * automaton accepts variants of the rules, `grammar` has those too and takes the place of the one given.
 */
export function obtainAutomaton(
  grammar: Grammar,
  settings: Settings,
  limits: Limits,
  reporter: Reporter,
  cache: AutomatonCache | undefined,
): { automaton: Automaton; cached: boolean; grammar?: Grammar } {
  const key = cache ? describe(grammar, settings, limits) : ''
  const known = cache?.get<Automaton>(key)
  try {
    const automaton = known ?? buildAutomaton(grammar, settings, limits)
    cache?.set(key, automaton)
    const { variants } = automaton
    return { automaton, cached: known !== undefined, ...(variants && { grammar: withVariants(grammar, variants) }) }
  } catch (error) {
    if (!(error instanceof RuleFault)) throw error
    return reportFault(error, grammar.rules[error.rule]!.statement.span, limits, reporter)
  }
}

/** Everything that the automaton depends on, as text. */
function describe(
  { rules, tags, conditions, allowsVariants }: Grammar,
  { method, posix, sentinel, units }: Settings,
  limits: Limits,
): string {
  return cacheKeyOf([
    conditions,
    allowsVariants,
    method,
    posix,
    sentinel,
    units,
    limits,
    rules.map((rule) => [rule.condition, rule.firstTag, rule.endTag, rule.expression]),
    tags.map(({ role, anchor }) => [role, anchor]),
  ])
}
