import { CODE_POINTS } from '../text/characters.ts'
import { ASCII_SYMBOLS, END_OF_INPUT, FIRST_CLASS, MALFORMED } from './symbols.ts'
import { unpackRows, type AnyTables } from './tables.ts'

export const SKIPPED = -1
export const PUSH = 1
export const POP = -1

/** What happens where a token ends. */
export interface Outcome {
  /** The code of the token's type, or `SKIPPED`. */
  readonly code: number
  /** The origin that follows. After a pop, it is only the likeliest. */
  readonly next: number
  /** The next token starts this many states behind its origin. */
  readonly context: number
  /** `PUSH`, `POP` or 0. */
  readonly move: number
}

/** What a state does before a symbol, as `target` and `accepted` give it. */
export interface Exit {
  readonly target: number
  readonly accepted: number
}

/** An exit that depends on the test which starts in the state `test`. */
export interface Branch {
  readonly test: number
  readonly no: Exit
  readonly yes: Exit
}

/** A lexer's tables, ready to run. */
export class Automaton {
  readonly tables: AnyTables
  /** What a token can end with. `accepts` counts them from 1. */
  readonly outcomes: readonly Outcome[]
  readonly branches: readonly Branch[]
  readonly contexts: number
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

  constructor(tables: AnyTables) {
    const { types, origins, size, width } = tables
    this.tables = tables
    this.contexts = tables.contexts ?? 1
    this.branches = (tables.branches ?? []).map(([test, noTarget, noAccept, yesTarget, yesAccept]) => ({
      test,
      no: { target: noTarget, accepted: noAccept },
      yes: { target: yesTarget, accepted: yesAccept },
    }))
    this.typeOfLabel = [...types]
    this.codeOfLabel = types.map((_, code) => code)
    this.#width = width
    this.#targets = unpackRows(tables.targets, size, width)
    this.#accepts = unpackRows(tables.accepts, size, width)
    // A row that is filled with one value has it in column 0 too.
    for (let cell = 0; cell < size * width; cell += width) this.#accepts[cell] = 0
    this.#homes = new Int32Array(size)
    origins.forEach((origin, i) => this.#homes.fill(origin, origin, origins[i + 1]))
    this.outcomes = tables.outcomes.map(([code, start, move]) => {
      const next = this.homeOf(start)
      return { code, next, context: start - next, move }
    })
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

  /** The state after a symbol other than `INSIDE`, 0 if the token cannot go on, or a branch. */
  target(state: number, symbol: number): number {
    return this.#targets[state * this.#width + this.#columns[symbol]!]!
  }

  /** 1 more than the index of the outcome of a token that ends before a symbol, or 0. */
  accepted(state: number, symbol: number): number {
    return this.#accepts[state * this.#width + this.#columns[symbol]!]!
  }

  isBranch(target: number): boolean {
    return target >= this.tables.size
  }

  branchOf(target: number): Branch | undefined {
    return this.isBranch(target) ? this.branches[target - this.tables.size] : undefined
  }

  /** Where a target that is a branch leads if all of its tests fail. */
  ifNoneHolds(target: number): Exit | undefined {
    const exit = this.branchOf(target)?.no
    return exit && (this.ifNoneHolds(exit.target) ?? exit)
  }

  isTest(state: number): boolean {
    return state >= (this.tables.firstTest ?? Infinity)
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
