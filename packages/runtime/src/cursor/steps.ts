// After a move, a cursor scans a few characters at a time, and notes where the lexer stands at each token. So the next move
// costs no second scan, and little has been read ahead in the wrong state.
import { layerOn, levelsOf } from '../actions/levels.ts'
import { NONE, type Move } from '../actions/program.ts'
import { move } from '../actions/move.ts'
import { ActionScan } from '../actions/scan.ts'
import { finishMatch } from '../actions/scanner.ts'
import { List } from '../scan/list.ts'
import { Feed } from './batches.ts'
import type { Source } from './source.ts'
import { FIELDS, type Stop, type Stretch } from './stretch.ts'

/** It reads this many code units ahead of the tokens that it has, unless the next one needs more. */
const READ_AHEAD = 40
/** After this much text without a move, and more on a deep stack, which has to be copied then, it goes on in batches. */
const MOST_STEPPED = 2000
const NOTHING: readonly number[] = []

/**
 * The stop after a match. For the tokens of the tight loop, which leaves the stack alone, only the text and the lower levels
 * of its `top` count, and each label tells the rest.
 */
interface Note extends Stop {
  /** The index of the match's first token among all that have been found. `rest` has those after that. */
  readonly first: number
}

export class Steps implements Stretch {
  readonly types: Stretch['types']
  readonly fields: number[]
  size = FIELDS
  private readonly source: Source
  private readonly scan: ActionScan
  private readonly movedAt: number
  /** All tokens that it has found, with a note for each. The last may yet grow. */
  private readonly found = new List(0)
  private readonly notes: Note[] = []
  /** How many of those it has given or passed over, and the index there of each that it has given. */
  private settled = 0
  private readonly indices = [NONE]
  private readonly first: Stop
  private following: Stretch | undefined | null = null

  /** Starts at a stop, after a move if one is given. Its first token is `taken`, with a code for its label. */
  constructor(source: Source, taken: readonly number[], from: Stop, made?: Move) {
    const { program, types } = source.steering
    const { context, offset, rest } = from
    const scan = new ActionScan(program, source.input, from.top, context, true)
    if (made) move(scan, made, undefined)
    scan.goOnAt(offset, context)
    this.types = types
    this.fields = [taken[0]!, taken[1]!, taken[2]!]
    this.source = source
    this.scan = scan
    this.movedAt = offset
    this.first = { top: scan.top(), context, offset, rest }
    for (let i = 0; i < rest.length; i += FIELDS) this.found.add(rest[i]!, rest[i + 1]!, rest[i + 2]!)
    if (rest.length > 0) this.noteMatch(0)
  }

  grow(): boolean {
    const { scan, size } = this
    while (this.size === size) {
      const isAllGiven = this.settled === this.found.length
      if (isAllGiven && (scan.isDone || this.following !== null || this.mayHandOver())) return false
      this.step()
    }
    return true
  }

  next(): Stretch | undefined {
    const { scan } = this
    if (this.following !== null) return this.following
    const place = { levels: scan.isDone ? [] : levelsOf(scan.top()), context: scan.context }
    return (this.following = scan.isDone
      ? undefined
      : new Feed(this.source, scan.start, place, this.movedAt).nextBatch())
  }

  stopAfter(index: number): Stop {
    const at = this.indices[index / FIELDS]!
    if (at === NONE) return this.first
    const note = this.notes[at]!
    const { top, rest } = note
    const { program, typeCount } = this.source.steering
    const outcome = this.found.labels[at]! - typeCount
    if (outcome < 0) return at === note.first ? note : { ...note, rest: rest.slice(FIELDS * (at - note.first)) }
    const { next, context } = program.effects[outcome]!
    return { top: layerOn(top.below, next, top.text), context, offset: this.found.ends[at]!, rest: NOTHING }
  }

  /** Scans a little further, and gives the tokens that this decides. */
  step(): void {
    const { scan, source, found } = this
    const { length } = found
    if (length > this.settled && !this.mayGrow()) return this.give(length)
    const until = Math.min(scan.at + READ_AHEAD, scan.input.length)
    if (scan.start >= source.horizon) scan.program.loop(scan, found, until)
    if (found.length > length) this.noteLoop(length)
    else if (scan.at < until || until === scan.input.length || scan.at - scan.start > READ_AHEAD) this.endMatch()
    this.give(found.length - Number(this.mayGrow()))
  }

  private endMatch(): void {
    const { scan, source, found } = this
    const { length } = found
    const joins = scan.joins
    scan.horizon = source.horizon
    scan.notes = source.notes
    scan.notesByText = source.notesByText
    finishMatch(scan, found)
    source.horizon = scan.horizon
    source.notes = scan.notes
    source.notesByText = scan.notesByText
    if (scan.joins > joins) this.noteMatch(length - 1)
    else if (found.length > length) this.noteMatch(length)
  }

  private noteLoop(first: number): void {
    const { notes, scan } = this
    const note = { top: scan.top(), context: 0, offset: 0, rest: NOTHING, first }
    for (let i = first; i < this.found.length; i++) notes[i] = note
  }

  /** The match that has just ended has given the tokens from an index on, or the last piece of that one. */
  private noteMatch(first: number): void {
    const { notes, scan } = this
    const { labels, starts, ends, length } = this.found
    const rest: number[] = []
    for (let i = first + 1; i < length; i++) rest.push(labels[i]!, starts[i]!, ends[i]!)
    const note = { top: scan.top(), context: scan.context, offset: scan.start, rest, first }
    for (let i = first; i < length; i++) notes[i] = note
  }

  /** Whether a later match may be joined to the last token. */
  private mayGrow(): boolean {
    const { scan, found } = this
    const last = found.length - 1
    if (last < this.settled || scan.isDone || found.ends[last] !== scan.start) return false
    return scan.runEnd === scan.start || this.source.steering.mayJoin(scan.levels[0], found.labels[last]!)
  }

  private give(count: number): void {
    const { fields, indices, types } = this
    const { labels, starts, ends } = this.found
    const { skip } = this.source
    for (let i = this.settled; i < count; i++) {
      if (skip?.includes(types[labels[i]!])) continue
      fields.push(labels[i]!, starts[i]!, ends[i]!)
      indices.push(i)
    }
    this.size = fields.length
    this.settled = count
  }

  /** The lexer can only be opened at a clean place, and knows nothing of what has been read in vain. */
  private mayHandOver(): boolean {
    const { start, emptyAt, depth } = this.scan
    return start - this.movedAt > MOST_STEPPED + depth && emptyAt !== start && start >= this.source.horizon
  }
}
