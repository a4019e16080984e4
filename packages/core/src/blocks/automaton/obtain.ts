import type { Limits } from '../../base/config/limits.ts'
import { RuleFault, reportFault } from '../../automata/fault.ts'
import type { Reporter } from '../../base/diagnostics/reporter.ts'
import type { Grammar } from '../../automata/expression.ts'
import type { Settings } from '../../re2c/expressions/settings.ts'
import { buildAutomaton, type Automaton } from './automaton.ts'
import { withVariants } from './contexts/variants.ts'

/** Keeps the automata of a file's last good compilation, so that editing an action does not rebuild them. */
export class AutomatonCache {
  private kept = new Map<string, object>()
  private current = new Map<string, object>()

  /** A key says what kind of automaton it is for. */
  get<Kept extends object>(key: string): Kept | undefined {
    return (this.current.get(key) ?? this.kept.get(key)) as Kept | undefined
  }

  set(key: string, automaton: object): void {
    this.current.set(key, automaton)
  }

  /** Forgets what was not used since the last call. */
  sweep(): void {
    this.kept = this.current
    this.current = new Map()
  }
}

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
  return keyOf([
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

/** Plain data as text. A part that occurs again is given by its number. */
export function keyOf(parts: readonly unknown[]): string {
  const seen = new Map<unknown, number>()
  return JSON.stringify(parts, (_, value: unknown) => {
    if (typeof value !== 'object' || value === null) return value
    if (seen.has(value)) return `#${seen.get(value)}`
    seen.set(value, seen.size)
    return value
  })
}
