import type { Input } from '../text/input.ts'
import { POP, PUSH, SKIPPED, type Automaton, type Outcome } from './automaton.ts'
import type { TokenArrays } from './lists/token-arrays.ts'

/** One pass over an input. The scanners take turns with it. */
export class Scan {
  readonly automaton: Automaton
  input: Input
  /** Whether the input ends where this text does. If not, its last token stays in progress. */
  isLast = true
  /** The token in progress: where it starts, how far it has been read, and the state that this has led to. */
  start = 0
  at = 0
  state = 0
  /** The origins that `pop` returns to. */
  stack: number[] = []
  /** The furthest offset from which a token has backed up. */
  horizon = 0
  /** How often a token has backed up a long way. */
  longBackUps = 0
  /** For each state in a loop, the stretches of the text that the exact scanner has entered in it. */
  visits: (Uint8Array | undefined)[] | undefined

  constructor(automaton: Automaton, input: Input) {
    this.automaton = automaton
    this.input = input
  }

  /** Whether every token of the text has been found, but for one that more text may change. */
  get isDone(): boolean {
    return (this.isLast ? this.start : this.at) === this.input.length
  }

  /** Makes a scan at the start of its text begin in an origin, with a stack. */
  beginIn(origin: number, stack: readonly number[]): void {
    this.state = origin
    this.stack = [...stack]
  }

  /** Goes on in a text that has this one's token in progress at `start`. */
  continueIn(input: Input, start: number, isLast: boolean): void {
    this.at += start - this.start
    this.start = this.horizon = start
    this.visits = undefined
    this.input = input
    this.isLast = isLast
  }

  /** Notes how far the token in progress has been read. */
  readTo(at: number, state: number): void {
    this.at = at
    this.state = state
  }

  /** Goes back to the start of the token in progress. */
  rewind(): void {
    this.readTo(this.start, this.automaton.homeOf(this.state))
  }

  /** Notes where the token in progress starts, after a scanner has added those before it itself. */
  startAt(start: number): void {
    this.start = start
  }

  /** Ends the token in progress, adds it to a list if there is one, and starts the next. */
  endToken({ code, next, move }: Outcome, end: number, tokens: TokenArrays | undefined): void {
    if (code !== SKIPPED) tokens?.add(code, this.start, end)
    const home = this.automaton.homeOf(this.state)
    if (move === PUSH) this.stack.push(home)
    this.state = move === POP ? (this.stack.pop() ?? home) : next
    this.start = this.at = end
  }
}
