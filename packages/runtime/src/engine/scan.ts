import type { Input } from '../text/input.ts'
import { POP, PUSH, SKIPPED, type Automaton, type Outcome } from './automaton.ts'
import type { TokenArrays } from './lists/token-arrays.ts'
import type { Nesting } from './nesting.ts'

/** What scanners note about a text, they note once in each stretch of 2 to this power of code units. */
export const STRETCH_BITS = 5

/** A test that has read up to the end of the text. */
interface OpenTest {
  readonly state: number
  at: number
}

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
  /** The context that it has started in. */
  context = 0
  /** The origins that `pop` returns to. */
  stack: number[] = []
  /** The least depth that the stack has had, or -1 if a pop has found it empty. */
  lowest = 0
  /** The furthest offset from which a token has backed up. */
  horizon = 0
  /** How often a token has backed up a long way. */
  longBackUps = 0
  /** Whether a test needs more than this text, before the token in progress can go on. */
  isWaiting = false
  /** The innermost first. */
  #openTests: OpenTest[] | undefined
  #notes: (Uint8Array | undefined)[] | undefined

  constructor(automaton: Automaton, input: Input) {
    this.automaton = automaton
    this.input = input
  }

  /** Whether every token of the text has been found, but for one that more text may change. */
  get isDone(): boolean {
    return this.isWaiting || (this.isLast ? this.start : this.at) === this.input.length
  }

  get hasOpenTests(): boolean {
    return this.#openTests !== undefined
  }

  /** The state that the token in progress has started in. */
  get origin(): number {
    return this.automaton.homeOf(this.state) + this.context
  }

  /** For a state in a loop, a byte for each stretch of the text: what has come of entering that in this state. */
  notesOf(state: number): Uint8Array | undefined {
    if (!this.automaton.tables.loops.includes(state)) return undefined
    return ((this.#notes ??= [])[state] ??= new Uint8Array(this.input.length >> STRETCH_BITS))
  }

  waitInTest(state: number, at: number): void {
    this.isWaiting = true
    ;(this.#openTests ??= []).push({ state, at })
  }

  takeOpenTests(): readonly OpenTest[] {
    const tests = this.#openTests ?? []
    this.#openTests = undefined
    return tests
  }

  /** Where the token in progress has started. */
  get nesting(): Nesting {
    return [...this.stack, this.automaton.homeOf(this.state)]
  }

  /** Makes a scan at the start of its text begin elsewhere than in the first state. The last origin may have a context. */
  beginIn(nesting: Nesting): void {
    if (nesting.length > 1) this.stack = nesting.slice(0, -1)
    this.state = nesting[nesting.length - 1]!
    this.context = this.state - this.automaton.homeOf(this.state)
    this.lowest = this.stack.length
  }

  /** Goes on in a text that has this one's token in progress at `start`. */
  continueIn(input: Input, start: number, isLast: boolean): void {
    this.at += start - this.start
    for (const test of this.#openTests ?? []) test.at += start - this.start
    this.start = this.horizon = start
    this.isWaiting = false
    this.#notes = undefined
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
    this.readTo(this.start, this.origin)
  }

  /** Notes where the token in progress starts, after a scanner has added those before it itself. */
  startAt(start: number, context: number): void {
    this.context = context
    this.start = start
  }

  /** Ends the token in progress, adds it to a list if there is one, and starts the next. */
  endToken({ code, next, context, move }: Outcome, end: number, tokens: TokenArrays | undefined): void {
    if (code !== SKIPPED) tokens?.add(code, this.start, end)
    const home = this.automaton.homeOf(this.state)
    if (move === PUSH) this.stack.push(home)
    if (move === POP) this.lowest = Math.min(this.lowest, this.stack.length - 1)
    this.state = (move === POP ? (this.stack.pop() ?? home) : next) + context
    this.context = context
    this.start = this.at = end
  }
}
