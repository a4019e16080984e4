import { overLimit, type Limits } from '../../base/config/limits.ts'
import type { Reporter } from '../../base/diagnostics/reporter.ts'
import { didYouMean } from '../../base/diagnostics/suggest.ts'
import type { WarningName } from '../../base/diagnostics/warnings.ts'
import type { Span } from '../../base/source/file.ts'
import { describeValue, type LexerDeclaration, type Property, type ArgumentValue } from '../find/value.ts'
import { readIgnoredInLexer } from './ignored.ts'
import { adviceFor, warnOfMooKeys } from './moo.ts'

export type LexerPattern = Extract<ArgumentValue, { kind: 'string' | 'regexp' | 're2c' }>
type Text = Extract<ArgumentValue, { kind: 'string' }>

export interface LexerRule {
  readonly name: string
  readonly type: string
  /** A fallback takes each run of characters at which no rule matches. Without one, each is an error. */
  readonly role: 'match' | 'fallback' | 'error'
  /** Of its pattern, or of its array of them. */
  readonly span: Span
  readonly patterns: readonly LexerPattern[]
  /** The names of the rules that a longer match of beats this one, under first match. */
  readonly longer: readonly Text[]
  readonly skip: boolean
  /** The warnings that a comment has silenced for it. */
  readonly ignored: readonly WarningName[]
  readonly state: number
  /** The state after a match, unless it pops. */
  readonly next: number
  readonly stack: 'push' | 'pop' | undefined
}

export interface LexerSpec {
  readonly span: Span
  readonly order: 'longest' | 'first'
  readonly hasStates: boolean
  /** A lexer without states has one, with an empty name. */
  readonly states: readonly string[]
  /** As they are written. */
  readonly rules: readonly LexerRule[]
}

const MOVES = ['next', 'push', 'pop']
const SWITCHES = ['skip', 'pop', 'fallback']
const OPTIONS = ['match', 'skip', 'type', 'longer', 'fallback', ...MOVES]
const PATTERN_ADVICE: ReadonlyMap<string, string> = new Map([
  ['an object', '; for one type with several sets of options, write a rule for each with `type`'],
  ['a Set', '; spread it into an array'],
  ['a function', '; to run your own code for a token, use a block'],
])

/** Checks the shape of a lexer's arguments, and makes a list of rules of them. */
export function readRules(declaration: LexerDeclaration, limits: Limits, reporter: Reporter): LexerSpec {
  const { span, hasStates, argument } = declaration
  const fail = (at: Span, message: string): never => reporter.fail(at, 'bad-lexer', message)
  const expected = (value: ArgumentValue, what: string): never =>
    fail(value.span, `expected ${what}, not ${describeValue(value)}`)
  const propertiesOf = (value: ArgumentValue, what: string): ReadonlyMap<string, Property> =>
    value.kind === 'object' ? value.properties : expected(value, `an object with ${what}`)
  const textOf = (value: ArgumentValue, what: string): Text => (value.kind === 'string' ? value : expected(value, what))

  const order = readOrder(declaration.options)
  const states = hasStates
    ? propertiesOf(argument, 'the rules of each state')
    : new Map([['', { span, value: argument }]])
  if (states.size === 0) fail(argument.span, 'a lexer needs a state to start in')
  const names = [...states.keys()]
  const ignoredAt = readIgnoredInLexer(argument, reporter)
  let size = 0

  function readOrder(options: ArgumentValue | undefined): LexerSpec['order'] {
    const given =
      !options || options.kind === 'undefined' ? new Map<string, Property>() : propertiesOf(options, 'options')
    for (const [name, option] of given) {
      if (name !== 'order') fail(option.span, `a lexer has no option \`${name}\`; its only one is \`order\``)
    }
    const value = given.get('order')?.value
    if (!value || value.kind === 'undefined') return 'longest'
    if (value.kind === 'string' && (value.text === 'longest' || value.text === 'first')) return value.text
    return fail(value.span, "`order` is `'longest'` or `'first'`")
  }

  function patternsOf(value: ArgumentValue): LexerPattern[] {
    if (++size > limits.nfaStates) {
      reporter.abort(value.span, 'limit', `this lexer has too many patterns; ${overLimit(limits, 'nfaStates')}`)
    }
    if (value.kind === 'array') return value.items.flatMap(patternsOf)
    if (value.kind === 'string' || value.kind === 'regexp' || value.kind === 're2c') return [value]
    const advice = PATTERN_ADVICE.get(describeValue(value)) ?? ''
    const what = 'a string, a RegExp, re`…`, or an array of them'
    return fail(value.span, `a pattern is ${what}, not ${describeValue(value)}${advice}`)
  }

  function stateOf(value: ArgumentValue): number {
    const { text } = textOf(value, 'the name of a state')
    if (names.includes(text)) return names.indexOf(text)
    return reporter.fail(value.span, 'undefined-name', `there is no state \`${text}\`${didYouMean(text, names)}`)
  }

  /** The options of a rule that are given, and not switched off. */
  function optionsOf(value: ArgumentValue): Map<string, ArgumentValue> {
    if (value.kind !== 'object') return new Map([['match', value]])
    const options = new Map<string, ArgumentValue>()
    for (const [name, { span: at, value: given }] of value.properties) {
      const advice = adviceFor(name, given)
      if (!OPTIONS.includes(name)) {
        const mayBeRule = !hasStates && given.kind !== 'boolean' && given.kind !== 'undefined'
        const hint = didYouMean(name, OPTIONS) || (mayBeRule ? '; for states, use `lexer.states`' : '')
        fail(at, `a rule has no option \`${name}\`${advice ? `; ${advice}` : hint}`)
      }
      if (advice) fail(given.span, `\`${name}\` cannot be ${describeValue(given)}; ${advice}`)
      if (given.kind === 'undefined') continue
      if (!SWITCHES.includes(name)) options.set(name, given)
      else if (given.kind !== 'boolean') fail(given.span, `\`${name}\` is \`true\` or \`false\``)
      else if (given.value) options.set(name, given)
    }
    return options
  }

  function readRule(name: string, property: Property, owner: Property, state: number): LexerRule {
    const { value } = property
    const options = optionsOf(value)
    const [type, longer, fallback] = ['type', 'longer', 'fallback'].map((option) => options.get(option))
    const match = fallback ?? options.get('match') ?? fail(value.span, 'this rule needs a pattern, as `match`')
    const [move, second] = MOVES.filter((option) => options.has(option))
    const misfit = fallback && ['match', 'longer', ...MOVES].find((option) => options.has(option))
    if (misfit) fail(options.get(misfit)!.span, `a fallback cannot have \`${misfit}\`, only \`skip\` and \`type\``)
    if (second) fail(options.get(second)!.span, `a rule cannot have both \`${move}\` and \`${second}\``)
    if (move && !hasStates) fail(options.get(move)!.span, `\`${move}\` needs states; use \`lexer.states\``)
    if (longer && order !== 'first') {
      fail(longer.span, "the longest match wins anyway; remove `longer`, or pass `{ order: 'first' }` to the lexer")
    }
    const rivals = !longer
      ? []
      : longer.kind === 'array'
        ? longer.items
        : expected(longer, 'an array of names of rules')
    return {
      name,
      type: type ? textOf(type, 'the name of a type').text : name,
      role: fallback ? 'fallback' : 'match',
      span: match.span,
      patterns: fallback ? [] : patternsOf(match),
      longer: rivals.map((rival) => textOf(rival, 'the name of a rule')),
      skip: options.has('skip'),
      // A comment may stand before the rule, before one of its options, or before its state.
      ignored: [owner, property, ...(value.kind === 'object' ? value.properties.values() : [])].flatMap((each) =>
        ignoredAt(each.span),
      ),
      state,
      next: move === 'next' || move === 'push' ? stateOf(options.get(move)!) : state,
      stack: move === 'push' || move === 'pop' ? move : undefined,
    }
  }

  const rules = [...states.values()].flatMap((owner, state) =>
    [...propertiesOf(owner.value, 'a rule for each type of token')].flatMap(
      ([name, property]) => reporter.attempt(() => readRule(name, property, owner, state)) ?? [],
    ),
  )
  reporter.throwIfFailed()
  checkTogether(rules, reporter)
  if (hasStates)
    warnOfMooKeys(states, (key, message) =>
      reporter.ignoring(ignoredAt(key), () => reporter.warn(key, 'moo-key', message)),
    )
  return { span, order, hasStates, states: names, rules }
}

/** Checks what one rule says about others. */
function checkTogether(rules: readonly LexerRule[], reporter: Reporter): void {
  const fallbacks = new Map<number, string>()
  // A rule that is spread into several states may name one that only some of them have.
  const names = new Set(rules.filter(({ role }) => role === 'match').map(({ name }) => name))
  for (const { name, role, span, state, longer } of rules) {
    for (const { text, span: at } of longer.filter((rival) => !names.has(rival.text))) {
      reporter.error(at, 'undefined-name', `there is no rule \`${text}\` with a pattern${didYouMean(text, [...names])}`)
    }
    if (role !== 'fallback') continue
    if (fallbacks.has(state))
      reporter.error(span, 'bad-lexer', `\`${fallbacks.get(state)}\` is the fallback here already`)
    else fallbacks.set(state, name)
  }
}
