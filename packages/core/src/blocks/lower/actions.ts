import { ensure } from '../../base/support/maps.ts'
import { ZERO_CONDITION } from '../../re2c/syntax/tree.ts'
import type { MatchVariable } from '../host-code/match-variables.ts'
import type { Exit } from '../plan/exits.ts'
import type { Context } from './context.ts'
import { node, type Node } from './graph.ts'
import type { Operation } from './operations.ts'
import { selectAction } from './select.ts'
import { member, named, type CodeValue } from './values.ts'
import { ACCEPT, CURSOR, INPUT, START } from './variables.ts'

/** How generated code spells a condition, if the block has any. */
export function conditionValue({ conditions }: Context, condition: number): CodeValue | undefined {
  const found = conditions[condition]
  if (!found) return undefined
  return found.isUsers ? named(found.constant) : { kind: 'condition', constant: found.constant, number: found.number }
}

/** It has to follow the step back over a trailing context. */
function declareMatch(names: ReadonlySet<MatchVariable>): Operation[] {
  const text: CodeValue = { kind: 'call', operands: [member(INPUT, 'slice'), START, CURSOR] }
  return Array.from(names, (name) => ({ kind: 'declare', name, value: name === 'yytext' ? text : START }))
}

/** What runs once a rule has matched. */
export class Actions {
  private readonly context: Context
  private readonly startOf: (condition: number) => Node
  private readonly landings = new Map<number, Node>()
  private readonly bodies = new Map<unknown, Node>()

  constructor(context: Context, startOf: (condition: number) => Node) {
    this.context = context
    this.startOf = startOf
  }

  /** The code of an exit. If it is in a group, `ACCEPT` has to hold its number. */
  landing(number: number): Node {
    const { span, tags, input, exits } = this.context
    return ensure(this.landings, number, () => {
      if (number === 0)
        return node('no_match', span, [...input.publish(), { kind: 'throw', failure: 'no-match' }], { kind: 'gone' })
      const exit = exits.list[number]!
      const body = ensure(this.bodies, exit.group ?? exit.body, () => this.body(exit))
      return exit.finish === 0 ? body : node('finish', body.span, tags.operations(exit.finish), body)
    })
  }

  /** Takes the exit whose number is in `ACCEPT`. */
  dispatch(numbers: Iterable<number>): Node {
    const targets = Array.from(numbers, (number) => [number, this.landing(number)] as const)
    return selectAction(this.context.span, ACCEPT, targets)
  }

  private body({ rule: index, group }: Exit): Node {
    const { scanner, input, method, tags, memo } = this.context
    const rule = scanner.grammar.rules[index]!
    const { span, action, next } = rule.statement
    const { name, hooks } = scanner.conditions[rule.condition]!
    const following = next ? scanner.conditions.findIndex((condition) => condition.name === next.name) : rule.condition
    const actions = action ? [hooks.pre_rule, action, hooks.post_rule].filter((each) => each !== undefined) : []
    const results = [
      ...(rule.firstTag < rule.endTag ? tags.results(rule, new Set(actions.flatMap(({ words }) => [...words]))) : []),
      ...declareMatch(new Set(actions.flatMap((each) => [...(scanner.matchVariables.get(each) ?? [])]))),
    ]

    let operations = [
      ...results,
      ...(memo?.tokenEnds(rule) ?? []),
      ...input.publish(),
      ...(method.matched?.(index) ?? []),
    ]
    // A push scanner keeps its condition in the stored state, as it does in re2js.
    if (scanner.settings.storable) operations.push(...input.setState(conditionValue(this.context, following) ?? -1))
    else if (next) operations.push(...input.setCondition(conditionValue(this.context, following)!))
    operations.push({ kind: 'reached' })
    for (const each of actions) {
      const merged: Operation | undefined = group && { kind: 'group', group, value: ACCEPT }
      operations.push(merged && each === action ? merged : { kind: 'action', action: each })
    }
    if (results.some(({ kind }) => kind === 'declare')) operations = [{ kind: 'scope', body: operations }]

    if (actions.some((each) => each.leaves)) return node('action', span, operations, { kind: 'gone' })
    if (!action) return node('action', span, operations, this.startOf(following))
    if (name !== ZERO_CONDITION || scanner.conditions.length === 1)
      return node('action', span, operations, { kind: 'done' })
    // The code of `<>` sets things up, and then scanning starts.
    return node('action', span, [...operations, ...input.reload()], this.startOf(following || 1))
  }
}
