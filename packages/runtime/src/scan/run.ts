// Steps through the automaton for a match or for a lookahead's test. This is the only code that can take every step.
//
// It stays linear as in Reps, "Maximal-munch tokenization in linear time": a run that comes to a place in the same state
// as an earlier one ends as that did. It is enough to note that once in each stretch of the text, and for loops.
import { characterAt, lengthIn } from '../text/characters.ts'
import { columnOf, endColumnOf } from './automaton.ts'
import type { Run, Scan } from './scan.ts'

/** A stretch has 2 to this power of code units. */
const STRETCH_BITS = 5

/** Runs from a state at an offset, as far as it can. It reads and leaves notes before `horizon`. */
export function runFrom(scan: Scan, state: number, at: number, horizon: number): Run {
  const { automaton, input } = scan
  const { tables, features, targets, accepts } = automaton
  const { size, width } = tables
  const { length } = input
  const run = { state, at, isOver: false, accepted: 0, end: -1 }
  while (!run.isOver && (at < length || scan.isLast)) {
    const character = at < length ? characterAt(input, at) : 0
    const cell = state * width + (at < length ? columnOf(automaton, character) : endColumnOf(tables))
    let target = targets[cell]!
    let accepted = accepts[cell]!
    if (target >= size) {
      const exit = features.lookahead!(scan, target, at)
      if (!exit) break
      ;({ target, accepted } = exit)
    }
    if (accepted !== 0) {
      run.accepted = accepted
      run.end = at
    }
    if (target === 0) {
      run.isOver = true
      break
    }

    const stretch = at >> STRETCH_BITS
    at += lengthIn(input, character)
    if (at >= horizon) {
      if (target === state) at = features.search?.(input, state, at) ?? at
    } else if (at >> STRETCH_BITS > stretch && tables.loops.includes(target)) {
      const earlier = (((scan.notes ??= [])[target] ??= [])[stretch] ??= run)
      run.isOver = earlier !== run
      if (earlier.end >= at) {
        run.accepted = earlier.accepted
        run.end = earlier.end
      }
    }
    state = target
  }
  run.state = state
  run.at = at
  return run
}
