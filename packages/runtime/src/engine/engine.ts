import type { Input } from '../text/input.ts'
import { Automaton } from './automaton.ts'
import { scanExactly } from './exact.ts'
import { scanChunk, scanOnlyChunk } from './kernel/chunk.ts'
import { theKernel } from './kernel/instance.ts'
import { CHUNK } from './kernel/layout.ts'
import { writeTable, type Table } from './kernel/table.ts'
import { PlainScanner } from './plain.ts'
import { RecordPages } from './record-pages.ts'
import { LAST_END } from './records.ts'
import { Scan } from './scan.ts'
import type { LexerTables } from './tables.ts'
import { TokenArrays } from './token-arrays.ts'
import type { TokenList } from './token-list.ts'

/** Setting up the kernel takes about as long as a cold start in JavaScript needs for this many code units. */
const COST_OF_KERNEL = 1000
/** The same for a table: a code unit for each so many cells. */
const CELLS_PER_UNIT = 16

/** Runs the scans of one lexer, each part with the scanner that suits it. */
export class Engine {
  readonly automaton: Automaton
  #plain: PlainScanner | undefined
  #table: Table | undefined
  /** The code units that writing the table is worth, and those that have been scanned without it. */
  #cost: number
  #spent = 0

  constructor(tables: LexerTables) {
    this.automaton = new Automaton(tables)
    this.#cost = COST_OF_KERNEL + (tables.size * this.automaton.symbols) / CELLS_PER_UNIT
  }

  /** An empty list for the tokens of a text. It takes over the arrays of a spent one, if that has some. */
  newList(text: Input, spent?: TokenList): TokenList {
    const { length } = text
    if (length >= 2 ** 31) throw new RangeError('the input must be under 2 GB')
    if (spent instanceof TokenArrays && spent.automaton === this.automaton) return spent.reuseFor(length)
    return length <= LAST_END ? new RecordPages(length) : new TokenArrays(this.automaton, length, 0)
  }

  /** A scan that stands at the start of an input. */
  open(input: Input): Scan {
    return new Scan(this.automaton, input, this.newList(input))
  }

  /** All tokens of an input. */
  scanWhole(input: Input, spent: TokenList | undefined): TokenList {
    const { length } = input
    const table = length > 0 && length <= CHUNK && !(spent instanceof TokenArrays) && this.#tableFor(length)
    return (table && scanOnlyChunk(input, table)) || this.#scanInParts(input, spent)
  }

  #scanInParts(input: Input, spent: TokenList | undefined): TokenList {
    const scan = new Scan(this.automaton, input, this.newList(input, spent))
    while (!scan.isDone) this.advance(scan)
    // Whoever hands arrays back wants their room kept.
    if (scan.tokens !== spent) scan.tokens.trim()
    return scan.tokens
  }

  /** Scans about a chunk more. */
  advance(scan: Scan): void {
    const rest = scan.input.length - scan.at
    const table = this.#tableFor(rest)
    if (table) return scanChunk(scan, table)
    const length = Math.min(rest, CHUNK)
    this.#spent += length
    ;(this.#plain ??= new PlainScanner(this.automaton)).scan(scan, scan.at + length)
  }

  /** Goes on token by token to the one that ends at `until`, and keeps none. */
  skipTo(scan: Scan, until: number): void {
    scanExactly(scan, until)
    scan.tokens.clear()
  }

  /** The table is written once the input has been worth that. So a first token comes soon, and no lexer waits long. */
  #tableFor(rest: number): Table | undefined {
    const table = this.#table
    if (table) {
      if (table.generation === table.kernel.generation) return table
      // Lexers that do not fit together must not keep dropping each other's tables.
      this.#table = undefined
      this.#cost *= 2
      this.#spent = 0
    }
    if (this.#spent + rest < this.#cost) return undefined
    const kernel = theKernel()
    this.#table = kernel && writeTable(kernel, this.automaton)
    if (!this.#table) this.#cost = Infinity
    return this.#table
  }
}
