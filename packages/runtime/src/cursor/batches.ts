// Far from a move, a cursor has the lexer scan a batch of text at a time, at its full speed. Those tokens do not say where the
// lexer stands, so a move among them scans their batch once more, in steps, unless their state is still.
import { layersOf } from '../actions/levels.ts'
import { NONE } from '../actions/program.ts'
import type { ActionScan } from '../actions/scan.ts'
import type { Pass, Place } from '../protocol/protocol.ts'
import { List } from '../scan/list.ts'
import type { Found } from '../scan/token-sink.ts'
import { endOfWholeCharacters } from '../text/characters.ts'
import { prefixOf, suffixOf } from '../text/input.ts'
import { firstAbove } from '../text/search.ts'
import type { Source } from './source.ts'
import { Steps } from './steps.ts'
import type { Resumable, Stop, Stretch } from './stretch.ts'

/** A batch has an eighth of the text since the last move, so that a move wastes little, and lies between these lengths. */
const SHORTEST = 1000
const LONGEST = 12_000
/** A parser that has not moved yet is taken to have come this far without. */
export const HEAD_START = 128_000

const NO_TYPES = [undefined]
const NO_TOKEN = /* @__PURE__ */ (() => {
  const list = new List(1)
  list.add(0, 0, 0)
  return list
})()

/** A place from which the tokens of some batches can be found again. */
class Anchor {
  readonly offset: number
  readonly place: Place
  /** The number of tokens in the batches that have been scanned from here. */
  count = 0
  /** Once a move has asked, the stop after each token but for its offset, if the state is still. */
  still: Stop | undefined = undefined
  readonly source: Source
  private own: Stop | undefined = undefined
  private steps: Steps | undefined = undefined

  constructor(source: Source, offset: number, place: Place) {
    this.source = source
    this.offset = offset
    this.place = place
  }

  get stop(): Stop {
    if (this.own) return this.own
    const top = layersOf(this.place.levels)
    const context = this.source.steering.stillContextOf(top.origin)
    if (context !== NONE) this.still = { top, context, offset: this.offset, rest: [] }
    return (this.own = { top, context: this.place.context as number, offset: this.offset, rest: [] })
  }

  /** Finds it by scanning the tokens again. */
  stopAfter(index: number): Stop {
    const steps = (this.steps ??= new Steps(this.source, [0, 0, 0], this.stop))
    while (steps.length <= index + 1) steps.step()
    return steps.stopAfter(index + 1)
  }
}

/** One pass of the lexer, which is shown ever more of the input. */
export class Feed {
  private readonly source: Source
  private pass: Pass | undefined = undefined
  private anchor: Anchor
  /** The offset of the last move, that of the first token still to come, and how much the pass has been shown. */
  private readonly movedAt: number
  private offset: number
  private shown: number
  private isDone = false

  constructor(source: Source, offset: number, place: Place, movedAt: number) {
    this.source = source
    this.anchor = new Anchor(source, offset, place)
    this.movedAt = movedAt
    source.openedAt = offset
    this.offset = this.shown = offset
  }

  /** A stretch with no token but the one that a cursor has last taken at its start, which is none. */
  start(): Stretch {
    return new Batch(this, this.anchor, -1, NO_TYPES, NO_TOKEN)
  }

  /** The next batch that has any tokens. */
  nextBatch(): Batch | undefined {
    while (!this.isDone) {
      const { offset } = this
      const { found, offset: passed } = this.showMore().take('all')
      this.offset += passed
      // One match has read all this, perhaps in vain. After a move, steps take it, as they keep notes and a new pass has none.
      if (this.shown - offset > 2 * LONGEST) this.source.horizon = Math.max(this.source.horizon, this.shown)
      const batch = this.batchOf(found, offset)
      if (batch.length > 0) return batch
    }
    return undefined
  }

  private showMore(): Pass {
    const { source, offset, pass, anchor } = this
    const { input } = source
    // A deep stack is copied only after as much text, which keeps the time linear.
    if (pass && !anchor.still && offset - anchor.offset >= anchor.place.levels.length)
      this.anchor = new Anchor(source, offset, pass.place())
    const end = this.shown + Math.min(Math.max((this.shown - this.movedAt) >> 3, SHORTEST), LONGEST)
    this.isDone = end >= input.length
    this.shown = this.isDone ? input.length : endOfWholeCharacters(input, end)
    const text = suffixOf(this.isDone ? input : prefixOf(input, this.shown), offset)
    pass?.continueIn(text, 0, this.isDone)
    return (this.pass ??= source.protocol.open(text, anchor.place, this.isDone))
  }

  /** The next call to any lexer may overwrite what it has found, so this is a copy. */
  private batchOf({ labels, starts, ends, first, length }: Found, offset: number): Batch {
    const { anchor } = this
    const { protocol, skip } = this.source
    const { types } = protocol
    const tokens = new List(length)
    const { labels: ownLabels, starts: ownStarts, ends: ownEnds } = tokens
    let count = 0
    for (let i = first; i < first + length; i++) {
      const label = labels[i]!
      if (skip?.includes(types[label])) continue
      ownLabels[count] = label
      ownStarts[count] = (offset + starts[i]!) | 0
      ownEnds[count++] = (offset + ends[i]!) | 0
    }
    tokens.length = count
    anchor.count += count
    return new Batch(this, anchor, anchor.count - count, types, tokens)
  }
}

export function openBatches(source: Source, offset: number, place: Place, movedAt: number): Stretch | undefined {
  return new Feed(source, offset, place, movedAt).nextBatch()
}

class Batch implements Stretch, Resumable {
  readonly types: Stretch['types']
  readonly tokens: List
  readonly first = 0
  readonly length: number
  private readonly feed: Feed
  private readonly anchor: Anchor
  /** The number of tokens between the anchor and it, or -1 if it holds only the start. */
  private readonly before: number
  private following: Batch | undefined = undefined

  constructor(feed: Feed, anchor: Anchor, before: number, types: Stretch['types'], tokens: List) {
    this.types = types
    this.tokens = tokens
    this.length = tokens.length
    this.feed = feed
    this.anchor = anchor
    this.before = before
  }

  grow(): boolean {
    return false
  }

  next(): Batch | undefined {
    return (this.following ??= this.feed.nextBatch())
  }

  stopAfter(index: number): Stop {
    const { anchor, before } = this
    const { stop } = anchor
    if (before < 0) return stop
    if (!anchor.still) return anchor.stopAfter(before + index)
    const { top, context, rest } = anchor.still
    anchor.source.left = this
    return { top, context, offset: this.tokens.ends[index]!, rest }
  }

  resume(scan: ActionScan): Stretch | undefined {
    const { start, levels, text, below } = scan
    const { top, context } = this.anchor.still!
    if (levels[0] !== top.origin || below !== top.below || text !== top.text || scan.context !== context)
      return undefined
    const { starts, ends } = this.tokens
    const first = firstAbove(ends, start, this.length)
    if (first < this.length)
      return starts[first] === start || (first > 0 && ends[first - 1] === start) ? new Tail(this, first) : undefined
    const { following } = this
    if (following?.anchor !== this.anchor) return undefined
    return start <= following.tokens.ends[following.length - 1]! ? following.resume(scan) : undefined
  }
}

/** A batch from one of its tokens on. */
class Tail implements Stretch {
  readonly types: Stretch['types']
  readonly tokens: List
  readonly first: number
  readonly length: number
  private readonly batch: Batch

  constructor(batch: Batch, first: number) {
    this.types = batch.types
    this.tokens = batch.tokens
    this.first = first
    this.length = batch.length
    this.batch = batch
  }

  grow(): boolean {
    return false
  }

  next(): Stretch | undefined {
    return this.batch.next()
  }

  stopAfter(index: number): Stop {
    return this.batch.stopAfter(index)
  }
}
