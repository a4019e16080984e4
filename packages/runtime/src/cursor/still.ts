// In a still state, no rule moves, and every match leaves the same context. A lexer that its parser steers mostly has one. There
// a cursor knows where the lexer stands after each token of a batch. So a move needs no second scan, and once the lexer is back
// in that state at a token's edge, the rest of the batch holds again.
import { NONE, type Program } from '../actions/program.ts'

/** The context after each match of a state, or `NONE` if the state is not still. */
export function stillContextOf({ automaton, effects, contests }: Program, origin: number): number {
  const { targets, accepts, tables } = automaton
  const { origins, size, width, firstTest = size, branches } = tables
  const accepted = new Set<number>()
  function addExit(target: number, accept: number): void {
    if (accept !== 0) accepted.add(accept)
    if (target < size) return
    const [, noTarget, noAccept, yesTarget, yesAccept] = branches![target - size]!
    addExit(noTarget, noAccept)
    addExit(yesTarget, yesAccept)
  }
  const end = origins[origins.indexOf(origin) + 1] ?? firstTest
  for (let cell = origin * width; cell < end * width; cell++) addExit(targets[cell]!, accepts[cell]!)

  const all = Array.from(accepted, (number) => effects[number]!)
  const { context } = all[0]!
  const isStill = all.every((effect) => !effect.hasAction && effect.next === origin && effect.context === context)
  return isStill && !contests[origin] ? context : NONE
}
