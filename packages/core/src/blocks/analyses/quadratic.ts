// The warning `quadratic-rollback`. Scanning is quadratic when some text, repeated, holds the start of a token that
// reads on through all the copies after it, and then gives them back: by failing, or as trailing context.
import { classOfUnit } from '../../automata/alphabet.ts'
import { NONE, successorsOf, type Dfa } from '../../automata/dfa.ts'
import { RuleFault } from '../../automata/fault.ts'
import { nodesWhere, onCycles, reach, reverse } from '../../automata/graph.ts'
import { DEFAULT_LIMITS } from '../../base/config/limits.ts'
import type { Reporter } from '../../base/diagnostics/reporter.ts'
import { describeText } from '../../base/unicode/describe.ts'
import { buildAutomaton } from '../automaton/automaton.ts'
import type { Rule } from '../resolve/grammar.ts'
import type { Analysed } from './analysed.ts'
import { readableSymbols } from './examples.ts'
import { findRiskyLoops } from './rollback.ts'

/** A search gives up after this many transitions, and the rule is reported without an example. */
const MAX_STEPS = 300_000

/** The text that was found, or `null` if there may be one. */
type Example = readonly number[] | null

export function checkQuadraticTime(scanner: Analysed, reporter: Reporter): void {
  const reported = new Set<unknown>()
  const warn = ({ statement }: Rule, example: Example, cause: string): void => {
    if (reported.size === reported.add(statement).size) return
    const input = example ? `input that repeats ${describeText(example)} takes` : 'some input may take'
    reporter.warn(statement.span, 'quadratic-rollback', `${input} quadratic time, because ${cause}`)
  }
  const { method, linearTime } = scanner.settings
  const remedy = method === 'whole' ? 'set `re2c:linear-time = 1`, or add' : 'add'
  const failing = `this rule reads to its end from each token and fails; ${remedy} a rule for the unfinished token`
  for (const [rule, example] of linearTime ? [] : findFailingRules(scanner)) warn(rule, example, failing)

  const again = 'this rule reads its trailing context again for each token; bound the length of the context'
  scanner.grammar.rules.forEach((rule, index) => {
    const example = rule.statement.trailing && findRereadContext(scanner, index)
    if (example !== undefined) warn(rule, example, again)
  })
}

/** A shortest text from the first of some configurations to a goal. `step` gives those that follow on a symbol. */
function search(
  dfa: Dfa,
  first: readonly number[],
  step: (configuration: readonly number[], symbol: number) => (readonly number[])[],
  isGoal: (configuration: readonly number[]) => boolean,
  budget: { steps: number },
): Example | undefined {
  const { symbols, samples } = readableSymbols(dfa)
  const found = new Map([[first.join(), { configuration: first, text: [] as readonly number[] }]])
  for (const { configuration, text } of found.values()) {
    if ((budget.steps -= symbols.length + text.length) < 0) return null
    for (const symbol of symbols) {
      for (const following of step(configuration, symbol)) {
        const entry = { configuration: following, text: [...text, samples[symbol]!] }
        if (isGoal(following)) return entry.text
        if (!found.has(following.join())) found.set(following.join(), entry)
      }
    }
  }
  return undefined
}

/** Tries one state after another. */
function firstExample(states: readonly number[], find: (state: number) => Example | undefined): Example | undefined {
  for (const state of states) {
    const example = find(state)
    if (example !== undefined) return example
  }
  return undefined
}

function* findFailingRules(scanner: Analysed): Iterable<[Rule, Example]> {
  const { dfa } = scanner.automaton
  const loops = findRiskyLoops(dfa, scanner.fallbacks)
  const graph = successorsOf(dfa)
  for (const loop of new Set(loops)) {
    if (loop === NONE) continue
    const members = nodesWhere(dfa.size, (state) => loops![state] === loop)
    // Each rule that can still match from the loop keeps it going.
    const ahead = reach(graph, members)
    const matched = new Set(dfa.rule.filter((_, state) => ahead[state]))
    const rules = [...matched].flatMap((rule) => scanner.grammar.rules[rule] ?? [])
    const budget = { steps: MAX_STEPS }
    const find = (byHand: boolean): Example | undefined =>
      firstExample(members, (state) => findFailingText(scanner, rules[0]!.condition, state, byHand, budget))
    let example = rules[0] && find(false)
    // An action may go back to the condition by itself, but then there is no telling which input makes it.
    if (rules[0] && example === undefined && dfa.starts.length > 1 && find(true) !== undefined) example = null
    if (example !== undefined) for (const rule of rules) yield [rule, example]
  }
}

/**
 * A text that is a whole number of tokens, and that leads to `loop` both from the start and from `loop` itself. A
 * configuration holds the states of those two attempts, that of the current token, and those of the attempts that go on
 * beyond the ends of earlier tokens, none of which may match.
 */
function findFailingText(
  scanner: Analysed,
  condition: number,
  loop: number,
  byHand: boolean,
  budget: { steps: number },
): Example | undefined {
  const { dfa } = scanner.automaton
  const start = dfa.starts[condition]!
  const accepts = (state: number): boolean => dfa.rule[state] !== NONE
  const startsAfter = (state: number): number[] => {
    const { statement, condition: own } = scanner.grammar.rules[dfa.rule[state]!]!
    const next = scanner.conditions.findIndex(({ name }) => name === statement.next?.name)
    return next >= 0 ? [dfa.starts[next]!] : [dfa.starts[own]!, ...(byHand ? [start] : [])]
  }
  const listOf = (states: readonly number[]): number[] => [...new Set(states)].sort((a, b) => a - b)

  function step(configuration: readonly number[], symbol: number): number[][] {
    const [fresh, old, token, ...others] = configuration.map((state) => dfa.next[state * dfa.width + symbol]!)
    const attempts = others.filter((state) => state !== NONE)
    if (fresh === NONE || old === NONE || token === NONE || accepts(old!) || attempts.some(accepts)) return []
    const ended = accepts(token!) ? startsAfter(token!).map((next) => [next, ...listOf([...attempts, token!])]) : []
    return [[token!, ...listOf(attempts)], ...ended].map((rest) => [fresh!, old!, ...rest])
  }
  const isGoal = ([fresh, old, token]: readonly number[]): boolean => fresh === loop && old === loop && token === start
  return search(dfa, [start, loop, start], step, isGoal, budget)
}

/** A text that leads to a state on the way to the rule from the start and from itself, and that its context can repeat. */
function findRereadContext({ automaton: { dfa }, grammar, settings }: Analysed, index: number): Example | undefined {
  const rule = grammar.rules[index]!
  let context: Dfa
  try {
    // Anchored tags are not tracked.
    const tags = grammar.tags.map((tag) => ({ ...tag, anchor: { base: undefined, distance: 0, optional: false } }))
    const alone = {
      ...rule,
      expression: 'items' in rule.expression ? rule.expression.items.at(-1)! : rule.expression,
      condition: 0,
    }
    context = buildAutomaton({ rules: [alone], tags, conditions: 1 }, settings, DEFAULT_LIMITS).dfa
  } catch (error) {
    if (error instanceof RuleFault) return null
    throw error
  }
  const contextCycles = onCycles(successorsOf(context))
  if (!contextCycles.includes(1)) return undefined

  const graph = successorsOf(dfa)
  const cycles = onCycles(graph)
  const leads = reach(
    reverse(graph),
    nodesWhere(dfa.size, (state) => dfa.rule[state] === index),
  )
  const inContext = readableSymbols(dfa).samples.map((unit) => classOfUnit(context.alphabet, unit))
  const step = ([fresh, old, inner]: readonly number[], symbol: number): number[][] => {
    const [a, b] = [dfa.next[fresh! * dfa.width + symbol]!, dfa.next[old! * dfa.width + symbol]!]
    const c = context.next[inner! * context.width + inContext[symbol]!]!
    return leads[a] && leads[b] && cycles[b] && contextCycles[c] ? [[a, b, c]] : []
  }
  const budget = { steps: MAX_STEPS }
  return firstExample(
    nodesWhere(dfa.size, (state) => cycles[state] && leads[state]),
    (loop) =>
      firstExample(
        nodesWhere(context.size, (state) => contextCycles[state]),
        (inner) => {
          const isGoal = ([a, b, c]: readonly number[]): boolean => a === loop && b === loop && c === inner
          return search(dfa, [dfa.starts[rule.condition]!, loop, inner], step, isGoal, budget)
        },
      ),
  )
}
