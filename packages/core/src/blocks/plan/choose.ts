import { stringOf } from '../../base/config/assign.ts'
import type { Analysed } from '../analyses/analysed.ts'
import { findRiskyLoops } from '../analyses/rollback.ts'
import { endsAnywhere } from '../automaton/automaton.ts'
import { findFallbacks } from '../automaton/fallback.ts'
import { BYTECODE_LIMIT, DIRECT_BUDGET, MANY_ACTIONS } from './budget.ts'
import type { NumberedCondition } from './conditions.ts'
import { numberExits } from './exits.ts'
import { rankStates } from './hot-states.ts'
import { extractKeywords, type Keywords } from './keywords.ts'
import type { Plan } from './plan.ts'
import { costOfAction } from './source-cost.ts'

/** States seldom take less bytecode than this on average, so a plan with too many need not be tried. */
const SMALL_STATE = 55
/** What an action costs beyond its own text: publishing the cursor, and its part of the dispatch. */
const ACTION_OVERHEAD = 8
/** What it costs to declare `yytext` or `yystart` for one. */
const MATCH_VARIABLE = 16
/** A hash table measures slower than states with 41 keywords, and faster with 147. */
const MANY_KEYWORDS = 80
/** In an automaton of many states, fewer keywords are worth a hash, for the code that it saves. */
const MANY_STATES = 300
const FEW_KEYWORDS = 24
/** A block with more exits than this is a large one, however few its states. */
const MANY_EXITS = 250
/** With these many of its states direct, a large block scans within about a tenth of its speed with all of them. */
const HOT_STATES = 40
const HOT_STATES_PER_CONDITION = 8

export interface Request {
  readonly conditions: readonly NumberedCondition[]
  /** The bytecode that the block may take in its function. */
  readonly budget: number
  readonly mayMerge: boolean
}

/** A plan that has been tried, with the bytecode of the function that holds its automaton. */
export interface Trial {
  readonly automatonBytes: number
}

/**
 * Decides how a block is generated. `direct` and `table` are taken at their word. `auto` makes all of a small block
 * direct code, with its keywords hashed if there are many. A large block keeps only its hot
 * states direct, which is nearly as fast and much sooner so.
 */
export function choosePlan<T extends Trial>(scanner: Analysed, request: Request, attempt: (plan: Plan) => T): T {
  const { backend } = scanner.settings
  const planWith = (keywords?: Keywords): Plan => firstPlan(scanner, request, keywords)
  if (backend === 'direct')
    return attempt({ ...planWith(), direct: new Uint8Array(scanner.automaton.dfa.size).fill(1) })
  if (backend === 'table') return economise(planWith(), [], request, attempt)

  const fewest = scanner.automaton.dfa.size > MANY_STATES ? FEW_KEYWORDS : MANY_KEYWORDS
  const plan = planWith(isPlain(scanner) ? extractKeywords(scanner, fewest) : undefined)
  const ranked = rankStates(plan.dfa)
  const whole = plan.exits.list.length <= MANY_EXITS && costOfExits(plan) <= request.budget && fitActions(plan, request)
  if (whole && ranked.length * SMALL_STATE <= whole.forStates) {
    const trial = attempt(withStates(whole.plan, ranked))
    if (trial.automatonBytes <= whole.room) return trial
  }
  const hot = ranked.slice(0, HOT_STATES + HOT_STATES_PER_CONDITION * plan.dfa.starts.length)
  return economise(plan, hot, request, attempt)
}

/**
 * Makes a large block fit its function: alike actions are merged, the automaton moves to a function of its own, and the
 * last of the `hot` states go to the tables.
 */
function economise<T extends Trial>(
  base: Plan,
  hot: readonly number[],
  request: Request,
  attempt: (plan: Plan) => T,
): T {
  const { scanner, dfa, keywords } = base
  const merges = request.mayMerge && costOfExits(base) > request.budget / 3
  const exits = merges ? numberExits(scanner, dfa, keywords, true) : base.exits
  const { plan, room, forStates } = fitActions({ ...base, exits, isLean: true }, request)
  // A function that is never optimised, whatever is done, runs direct code faster than tables.
  if (room - forStates > 1.25 * BYTECODE_LIMIT) return attempt(withStates(plan, hot))

  for (let count = forStates > 0 ? hot.length : 0; ; count = Math.floor(count * 0.6)) {
    const trial = attempt(withStates(plan, hot.slice(0, count)))
    if (count === 0 || trial.automatonBytes <= room) return trial
  }
}

/** Parts the automaton from many actions. `room` is for the function that it is in then, and `forStates` its share. */
function fitActions(plan: Plan, { budget }: Request): { plan: Plan; room: number; forStates: number } {
  const actions = costOfExits(plan)
  if (canOutline(plan.scanner) && actions > Math.min(MANY_ACTIONS, (2 * budget) / 3))
    return { plan: { ...plan, isOutlined: true }, room: DIRECT_BUDGET, forStates: DIRECT_BUDGET }
  const room = Math.min(budget, actions + DIRECT_BUDGET)
  return { plan, room, forStates: room - actions }
}

function withStates(plan: Plan, states: readonly number[]): Plan {
  const direct = new Uint8Array(plan.dfa.size)
  for (const state of states) direct[state] = 1
  return { ...plan, direct }
}

/** Tables for every state, and each action as it is. */
function firstPlan(scanner: Analysed, { conditions }: Request, keywords: Keywords | undefined): Plan {
  const { settings, automaton } = scanner
  const dfa = keywords?.dfa ?? automaton.dfa
  const fallbacks = keywords ? findFallbacks(dfa, endsAnywhere(settings)) : scanner.fallbacks
  return {
    scanner,
    conditions,
    dfa,
    fallbacks,
    keywords,
    riskyLoops: settings.linearTime ? findRiskyLoops(dfa, fallbacks) : undefined,
    exits: numberExits(scanner, dfa, keywords, false),
    direct: new Uint8Array(dfa.size),
    isLean: false,
    isOutlined: false,
  }
}

/** Whether scanning runs none of the user's code, and can read a token again. */
function isPlain({ settings, automaton }: Analysed): boolean {
  const { api, fills, debug, ownHistory } = settings
  return api !== 'generic' && !fills && !debug && (ownHistory || !automaton.dfa.tagging?.history.includes(true))
}

/** A function at the top of the module cannot see the user's names. */
function canOutline(scanner: Analysed): boolean {
  const negative = stringOf(scanner.settings.config, 'tags:negative')
  return isPlain(scanner) && (!scanner.automaton.dfa.tagging || /^-?\d+$/.test(negative))
}

/** The bytecode of what a plan runs after a match: each distinct body with its hooks, and a merged group once. */
function costOfExits({ scanner: { grammar, conditions, matchVariables }, exits: { list } }: Plan): number {
  const counted = new Set<unknown>()
  let bytes = 0
  for (const { rule, body, group } of list.slice(1)) {
    if (counted.size === counted.add(group ?? body).size) continue
    const { statement, condition } = grammar.rules[rule]!
    const { pre_rule, post_rule } = conditions[condition]!.hooks
    bytes += ACTION_OVERHEAD
    for (const action of statement.action ? [pre_rule, statement.action, post_rule] : []) {
      if (action) bytes += costOfAction(action) + MATCH_VARIABLE * (matchVariables.get(action)?.size ?? 0)
    }
  }
  return bytes
}
