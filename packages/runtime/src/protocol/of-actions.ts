// The protocol of a lexer with actions. What such a lexer does next may depend on more than its stack: on the empty matches
// that have won at this offset, and on the token before, which may yet grow. So a pass reports only a clean place, where
// neither matters, and holds back the tokens after that.
import { layersOf, levelsOf, type Layer } from '../actions/levels.ts'
import { NONE, type Program } from '../actions/program.ts'
import { ActionScan, type Watcher } from '../actions/scan.ts'
import { endSettled, finishMatch } from '../actions/scanner.ts'
import type { Level } from '../scan/level.ts'
import { List } from '../scan/list.ts'
import type { StateNames } from '../scan/state-names.ts'
import type { TokenSink } from '../scan/token-sink.ts'
import type { Input } from '../text/input.ts'
import { VERSION, type Batch, type Pass, type Place, type Progress, type Protocol } from './protocol.ts'

/** How an entry scans the rest of a text, or a part of that. */
export interface Runner {
  /** An empty list, which holds until the next scan. */
  openList(scan: ActionScan, isAll: boolean): TokenSink
  run(scan: ActionScan, tokens: TokenSink, isAll: boolean): void
}

/** The place after a match that takes text. */
interface Checkpoint {
  offset: number
  /** The number of tokens before it, among those that have not been given. */
  count: number
  readonly context: number
  readonly top: Layer
}

/** The function that a lexer has under the key `PROTOCOL`. */
export function actionConnectorOf(
  program: Program,
  runner: Runner,
  names: StateNames<Level>,
): (version: number) => Protocol | undefined {
  const protocol: Protocol = {
    ...names,
    types: program.automaton.tables.types,
    hasSimpleMatches: false,
    tables: program.automaton.tables,
    open: (text, { levels, context }, isLast) =>
      new ActionPass(new ActionScan(program, text, layersOf(levels), context as number, isLast), runner),
  }
  return (version) => (version === VERSION ? protocol : undefined)
}

class ActionPass implements Pass, Watcher {
  private readonly scan: ActionScan
  private readonly runner: Runner
  /** The place that it has reported, and the tokens after that. */
  private reported: Checkpoint
  private held = new List(0)
  /** The last two places that no token has been joined across. The earlier one is clean. */
  private earlier: Checkpoint
  private latest: Checkpoint
  /** The tokens that `skip` has passed beyond those that it was asked to. */
  private surplus = 0

  constructor(scan: ActionScan, runner: Runner) {
    this.scan = scan
    this.runner = runner
    this.reported = this.earlier = this.latest = this.present(0)
    scan.watcher = this
  }

  beforeAction(count: number): void {
    const { start, emptyAt } = this.scan
    if (start === emptyAt || start === this.latest.offset) return
    this.earlier = this.latest
    this.latest = this.present(count)
  }

  afterJoin(index: number): void {
    if (this.latest.count > index) this.latest = this.earlier
  }

  atCleanPlace(count: number): void {
    this.earlier = this.latest = this.present(count)
  }

  take(amount: 'some' | 'all' | 'settled'): Batch {
    const { scan, runner } = this
    const isAll = amount !== 'some'
    this.beginCall()
    const tokens = runner.openList(scan, isAll)
    append(tokens, this.held, 0)
    if (!scan.isDone) runner.run(scan, tokens, isAll)
    if (amount === 'settled') endSettled(scan, tokens)

    const clean = this.cleanPlace(tokens)
    const { count } = clean
    this.held = append(new List(0), tokens, count)
    if (clean === this.latest || (scan.isLast && scan.isDone)) this.latest = clean
    else this.latest.count -= count
    clean.count = 0
    this.reported = this.earlier = clean
    const { labels, starts, ends, first } = tokens
    return { found: { labels, starts, ends, first, length: count }, ...this.progress() }
  }

  /** It stops where it is asked to, even if the next match will be joined to the last. */
  skip(offset: number, count: number): Progress {
    const { scan } = this
    this.beginCall()
    // Only the last token is kept, for a match to be joined to.
    let tokens = this.held
    while ((scan.start < offset || this.surplus < count) && !scan.isDone) {
      if (tokens.length > 1) tokens = append(new List(0), tokens, tokens.length - 1)
      const { length } = tokens
      finishMatch(scan, tokens)
      this.surplus += tokens.length - length
    }
    this.surplus -= count
    this.held = tokens
    this.reported = this.earlier = this.latest = this.present(0)
    return this.progress()
  }

  continueIn(input: Input, start: number, isLast: boolean): void {
    const { scan, held } = this
    const shift = start - this.reported.offset
    for (const checkpoint of new Set([this.reported, this.latest])) checkpoint.offset += shift
    for (let i = 0; i < held.length; i++) {
      held.starts[i]! += shift
      held.ends[i]! += shift
    }
    scan.emptyAt = scan.emptyAt === scan.start ? scan.start + shift : NONE
    scan.runEnd = scan.runEnd === scan.start ? scan.start + shift : NONE
    scan.at += shift
    scan.horizon = scan.start += shift
    scan.input = input
    scan.isLast = isLast
    scan.isDone = false
    scan.notes = scan.notesByText = undefined
  }

  place(): Place {
    return { levels: levelsOf(this.reported.top), context: this.reported.context }
  }

  private beginCall(): void {
    this.scan.lowest = this.scan.depth
    this.scan.hasEmptyPop = false
  }

  private present(count: number): Checkpoint {
    const { scan } = this
    return { offset: scan.start, count, context: scan.context, top: scan.top() }
  }

  private cleanPlace(tokens: TokenSink): Checkpoint {
    const { scan } = this
    const { length } = tokens
    if (scan.isLast && scan.isDone) return this.present(length)
    this.beforeAction(length)
    return scan.mayGrow(tokens) && this.latest.count === length ? this.earlier : this.latest
  }

  private progress(): Progress {
    const { input, at, isDone, lowest, hasEmptyPop } = this.scan
    return { offset: this.reported.offset, read: isDone ? input.length : at, isDone, lowest, hasEmptyPop }
  }
}

/** Adds the tokens of a list from an index on. */
function append<Sink extends TokenSink>(
  to: Sink,
  { labels, starts, ends, first, length }: TokenSink,
  from: number,
): Sink {
  for (let i = first + from; i < first + length; i++) to.add(labels[i]!, starts[i]!, ends[i]!)
  return to
}
