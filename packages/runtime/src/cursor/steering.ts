// What a cursor needs to scan by itself, which it does around each move. Any lexer is made into one with actions for that,
// since the stack of those can be kept at each token without copying it.
import { openProgram, type Program } from '../actions/program.ts'
import { FEATURES } from '../actions/scanner.ts'
import type { Action, ActionOutcome, ActionTables } from '../actions/tables.ts'
import { helperIsTooOld } from '../protocol/connect.ts'
import type { Protocol } from '../protocol/protocol.ts'
import { NO_MOVE, openAutomaton, PUSH, SKIPPED } from '../scan/automaton.ts'
import { loopOf } from '../scan/loop.ts'
import type { AnyTables } from '../scan/tables.ts'
import { firstAbove } from '../text/search.ts'
import { stillContextOf } from './still.ts'

export interface Steering {
  /** Its tight loop labels a token with the number of types plus that of its outcome, which tells where the lexer then stands. */
  readonly program: Program
  readonly typeCount: number
  /** The type of each such label, and of each code. */
  readonly types: readonly (string | undefined)[]
  /** See still.ts. */
  stillContextOf(origin: number): number
  /** The origins of the states that moves have named. */
  readonly origins: Map<unknown, number>
}

/** A lexer's protocol keeps its steering under this key, which only this copy of the runtime knows. */
const STEERING = /* @__PURE__ */ Symbol()

export function steeringOf(protocol: Protocol & { [STEERING]?: Steering }): Steering {
  return (protocol[STEERING] ??= openSteering(protocol))
}

function openSteering({ tables: given }: Protocol): Steering {
  if (!given)
    throw new TypeError(
      'this lexer is of an earlier re2ts, and cannot be moved; rebuild the package that it comes from',
    )
  if ((given.version ?? 1) > 3) helperIsTooOld()
  const tables = given.version === 3 ? (given as ActionTables) : withActions(given)
  const typeCount = tables.types.length
  const automaton = openAutomaton(tables, FEATURES)
  const outcomes = automaton.outcomes.map((outcome, i) =>
    outcome.code === SKIPPED ? outcome : { ...outcome, code: typeCount + i },
  )
  const program = { ...openProgram(tables, automaton), loop: loopOf({ ...automaton, outcomes }) }
  const types = [...tables.types, ...automaton.outcomes.map(({ code }) => tables.types[code])]
  const still: number[] = []
  return {
    program,
    typeCount,
    types,
    stillContextOf: (origin) => (still[origin] ??= stillContextOf(program, origin)),
    origins: new Map(),
  }
}

function withActions(tables: AnyTables): ActionTables {
  const { origins, size, contexts = 1, firstTest = size, branches = [] } = tables
  const actions: Action[] = []
  const outcomes = tables.outcomes.map(([code, start, move]): ActionOutcome => {
    if (move === NO_MOVE) return [code, start, 0]
    return [
      code,
      start,
      actions.push(move === PUSH ? { push: [origins[firstAbove(origins, start) - 1]!] } : { pop: 1 }),
    ]
  })
  return { ...tables, version: 3, contexts, firstTest, branches, outcomes, order: 'longest', actions, contests: [] }
}
