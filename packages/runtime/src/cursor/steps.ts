// After a move, a cursor scans a few characters at a time, and notes where the lexer stands at each token. So the next move
// costs no second scan, and little has been read ahead in the wrong state.
import { layerOn, levelsOf } from '../actions/levels.ts'
import { NONE, type Move } from '../actions/program.ts'
import { move } from '../actions/move.ts'
import { ActionScan } from '../actions/scan.ts'
import { finishMatch } from '../actions/scanner.ts'
import { List } from '../scan/list.ts'
import { firstAbove } from '../text/search.ts'
import type { Source } from './source.ts'
import type { Stop, Stretch, Triple } from './stretch.ts'

/** It reads this many code units ahead of the tokens that it has, unless the next one needs more. */
const READ_AHEAD = 40
/** After this much text without a move, and more on a deep stack, which has to be copied then, it goes on in batches. */
const MOST_STEPPED = 2000
/** It starts with room for this many tokens. */
const EXPECTED = 32
const NOTHING: readonly Triple[] = []

export class Steps implements Stretch {
  readonly types: Stretch['types']
  readonly tokens: List
  readonly first = 0
  length = 1
  private readonly source: Source
  private readonly scan: ActionScan
  private readonly movedAt: number
  /** All tokens that it has found. These are `tokens` too, unless the cursor passes over some. */
  private readonly found = new List(EXPECTED)
  /** How many of those are final, and if there are two lists, the index in `found` of each of `tokens`. */
  private settled = 1
  private readonly indices: number[] | undefined
  /**
   * The stops after some of the found tokens, and their indices. Each also holds for the tokens up to the next: either they
   * are its `rest`, or they are of the tight loop, which changes only what their labels tell.
   */
  private readonly stops: Stop[]
  private readonly stopIndices = [0]
  private following: Stretch | undefined | null = null

  /** Starts at a stop, after a move if one is given. Its first token is `taken`, with a code for its label. */
  constructor(source: Source, taken: Triple, from: Stop, made?: Move) {
    const { program, types } = source.steering
    const { context, offset, rest } = from
    const scan = new ActionScan(program, source.input, from.top, context, true)
    if (made) move(scan, made, undefined)
    scan.goOnAt(offset, context)
    this.types = types
    this.tokens = source.skip ? new List(EXPECTED) : this.found
    this.indices = source.skip && [0]
    this.source = source
    this.scan = scan
    this.movedAt = offset
    this.stops = [{ top: scan.top(), context, offset, rest }]
    this.tokens.add(taken[0], taken[1], taken[2])
    if (source.skip) this.found.add(taken[0], taken[1], taken[2])
    // Nothing is joined to a token that was taken.
    scan.firstJoinable = 1
    for (const token of rest) this.found.add(...token)
  }

  grow(): boolean {
    const { scan, length } = this
    while (this.length === length) {
      const isAllGiven = this.settled === this.found.length
      if (isAllGiven && (scan.isDone || this.following !== null || this.handsOver())) return false
      this.step()
    }
    return true
  }

  next(): Stretch | undefined {
    return this.following ?? undefined
  }

  stopAfter(given: number): Stop {
    const index = this.indices?.[given] ?? given
    const nearest = firstAbove(this.stopIndices, index) - 1
    const stop = this.stops[nearest]!
    const distance = index - this.stopIndices[nearest]!
    const { program, typeCount } = this.source.steering
    const outcome = this.found.labels[index]! - typeCount
    if (outcome <= 0) return distance === 0 ? stop : { ...stop, rest: stop.rest.slice(distance) }
    const { next, context } = program.effects[outcome]!
    return {
      top: layerOn(stop.top.below, next, stop.top.text),
      context,
      offset: this.found.ends[index]!,
      rest: NOTHING,
    }
  }

  /** Scans a little further, and gives the tokens that this decides. */
  step(): void {
    const { scan, source, found } = this
    const { length } = found
    if (length > this.settled && !this.mayGrow()) return this.give(length)
    const until = Math.min(scan.at + READ_AHEAD, scan.input.length)
    if (scan.start >= source.horizon) scan.program.loop(scan, found, until)
    if (found.length > length) {
      const { text, below } = this.stops[this.stops.length - 1]!.top
      // A match without a token may have changed the stack.
      if (text !== scan.text || below !== scan.below) this.noteStop(length, NOTHING)
    } else if (scan.at < until || until === scan.input.length || scan.at - scan.start > READ_AHEAD) this.endMatch()
    this.give(found.length - Number(this.mayGrow()))
  }

  private endMatch(): void {
    const { scan, source, found } = this
    const { length } = found
    const { joins } = scan
    scan.horizon = source.horizon
    scan.notes = source.notes
    scan.notesByText = source.notesByText
    finishMatch(scan, found)
    source.horizon = scan.horizon
    source.notes = scan.notes
    source.notesByText = scan.notesByText
    // A joined token belongs to the match of its last piece.
    if (scan.joins > joins) this.noteStop(length - 1, NOTHING)
    else if (found.length > length)
      this.noteStop(length, found.length > length + 1 ? this.foundFrom(length + 1) : NOTHING)
  }

  private foundFrom(first: number): Triple[] {
    const { labels, starts, ends, length } = this.found
    const tokens: Triple[] = []
    for (let i = first; i < length; i++) tokens.push([labels[i]!, starts[i]!, ends[i]!])
    return tokens
  }

  private noteStop(index: number, rest: readonly Triple[]): void {
    const { scan, stops, stopIndices } = this
    const slot = stopIndices[stops.length - 1] === index ? stops.length - 1 : stops.length
    stops[slot] = { top: scan.top(), context: scan.context, offset: scan.start, rest }
    stopIndices[slot] = index
  }

  /** Whether the last token has to wait, since a later match may be joined to it. */
  private mayGrow(): boolean {
    const { scan, found } = this
    return found.length > this.settled && !scan.isDone && scan.mayGrow(found)
  }

  private give(count: number): void {
    const { tokens, indices, types } = this
    const { labels, starts, ends } = this.found
    for (let i = this.settled; indices && i < count; i++) {
      if (this.source.skip!.includes(types[labels[i]!])) continue
      tokens.add(labels[i]!, starts[i]!, ends[i]!)
      indices.push(i)
    }
    this.length = indices ? tokens.length : count
    this.settled = count
  }

  /** Goes on in batches, if that is due. The lexer can only be opened at a clean place, and lacks the notes. */
  private handsOver(): boolean {
    const { scan, source, movedAt } = this
    const { start, depth } = scan
    const resumed = source.left?.resume(scan)
    if (resumed) this.following = resumed
    else if (scan.emptyAt !== start && start >= source.horizon) {
      // In a still state a batch outlives moves, so one is opened even between frequent ones.
      const isStill = source.steering.stillContextOf(scan.levels[0]) !== NONE
      if (start - (isStill ? Math.min(movedAt, source.openedAt) : movedAt) <= MOST_STEPPED + depth) return false
      this.following = source.openBatches(
        source,
        start,
        { levels: levelsOf(scan.top()), context: scan.context },
        movedAt,
      )
    }
    return this.following !== null
  }
}
