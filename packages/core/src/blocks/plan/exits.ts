import { NONE, type Dfa } from '../../automata/dfa.ts'
import { ensure, numberOf } from '../../base/support/maps.ts'
import type { Analysed } from '../analyses/analysed.ts'
import type { Keywords } from './keywords.ts'
import { rulesMatchingZeros } from './past-end.ts'
import { templateOf, type Template } from './templates.ts'

/** A way for a match to end: its rule, and the tag operations that complete it. */
export interface Exit {
  readonly rule: number
  readonly finish: number
  /** The same for exits that go on with the same code. */
  readonly body: number
  readonly group: Group | undefined
}

/** Consecutive exits whose actions share a template. */
export interface Group {
  readonly first: number
  readonly templates: readonly Template[]
}

export interface Exits {
  /** Exit 0 is taken when no rule matches. */
  readonly list: readonly Exit[]
  /** The exit of each state; 0 if it does not accept. */
  readonly ofState: Int32Array
  readonly ofKeyword: (rule: number) => number
  /** The rules that a scanner without its sentinel could match for ever. */
  readonly matchingZeros: ReadonlySet<number>
}

/** Fewer actions than this are not worth the exact source map that each would lose. */
const SMALLEST_GROUP = 16

/**
 * Numbers the exits of the automaton and of its hashed keywords. A rule that stands in several conditions has one exit,
 * if its code is the same in each. With `merge`, alike actions get neighbouring numbers.
 */
export function numberExits(scanner: Analysed, dfa: Dfa, keywords: Keywords | undefined, merge: boolean): Exits {
  const { grammar, settings, conditions } = scanner
  const matchingZeros =
    settings.method === 'sentinel' && settings.api !== 'generic' ? rulesMatchingZeros(scanner) : new Set<number>()
  const hosts = new Set(keywords?.tables.flatMap((table) => [...table.hosts]))
  const identities = new Map<unknown, number>()
  const idOf = (part: unknown): number => numberOf(identities, part)

  /** All that a rule's code depends on, apart from its statement. */
  function surroundingsOf(rule: number): string {
    const { condition, statement, firstTag, endTag } = grammar.rules[rule]!
    if (firstTag < endTag) return `rule ${rule}`
    const { pre_rule, post_rule } = conditions[condition]!.hooks
    const next = statement.next?.name ?? (settings.storable ? condition : '')
    return `${idOf(pre_rule)} ${idOf(post_rule)} ${next} ${matchingZeros.has(rule)} ${statement.pattern?.kind === 'end'}`
  }

  const finishes = new Map<number, Set<number>>()
  const finishOf = (state: number): number => dfa.tagging?.onFinish[state] ?? 0
  dfa.rule.forEach((rule, state) => rule !== NONE && ensure(finishes, rule, () => new Set()).add(finishOf(state)))
  for (const { literals } of keywords?.tables ?? [])
    for (const { rule } of literals) ensure(finishes, rule, () => new Set()).add(0)

  const drafts = new Map<string, Draft>()
  const draftsOfRule = new Map<number, Map<number, Draft>>()
  const alike = new Map<string | Draft, Draft[]>()
  for (const rule of [...finishes.keys()].sort((a, b) => a - b)) {
    const { statement, firstTag, endTag } = grammar.rules[rule]!
    const surroundings = surroundingsOf(rule)
    const body = idOf(`${idOf(statement)} ${surroundings}`)
    const create = (finish: number): Draft => {
      const template = merge && statement.action && firstTag === endTag ? templateOf(statement.action) : undefined
      const draft = { rule, finish, body, template, number: 0 }
      ensure(alike, template ? `${surroundings} ${template.parts.join('\0')}` : draft, () => []).push(draft)
      return draft
    }
    // Each condition has its own keywords, so a rule that they are looked up for keeps its own exit.
    const key = hosts.has(rule) ? `host ${rule}` : body
    const own = Array.from(finishes.get(rule)!, (finish) => ensure(drafts, `${key} ${finish}`, () => create(finish)))
    draftsOfRule.set(rule, new Map(own.map((draft) => [draft.finish, draft])))
  }

  const list: Exit[] = [{ rule: NONE, finish: 0, body: NONE, group: undefined }]
  for (const members of alike.values()) {
    const isGroup = members.length >= SMALLEST_GROUP
    const group = isGroup ? { first: list.length, templates: members.map(({ template }) => template!) } : undefined
    for (const draft of members) draft.number = list.push({ ...draft, group }) - 1
  }
  const exitOf = (rule: number, finish: number): number => draftsOfRule.get(rule)?.get(finish)!.number ?? 0
  return {
    list,
    ofState: dfa.rule.map((rule, state) => exitOf(rule, finishOf(state))),
    ofKeyword: (rule) => exitOf(rule, 0),
    matchingZeros,
  }
}

interface Draft extends Omit<Exit, 'group'> {
  readonly template: Template | undefined
  number: number
}
