import { layersOf, levelsOf } from '../../actions/levels.ts'
import { openProgram, type Program } from '../../actions/program.ts'
import { ActionScan } from '../../actions/scan.ts'
import { FEATURES, scanUpTo } from '../../actions/scanner.ts'
import type { ActionTables } from '../../actions/tables.ts'
import type { Level } from '../../scan/level.ts'
import { endOfWholeCharacters } from '../../text/characters.ts'
import { checkLength, type Input } from '../../text/input.ts'
import { forgetFarHorizon } from '../horizon.ts'
import { CHUNK } from '../kernel/layout.ts'
import { LabelNames } from '../label-names.ts'
import type { Shelf } from '../lists/shelf.ts'
import type { TokenArrays } from '../lists/token-arrays.ts'
import { openSearching } from '../searches.ts'
import { Seat } from '../seat.ts'
import { scanChunk } from './chunk.ts'
import { writeActionTable, type ActionTable } from './table.ts'

/** Less text than this is not worth a call of the kernel. */
const LEAST_FOR_KERNEL = 64
/** Where the kernel cannot go on, JavaScript takes this much. */
const STRETCH = 256
/** A match in progress of up to this length is read again. */
const MOST_READ_AGAIN = 64

/** Runs the scans of one lexer with actions, and chooses between the kernel and JavaScript for each part. */
export class ActionEngine {
  readonly program: Program
  readonly names: LabelNames
  private readonly seat: Seat<ActionTable>
  /** The length of the next chunk. It is in step with how far the kernel has come last, which keeps the time linear. */
  private reach = CHUNK

  constructor(tables: ActionTables) {
    this.program = openProgram(tables, openSearching(tables, FEATURES))
    this.names = new LabelNames(tables.types)
    this.seat = new Seat(tables, (kernel) => writeActionTable(kernel, this.program))
  }

  /** The shelf that the last scan has written to. */
  get shelf(): Shelf {
    return this.seat.shelfFor(0)
  }

  /** All tokens of an input: in `own` if that is given, and otherwise on a shelf for as long as there is room. */
  scanWhole(input: Input, from: readonly Level[], own?: TokenArrays): TokenArrays {
    const scan = new ActionScan(this.program, input, layersOf(from), 0, true)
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
    this.seat.tableFor(rest)
    return this.seat.shelfFor(isAll ? rest : Math.min(rest, CHUNK)).open(this.names, input.length)
  }

  run(scan: ActionScan, tokens: TokenArrays, isAll: boolean): void {
    const { table } = this.seat
    const { length } = scan.input
    do {
      forgetFarHorizon(scan)
      const until = Math.min(table ? this.tryKernel(scan, table, tokens) : scan.at + CHUNK, length)
      if (!table) this.seat.spent += until - scan.at
      if (scan.at < until || until === length) scanUpTo(scan, tokens, until)
    } while (!scan.isDone && (isAll || scan.at === length))
  }

  /** Returns the offset up to which JavaScript has to go on. */
  private tryKernel(scan: ActionScan, table: ActionTable, tokens: TokenArrays): number {
    const { input, start, at } = scan
    const isWaiting = scan.pending || scan.openTests
    if (isWaiting || start < scan.horizon || input.length - at < LEAST_FOR_KERNEL) return at + STRETCH
    if (at - start > MOST_READ_AGAIN || scan.emptyAt === start) return at + MOST_READ_AGAIN

    const end = endOfWholeCharacters(input, Math.min(start + this.reach, input.length))
    const isStuck = scanChunk(scan, table, tokens, end)
    const passed = scan.start - start
    const isFinal = !isStuck && start + this.reach >= input.length && end - scan.start < STRETCH
    if (isFinal) return input.length
    this.reach = Math.min(Math.max(4 * passed, 2 * STRETCH), CHUNK)
    return isStuck || passed < STRETCH ? scan.at + STRETCH : scan.at
  }
}
