import type { Limits } from '../base/config/limits.ts'
import type { Alphabet, ClassesOf } from './alphabet.ts'
import type { Dfa } from './dfa.ts'
import type { Expression } from './expression.ts'
import { PlainKernels } from './plain-kernels.ts'
import { exploreSubsets, type Shadows } from './subsets.ts'
import { buildNfa } from './thompson.ts'

/** An expression without tags, and the rule that its matches are accepted as. */
export interface RuleExpression {
  readonly rule: number
  readonly expression: Expression
}

/** One automaton with a start state for each group of parts. No rule may stand twice. It is not minimised. */
export function determinize(
  groups: readonly (readonly RuleExpression[])[],
  { alphabet, classesOf }: { alphabet: Alphabet; classesOf: ClassesOf },
  limits: Limits,
  shadows: Shadows = new Map(),
): Dfa {
  const rules: { expression: Expression; condition: number }[] = []
  groups.forEach((parts, condition) =>
    parts.forEach(({ rule, expression }) => (rules[rule] = { expression, condition })),
  )
  const nfa = buildNfa(
    { rules, tags: [], conditions: groups.length },
    groups.flat().map(({ rule }) => rule),
    { classesOf, endSymbol: alphabet.size, posix: false, maxStates: limits.nfaStates },
  )
  return exploreSubsets(nfa, alphabet, new PlainKernels(nfa, shadows), shadows, limits.dfaStates).dfa
}
