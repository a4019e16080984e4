// The scanner for where there is no kernel: one lane in JavaScript. As there, the automaton never stops, and no branch
// depends on where tokens end. Its table is filled in as it is needed, so a first token costs next to nothing.
import { characterAt, lengthIn } from '../text/characters.ts'
import { SKIPPED, type Automaton } from './automaton.ts'
import { backUp } from './exact.ts'
import type { TokenArrays } from './lists/token-arrays.ts'
import { decide } from './lookahead.ts'
import type { Scan } from './scan.ts'
import { ASCII_SYMBOLS, END_OF_INPUT } from './symbols.ts'
import { skipToTerminator } from './terminator.ts'

// A cell is two words. The first is the index of the next row, which is never 0, or else one of these.
const UNKNOWN = 0
/** The loop has to stop: the token moves the stack, has to back up, has a test, or is a comment whose end can be searched for. */
const STOPS = -1

// The second word is an ending: 0 if the token goes on, or else its value of `accepted`.
const ENDING_BITS = 20
const ENDING_MASK = 0xf_ffff

const STRETCH = 2048
/** For each token that ends in a stretch, its end within that, and in the low bits its ending. */
const found = /* @__PURE__ */ new Int32Array(STRETCH)

const LINE_FEED = 0x0a

export class PlainScanner {
  readonly #automaton: Automaton
  readonly #cells: Int32Array
  /** The code of each ending. */
  readonly #codes: Int32Array
  /** The words of a row. */
  readonly #stride: number

  constructor(automaton: Automaton) {
    this.#automaton = automaton
    this.#codes = Int32Array.from([SKIPPED, ...automaton.outcomes.map(({ code }) => code)])
    this.#stride = 2 * automaton.symbols
    // No step leads to state 0, so its row can have the index 0.
    this.#cells = new Int32Array(automaton.tables.size * this.#stride)
  }

  /** Scans up to `until`, or a little beyond. */
  scan(scan: Scan, tokens: TokenArrays, until: number): void {
    while (scan.at < until && !scan.isWaiting) {
      const base = scan.at
      const end = Math.min(until, base + STRETCH)
      const { input } = scan
      this.#keep(
        scan,
        tokens,
        base,
        typeof input === 'string' ? this.#runText(scan, input, end) : this.#runBytes(scan, input, end),
      )
      if (scan.at < end) this.#step(scan, tokens)
    }
    if (scan.at === scan.input.length && !scan.isDone) this.#leave(scan, tokens, END_OF_INPUT, 0)
  }

  /**
   * Lists the ends of tokens in `found`, and returns how many there are. Each step writes, and only a token's end moves on
   * to the next slot. The loop has a small function of its own and calls nothing, so its variables stay in registers.
   */
  #runText(scan: Scan, text: string, end: number): number {
    const cells = this.#cells
    const { unitSymbols } = this.#automaton
    const base = scan.at | 0
    let row = (scan.state * this.#stride) | 0
    let count = 0
    let at = base
    // Once a character is not ASCII, all are looked up, since a test for ASCII would be hard to predict.
    let direct = ASCII_SYMBOLS
    for (; at < end; at++) {
      let symbol = text.charCodeAt(at)
      if (symbol >= direct) {
        if (!unitSymbols || (symbol = unitSymbols[symbol]!) === 0) break
        direct = 0
      }
      const cell = (row + (symbol << 1)) | 0
      const next = cells[cell]!
      if (next <= UNKNOWN) break
      const ending = cells[cell | 1]!
      found[count] = ((at - base) << ENDING_BITS) | ending
      count = (count + oneUnlessZero(ending)) | 0
      row = next
    }
    scan.readTo(at, (row / this.#stride) | 0)
    return count
  }

  /** The same for UTF-8. */
  #runBytes(scan: Scan, bytes: Uint8Array, end: number): number {
    const cells = this.#cells
    const base = scan.at | 0
    let row = (scan.state * this.#stride) | 0
    let count = 0
    let at = base
    while (at < end) {
      let symbol = bytes[at]!
      let length = 1
      if (symbol >= ASCII_SYMBOLS) {
        const character = characterAt(bytes, at)
        symbol = this.#automaton.symbolOf(character)
        length = lengthIn(bytes, character)
      }
      const cell = (row + (symbol << 1)) | 0
      const next = cells[cell]!
      if (next <= UNKNOWN) break
      const ending = cells[cell | 1]!
      found[count] = ((at - base) << ENDING_BITS) | ending
      count = (count + oneUnlessZero(ending)) | 0
      row = next
      at = (at + length) | 0
    }
    scan.readTo(at, (row / this.#stride) | 0)
    return count
  }

  /** Deals with the character at which a loop has stopped. */
  #step(scan: Scan, tokens: TokenArrays): void {
    const automaton = this.#automaton
    const { input, at, state } = scan
    const character = characterAt(input, at)
    const symbol = automaton.symbolOf(character)
    const cell = state * this.#stride + 2 * symbol
    if (this.#cells[cell] === UNKNOWN) this.#fill(cell, state, symbol)

    const terminator = this.#terminator(state, symbol)
    if (!terminator || typeof input !== 'string') return this.#leave(scan, tokens, symbol, lengthIn(input, character))
    scan.readTo(skipToTerminator(input, terminator, at + 1), state)
  }

  /** The text that ends the comment which a state is inside of. Searching is slower on one line, so a line feed starts it. */
  #terminator(state: number, symbol: number): string | undefined {
    const automaton = this.#automaton
    return symbol === LINE_FEED && automaton.target(state, symbol) === state
      ? automaton.tables.searches[state]
      : undefined
  }

  /** Takes a symbol of some length, or ends the token before it. */
  #leave(scan: Scan, tokens: TokenArrays, symbol: number, length: number): void {
    const automaton = this.#automaton
    let target = automaton.target(scan.state, symbol)
    let accepted = automaton.accepted(scan.state, symbol)
    if (automaton.isBranch(target)) {
      const exit = decide(scan, target, scan.at)
      if (!exit) return
      ;({ target, accepted } = exit)
    }
    if (target !== 0) scan.readTo(scan.at + length, target)
    else if (accepted === 0) backUp(scan, tokens)
    else scan.endToken(automaton.outcomes[accepted - 1]!, scan.at, tokens)
  }

  #fill(cell: number, state: number, symbol: number): void {
    const automaton = this.#automaton
    let target = automaton.target(state, symbol)
    const accepted = target === 0 ? automaton.accepted(state, symbol) : 0
    const outcome = accepted === 0 ? undefined : automaton.outcomes[accepted - 1]
    if (outcome?.move === 0) target = automaton.target(outcome.next + outcome.context, symbol)
    const stops = target === 0 || automaton.isBranch(target) || this.#terminator(state, symbol)
    this.#cells[cell] = stops ? STOPS : target * this.#stride
    this.#cells[cell + 1] = accepted
  }

  /** Adds the tokens that were found from `base` on, but for those that are skipped. */
  #keep(scan: Scan, tokens: TokenArrays, base: number, count: number): void {
    if (count === 0) return
    tokens.reserve(count, scan.at)
    const { labels, starts, ends, next } = tokens
    const codes = this.#codes
    let index = next
    let { start } = scan
    for (let i = 0; i < count; i++) {
      const code = codes[found[i]! & ENDING_MASK]!
      labels[index] = code
      starts[index] = start
      ends[index] = start = base + (found[i]! >> ENDING_BITS)
      index = (index + oneUnlessZero(code - SKIPPED)) | 0
    }
    tokens.grow(index - next)
    scan.startAt(start, this.#automaton.outcomes[(found[count - 1]! & ENDING_MASK) - 1]!.context)
  }
}

/** Without a branch. */
function oneUnlessZero(ending: number): number {
  return (ending + ENDING_MASK) >> ENDING_BITS
}
