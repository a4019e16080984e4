import type { Reporter } from '../../base/diagnostics/reporter.ts'
import { NO_CONDITION, ZERO_CONDITION } from '../../re2c/syntax/tree.ts'
import type { Plan } from '../plan/plan.ts'
import { Actions, conditionValue } from './actions.ts'
import { lowerAutomaton } from './automaton.ts'
import type { Context } from './context.ts'
import { branch, fill, node, placeholder, throwing, type Node, type Routine } from './graph.ts'
import { Input, USERS_BOUNDS, WHOLE_INPUT } from './input.ts'
import { Memo } from './memo.ts'
import { endMethodOf } from './methods/index.ts'
import { set } from './operations.ts'
import { outlineAutomaton } from './outline.ts'
import { Primitives } from './primitives.ts'
import { Tags, type TagNames } from './tags.ts'
import { binary } from './values.ts'
import { STATE } from './variables.ts'

export interface LoweredBlock {
  readonly plan: Plan
  readonly block: Routine
  /** The automaton, if it is a function of its own. */
  readonly outlined: Routine | undefined
  readonly tagNames: TagNames
}

/** Wires the graph of a block: from its condition to a start state, through the automaton, to the actions. */
export function lowerBlock(plan: Plan, reporter: Reporter): LoweredBlock {
  const context = createContext(plan, reporter)
  const { scanner, span, input, tags } = context
  const starts = scanner.conditions.map(() => placeholder('condition', span))
  const actions = new Actions(context, (condition) => starts[condition]!)
  const outlined = plan.isOutlined ? outlineAutomaton(context, actions) : undefined
  const automaton = outlined ?? lowerAutomaton(context, actions)
  starts.forEach((start, condition) => {
    const { entry } = scanner.conditions[condition]!.hooks
    fill(start, entry ? [{ kind: 'action', action: entry }, ...input.reload()] : [], automaton.starts[condition]!)
  })

  let entry = selectCondition(context, starts)
  if (automaton.resume) entry = branch(span, binary(STATE, '<', -1), automaton.resume, entry)
  if (scanner.settings.storable) entry = node('state', span, [set(STATE, input.getState())], entry)
  return {
    plan,
    block: {
      entry: node('check', span, input.refuseStrings(), entry),
      parameters: [],
      initial: new Map([...input.copies, ...tags.locals]),
    },
    outlined: outlined?.routine,
    tagNames: tags.names(),
  }
}

function createContext(plan: Plan, reporter: Reporter): Context {
  const { scanner, riskyLoops } = plan
  const { settings, block } = scanner
  const user = new Primitives(settings, block.span, reporter)
  const input = new Input(settings, user, settings.method === 'whole' ? WHOLE_INPUT : USERS_BOUNDS)
  const tags = new Tags(scanner, input, false)
  if (tags.needsTagsOption) {
    reporter.fail(
      block.span,
      'tags',
      'the trailing contexts of this block overlap, so `yyctxmarker` is not enough; add `re2c:tags = 1;` and a `stags` block',
    )
  }
  const memo = riskyLoops && new Memo(plan, riskyLoops, input.isString)
  return { ...plan, span: block.span, input, method: endMethodOf(plan, input), tags, memo }
}

function selectCondition(context: Context, starts: readonly Node[]): Node {
  const { scanner, span, input } = context
  if (scanner.conditions[0]!.name === NO_CONDITION) return starts[0]!
  const { storable } = scanner.settings
  const unknown = throwing(span, 'unknown-condition', STATE)
  // -1 is where a push scanner starts.
  const otherwise = storable ? branch(span, binary(STATE, '===', -1), starts[0]!, unknown) : unknown
  const cases = starts.map((to, condition) => ({ labels: [conditionValue(context, condition)!], to }))
  // These actions run before the automaton, and a `switch` around them would capture their `break`.
  const breaks = scanner.conditions.some(
    ({ hooks, rules, name }) => hooks.entry?.breaks || (name === ZERO_CONDITION && rules[0]?.action?.breaks),
  )
  const choice =
    breaks || starts.length <= 3
      ? cases.reduceRight((rest, { labels, to }) => branch(span, binary(STATE, '===', labels[0]!), to, rest), otherwise)
      : node('select', span, [], { kind: 'switch', subject: STATE, cases, otherwise })
  return storable ? choice : node('condition', span, [set(STATE, input.getCondition())], choice)
}
