import type { Actions } from './actions.ts'
import type { Context } from './context.ts'
import { DirectStates } from './direct/states.ts'
import { node, type Node } from './graph.ts'
import { set } from './operations.ts'
import { Router } from './router.ts'
import { TableInterpreter } from './table/interpreter.ts'
import { ACCEPT, CURSOR, HASH, START } from './variables.ts'

export interface LoweredAutomaton {
  /** For each condition, where its tokens start. */
  readonly starts: readonly Node[]
  /** Where a push scanner goes on in the middle of a token, if it can stop in one. */
  readonly resume: Node | undefined
}

/** Whether scanning can end with no rule matched. */
export function mayFail({ dfa, fallbacks }: Context): boolean {
  return dfa.starts.some((start) => fallbacks.risky[start])
}

/** The automaton, from its start states to the actions, or to `hub` with the exit in `ACCEPT`. */
export function lowerAutomaton(context: Context, actions: Actions, hub?: Node): LoweredAutomaton {
  const { scanner, span, dfa, direct, tags, memo, keywords } = context
  const router = new Router(context, actions, hub)
  const interpreter = new TableInterpreter(context, router)
  const states = new DirectStates(context, router, interpreter)

  // After `:=>`, the variables are no longer as they were declared.
  const restarts = !hub && scanner.grammar.rules.some(({ statement }) => !statement.action)
  const begin = [
    ...(restarts ? [...tags.reset(), ...(mayFail(context) ? [set(ACCEPT, 0)] : [])] : []),
    ...(memo?.tokenStarts(restarts && direct.includes(0)) ?? []),
    ...(keywords || (!hub && scanner.matchVariables.size > 0) ? [set(START, CURSOR)] : []),
    ...(keywords && !context.isLean ? [set(HASH, 0)] : []),
  ]
  const starts = dfa.starts.map((start) => node('scan', span, begin, states.enter(start)))
  states.finish()
  interpreter.finish()
  return { starts, resume: scanner.settings.storable && interpreter.isUsed ? interpreter.resume() : undefined }
}
