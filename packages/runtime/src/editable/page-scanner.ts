import type { Engine } from '../engine/engine.ts'
import { LongToken } from './long-token.ts'
import { BOTTOM, LONGEST_PAGE, type Page } from './pages.ts'
import type { Rope } from './rope.ts'
import { FEW_ENTRIES, type Stack } from './stack.ts'
import { openWindow } from './window.ts'

/** So many tokens in a row may read the same text in vain. Then the engine takes all of it at once, in linear time. */
const MOST_REREADS = 4

const NONE: readonly number[] = []

/** Makes the pages of a text, from left to right. */
export class PageScanner {
  readonly #engine: Engine
  readonly #text: Rope
  /** The furthest offset that a long token has read in vain, and how many of those after the first have started before it. */
  #horizon = 0
  #rereads = 0
  /** Whether the next page is to get all of the stack that it could pop, and not only the top. */
  #popsMany = false

  constructor(engine: Engine, text: Rope) {
    this.#engine = engine
    this.#text = text
  }

  /**
   * The page of the tokens from `start` on that the text before `fence` decides. If there are none, it has just one.
   * `isWanted` says that they are about to be read.
   */
  scan(start: number, origin: number, stack: Stack, fence: number, isWanted: boolean): Page {
    const engine = this.#engine
    const scan = openWindow(engine, this.#text, start, fence)
    // Each pop takes at least a code unit.
    const entries = stack.top(this.#popsMany ? scan.input.length + 1 : FEW_ENTRIES)
    scan.beginIn([...entries, origin])
    const tokens = engine.scanRest(scan)
    if (scan.lowest < 0 && entries.length < stack.depth) {
      this.#popsMany = true
      return this.scan(start, origin, stack, fence, isWanted)
    }

    if (scan.start === 0) {
      const token = new LongToken(engine, this.#text, start, origin)
      if (this.#rereadsTooOften(start, token))
        return this.scan(start, origin, stack, Math.max(token.fence, fence + 1), isWanted)
      scan.endToken(token.outcome, token.end - start, tokens)
      fence = token.fence
    }

    const untouched = Math.max(scan.lowest, 0)
    const popped = entries.slice(untouched).toReversed()
    if (scan.lowest < 0) popped.push(BOTTOM)
    this.#popsMany = popped.length > FEW_ENTRIES
    return {
      length: scan.start,
      count: tokens.length,
      tokens: isWanted || fence - start > LONGEST_PAGE ? engine.lasting(tokens) : undefined,
      origin,
      next: scan.origin,
      ahead: fence - start - scan.start,
      popped: popped.length > 0 ? popped : NONE,
      pushed: scan.stack.length > untouched ? scan.stack.slice(untouched) : NONE,
    }
  }

  #rereadsTooOften(start: number, { end, fence }: LongToken): boolean {
    if (fence - end <= end - start) return false
    this.#rereads = start < this.#horizon ? this.#rereads + 1 : 0
    this.#horizon = Math.max(this.#horizon, fence)
    return this.#rereads >= MOST_REREADS
  }
}
