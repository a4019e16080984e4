import { endsAnywhere } from '../dfa/automaton.ts'
import { findFallbacks } from '../dfa/fallback.ts'
import { textOf } from '../source/file.ts'
import { assemble, type Assembly, type Plan } from './assemble.ts'
import type { Context } from './context.ts'
import { numberExits, type Exits } from './exits.ts'
import { layOut, type Statement } from './flow/layout.ts'
import { TooDeep } from './flow/loops.ts'
import { rankStates } from './hot-states.ts'
import { extractKeywords } from './keywords/extract.ts'
import { BYTECODE_BUDGET, estimateBytecode, estimateText } from './size.ts'

/** Few states are smaller than this, so the budget bounds how many are worth trying. */
const SMALL_STATE = 45
/** What an action costs beyond its own text: publishing the cursor, and its part of the dispatch. */
const ACTION_OVERHEAD = 16
/** A hash table measures slower than states with 41 keywords, and faster with 147. */
const MANY_KEYWORDS = 80

export interface Shape {
  readonly hashedKeywords: number
  readonly plan: Plan
  readonly assembly: Assembly
  readonly block: readonly Statement[]
  readonly outlined: readonly Statement[] | undefined
}

/**
 * Decides how a block is generated. `direct` and `table` are taken at their word. `auto` hashes keywords if there are
 * many, and otherwise gives up as little direct code as keeps the function within `budget`: first alike actions are
 * merged, then the automaton moves to a function of its own, and the least used states go to the tables.
 */
export function chooseShape(whole: Context, budget: number, mayMerge: boolean): Shape {
  const { backend } = whole.scanner.settings
  if (backend === 'table') return economise(whole, [], budget, mayMerge)
  const context = backend === 'auto' ? withHashedKeywords(whole) : whole
  const simple = (direct: Uint8Array): Plan => ({
    exits: numberExits(context, false),
    direct,
    hub: false,
    outlined: undefined,
  })
  if (backend === 'direct') return build(context, simple(new Uint8Array(context.dfa.size).fill(1)), Infinity)!

  const ranked = rankStates(context.dfa)
  const mayFit = ranked.length * SMALL_STATE + context.scanner.grammar.rules.length * ACTION_OVERHEAD < budget
  return (
    (mayFit && build(context, simple(marks(context, ranked)), budget)) || economise(context, ranked, budget, mayMerge)
  )
}

function withHashedKeywords(context: Context): Context {
  const keywords = isPlain(context) ? extractKeywords(context.scanner, MANY_KEYWORDS) : undefined
  if (!keywords) return context
  return {
    ...context,
    keywords,
    dfa: keywords.dfa,
    fallbacks: findFallbacks(keywords.dfa, endsAnywhere(context.scanner.settings)),
  }
}

/** `ranked` lists the states that may get direct code, the most deserving first. */
function economise(context: Context, ranked: readonly number[], budget: number, mayMerge: boolean): Shape {
  let exits = numberExits(context, false)
  if (mayMerge && exceeds(context, exits, budget / 3)) exits = numberExits(context, true)

  const outlined =
    isPlain(context) && exceeds(context, exits, (2 * budget) / 3) ? context.data.freshName('scan') : undefined
  const room = outlined ? BYTECODE_BUDGET : budget
  // If the actions alone are too large and cannot be left behind, the function is never optimised, whatever is done.
  const limit = !outlined && exceeds(context, exits, room) ? Infinity : room

  for (let count = Math.min(ranked.length, Math.floor(room / SMALL_STATE)); ; count = Math.floor(count * 0.6)) {
    const plan = { exits, direct: marks(context, ranked.slice(0, count)), hub: false, outlined }
    const shape = build(context, plan, count > 0 ? limit : Infinity)
    if (shape) return shape
  }
}

function marks({ dfa }: Context, states: readonly number[]): Uint8Array {
  const marked = new Uint8Array(dfa.size)
  for (const state of states) marked[state] = 1
  return marked
}

/** Whether scanning runs none of the user's code, keeps no state beyond the cursor, and can read a token again. */
function isPlain({ scanner, input, memo }: Context): boolean {
  const { fills, debug } = scanner.settings
  return !input.generic && !memo.isOn && !fills && !debug && !scanner.automaton.dfa.tagging
}

/** Whether the actions take more bytecode than this. */
function exceeds({ scanner }: Context, { list }: Exits, bytes: number): boolean {
  return list.some(({ rule, group }, number) => {
    const action = scanner.grammar.rules[rule]?.statement.action
    if (action && (!group || group.first === number)) bytes -= ACTION_OVERHEAD + estimateText(textOf(action.span))
    return bytes < 0
  })
}

/**
 * Builds a plan's statements, unless they exceed the budget. If they nest too deeply, the actions are put behind one
 * dispatch, and then all joins.
 */
function build(context: Context, wanted: Plan, budget: number, relaxed = 0): Shape | undefined {
  const plan = relaxed > 0 ? { ...wanted, hub: true } : wanted
  const assembly = assemble(context, plan)
  if (budget < Infinity && estimateBytecode(assembly.outlined ?? assembly.block) > budget) return undefined
  try {
    const flat = relaxed > 1
    return {
      hashedKeywords: context.keywords?.count ?? 0,
      plan,
      assembly,
      block: layOut(assembly.block, flat),
      outlined: assembly.outlined && layOut(assembly.outlined, flat),
    }
  } catch (error) {
    if (!(error instanceof TooDeep) || relaxed > 1) throw error
    return build(context, wanted, budget, relaxed + 1)
  }
}
