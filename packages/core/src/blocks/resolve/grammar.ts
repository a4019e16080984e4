import type { Tag } from '../../automata/tags.ts'
import type { Limits } from '../../base/config/limits.ts'
import type { Reporter } from '../../base/diagnostics/reporter.ts'
import { canShift, Lowering, type LoweredRule } from '../../re2c/expressions/lower.ts'
import type { RuleStatement } from '../../re2c/syntax/tree.ts'
import type { Scanner } from './resolve.ts'

/** A rule as it stands in one condition. Of two rules of a condition, the one with the lower index wins. */
export interface Rule extends LoweredRule {
  readonly statement: RuleStatement
  readonly condition: number
  /** The rule that this one repeats, for a match that the automaton accepts late. It has no priority of its own. */
  readonly variantOf?: number
}

export interface Grammar {
  readonly rules: readonly Rule[]
  readonly tags: readonly Tag[]
  readonly conditions: number
  /** Whether the automaton may accept variants of these rules, which takes a scanner that gives back trailing context. */
  readonly allowsVariants?: boolean
}

/** Lowers a block's rules, once for each condition that they stand in. */
export function lowerRules({ conditions, settings }: Scanner, limits: Limits, reporter: Reporter): Grammar {
  const lowering = new Lowering(settings, limits, reporter)
  const rules = conditions.flatMap(({ rules: statements }, condition) =>
    statements.flatMap(
      (statement) => reporter.attempt(() => ({ statement, condition, ...lowering.rule(statement) })) ?? [],
    ),
  )
  return { rules, tags: lowering.tags, conditions: conditions.length, allowsVariants: canShift(settings, 'trailing') }
}
