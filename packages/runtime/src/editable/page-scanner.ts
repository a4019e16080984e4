import type { Engine } from '../engine/engine.ts'
import { OWN_ENGINES } from '../lexer/own-engines.ts'
import type { Level, Protocol } from '../protocol/protocol.ts'
import { keep } from './kept.ts'
import { LongToken } from './long-token.ts'
import { BOTTOM, LONGEST_PAGE, type Origin, type Page } from './pages.ts'
import type { Rope } from './rope.ts'
import { FEW_ENTRIES, type Stack } from './stack.ts'
import { windowOf } from './window.ts'

/** So many tokens in a row may read the same text in vain. Then the engine takes all of it at once, in linear time. */
const MOST_REREADS = 4

const NONE: readonly Level[] = []

/** Makes the pages of a text, from left to right. */
export class PageScanner {
  readonly #protocol: Protocol
  /** Only for a lexer of this copy of the runtime. */
  readonly #engine: Engine | undefined
  readonly #text: Rope
  /** The furthest offset that a long token has read in vain, and how many of those after the first have started before it. */
  #horizon = 0
  #rereads = 0
  /** Whether the next page is to get all of the stack that it could pop, and not only the top. */
  #popsMany = false

  constructor(protocol: Protocol, text: Rope) {
    this.#protocol = protocol
    this.#engine = OWN_ENGINES.get(protocol)
    this.#text = text
  }

  /**
   * The page of the tokens from `start` on that the text before `fence` decides. If there are none, it has just one.
   * `isWanted` says that they are about to be read.
   */
  scan(start: number, origin: Origin, stack: Stack, fence: number, isWanted: boolean): Page {
    const { input, isLast } = windowOf(this.#text, start, fence)
    // Each pop takes at least a code unit.
    const entries = stack.top(this.#popsMany ? input.length + 1 : FEW_ENTRIES)
    const from = { levels: [...entries, origin.level], context: origin.context }
    const pass = this.#protocol.open(input, from, isLast)
    let batch = pass.take('all')
    let next = pass.place()
    if (batch.lowest < 0 && entries.length < stack.depth) {
      this.#popsMany = true
      return this.scan(start, origin, stack, fence, isWanted)
    }

    if (batch.offset === 0) {
      // The lexer of another copy of the runtime gets ever longer windows, until one decides a token.
      if (!this.#engine) return this.scan(start, origin, stack, 2 * fence - start, isWanted)
      const token = new LongToken(this.#engine, this.#text, start, from)
      if (this.#rereadsTooOften(start, token))
        return this.scan(start, origin, stack, Math.max(token.fence, fence + 1), isWanted)
      ;({ batch, next, fence } = token)
    }

    const { found, offset, lowest } = batch
    const untouched = Math.max(lowest, 0)
    const popped = entries.slice(untouched).toReversed()
    if (lowest < 0) popped.push(BOTTOM)
    const pushed = next.levels.slice(untouched, -1)
    this.#popsMany = popped.length > FEW_ENTRIES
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

  #rereadsTooOften(start: number, { end, fence }: LongToken): boolean {
    if (fence - end <= end - start) return false
    this.#rereads = start < this.#horizon ? this.#rereads + 1 : 0
    this.#horizon = Math.max(this.#horizon, fence)
    return this.#rereads >= MOST_REREADS
  }
}
