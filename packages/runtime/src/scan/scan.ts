import type { Input } from '../text/input.ts'
import { NO_MOVE, SKIPPED, type Automaton, type Outcome } from './automaton.ts'
import type { StateNames } from './state-names.ts'
import type { BaseTables } from './tables.ts'
import type { TokenSink } from './token-sink.ts'

/** How far a match or a test has come. */
export interface Run {
  state: number
  at: number
  /** Whether it is decided. If not, it needs more text than there is yet. */
  isOver: boolean
  /** The outcome of the longest match that it has passed, or 0, and where that ends. */
  accepted: number
  end: number
}

/** What a state does before a character: a value of `targets` and one of `accepts`. */
export interface Exit {
  readonly target: number
  readonly accepted: number
}

/** The parts of the scanner that only some lexers need. */
export interface Features {
  /** The exit that a branch comes to at an offset, unless that takes more text than there is yet. */
  readonly lookahead?: (scan: Scan, branch: number, at: number) => Exit | undefined
  /** The answer to a branch that asks for recalled text, which only a lexer with actions has. */
  readonly recall?: (scan: Scan, mark: number, at: number) => boolean | undefined
  readonly stack?: {
    /** Makes an outcome's push or pop. */
    move(scan: Scan, outcome: Outcome): void
    namesOf(tables: BaseTables): StateNames
  }
  /** Where a run that has stayed in a state has to read on. */
  readonly search?: (input: Input, state: number, at: number) => number
}

/** One pass over an input. The kernel and the JavaScript scanner take turns with it. */
export interface Scan {
  readonly automaton: Automaton<Features>
  input: Input
  /** Whether the input ends where this text does. If not, its last match stays in progress. */
  isLast: boolean
  /** Whether every token of the text has been found, but for those that more text may change. */
  isDone: boolean

  /** The origins on the stack from the bottom up. The last is that of the match in progress. */
  readonly levels: number[]
  /** The fewest levels that have lain under the present one, or -1 if a pop has found none. */
  lowest: number
  /** The match in progress: the context and the offset of its start, how far it has read, and the state there. */
  context: number
  start: number
  at: number
  state: number

  /** The text before this offset has been read in vain, so runs through it leave notes. */
  horizon: number
  /** How often the engine has forgotten a horizon. */
  forgotten?: number
  /** For a state in a loop and a stretch of the text, the run that has entered the stretch in that state. */
  notes: Run[][] | undefined
  /** The tests that wait for more text, the innermost first. Their offsets count from `start`. */
  openTests?: Run[] | undefined
}

/** A scan at the start of a text. It takes `levels` for its own. */
export function openScan(
  automaton: Automaton<Features>,
  input: Input,
  levels: number[],
  context = 0,
  isLast = true,
): Scan {
  return {
    automaton,
    input,
    isLast,
    isDone: false,
    levels,
    lowest: 0,
    context,
    start: 0,
    at: 0,
    state: levels[levels.length - 1]! + context,
    horizon: 0,
    notes: undefined,
  }
}

/** Goes back to the start of the match in progress. */
export function rewind(scan: Scan): void {
  scan.at = scan.start
  scan.state = scan.levels[scan.levels.length - 1]! + scan.context
}

/** Ends the match in progress, adds its token to a list if there is one, makes its move, and starts the next match. */
export function endMatch(scan: Scan, accepted: number, end: number, tokens: TokenSink | undefined): void {
  const { automaton, levels } = scan
  const outcome = automaton.outcomes[accepted]!
  if (outcome.code !== SKIPPED) tokens?.add(outcome.code, scan.start, end)
  if (outcome.move === NO_MOVE) levels[levels.length - 1] = outcome.next
  else automaton.features.stack!.move(scan, outcome)
  scan.context = outcome.context
  scan.start = end
  scan.isDone = end === scan.input.length
  rewind(scan)
}
