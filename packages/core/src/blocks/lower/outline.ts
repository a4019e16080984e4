import { NONE, matchesEnd } from '../../automata/dfa.ts'
import { endsAnywhere } from '../automaton/automaton.ts'
import type { Actions } from './actions.ts'
import { lowerAutomaton, mayFail, type LoweredAutomaton } from './automaton.ts'
import type { Context } from './context.ts'
import { node, type Routine } from './graph.ts'
import type { Helper } from './helpers.ts'
import { Input, WHOLE_INPUT } from './input.ts'
import { endMethodOf } from './methods/index.ts'
import { set, type Operation } from './operations.ts'
import { select } from './select.ts'
import { Tags } from './tags.ts'
import { call, local, type CodeValue, type Variable } from './values.ts'
import { ACCEPT, CURSOR, INPUT, LIMIT, START, TRIE } from './variables.ts'

const CONDITION = local('condition')

/**
 * The automaton as a function of its own, which returns the number of an exit. It leaves the cursor and the final
 * registers in variables of the module, which the block reads before any other code can run.
 */
export function outlineAutomaton(outer: Context, actions: Actions): LoweredAutomaton & { routine: Routine } {
  const { scanner, span, dfa, fallbacks, exits } = outer
  const { settings } = scanner
  const { user } = outer.input
  const ownLimit = outer.input.copies.has(LIMIT)
  const input = new Input(settings, user, ownLimit ? WHOLE_INPUT : { limit: user.place('YYLIMIT'), ownMarker: true })
  const tags = new Tags(scanner, input, true)
  const inner = { ...outer, input, tags, method: endMethodOf(outer, input) }

  const finals = [...new Set(dfa.tagging?.finals)].filter((register) => register !== NONE)
  const results = [
    { stem: 'end', inside: CURSOR, outside: CURSOR },
    ...finals.map((register) => ({
      stem: 'final',
      inside: tags.register(register),
      outside: outer.tags.register(register),
    })),
  ].map(({ stem, ...sides }) => ({ ...sides, slot: { ...local(stem), scope: 'module' } satisfies Variable }))
  const store = results.map(({ slot, inside }) => set(slot, inside))
  const leave = node('leave', span, [...store, { kind: 'return', value: ACCEPT }], { kind: 'gone' })
  const { starts } = lowerAutomaton(inner, actions, leave)

  const passed = new Map<Variable, CodeValue>([INPUT, CURSOR].map((variable) => [variable, variable]))
  if (!ownLimit && (endsAnywhere(settings) || matchesEnd(dfa))) passed.set(LIMIT, user.place('YYLIMIT'))
  if (dfa.tagging?.history.includes(true)) passed.set(TRIE, TRIE)
  const hasChoice = starts.length > 1
  const routine: Routine = {
    entry: select(span, CONDITION, starts.entries()),
    parameters: [...passed.keys(), ...(hasChoice ? [CONDITION] : [])],
    initial: new Map([...input.copies, ...tags.locals]),
  }

  // The user's marker and working registers are not needed here, but other shapes of the same block do use them.
  const unused = [
    ...(!ownLimit && fallbacks.saves.includes(1) ? [user.place('YYMARKER')] : []),
    ...(outer.tags.locals.size > 0
      ? []
      : (dfa.tagging?.history ?? []).map((_, register) => outer.tags.register(register))),
  ]
  const load = [
    ...results.map(({ slot, outside }) => set(outside, slot)),
    ...unused.map((value): Operation => ({ kind: 'mention', value })),
  ]
  const taken = [...exits.list.keys()].slice(mayFail(outer) || exits.list.length === 1 ? 0 : 1)
  const dispatch = node('dispatch', span, load, actions.dispatch(taken))
  const begin = scanner.matchVariables.size > 0 ? [set(START, CURSOR)] : []
  const helper: Helper = { kind: 'automaton', reader: settings.reader }
  return {
    routine,
    resume: undefined,
    starts: starts.map((_, condition) =>
      node(
        'scan',
        span,
        [...begin, set(ACCEPT, call(helper, ...passed.values(), ...(hasChoice ? [condition] : [])))],
        dispatch,
      ),
    ),
  }
}
