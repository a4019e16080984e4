import { levelsOf } from '../actions/levels.ts'
import { openProgram, type Program } from '../actions/program.ts'
import { ActionScan } from '../actions/scan.ts'
import { FEATURES, scanUpTo } from '../actions/scanner.ts'
import type { ActionTables } from '../actions/tables.ts'
import type { Level } from '../scan/level.ts'
import { checkLength, type Input } from '../text/input.ts'
import { forgetFarHorizon } from './horizon.ts'
import { CHUNK } from './kernel/layout.ts'
import { Scout } from './kernel/scout.ts'
import type { Table } from './kernel/table.ts'
import { LabelNames } from './label-names.ts'
import type { Shelf } from './lists/shelf.ts'
import type { TokenArrays } from './lists/token-arrays.ts'
import { openSearching } from './searches.ts'
import { Seat } from './seat.ts'

/** Runs the scans of one lexer with actions, and chooses for each part whether the kernel reads ahead. */
export class ActionEngine {
  readonly program: Program
  readonly names: LabelNames
  private readonly scout: Scout
  private readonly seat: Seat
  private table: Table | undefined = undefined

  constructor(tables: ActionTables) {
    this.program = openProgram(tables, openSearching(tables, FEATURES))
    this.names = new LabelNames(tables.types)
    this.scout = new Scout(this.program)
    this.seat = new Seat(this.scout.automaton, this.scout.names)
  }

  /** The shelf that the last scan has written to. */
  get shelf(): Shelf {
    return this.seat.shelfFor(0)
  }

  /** All tokens of an input: in `own` if that is given, and otherwise on a shelf for as long as there is room. */
  scanWhole(input: Input, from: readonly Level[], own?: TokenArrays): TokenArrays {
    const scan = new ActionScan(this.program, input, from, 0, true)
    const shelved = this.openList(scan, true)
    const tokens = own?.reuseFor(input.length) ?? shelved
    this.run(scan, tokens, true)
    tokens.levels = levelsOf(scan.top())
    // Whoever hands arrays back wants their room kept.
    if (!own) tokens.trim()
    return tokens
  }

  /** The list for the rest of a text, or for about a chunk of it. */
  openList({ input, at }: ActionScan, isAll: boolean): TokenArrays {
    checkLength(input.length)
    const rest = input.length - at
    this.table = this.seat.tableFor(rest)
    return this.seat.shelfFor(isAll ? rest : Math.min(rest, CHUNK)).open(this.names, input.length)
  }

  run(scan: ActionScan, tokens: TokenArrays, isAll: boolean): void {
    const { table } = this
    const { length } = scan.input
    do {
      forgetFarHorizon(scan)
      const until = table ? this.scout.advance(scan, table, tokens) : Math.min(scan.at + CHUNK, length)
      if (!table) this.seat.spent += until - scan.at
      if (!scan.isDone && (scan.at < until || until === length)) scanUpTo(scan, tokens, until)
    } while (!scan.isDone && (isAll || scan.at === length))
  }
}
