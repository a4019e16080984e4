import { PUSH, type Outcome } from './automaton.ts'
import type { Scan } from './scan.ts'
import { stateNamesOf } from './state-names.ts'

function move(scan: Scan, outcome: Outcome): void {
  const { levels } = scan
  if (outcome.move === PUSH) return void levels.push(outcome.next)
  scan.lowest = Math.min(scan.lowest, levels.length - 2)
  if (levels.length > 1) levels.pop()
}

/** What a lexer with states needs. */
export const stack = { move, namesOf: stateNamesOf }
