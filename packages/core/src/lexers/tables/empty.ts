// Checks the rules that can match empty text.
import type { Reporter } from '../../base/diagnostics/reporter.ts'
import type { Draft } from '../automaton/draft.ts'
import type { LexerGrammar } from '../patterns/lower.ts'
import { childrenOf, type Ordered } from '../patterns/ordered.ts'
import { NEEDLESS_LONGER, type LexerRule } from '../rules/rules.ts'

export function checkEmptyRules(grammar: LexerGrammar, { emptyRules }: Draft, reporter: Reporter): void {
  const { spec, rules, parts } = grammar
  const patternsOf = (rule: number): Ordered[] =>
    parts.filter((part) => part.rule === rule && part.use === 'match').map(({ pattern }) => pattern)

  if (spec.order === 'longest') {
    rules.forEach(({ role, longer: [rival] }, rule) => {
      if (role === 'match' && rival && !emptyRules.has(rule)) reporter.error(rival.span, 'bad-lexer', NEEDLESS_LONGER)
    })
    for (const [rule, hidden] of emptyRules) {
      if (!rules[rule]!.recall && patternsOf(rule).some(takesText)) {
        warnOfHidden(
          rules[rule]!,
          Array.from(hidden, (other) => rules[other]!),
          reporter,
        )
      }
    }
  }

  /** For each state, the first rule that can match empty text, if it does so wherever it matches no more. */
  const defaults = spec.states.map((_, state) => {
    const first = rules.findIndex((rule, number) => rule.state === state && emptyRules.has(number))
    return first >= 0 && !rules[first]!.recall && patternsOf(first).some(alwaysMatches) ? rules[first] : undefined
  })
  defaults.forEach((rule, state) => {
    const circle = findCircle(state, defaults)
    // Each circle is reported in its first state.
    if (!rule || !circle || circle.some((other) => other.state < state)) return
    const names = [...circle, rule].map((each) => `\`${spec.states[each.state]}\``).join(' to ')
    const advice = 'let one of these rules take text or test for some, as in `/(?=\\))/`'
    const message = `where no other rule matches, empty matches go in a circle from ${names}, and are then ignored; ${advice}`
    reporter.ignoring(rule.ignored, () => reporter.warn(rule.span, 'empty-circle', message))
  })
}

function warnOfHidden(
  { name, span, longer, ignored }: LexerRule,
  later: readonly LexerRule[],
  reporter: Reporter,
): void {
  const hidden = later.find((other) => !longer.some(({ text }) => text === other.name))
  if (!hidden) return
  const advice = `move it behind that, make a part of it required, or give it \`longer: ['${hidden.name}']\``
  const message = `where \`${name}\` matches only empty text, it wins over the longer match of \`${hidden.name}\`; ${advice}`
  reporter.ignoring(ignored, () => reporter.warn(span, 'empty-match-first', message))
}

/** The rules that lead from a state back to it, if they pop nothing that they have not pushed. */
function findCircle(first: number, defaults: readonly (LexerRule | undefined)[]): LexerRule[] | undefined {
  const stack = [first]
  const taken: LexerRule[] = []
  // A state may be passed several times, as each of the levels that a list has pushed is popped.
  const most = defaults.reduce((sum, rule) => sum + 1 + (rule?.move.push.length ?? 0), 0)
  while (taken.length < most) {
    const rule = defaults[stack.at(-1)!]
    if (!rule || rule.move.pop >= stack.length) return undefined
    const { pop, next, push } = rule.move
    stack.length -= pop
    if (next !== undefined) stack[stack.length - 1] = next
    stack.push(...push)
    taken.push(rule)
    if (stack.at(-1) === first) return taken
  }
  return undefined
}

function takesText(pattern: Ordered): boolean {
  return pattern.kind === 'set' || (!('look' in pattern) && childrenOf(pattern).some(takesText))
}

function alwaysMatches(pattern: Ordered): boolean {
  switch (pattern.kind) {
    case 'sequence':
      return pattern.items.every(alwaysMatches)
    case 'choice':
      return pattern.items.some(alwaysMatches)
    case 'repeat':
      return pattern.min === 0 || alwaysMatches(pattern.body)
    default:
      return pattern.kind === 'group' && alwaysMatches(pattern.body)
  }
}
