import { checkLength, type Input } from '../text/input.ts'
import { Automaton } from './automaton.ts'
import { scanExactly } from './exact.ts'
import { scanChunk, scanOnlyChunk } from './kernel/chunk.ts'
import { theKernel } from './kernel/instance.ts'
import { CHUNK } from './kernel/layout.ts'
import { writeTable, type Table } from './kernel/table.ts'
import { RecordPages } from './lists/record-pages.ts'
import { spareShelf, type Shelf } from './lists/shelf.ts'
import { TokenArrays } from './lists/token-arrays.ts'
import { FOREVER, type TokenList } from './lists/token-list.ts'
import { resumeTests } from './lookahead.ts'
import { StateNames, type Nesting } from './nesting.ts'
import { PlainScanner } from './plain.ts'
import { Scan } from './scan.ts'
import type { AnyTables } from './tables.ts'

/** Setting up the plain scanner or the kernel takes about as long as a cold start needs for this many code units. */
const COST_OF_PLAIN = 100
const COST_OF_KERNEL = 1000
/** The same for a table: a code unit for each so many cells. */
const CELLS_PER_UNIT = 16
/** When a result has had to be scanned again, those after it get their own memory at once, for this much input. */
const keptAfterMiss = (length: number): number => 1e6 + 16 * length

/** Runs the scans of one lexer, each part with the scanner that suits it. */
export class Engine {
  readonly automaton: Automaton
  readonly states: StateNames
  #plain: PlainScanner | undefined
  #table: Table | undefined
  /** The code units that writing the table is worth, and those that have been scanned without it. */
  #cost: number
  #spent = 0
  #unitsToKeep = 0

  constructor(tables: AnyTables) {
    this.automaton = new Automaton(tables)
    this.states = new StateNames(tables)
    this.#cost = COST_OF_KERNEL + (tables.size * this.automaton.symbols) / CELLS_PER_UNIT
  }

  /** All tokens of an input: in `own` if that is given, and otherwise on a shelf for as long as there is room. */
  scanWhole(input: Input, from: Nesting, own?: TokenArrays): TokenArrays {
    const { length } = input
    checkLength(length)
    const table = this.#tableFor(length)
    const tokens = own?.reuseFor(length) ?? shelfOf(table, length).open(this.automaton, length)
    const isOnlyChunk = table && length > 0 && length <= CHUNK && from.length === 1
    if (!isOnlyChunk || !scanOnlyChunk(input, from[0]!, table, tokens)) {
      const scan = new Scan(this.automaton, input)
      scan.beginIn(from)
      while (!scan.isDone) this.#advance(scan, table, tokens)
      tokens.nesting = scan.nesting
    }
    // Whoever hands arrays back wants their room kept.
    if (!own) tokens.trim()
    return tokens
  }

  /** A scan that stands at the start of an input. */
  open(input: Input): Scan {
    checkLength(input.length)
    return new Scan(this.automaton, input)
  }

  /** Scans about a chunk more, and returns its tokens. The list holds until the next scan. */
  scanPart(scan: Scan): TokenArrays {
    const rest = scan.input.length - scan.at
    const table = this.#tableFor(rest)
    const tokens = shelfOf(table, Math.min(rest, CHUNK)).open(this.automaton, scan.input.length)
    this.#advance(scan, table, tokens)
    return tokens
  }

  /** Scans to the end of the text. The list holds until the next scan. */
  scanRest(scan: Scan): TokenArrays {
    const { length } = scan.input
    const table = this.#tableFor(length - scan.at)
    const tokens = shelfOf(table, length - scan.at).open(this.automaton, length)
    while (!scan.isDone) this.#advance(scan, table, tokens)
    return tokens
  }

  /** Goes on token by token to the one that ends at `until`. */
  skipTo(scan: Scan, until: number): void {
    scanExactly(scan, undefined, until)
  }

  /** Whether a result should stay on the shelf. It should not, while results of this lexer are being read long after. */
  mayShelve(inputLength: number): boolean {
    if (this.#unitsToKeep <= 0) return true
    this.#unitsToKeep -= inputLength
    return false
  }

  /** Leaves the list that `scanWhole` has just returned on its shelf, until that is full. */
  shelve(tokens: TokenArrays): TokenList {
    shelfOf(this.#table, 0).keep(tokens)
    return tokens
  }

  /** The tokens of a result whose shelf has been cleared. */
  scanAgain(input: Input, from: Nesting): TokenList {
    this.#unitsToKeep = keptAfterMiss(input.length)
    return this.lasting(this.scanWhole(input, from))
  }

  /** The same tokens in a list that owns its memory. */
  lasting(tokens: TokenArrays): TokenList {
    return tokens.lease === FOREVER ? tokens : (RecordPages.from(tokens) ?? TokenArrays.from(tokens, this.automaton))
  }

  #advance(scan: Scan, table: Table | undefined, tokens: TokenArrays): void {
    if (scan.hasOpenTests && !resumeTests(scan)) return
    const until = table ? scanChunk(scan, table, tokens) : Math.min(scan.input.length, scan.at + CHUNK)
    if (until === undefined) return
    if (!table) this.#spent += until - scan.at
    if (!table && this.#spent < COST_OF_PLAIN) return scanExactly(scan, tokens, until)
    this.#plain ??= new PlainScanner(this.automaton)
    this.#plain.scan(scan, tokens, until)
  }

  /** The table is written once the input has been worth that. So a first token comes soon, and no lexer waits long. */
  #tableFor(rest: number): Table | undefined {
    const table = this.#table
    return table && table.generation === table.kernel.generation ? table : this.#newTable(rest)
  }

  #newTable(rest: number): Table | undefined {
    if (this.#table) {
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

function shelfOf(table: Table | undefined, length: number): Shelf {
  return table ? table.kernel.shelf : spareShelf(length)
}
