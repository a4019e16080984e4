// Reads one token that has to see more than a page, such as a long comment or one that is never closed. Unlike the
// engine's scanners, this one needs no more of the text in one string than a window, and tells how far it has read.
// It reaches into the engine, so it serves only the lexers of this copy of the runtime.
import { SKIPPED, type Automaton } from '../engine/automaton.ts'
import type { Engine } from '../engine/engine.ts'
import { decide } from '../engine/lookahead.ts'
import type { Scan } from '../engine/scan.ts'
import { END_OF_INPUT, INSIDE } from '../engine/symbols.ts'
import { skipToTerminator } from '../engine/terminator.ts'
import { batchOf, NOTHING, openScan, placeOf } from '../protocol/of-engine.ts'
import type { Batch, Place } from '../protocol/protocol.ts'
import { isHighSurrogate, lengthIn } from '../text/characters.ts'
import type { Rope } from './rope.ts'
import { windowOf } from './window.ts'

const WINDOW = 4096

export class LongToken {
  end = 0
  /** Nothing from this offset on has been read. */
  fence = 0
  /** The token as a pass would give it, with offsets from its start, and the place after it. */
  readonly batch: Batch
  readonly next: Place
  readonly #automaton: Automaton
  #state: number
  #at: number
  #accepted = 0
  #isDone = false
  /** For each state that has been looked up, the text that can be searched for in it. */
  readonly #terminators: (string | null)[] = []

  constructor(engine: Engine, text: Rope, start: number, from: Place) {
    const whole = openScan(engine, '', from, true)
    this.#automaton = engine.automaton
    this.#state = whole.state
    this.#at = start
    for (let size = WINDOW; !this.#isDone;) {
      const { input, isLast } = windowOf(text, this.#at, this.#at + size)
      const scan = Object.assign(engine.open(input), { isLast })
      this.#read(scan, this.#at + size)
      if (scan.isWaiting) size *= 2
    }
    const outcome = engine.automaton.outcomes[this.#accepted - 1]!
    whole.endToken(outcome, this.end - start, undefined)
    const found = { labels: [outcome.code], starts: [0], ends: [whole.start], first: 0, length: 1 }
    this.batch = batchOf(whole, outcome.code === SKIPPED ? NOTHING : found)
    this.next = placeOf(whole)
  }

  /** Reads on until the token is decided, the window ends, or a test needs a longer one. */
  #read(scan: Scan, fence: number): void {
    const automaton = this.#automaton
    const input = scan.input as string
    const base = this.#at
    let state = this.#state
    let at = 0
    while (at < input.length || scan.isLast) {
      const character = at < input.length ? input.codePointAt(at)! : 0
      const symbol = at < input.length ? automaton.symbolOf(character) : END_OF_INPUT
      let accepted = automaton.accepted(state, symbol)
      let target = automaton.target(state, symbol)
      if (automaton.isBranch(target)) {
        this.fence = Math.max(this.fence, fence)
        const exit = decide(scan, target, at)
        if (!exit) break
        ;({ target, accepted } = exit)
      }
      if (accepted !== 0) {
        this.#accepted = accepted
        this.end = base + at
      }
      if (target === 0) {
        this.#isDone = true
        this.fence = Math.max(this.fence, base + at + (isHighSurrogate(input.charCodeAt(at)) ? 2 : 1))
        return
      }
      at += lengthIn(input, character)
      const terminator = target === state && this.#terminatorOf(state)
      if (terminator) at = skipToTerminator(input, terminator, at)
      state = target
    }
    this.#state = state
    this.#at = base + at
  }

  #terminatorOf(state: number): string | null {
    const known = this.#terminators[state]
    return known === undefined ? (this.#terminators[state] = findTerminator(this.#automaton, state)) : known
  }
}

/** A search may only pass over text in which no match could end. */
function findTerminator(automaton: Automaton, state: number): string | null {
  const terminator = automaton.tables.searches[state]
  if (!terminator) return null
  const inner = automaton.target(state, terminator.charCodeAt(0))
  for (let symbol = 0; symbol < automaton.symbols; symbol++) {
    if (symbol === INSIDE || symbol === END_OF_INPUT) continue
    if (automaton.accepted(state, symbol) !== 0 || automaton.accepted(inner, symbol) !== 0) return null
  }
  return terminator
}
