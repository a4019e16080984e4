import type { Limits } from '../../base/config/limits.ts'
import type { Reporter } from '../../base/diagnostics/reporter.ts'
import { didYouMean } from '../../base/diagnostics/suggest.ts'
import type { WarningName } from '../../base/diagnostics/warnings.ts'
import type { Span } from '../../base/source/file.ts'
import { describeValue, type LexerDeclaration, type Property, type ArgumentValue } from '../find/value.ts'
import { GROUP_OPTIONS, readGroupOptions, type GroupOptions } from './groups.ts'
import { readIgnoredInLexer } from './ignored.ts'
import { isOwnWord, readKeywords, type Keyword } from './keywords.ts'
import { adviceFor, warnOfMooKeys } from './moo.ts'
import { MOVES, readMove, type Move } from './move.ts'
import { Reader, type LexerPattern, type Text } from './reader.ts'

export interface LexerRule extends GroupOptions {
  readonly name: string
  /** Its own type, or the one that it joins. */
  readonly type: string
  /**
   * A fallback takes each run of characters at which no rule matches. Without one, each is an error. A keyword is a copy
   * of the rule that names it, with another type.
   */
  readonly role: 'match' | 'fallback' | 'error' | 'keyword'
  /** Of its pattern, or of its array of them. */
  readonly span: Span
  /** Of its name. */
  readonly key: Span
  readonly patterns: readonly LexerPattern[]
  /** The names of the rules that a longer match of beats this one, under first match or where this one is empty. */
  readonly longer: readonly Text[]
  readonly skip: boolean
  readonly joins: boolean
  readonly keywords: readonly Keyword[]
  /** The warnings that a comment has silenced for it. */
  readonly ignored: readonly WarningName[]
  readonly state: number
  readonly move: Move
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

export const NEEDLESS_LONGER =
  "the longest match wins anyway; remove `longer`, or pass `{ order: 'first' }` to the lexer"

const SWITCHES = ['skip', 'fallback']
const OPTIONS = ['match', 'skip', 'type', 'longer', 'fallback', 'keywords', 'join', ...MOVES, ...GROUP_OPTIONS]
const OF_FALLBACK = ['fallback', 'skip', 'type', 'join']
/** The options that a rule cannot have together, and what to do then. */
const CONFLICTS = [
  ['keywords', 'groups', 'give the keywords a rule of their own before this one'],
  ['keywords', 'join', 'give the keywords a rule of their own before this one'],
  ['groups', 'join', 'write a rule for each part, or drop `join`'],
  ['join', 'type', '`join` names the type, so remove `type`'],
  ['join', 'skip', 'joined text is part of a token, so remove one of them'],
] as const

/** Checks the shape of a lexer's arguments, and makes a list of rules of them. */
export function readRules(declaration: LexerDeclaration, limits: Limits, reporter: Reporter): LexerSpec {
  const { span, hasStates, argument } = declaration
  const reader = new Reader(limits, reporter)
  const order = readOrder(declaration.options, reader)
  const states = hasStates
    ? reader.propertiesOf(argument, 'the rules of each state')
    : new Map([['', { span, value: argument }]])
  if (states.size === 0) reader.fail(argument.span, 'a lexer needs a state to start in')
  reader.states = [...states.keys()]
  const ignoredAt = readIgnoredInLexer(argument, reporter)

  function readRule(name: string, property: Property, owner: Property, state: number): LexerRule {
    const { value } = property
    const options = optionsOf(value, hasStates, reader)
    const [longer, fallback, keywords] = ['longer', 'fallback', 'keywords'].map((option) => options.get(option))
    const match = fallback ?? options.get('match') ?? reader.fail(value.span, 'this rule needs a pattern, as `match`')
    checkFit(options, hasStates, reader)
    // With a move it may match empty text, which is known only later.
    if (longer && order !== 'first' && !MOVES.some((move) => options.has(move)))
      reader.fail(longer.span, NEEDLESS_LONGER)
    const type = options.get('type') ?? options.get('join')
    const patterns = fallback ? [] : reader.patternsOf(match)
    const rivals = longer ? reader.itemsOf(longer, 'names of rules') : []
    return {
      name,
      type: type ? reader.textOf(type, 'the name of a type').text : name,
      role: fallback ? 'fallback' : 'match',
      span: match.span,
      key: property.span,
      patterns,
      longer: rivals.map((rival) => reader.textOf(rival, 'the name of a rule')),
      skip: options.has('skip'),
      joins: options.has('join'),
      keywords: keywords ? readKeywords(keywords, reader) : [],
      ...readGroupOptions(options, patterns, reader),
      // A comment may stand before the rule, before one of its options, or before its state.
      ignored: [owner, property, ...(value.kind === 'object' ? value.properties.values() : [])].flatMap((each) =>
        ignoredAt(each.span),
      ),
      state,
      move: readMove(options, reader),
    }
  }

  const rules = [...states.values()].flatMap((owner, state) =>
    [...reader.propertiesOf(owner.value, 'a rule for each type of token')].flatMap(
      ([name, property]) => reporter.attempt(() => readRule(name, property, owner, state)) ?? [],
    ),
  )
  reporter.throwIfFailed()
  checkTogether(rules, reporter)
  checkKeywords(rules, reporter)
  if (hasStates)
    warnOfMooKeys(states, (key, message) =>
      reporter.ignoring(ignoredAt(key), () => reporter.warn(key, 'moo-key', message)),
    )
  return { span, order, hasStates, states: reader.states, rules }
}

/** The types of the tokens that a rule can give. */
export function typesOf({ type, skip, keywords, groups = [] }: LexerRule): string[] {
  return [...(skip ? [] : [type]), ...[...keywords, ...groups].map((part) => part.type)]
}

function readOrder(options: ArgumentValue | undefined, reader: Reader): LexerSpec['order'] {
  const given =
    !options || options.kind === 'undefined' ? new Map<string, Property>() : reader.propertiesOf(options, 'options')
  for (const [name, option] of given) {
    if (name !== 'order') reader.fail(option.span, `a lexer has no option \`${name}\`; its only one is \`order\``)
  }
  const value = given.get('order')?.value
  if (!value || value.kind === 'undefined') return 'longest'
  if (value.kind === 'string' && (value.text === 'longest' || value.text === 'first')) return value.text
  return reader.fail(value.span, "`order` is `'longest'` or `'first'`")
}

/** The options of a rule that are given, and not switched off. */
function optionsOf(value: ArgumentValue, hasStates: boolean, reader: Reader): Map<string, ArgumentValue> {
  if (value.kind !== 'object') return new Map([['match', value]])
  const options = new Map<string, ArgumentValue>()
  for (const [name, { span: at, value: given }] of value.properties) {
    const advice = adviceFor(name, given)
    if (!OPTIONS.includes(name)) {
      const mayBeRule = !hasStates && given.kind !== 'boolean' && given.kind !== 'undefined'
      const hint = didYouMean(name, OPTIONS) || (mayBeRule ? '; for states, use `lexer.states`' : '')
      reader.fail(at, `a rule has no option \`${name}\`${advice ? `; ${advice}` : hint}`)
    }
    if (advice) reader.fail(given.span, `\`${name}\` cannot be ${describeValue(given)}; ${advice}`)
    if (given.kind === 'undefined') continue
    if (SWITCHES.includes(name) && given.kind !== 'boolean')
      reader.fail(given.span, `\`${name}\` is \`true\` or \`false\``)
    const isOff = given.kind === 'boolean' && !given.value && (name === 'pop' || SWITCHES.includes(name))
    if (!isOff) options.set(name, given)
  }
  return options
}

/** Checks that a rule's options go with each other. */
function checkFit(options: ReadonlyMap<string, ArgumentValue>, hasStates: boolean, reader: Reader): void {
  const refuse = (name: string, message: string): never => reader.fail(options.get(name)!.span, message)
  const misfit = options.has('fallback') && [...options.keys()].find((name) => !OF_FALLBACK.includes(name))
  if (misfit) refuse(misfit, `a fallback cannot have \`${misfit}\`, only \`skip\`, \`type\` and \`join\``)
  for (const [first, second, advice] of CONFLICTS) {
    if (options.has(first) && options.has(second))
      refuse(second, `a rule cannot have both \`${first}\` and \`${second}\`; ${advice}`)
  }
  const move = MOVES.find((name) => options.has(name))
  if (move && !hasStates) refuse(move, `\`${move}\` needs states; use \`lexer.states\``)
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

/** A parser could not tell a listed keyword from other tokens of the same type. */
function checkKeywords(rules: readonly LexerRule[], reporter: Reporter): void {
  const others = rules.flatMap((rule) =>
    typesOf({ ...rule, keywords: rule.keywords.filter((each) => !isOwnWord(each)) }),
  )
  const taken = new Set(['error', ...others])
  for (const { type, span, isListed } of rules.flatMap(({ keywords }) => keywords)) {
    if (!isListed || !taken.has(type)) continue
    const advice = `name the keyword's type, as in \`keywords: { keyword: ${JSON.stringify(type)} }\`, or rename the other`
    reporter.error(span, 'bad-lexer', `the keyword \`${type}\` would have the same type as other tokens; ${advice}`)
  }
}
