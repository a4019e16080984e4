import { AFTER_SURROGATES, FIRST_SURROGATE } from '../text/characters.ts'
import { firstAbove } from '../text/search.ts'
import { unpackRows, type AnyTables } from './tables.ts'

export const SKIPPED = -1
export const NO_MOVE = 0
export const PUSH = 1
export const POP = -1
/** The step of a cell that is no simple one. */
export const STOPS = -1

/** What happens where a match ends. */
export interface Outcome {
  /** The code of the token's type, or `SKIPPED`. */
  readonly code: number
  /** The origin that follows. After a pop, it is only the likeliest. */
  readonly next: number
  /** The next match starts this many states behind its origin. */
  readonly context: number
  /** The first cell of that start. */
  readonly row: number
  readonly move: number
}

/** A lexer's tables, ready to run. A cell is the index `state * width + column`. */
export interface Automaton<Features = unknown> {
  readonly tables: AnyTables
  /** The parts of the scanner that it needs besides the basic ones. */
  readonly features: Features
  /** For each cell, the next state, 0 if the match cannot go on, or a branch, which is `size` or more. */
  readonly targets: Int32Array
  /** For each cell, the index in `outcomes` of a match that ends before its character, or 0. */
  readonly accepts: Int32Array
  /** As `targets`, but with the first cell of the next state, and with `STOPS` for a branch. */
  readonly steps: Int32Array
  /** The first stands for no match. It is a pop, so that it is no simple step. */
  readonly outcomes: readonly Outcome[]
  /** The character after each run. */
  readonly runEnds: readonly number[]
  /** The column of each UTF-16 code unit, and 0 for a surrogate. */
  readonly unitColumns: Uint16Array
}

export function openAutomaton<Features>(tables: AnyTables, features: Features): Automaton<Features> {
  const { origins, size, width, runs } = tables
  const runEnds: number[] = []
  const unitColumns = new Uint16Array(0x1_0000)
  for (let i = 0, end = 0; i < runs.length; i += 2) {
    unitColumns.fill(runs[i + 1]!, end, (end += runs[i]!))
    runEnds.push(end)
  }
  return {
    tables,
    features,
    targets: unpackRows(tables, tables.targets),
    accepts: unpackRows(tables, tables.accepts),
    steps: unpackRows(tables, tables.targets, (target) => (target < size ? target * width : STOPS)),
    outcomes: [[SKIPPED, 0, POP] as const, ...tables.outcomes].map(([code, start, move]) => {
      const next = origins[firstAbove(origins, start) - 1]!
      return { code, next, context: start - next, move, row: start * width }
    }),
    runEnds,
    unitColumns: unitColumns.fill(0, FIRST_SURROGATE, AFTER_SURROGATES),
  }
}

/** The column of what `characterAt` has found. */
export function columnOf({ tables, runEnds, unitColumns }: Automaton, character: number): number {
  return unitColumns[character] || tables.runs[2 * firstAbove(runEnds, character) + 1]!
}

export function endColumnOf({ runs }: AnyTables): number {
  return runs[runs.length - 1]!
}

/** The outcome of a match that ends in a state whatever follows, or else 0. */
export function settledIn({ tables, targets, accepts }: Automaton, state: number): number {
  const row = state * tables.width
  const accepted = accepts[row + 1]!
  for (let cell = row + 1; cell < row + tables.width; cell++) {
    if (targets[cell] !== 0 || accepts[cell] !== accepted) return 0
  }
  return accepted
}
