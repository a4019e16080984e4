import { NONE, successorsOf } from '../../../automata/dfa.ts'
import { nodesWhere, reach, reverse } from '../../../automata/graph.ts'
import type { Plan } from '../../plan/plan.ts'

export const SEVERAL = -2

export interface Backtracking {
  /** For each risky state, the exit that it backtracks to, or `SEVERAL` if that depends on the way there. */
  readonly target: Int32Array
  /** Marks the states from which such a state is reached before the next match; these have to record their exit. */
  readonly records: Uint8Array
  /** The exits that are recorded. */
  readonly recorded: ReadonlySet<number>
}

export function findBacktracking({ dfa, fallbacks: { risky, saves }, exits: { ofState } }: Plan): Backtracking {
  const graph = successorsOf(dfa)
  const target = new Int32Array(dfa.size).fill(NONE)
  const stack: number[] = []
  const offer = (state: number, exit: number): void => {
    if (!risky[state] || target[state] === exit || target[state] === SEVERAL) return
    target[state] = target[state] === NONE ? exit : SEVERAL
    stack.push(state)
  }
  const saving = nodesWhere(dfa.size, (state) => saves[state])
  for (const start of dfa.starts) offer(start, 0)
  for (const state of saving) for (const next of graph[state]!) offer(next, ofState[state]!)
  while (stack.length > 0) {
    const state = stack.pop()!
    for (const next of graph[state]!) offer(next, target[state]!)
  }

  const leading = reach(
    reverse(graph),
    nodesWhere(dfa.size, (state) => target[state] === SEVERAL),
    (state) => risky[state] === 1,
  )
  const records = leading.map(
    (marked, state) => marked || Number(saves[state] === 1 && graph[state]!.some((next) => leading[next])),
  )
  return {
    target,
    records,
    recorded: new Set([...saving, ...dfa.starts].filter((state) => records[state]).map((state) => ofState[state]!)),
  }
}
