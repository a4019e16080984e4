// Puts an explanation into words, for the command and for the playground.
import { printable } from '../../base/source/printable.ts'
import type { Decision, ExplainedLevel, Explanation, InputPlace } from './explanation.ts'
import type { Loser, NearMiss, RulePlace, StackChange } from './explanation.ts'
import { toJson } from './quote.ts'

interface Setting {
  readonly input: string
  /** Writes where a rule stands. */
  readonly placeOf: (rule: RulePlace) => string
  /** Follows the count of what a long list leaves out. */
  readonly whereToFindMore?: string
}

export interface Wording {
  /** What has become of the text at the place. */
  readonly outcome: string
  readonly sections: readonly { readonly title: string; readonly lines: readonly string[] }[]
}

/** The code units of a text, and the items of a list, that are shown at each of its ends if it is long. */
const TEXT_ENDS = 24
const LIST_ENDS = 10

const REASONS: Readonly<Record<Loser['reason'], (other: string) => string>> = {
  shorter: (other) => `the match of ${other} is longer`,
  tie: (other) => `the match of ${other} is as long, and that rule is written first`,
  'not-first': (other) => `the order is \`first\`, and the earlier rule ${other} does not name it in \`longer\``,
  'after-empty': (other) => `the earlier rule ${other} matches empty text, and does not name it in \`longer\``,
  'changes-nothing': () => 'an empty match is ignored if its move changes nothing',
  'already-won': () => 'an empty match is ignored if it has won here before, from a stack that was no deeper',
  'takes-no-text': (other) => `the empty match of ${other} was ignored, so only a match that takes text counts`,
}

export function wordExplanation({ emptyMatches, stack, match }: Explanation, setting: Setting): Wording {
  const { input, whereToFindMore = '' } = setting
  const earlier = abridged(emptyMatches, `empty matches${whereToFindMore}`, (decision) => [
    `In state ${named(decision.state)}, ${outcomeOf(decision, input)}.`,
    ...indented(rulesOf(decision, setting)),
  ])
  const levels = abridged(stack.toReversed(), `levels${whereToFindMore}`, (level) => [describeLevel(level, setting)])
  const sections = [
    { title: `Empty matches that came first, at ${lineAndColumn(match.start)}`, lines: earlier },
    { title: 'Stack, from the top', lines: levels },
    {
      title: `Rules of state ${named(match.state)} at ${lineAndColumn(match.triedAt)}`,
      lines: rulesOf(match, setting),
    },
  ]
  return { outcome: outcomeOf(match, input), sections: sections.filter(({ lines }) => lines.length > 0) }
}

function outcomeOf({ kind, start, end, tokens, keyword }: Decision, input: string): string {
  if (kind === 'end') return 'the input ends here'
  const text = start.offset < end.offset ? quoted(input.slice(start.offset, end.offset)) : 'the empty text'
  const [only] = tokens
  if (!only) return `${text} is skipped`
  const listed = tokens.map((token) => `${named(token.type)} ${quoted(input.slice(token.start, token.end))}`)
  if (tokens.length > 1 || only.start > start.offset || only.end < end.offset)
    return `${text} gives ${listed.join(', ')}`
  if (only.start < start.offset || only.end > end.offset) return `${text} is part of the joined token ${listed[0]}`
  return `${text} is a ${keyword === null ? 'token' : 'keyword'} of type ${named(only.type)}`
}

function describeLevel({ state, text, pushed, switched }: ExplainedLevel, setting: Setting): string {
  const change = ({ at, rule }: StackChange): string => `at ${lineAndColumn(at)} by ${ruleAt(rule, setting)}`
  const origin = pushed ? `pushed ${change(pushed)}` : 'there from the start'
  const history = switched ? `entered ${change(switched)}, on a level that was ${origin}` : origin
  return `${named(state)}, ${history}${text === '' ? '' : `; it remembers ${quoted(text)}`}`
}

function rulesOf(decision: Decision, setting: Setting): string[] {
  const { kind, winner, start, end, triedAt, losers, nearMisses } = decision
  const { input } = setting
  const reach = (from: InputPlace, to: InputPlace): string =>
    from.offset === to.offset
      ? 'empty text'
      : `${quoted(input.slice(from.offset, to.offset))}, up to ${lineAndColumn(to)}`
  const verdicts = {
    rule: () => `won     ${ruleAt(winner!, setting)} matches ${reach(start, end)}`,
    fallback: () => `won     ${ruleAt(winner!, setting)} is the fallback, and takes ${reach(start, end)}`,
    error: () => 'No rule takes this character, and the state has no fallback.',
    end: () => 'No rule wins, so the scan stops.',
  }
  const describeMiss = ({ rule, failsAt, recalled }: NearMiss): string => {
    const next = input.codePointAt(failsAt.offset)
    const cause = next === undefined ? 'the end of the input' : quoted(String.fromCodePoint(next))
    const why = recalled === null ? `fails at ${cause}` : `finds no match with the remembered text ${quoted(recalled)}`
    return `failed  ${ruleAt(rule, setting)} reads ${reach(triedAt, failsAt)}, and ${why}`
  }
  return [
    verdicts[kind](),
    ...losers.flatMap((loser) => [
      `lost    ${ruleAt(loser.rule, setting)} matches ${reach(triedAt, loser.end)},`,
      `        but ${REASONS[loser.reason](named(loser.to ?? ''))}`,
    ]),
    ...nearMisses.map(describeMiss),
    ...(kind === 'rule' && losers.length === 0 ? ['No other rule matches.'] : []),
  ]
}

function abridged<T>(items: readonly T[], what: string, describe: (item: T) => string[]): string[] {
  const hidden = items.length - 2 * LIST_ENDS
  if (hidden <= 1) return items.flatMap(describe)
  const [first, last] = [items.slice(0, LIST_ENDS), items.slice(-LIST_ENDS)]
  return [...first.flatMap(describe), `… ${hidden} more ${what}`, ...last.flatMap(describe)]
}

function quoted(text: string): string {
  if (text.length <= 3 * TEXT_ENDS) return toJson(text)
  const [head, tail] = [
    text.slice(0, TEXT_ENDS).replace(/\p{Cs}$/u, ''),
    text.slice(-TEXT_ENDS).replace(/^\p{Cs}/u, ''),
  ]
  return `${toJson(head)} … ${toJson(tail)}`
}

function ruleAt(rule: RulePlace, { placeOf }: Setting): string {
  return `${named(rule.name)} (${placeOf(rule)})`
}

const named = (name: string): string => `\`${printable(name)}\``
const lineAndColumn = ({ line, column }: InputPlace): string => `${line}:${column}`
const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`)
