import { classOfUnit } from '../../automata/alphabet.ts'
import { NONE, rowOf, successorsOf } from '../../automata/dfa.ts'
import type { Expression } from '../../automata/expression.ts'
import { nodesWhere, reach } from '../../automata/graph.ts'
import { IGNORE } from '../../base/diagnostics/ignore.ts'
import type { Reporter } from '../../base/diagnostics/reporter.ts'
import type { WarningName } from '../../base/diagnostics/warnings.ts'
import { describePlace } from '../../base/source/file.ts'
import { describeText, describeUnit } from '../../base/unicode/describe.ts'
import { NO_CONDITION, ZERO_CONDITION, type Pattern, type RuleStatement } from '../../re2c/syntax/tree.ts'
import type { Scanner } from '../resolve/resolve.ts'
import type { Analysed } from './analysed.ts'
import { adviceOnFill, checkEndActions, lacksEndRule, unknownFill } from './end-of-input.ts'
import { readableSymbols, shortestInput } from './examples.ts'
import { checkQuadraticTime } from './quadratic.ts'

/** Reports what is wrong or suspicious in a block's automaton. */
export function checkScanner(scanner: Analysed, reporter: Reporter): void {
  scanner.conditions.forEach(({ name }, condition) => {
    if (name === ZERO_CONDITION) return
    if (checkEndRule(scanner, condition, reporter)) checkControlFlow(scanner, condition, reporter)
  })
  if (reporter.isOn('quadratic-rollback')) checkQuadraticTime(scanner, reporter)
  checkEndActions(scanner, reporter)
  checkEmptyMatches(scanner, reporter)
  checkReachability(scanner, reporter)
  if (scanner.settings.method === 'sentinel') checkSentinel(scanner, reporter)
  checkTags(scanner, reporter)
}

function conditionText({ conditions }: Scanner, condition: number): { within: string; prefix: string } {
  const { name } = conditions[condition]!
  return name === NO_CONDITION
    ? { within: '', prefix: '' }
    : { within: ` in condition \`${name}\``, prefix: `<${name}> ` }
}

function checkEndRule(scanner: Analysed, condition: number, reporter: Reporter): boolean {
  const fill = unknownFill(scanner)
  const { span } = scanner.block
  if (!lacksEndRule(scanner, condition)) {
    if (fill) reporter.warn(span, 'unused-yyfill', adviceOnFill(fill, scanner))
    return true
  }
  const { within, prefix } = conditionText(scanner, condition)
  const { dfa } = scanner.automaton
  const empty = scanner.grammar.rules[dfa.rule[dfa.starts[condition]!]!]?.statement.span
  const where = empty
    ? ` above the rule at ${describePlace(empty, span)}, which can match empty text and would shadow it`
    : ''
  const advice =
    fill && scanner.settings.method === 'whole'
      ? adviceOnFill(fill, scanner)
      : `add the line \`${prefix}$ { return }\`${where}`
  reporter.error(span, 'missing-end-rule', `no rule handles the end of input${within}; ${advice}`)
  return false
}

function checkControlFlow(scanner: Analysed, condition: number, reporter: Reporter): void {
  const { dfa } = scanner.automaton
  const { stops, risky } = scanner.fallbacks
  const start = dfa.starts[condition]!
  if (!risky[start]) return
  const { units, state } = shortestInput(
    dfa,
    start,
    (each) => stops[each] === 1,
    (each) => risky[each] === 1,
  )!
  const { symbols, samples } = readableSymbols(dfa)
  const last = symbols.find((symbol) => rowOf(dfa, state)[symbol] === NONE)
  const example =
    last === undefined
      ? `${describeText(units)} at the end of input`
      : `the input ${describeText([...units, samples[last]!])}`
  const { within, prefix } = conditionText(scanner, condition)
  reporter.warn(
    scanner.block.span,
    'undefined-control-flow',
    `no rule matches ${example}${within}; add a default rule, \`${prefix}* { … }\``,
  )
}

function withoutGroups(pattern: Pattern | undefined): Pattern | undefined {
  while (pattern?.kind === 'group') pattern = pattern.body
  return pattern
}

function checkEmptyMatches({ grammar }: Analysed, reporter: Reporter): void {
  const isNullable = (expression: Expression): boolean => {
    if (expression.kind === 'units') return false
    if (expression.kind === 'automaton') {
      const { accepts, edges } = expression.states[0]!
      return accepts || edges.some(({ label }) => label.kind === 'end')
    }
    if ('body' in expression) return isNullable(expression.body)
    if (expression.kind === 'sequence') return expression.items.every(isNullable)
    return expression.kind !== 'choice' || expression.items.some(isNullable)
  }
  for (const { statement, expression } of grammar.rules) {
    const core = withoutGroups(statement.pattern)
    // A bare `""`, `[]` or `$` is written on purpose.
    if (core?.kind === 'string' || core?.kind === 'class' || core?.kind === 'end') continue
    if (!isNullable(statement.trailing && expression.kind === 'sequence' ? expression.items[0]! : expression)) continue
    reporter.warn(
      statement.span,
      'match-empty-string',
      `this rule can match without consuming input, so a loop around the block may never end; make it take a character, or put \`// ${IGNORE} match-empty-string\` above it`,
    )
  }
}

/** The rules that win in one of the given states. */
function winningRules(
  { grammar, automaton: { dfa }, fallbacks: { stops, saves } }: Analysed,
  among?: Uint8Array,
): Set<number> {
  const states = nodesWhere(
    dfa.size,
    (state) => dfa.rule[state] !== NONE && (stops[state] || saves[state]) && among?.[state] !== 0,
  )
  return new Set(states.map((state) => grammar.rules[dfa.rule[state]!]!.variantOf ?? dfa.rule[state]!))
}

function checkReachability(scanner: Analysed, reporter: Reporter): void {
  const { rules } = scanner.grammar
  const { dfa, shadows } = scanner.automaton
  const live = winningRules(scanner)
  const liveSomewhere = new Set<RuleStatement>([...live].map((rule) => rules[rule]!.statement))
  const accepted = new Set(dfa.rule)
  rules.forEach(({ statement, condition, variantOf }, rule) => {
    if (variantOf !== undefined) return
    const everywhere = statement.conditions.includes('*')
    if (live.has(rule) || !statement.pattern || (everywhere && liveSomewhere.has(statement))) return
    // A rule that is accepted and still never wins is always outrun by a longer match.
    const longer = accepted.has(rule)
      ? winningRules(
          scanner,
          reach(
            successorsOf(dfa),
            nodesWhere(dfa.size, (state) => dfa.rule[state] === rule),
          ),
        )
      : []
    const places = [...new Set([...(shadows.get(rule) ?? []), ...longer])]
      .sort((a, b) => a - b)
      .slice(0, 5)
      .map((winner) => describePlace(rules[winner]!.statement.span, statement.span))
    const cause =
      places.length > 0
        ? `it is shadowed by the rule${places.length > 1 ? 's' : ''} at ${places.join(', ')}`
        : 'no input ends in it'
    const name = statement.pattern.kind === 'end' && !statement.trailing ? 'deprecated-eof-rule' : 'unreachable-rules'
    const { within, prefix } = conditionText(scanner, condition)
    const advice = shadows.has(rule) && !accepted.has(rule) ? adviceOnShadowed(name, everywhere, prefix) : ''
    reporter.warn(statement.span, name, `this rule never matches${everywhere ? '' : within}: ${cause}${advice}`)
  })
}

/** Of two matches of one length the first rule wins, and a `<*>` rule comes after those of the condition itself. */
function adviceOnShadowed(name: WarningName, isEverywhere: boolean, prefix: string): string {
  const move = isEverywhere ? `write \`${prefix.trim()}\` in place of \`<*>\` and put it first` : 'put it first'
  return name === 'deprecated-eof-rule' ? `; ${move}` : `; remove it, or ${move}`
}

function checkSentinel(scanner: Analysed, reporter: Reporter): void {
  const { dfa } = scanner.automaton
  const { sentinel, config } = scanner.settings
  const graph = successorsOf(dfa)
  const symbol = classOfUnit(dfa.alphabet, sentinel)
  const afterSentinel = new Set(graph.map((_, state) => dfa.next[state * dfa.width + symbol]!))
  for (const rule of winningRules(
    scanner,
    reach(
      graph,
      [...afterSentinel].flatMap((state) => graph[state] ?? []),
    ),
  )) {
    const { span } = scanner.grammar.rules[rule]!.statement
    const message = `this rule reads on after the sentinel \`${describeUnit(sentinel)}\`, past the end of input; leave the sentinel out of its classes, or use \`re2c:eof\``
    if (Number(config.get('sentinel')?.value) >= 0) reporter.error(span, 'sentinel-in-midrule', message)
    else reporter.warn(span, 'sentinel-in-midrule', message)
  }
}

function checkTags({ grammar, automaton, settings }: Analysed, reporter: Reporter): void {
  grammar.tags.forEach(({ role, span, anchor }, tag) => {
    const degree = automaton.degrees[tag]!
    if (degree > 1 && role.kind !== 'capture') {
      const what = role.kind === 'named' ? `the tag \`${role.name}\`` : 'this trailing context'
      reporter.warn(span, 'nondeterministic-tags', `${what} needs ${degree} variables at a time, which costs speed`)
    }
    if (
      settings.linearTime &&
      settings.config.has('linear-time') &&
      role.kind === 'trailing' &&
      (!anchor || anchor.base !== undefined)
    ) {
      reporter.error(
        span,
        'unsupported',
        '`re2c:linear-time` cannot be used with trailing context of variable length, which is read again for each token',
      )
    }
  })
}
