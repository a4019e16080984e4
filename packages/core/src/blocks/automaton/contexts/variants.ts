import type { Tag } from '../../../automata/tags.ts'
import type { Grammar, Rule } from '../../resolve/grammar.ts'

/** A match of a rule that ended some code units ago. */
export interface Match {
  readonly rule: number
  readonly distance: number
}

/** How an automaton with shared contexts departs from its grammar. */
export interface Variants {
  /** Rules that are accepted before their trailing context, and so have nothing to give back. */
  readonly early: ReadonlySet<number>
  /** Matches that are accepted late. They are numbered as rules, after those of the grammar. */
  readonly late: readonly Match[]
}

/** The grammar that such an automaton stands for: a late match is a rule with a trailing context of fixed length. */
export function withVariants(grammar: Grammar, { early, late }: Variants): Grammar {
  const tags: Tag[] = [...grammar.tags]
  const rules = grammar.rules.map((rule, i): Rule => (early.has(i) ? { ...rule, endTag: rule.firstTag } : rule))
  for (const { rule, distance } of late) {
    const original = grammar.rules[rule]!
    const anchor = { base: undefined, distance, optional: false }
    const endTag = tags.push({ role: { kind: 'trailing' }, span: original.statement.span, anchor })
    rules.push({ ...original, firstTag: endTag - 1, endTag, variantOf: rule })
  }
  return { ...grammar, rules, tags }
}
