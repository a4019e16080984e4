import { ScanPass } from '../protocol/of-scanner.ts'
import type { Level, Protocol } from '../protocol/protocol.ts'
import { keep } from './kept.ts'
import { LongMatch } from './long-match.ts'
import { BOTTOM, LONGEST_PAGE, PAGE, type Origin, type Page } from './pages.ts'
import type { Rope } from './rope.ts'
import { FEW_ENTRIES, type Stack } from './stack.ts'
import { windowOf } from './window.ts'

/**
 * A match that reads far in vain costs two small pages at each edit in that text. So many may always do so in the same text,
 * and one more for each two pages of it. Beyond that, it is quicker to make one page of it all.
 */
const FEW_REREADS = 4

const NONE: readonly Level[] = []

/** Makes the pages of a text, from left to right. */
export class PageScanner {
  private readonly protocol: Protocol
  private readonly text: Rope
  /** The furthest offset that a long match has read in vain, and how many of those after the first have started before it. */
  private horizon = 0
  private rereads = 0
  /** How much of the stack the next page gets. */
  private entries = FEW_ENTRIES

  constructor(protocol: Protocol, text: Rope) {
    this.protocol = protocol
    this.text = text
  }

  /**
   * The page of the tokens from `start` on that the text before `fence` decides. If there are none, it has just one.
   * `isWanted` says that they are about to be read.
   */
  scan(start: number, origin: Origin, stack: Stack, fence: number, isWanted: boolean): Page {
    const { input, isLast } = windowOf(this.text, start, fence)
    const entries = stack.top(this.entries)
    const from = { levels: [...entries, origin.level], context: origin.context }
    const pass = this.protocol.open(input, from, isLast)
    let batch = pass.take('all')
    if (batch.lowest < 0 && entries.length < stack.depth) {
      // A simple pop takes at least a code unit, so this is enough at once. One match with actions may pop any number.
      this.entries = Math.max(input.length + 1, 2 * this.entries)
      return this.scan(start, origin, stack, fence, isWanted)
    }

    if (batch.offset === 0 && !isLast) {
      // A lexer with actions, or of another copy of the runtime, gets ever longer windows, until one decides a token.
      if (!(pass instanceof ScanPass)) return this.scan(start, origin, stack, 2 * fence - start, isWanted)
      const match = new LongMatch(pass, this.text, start)
      if (this.rereadsTooOften(start, match))
        return this.scan(start, origin, stack, Math.max(match.fence, fence + 1), isWanted)
      ;({ batch, fence } = match)
    }

    const next = pass.place()
    const { found, offset, lowest } = batch
    const untouched = Math.max(lowest, 0)
    const popped = entries.slice(untouched).toReversed()
    if (lowest < 0) popped.push(BOTTOM)
    const pushed = next.levels.slice(untouched, -1)
    this.entries = popped.length > FEW_ENTRIES ? Math.min(this.entries, input.length + 1) : FEW_ENTRIES
    return {
      length: offset,
      count: found.length,
      tokens: isWanted || fence - start > LONGEST_PAGE ? keep(found) : undefined,
      origin,
      next: { level: next.levels.at(-1)!, context: next.context },
      ahead: fence - start - offset,
      popped: popped.length > 0 ? popped : NONE,
      pushed: pushed.length > 0 ? pushed : NONE,
    }
  }

  private rereadsTooOften(start: number, { batch, fence }: LongMatch): boolean {
    const inVain = fence - start - batch.offset
    if (inVain <= batch.offset) return false
    this.rereads = start < this.horizon ? this.rereads + 1 : 0
    this.horizon = Math.max(this.horizon, fence)
    return this.rereads >= FEW_REREADS + inVain / (2 * PAGE)
  }
}
