import type { Reporter } from '../../base/diagnostics/reporter.ts'
import { didYouMean } from '../../base/diagnostics/suggest.ts'
import { describePlace } from '../../base/source/file.ts'
import {
  NO_CONDITION,
  ZERO_CONDITION,
  type Action,
  type Hook,
  type HookStatement,
  type RuleStatement,
} from '../../re2c/syntax/tree.ts'

/** A rule or hook of a block; `inherited` when it came from a rules block. */
export interface Member {
  readonly statement: RuleStatement | HookStatement
  readonly inherited: boolean
}

export interface Condition {
  readonly name: string
  /** By falling priority: its own rules, then those of `<*>`, then the default rule. */
  readonly rules: readonly RuleStatement[]
  readonly hooks: Readonly<Partial<Record<Hook, Action>>>
}

type Slot = Hook | 'default'

interface Group {
  readonly rules: RuleStatement[]
  readonly slots: Map<Slot, Member>
}

/** Sorts a block's rules into its conditions, in the order that numbers them. */
export function groupConditions(members: readonly Member[], reporter: Reporter): Condition[] {
  const groups = new Map<string, Group>()
  const groupOf = (name: string): Group =>
    groups.get(name) ?? groups.set(name, { rules: [], slots: new Map() }).get(name)!
  for (const member of members)
    for (const name of member.statement.conditions) addMember(groupOf(name), member, name, reporter)

  const plain = members.find(({ statement }) => statement.conditions[0] === NO_CONDITION)
  if (plain && groups.size > 1) {
    reporter.fail(
      plain.statement.span,
      'conditions',
      'other rules of this block have conditions, so this needs one too, such as `<*>`',
    )
  }
  const star = groups.get('*')
  groups.delete('*')
  for (const { statement } of members) {
    if (statement.kind !== 'rule' || !statement.next || groups.has(statement.next.name)) continue
    const { name, span } = statement.next
    if (star) groupOf(name)
    else reporter.error(span, 'conditions', `no rule has the condition \`${name}\`${didYouMean(name, groups.keys())}`)
  }
  if (star && [...groups.keys()].every((name) => name === ZERO_CONDITION)) {
    reporter.fail(
      members[0]!.statement.span,
      'conditions',
      '`<*>` stands for every condition, but this block names none',
    )
  }

  const conditions = [...groups].map(([name, group]): Condition => {
    const shared = name === ZERO_CONDITION ? undefined : star
    const slots = new Map([...(shared?.slots ?? []), ...group.slots])
    const rules = [...group.rules, ...(shared?.rules ?? [])]
    const hooks: Partial<Record<Hook, Action>> = {}
    for (const { statement } of slots.values()) {
      if (statement.kind === 'rule') rules.push(statement)
      else hooks[statement.hook] = statement.action
    }
    if (rules.length === 0)
      reporter.error([...group.slots.values()][0]!.statement.span, 'conditions', 'this action has no rules to go with')
    return { name, rules, hooks }
  })
  return conditions.sort((a, b) => Number(b.name === ZERO_CONDITION) - Number(a.name === ZERO_CONDITION))
}

function addMember(group: Group, member: Member, condition: string, reporter: Reporter): void {
  const { statement, inherited } = member
  if (statement.kind === 'rule' && statement.pattern && condition !== ZERO_CONDITION) {
    group.rules.push(statement)
    return
  }
  const slot = statement.kind === 'rule' ? 'default' : statement.hook
  const earlier = group.slots.get(slot)
  if (!earlier || (earlier.inherited && !inherited)) group.slots.set(slot, member)
  else if (!inherited) {
    const what = condition === ZERO_CONDITION ? '`<>`' : slot === 'default' ? 'the default rule `*`' : `\`!${slot}\``
    const place = describePlace(earlier.statement.span, statement.span)
    reporter.error(statement.span, 'duplicate', `${what} is already defined at ${place}`)
  }
}
