import { NO_MOVE, type Automaton, type Outcome } from '../scan/automaton.ts'
import { loopOf, type Loop } from '../scan/loop.ts'
import type { Features } from '../scan/scan.ts'
import type { Action, ActionTables, Contender } from './tables.ts'

/** Stands for a field of an action that is not given. */
export const NONE = -1
const NOTHING: readonly never[] = []

/** A `pop` of -1 pops all. States are their origins. */
export interface Move {
  readonly pop: number
  readonly next: number
  readonly push: readonly number[]
}

/** An outcome together with its action. Each has all fields, so that the engine sees one shape. */
export interface Effect extends Move {
  readonly hasAction: boolean
  readonly code: number
  readonly home: number
  readonly context: number
  /** Where the next piece starts, after a mark. */
  readonly start: number
  readonly join: Action['join']
  readonly split: number
  readonly groups: Action['groups']
  readonly remember: number
  readonly contest: number
  readonly isLongest: boolean
  readonly slot: number
  readonly recall: Action['recall']
}

export type Rival = Required<Omit<Contender, 'recalls'>> & { readonly recalls: boolean }

export interface Contest {
  readonly rivals: readonly Rival[]
  readonly rest: number
}

/** The tables of a lexer with actions, ready to run. */
export interface Program {
  /** The `move` of an outcome is the number of its action, so the tight loop stops there. */
  readonly automaton: Automaton<Features>
  readonly loop: Loop
  /** For each value of `accepts`. */
  readonly effects: readonly Effect[]
  /** By the origin of a state. */
  readonly contests: readonly (Contest | undefined)[]
  readonly isFirstMatch: boolean
  /** Whether a match in a state may be joined to a token with a code. */
  readonly mayJoin: (origin: number, code: number) => boolean
  /** More than any slot. */
  readonly slots: number
}

export function openProgram(tables: ActionTables, automaton: Automaton<Features>): Program {
  const effects = automaton.outcomes.map((outcome, i) =>
    effectOf(outcome, tables.actions[outcome.move - 1] ?? {}, tables.outcomes[i - 1]?.[3] ?? NONE),
  )
  const contests = Array<Contest | undefined>(tables.size).fill(undefined)
  for (const { origin, contenders, rest = NONE } of tables.contests) {
    const rivals = contenders.map(({ piece, keywords = NONE, longer = NOTHING, recalls = false }) => {
      return { piece, keywords, longer, recalls }
    })
    contests[origin] = { rivals, rest }
  }
  const used = effects.flatMap(({ slot, groups = NOTHING }) => [slot, ...groups.map(([group]) => 2 * group + 1)])
  const slots = used.reduce((most, slot) => Math.max(most, slot), 0) + 1
  const isFirstMatch = tables.order === 'first'
  return {
    automaton,
    loop: loopOf(automaton),
    effects,
    contests,
    isFirstMatch,
    mayJoin: joinTestOf(effects, contests),
    slots,
  }
}

function effectOf({ code, next, context, move }: Outcome, action: Action, home: number): Effect {
  const hasAction = move !== NO_MOVE
  return {
    hasAction,
    code,
    home,
    context,
    start: next + context,
    pop: action.pop ?? 0,
    next: hasAction ? (action.next ?? NONE) : next,
    push: action.push ?? NOTHING,
    join: action.join,
    split: action.split ?? NONE,
    groups: action.groups,
    remember: action.remember ?? NONE,
    contest: action.contest ?? NONE,
    isLongest: action.isLongest ?? false,
    slot: action.slot ?? NONE,
    recall: action.recall,
  }
}

/** In a state with a contest, an empty match may come first, and the joined match may then be of any state. */
function joinTestOf(effects: Program['effects'], contests: Program['contests']): Program['mayJoin'] {
  const homes = new Map<number, Set<number>>()
  for (const { join, code, home } of effects)
    if (join === 'type') homes.set(code, (homes.get(code) ?? new Set()).add(home))
  return (origin, code) => homes.has(code) && (homes.get(code)!.has(origin) || contests[origin] !== undefined)
}
