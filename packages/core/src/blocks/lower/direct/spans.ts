import { successorsOf } from '../../../automata/dfa.ts'
import { components } from '../../../automata/graph.ts'
import type { Span } from '../../../base/source/file.ts'
import type { Plan } from '../../plan/plan.ts'

/** A state's code maps to the rule that it accepts or is on the way to; the default rule is the last choice. */
export function findSpans({ scanner, dfa }: Plan): Span[] {
  const graph = successorsOf(dfa)
  const rules = dfa.rule.slice()
  const isNamed = (rule: number): boolean => rule >= 0 && scanner.grammar.rules[rule]!.statement.pattern !== undefined
  for (const component of components(graph)) {
    let ahead: number | undefined
    for (const state of component)
      ahead ??= rules[graph[state]!.find((target) => isNamed(rules[target]!)) ?? rules.length]
    for (const state of component) if (!isNamed(rules[state]!)) rules[state] = ahead ?? rules[state]!
  }
  const spans = Array.from(rules, (rule) => scanner.grammar.rules[rule]?.statement.span ?? scanner.block.span)
  for (const start of dfa.starts) spans[start] = scanner.block.span
  return spans
}
