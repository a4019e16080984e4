import { openAutomaton, type Automaton } from '../scan/automaton.ts'
import { lookahead } from '../scan/lookahead.ts'
import { loopOf, type Loop } from '../scan/loop.ts'
import { openScan, type Features, type Scan } from '../scan/scan.ts'
import { finishMatch, scanUpTo } from '../scan/scanner.ts'
import { stack } from '../scan/stack.ts'
import type { AnyTables } from '../scan/tables.ts'
import { checkLength, type Input } from '../text/input.ts'
import { scanChunk, scanOnlyChunk } from './kernel/chunk.ts'
import { hasTriedKernel, theKernel } from './kernel/instance.ts'
import { CHUNK } from './kernel/layout.ts'
import type { Table } from './kernel/table.ts'
import { writeTable } from './kernel/write-table.ts'
import { LabelNames } from './label-names.ts'
import { spareShelf, type Shelf } from './lists/shelf.ts'
import type { TokenArrays } from './lists/token-arrays.ts'
import { addSearches, skipTo } from './searches.ts'

// What it costs to move into the kernel, in code units that JavaScript scans in the same time.
/** To start the kernel, which only the first lexer has to do. */
export const COST_OF_KERNEL = 50_000
/** To write a table: for any table, and for each of its cells. */
export const COST_OF_TABLE = 100_000
export const COST_OF_CELL = 3

/** After backing up this far, it pays to read the text again with the kernel or the tight loop. */
const FAR = 1000
/** They leave no notes and may read all of it in vain again, so that happens only this often. */
const MOST_FORGOTTEN = 4

/** Runs the scans of one lexer, and chooses between the kernel and JavaScript for each part. */
export class Engine {
  readonly automaton: Automaton<Features>
  readonly names: LabelNames
  private readonly loop: Loop
  private table: Table | undefined = undefined
  /** The code units that writing the table is worth, and those that have been scanned without it. */
  private cost: number
  private spent = 0

  constructor(tables: AnyTables) {
    const terminators = Array<string | undefined>(tables.size)
    const search = (input: Input, state: number, at: number): number => skipTo(terminators[state], input, at)
    this.automaton = openAutomaton(tables, { lookahead, stack, search })
    addSearches(this.automaton, terminators)
    this.loop = loopOf(this.automaton)
    this.names = new LabelNames(tables.types)
    this.cost = COST_OF_TABLE + COST_OF_CELL * tables.size * tables.width
  }

  /** The shelf that the last scan has written to. */
  get shelf(): Shelf {
    return shelfOf(this.table, 0)
  }

  /** All tokens of an input: in `own` if that is given, and otherwise on a shelf for as long as there is room. */
  scanWhole(input: Input, from: readonly number[], own?: TokenArrays): TokenArrays {
    const { length } = input
    checkLength(length)
    const table = this.tableFor(length)
    const tokens = own?.reuseFor(length) ?? shelfOf(table, length).open(this.names, length)
    const isOnlyChunk = table && length > 0 && length <= CHUNK && from.length === 1
    if (!isOnlyChunk || !scanOnlyChunk(input, from[0]!, table, tokens)) {
      const scan = openScan(this.automaton, input, from.slice())
      while (!scan.isDone) this.advance(scan, table, tokens)
      tokens.levels = scan.levels
    }
    // Whoever hands arrays back wants their room kept.
    if (!own) tokens.trim()
    return tokens
  }

  /** Scans the rest of a text, or about a chunk of it. The list holds until the next scan. */
  take(scan: Scan, isAll: boolean): TokenArrays {
    const { length } = scan.input
    checkLength(length)
    const rest = length - scan.at
    const table = this.tableFor(rest)
    const tokens = shelfOf(table, isAll ? rest : Math.min(rest, CHUNK)).open(this.names, length)
    while (!scan.isDone) {
      this.advance(scan, table, tokens)
      if (!isAll && scan.at < length) break
    }
    return tokens
  }

  private advance(scan: Scan, table: Table | undefined, tokens: TokenArrays): void {
    if (scan.horizon - scan.at > FAR) forgetHorizon(scan)
    const { at, input, horizon } = scan
    if (at === input.length || scan.openTests) return finishMatch(scan, tokens)
    let until: number | undefined = Math.min(at + CHUNK, input.length)
    if (!table) this.spent += until - at
    else until = scan.start < horizon ? Math.min(until, horizon) : scanChunk(scan, table, tokens)
    if (until !== undefined) scanUpTo(scan, this.loop, tokens, until)
  }

  /** The table is written once JavaScript would have taken as long for the input so far. So no job takes twice its time. */
  private tableFor(rest: number): Table | undefined {
    const { table } = this
    return table && table.generation === table.kernel.generation ? table : this.newTable(rest)
  }

  private newTable(rest: number): Table | undefined {
    if (this.table) {
      // Lexers that do not fit together must not keep dropping each other's tables.
      this.table = undefined
      this.cost *= 2
      this.spent = 0
    }
    if (this.spent + rest < this.cost + (hasTriedKernel() ? 0 : COST_OF_KERNEL)) return undefined
    const kernel = theKernel()
    this.table = kernel && writeTable(kernel, this.automaton, this.names)
    if (!this.table) this.cost = Infinity
    return this.table
  }
}

function forgetHorizon(scan: Scan): void {
  scan.forgotten = (scan.forgotten ?? 0) + 1
  if (scan.forgotten <= MOST_FORGOTTEN) scan.horizon = 0
}

function shelfOf(table: Table | undefined, length: number): Shelf {
  return table ? table.kernel.shelf : spareShelf(length)
}
