import { endsAnywhere } from '../dfa/automaton.ts'
import { findFallbacks } from '../dfa/fallback.ts'
import { textOf } from '../source/file.ts'
import { assemble, type Assembly, type Plan } from './assemble.ts'
import type { Context } from './context.ts'
import { numberExits, type Exits } from './exits.ts'
import { layOut, type Statement } from './flow/layout.ts'
import { TooDeep } from './flow/loops.ts'
import { rankStates } from './hot-states.ts'
import { extractKeywords, type Keywords } from './keywords.ts'
import { BYTECODE_BUDGET, estimateBytecode, estimateText } from './size.ts'

/** No state is smaller than this, so the budget bounds how many are worth trying. */
const SMALLEST_STATE = 30
/** What an action costs beyond its own text: publishing the cursor, and its part of the dispatch. */
const ACTION_OVERHEAD = 16

export interface Shape {
  readonly plan: Plan
  readonly assembly: Assembly
  readonly block: readonly Statement[]
  readonly outlined: readonly Statement[] | undefined
}

/**
 * Decides how a block is generated. `direct` and `table` are taken at their word. `auto` wants direct code, and gives up
 * as little of it as keeps the function within `budget`: first keywords go to a hash table and alike actions are
 * merged, then the automaton moves to a function of its own, and the least used states go to the tables.
 */
export function chooseShape(whole: Context, budget: number, mayMerge: boolean): Shape {
  const { settings } = whole.scanner
  if (settings.backend === 'direct') {
    const plan = {
      exits: numberExits(whole, [], false),
      keywords: undefined,
      direct: new Uint8Array(whole.dfa.size).fill(1),
      hub: false,
      outlined: undefined,
    }
    return (
      attempt(whole, plan, Infinity) ??
      attempt(whole, { ...plan, hub: true }, Infinity) ??
      attempt(whole, { ...plan, hub: true }, Infinity, true)!
    )
  }

  const isAuto = settings.backend === 'auto'
  if (isAuto && whole.dfa.size * SMALLEST_STATE < 2 * budget) {
    const plan = {
      exits: numberExits(whole, [], false),
      keywords: undefined,
      direct: marks(whole, rankStates(whole.dfa)),
      hub: false,
      outlined: undefined,
    }
    const shape = attempt(whole, plan, budget)
    if (shape) return shape
  }

  const keywords = isAuto ? keywordsOf(whole) : undefined
  const context = keywords
    ? { ...whole, dfa: keywords.dfa, fallbacks: findFallbacks(keywords.dfa, endsAnywhere(settings)) }
    : whole
  const hashed = keywords?.tables.flatMap(({ literals }) => literals.map(({ rule }) => rule)) ?? []
  let exits = numberExits(context, hashed, false)
  if (mayMerge && actionBytes(context, exits) > budget / 3) exits = numberExits(context, hashed, true)
  const outlined =
    actionBytes(context, exits) > (2 * budget) / 3 && canOutline(context) ? context.data.freshName('scan') : undefined
  const room = outlined ? BYTECODE_BUDGET : budget

  const ranked = isAuto ? rankStates(context.dfa).slice(0, room / SMALLEST_STATE) : []
  for (let count = ranked.length; count > 0; count = Math.floor(count * 0.6)) {
    const plan = { exits, keywords, direct: marks(context, ranked.slice(0, count)), hub: false, outlined }
    const shape = attempt(context, plan, room) ?? attempt(context, { ...plan, hub: true }, room)
    if (shape) return shape
    if (!outlined && actionBytes(context, exits) > room) break
  }
  return attempt(context, { exits, keywords, direct: marks(context, []), hub: true, outlined }, Infinity)!
}

function marks({ dfa }: Context, states: readonly number[]): Uint8Array {
  const marked = new Uint8Array(dfa.size)
  for (const state of states) marked[state] = 1
  return marked
}

/** The lookup reads the token again, so it needs an input that stays in place and has a known start. */
function keywordsOf({ scanner, input, memo }: Context): Keywords | undefined {
  return isPlain({ scanner, input, memo }) ? extractKeywords(scanner) : undefined
}

/** Whether scanning runs none of the user's code and keeps no state beyond the cursor. */
function isPlain({ scanner, input, memo }: Pick<Context, 'scanner' | 'input' | 'memo'>): boolean {
  return (
    !input.generic && !memo.isOn && !scanner.settings.fills && !scanner.settings.debug && !scanner.automaton.dfa.tagging
  )
}

/** Other methods use the user's `yylimit` and `yymarker`, which a function at module level cannot see. */
function canOutline(context: Context): boolean {
  return context.scanner.settings.method === 'whole' && isPlain(context)
}

function actionBytes({ scanner }: Context, { list }: Exits): number {
  return list.reduce((sum, { rule, group }, number) => {
    const action = scanner.grammar.rules[rule]?.statement.action
    return group && group.first !== number
      ? sum
      : sum + ACTION_OVERHEAD + (action ? estimateText(textOf(action.span)) : 0)
  }, 0)
}

/** Builds a plan's statements, unless they are too large or nest too deeply. */
function attempt(context: Context, plan: Plan, budget: number, flat = false): Shape | undefined {
  const assembly = assemble(context, plan)
  if (budget < Infinity && estimateBytecode(assembly.outlined ?? assembly.block) > budget) return undefined
  try {
    return {
      plan,
      assembly,
      block: layOut(assembly.block, flat),
      outlined: assembly.outlined && layOut(assembly.outlined, flat),
    }
  } catch (error) {
    if (error instanceof TooDeep && !flat) return undefined
    throw error
  }
}
