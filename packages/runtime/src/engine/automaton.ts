import { CODE_POINTS } from '../text/characters.ts'
import { ASCII_SYMBOLS, END_OF_INPUT, FIRST_CLASS, MALFORMED } from './symbols.ts'
import { unpackRows, type LexerTables } from './tables.ts'

export const SKIPPED = -1
export const PUSH = 1
export const POP = -1

/** What happens where a token ends. */
export interface Outcome {
  /** The code of the token's type, or `SKIPPED`. */
  readonly code: number
  /** The origin that follows. After a pop, it is only the likeliest. */
  readonly next: number
  /** `PUSH`, `POP` or 0. */
  readonly move: number
}

/** A lexer's tables, ready to run. */
export class Automaton {
  readonly tables: LexerTables
  /** What a token can end with. `accepts` counts them from 1. */
  readonly outcomes: readonly Outcome[]
  /** The number of symbols. */
  readonly symbols: number
  /** The first character of each run beyond ASCII, and the symbol of its class. */
  readonly runStarts: number[] = []
  readonly runSymbols: number[] = []
  /** The symbols of the UTF-16 code units that have been looked up, and otherwise 0. A surrogate stays 0. */
  unitSymbols: Uint16Array | undefined
  /** The name of each label that a token can have. A code is a label, and the kernel may add more. */
  readonly typeOfLabel: string[]
  readonly codeOfLabel: number[]
  /** Whether a token can have a label that is not its code. */
  hasAliases = false
  readonly #width: number
  readonly #targets: Int32Array
  readonly #accepts: Int32Array
  /** The column of each symbol. That of `INSIDE` is 0. */
  readonly #columns: number[] = Array(FIRST_CLASS).fill(0)
  readonly #homes: Int32Array

  constructor(tables: LexerTables) {
    const { types, origins, size, width } = tables
    this.tables = tables
    this.outcomes = tables.outcomes.map(([code, next, move]) => ({ code, next, move }))
    this.typeOfLabel = [...types]
    this.codeOfLabel = types.map((_, code) => code)
    this.#width = width
    this.#targets = unpackRows(tables.targets, size, width)
    this.#accepts = unpackRows(tables.accepts, size, width)
    // A row that is filled with one value has it in column 0 too.
    for (let cell = 0; cell < size * width; cell += width) this.#accepts[cell] = 0
    this.#homes = new Int32Array(size)
    origins.forEach((origin, i) => this.#homes.fill(origin, origin, origins[i + 1]))
    this.#readRuns(tables.runs)
    this.symbols = this.#columns.length
  }

  #readRuns(runs: readonly number[]): void {
    const columns = this.#columns
    const symbolOfColumn: number[] = []
    for (let i = 0, start = 0; i < runs.length; i += 2) {
      const end = start + runs[i]!
      const column = runs[i + 1]!
      columns.fill(column, start, Math.min(end, ASCII_SYMBOLS))
      if (end > ASCII_SYMBOLS && start < CODE_POINTS) {
        this.runStarts.push(Math.max(start, ASCII_SYMBOLS))
        this.runSymbols.push((symbolOfColumn[column] ??= columns.push(column) - 1))
      }
      if (start <= CODE_POINTS) columns[MALFORMED] = column
      columns[END_OF_INPUT] = column
      start = end
    }
  }

  /** The state after a symbol other than `INSIDE`, or 0 if the token cannot go on. */
  target(state: number, symbol: number): number {
    return this.#targets[state * this.#width + this.#columns[symbol]!]!
  }

  /** 1 more than the index of the outcome of a token that ends before a symbol, or 0. */
  accepted(state: number, symbol: number): number {
    return this.#accepts[state * this.#width + this.#columns[symbol]!]!
  }

  /** The values of `accepted` in a state, some of them several times. */
  acceptsOf(state: number): Int32Array {
    return this.#accepts.subarray(state * this.#width + 1, (state + 1) * this.#width)
  }

  nameLabel(label: number, code: number): void {
    if (code !== SKIPPED && code !== label) this.hasAliases = true
    this.codeOfLabel[label] = code
    this.typeOfLabel[label] = this.tables.types[code] ?? ''
  }

  /** The origin from which a state is reached. */
  homeOf(state: number): number {
    return this.#homes[state]!
  }

  /** The symbol of what `characterAt` has found. */
  symbolOf(character: number): number {
    if (character < ASCII_SYMBOLS) return character < 0 ? MALFORMED : character
    const known = (this.unitSymbols ??= asciiSymbols())
    if (character <= 0xffff && known[character]) return known[character]
    const { runStarts } = this
    let run = 0
    for (let count = runStarts.length; count > 1; count -= count >> 1) {
      if (runStarts[run + (count >> 1)]! <= character) run += count >> 1
    }
    const symbol = this.runSymbols[run]!
    if (character < 0xd800 || (character > 0xdfff && character <= 0xffff)) known[character] = symbol
    return symbol
  }
}

function asciiSymbols(): Uint16Array {
  const symbols = new Uint16Array(0x1_0000)
  for (let unit = 0; unit < ASCII_SYMBOLS; unit++) symbols[unit] = unit
  return symbols
}
