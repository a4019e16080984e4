import type { Automaton } from '../scan/automaton.ts'
import { lookahead } from '../scan/lookahead.ts'
import { loopOf, type Loop } from '../scan/loop.ts'
import { openScan, type Features, type Scan } from '../scan/scan.ts'
import { finishMatch, scanUpTo } from '../scan/scanner.ts'
import { stack } from '../scan/stack.ts'
import type { AnyTables } from '../scan/tables.ts'
import { checkLength, type Input } from '../text/input.ts'
import { forgetFarHorizon } from './horizon.ts'
import { scanChunk, scanOnlyChunk } from './kernel/chunk.ts'
import { CHUNK } from './kernel/layout.ts'
import type { Table } from './kernel/table.ts'
import { writeTable } from './kernel/write-table.ts'
import { LabelNames } from './label-names.ts'
import type { Shelf } from './lists/shelf.ts'
import type { TokenArrays } from './lists/token-arrays.ts'
import { openSearching } from './searches.ts'
import { Seat } from './seat.ts'

/** Runs the scans of one lexer, and chooses between the kernel and JavaScript for each part. */
export class Engine {
  readonly automaton: Automaton<Features>
  readonly names: LabelNames
  private readonly loop: Loop
  private readonly seat: Seat

  constructor(tables: AnyTables) {
    this.automaton = openSearching(tables, { lookahead, stack })
    this.loop = loopOf(this.automaton)
    this.names = new LabelNames(tables.types)
    this.seat = new Seat(tables, (kernel) => writeTable(kernel, this.automaton, this.names))
  }

  /** The shelf that the last scan has written to. */
  get shelf(): Shelf {
    return this.seat.shelfFor(0)
  }

  /** All tokens of an input: in `own` if that is given, and otherwise on a shelf for as long as there is room. */
  scanWhole(input: Input, from: readonly number[], own?: TokenArrays): TokenArrays {
    const { length } = input
    checkLength(length)
    const table = this.seat.tableFor(length)
    const tokens = own?.reuseFor(length) ?? this.seat.shelfFor(length).open(this.names, length)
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
    const table = this.seat.tableFor(rest)
    const tokens = this.seat.shelfFor(isAll ? rest : Math.min(rest, CHUNK)).open(this.names, length)
    while (!scan.isDone) {
      this.advance(scan, table, tokens)
      if (!isAll && scan.at < length) break
    }
    return tokens
  }

  private advance(scan: Scan, table: Table | undefined, tokens: TokenArrays): void {
    forgetFarHorizon(scan)
    const { at, input, horizon } = scan
    if (at === input.length || scan.openTests) return finishMatch(scan, tokens)
    let until: number | undefined = Math.min(at + CHUNK, input.length)
    if (!table) this.seat.spent += until - at
    else until = scan.start < horizon ? Math.min(until, horizon) : scanChunk(scan, table, tokens)
    if (until !== undefined) scanUpTo(scan, this.loop, tokens, until)
  }
}
