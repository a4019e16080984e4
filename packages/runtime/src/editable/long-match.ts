// Reads one match that has to see more than a page, such as a long comment or one that is never closed. It goes through
// the text's tree, and notes on each node that it passes whole what that has done to the run. An edit leaves most nodes as
// they are, so the match is read again in a few steps.
import { batchOf, type ScanPass } from '../protocol/of-scanner.ts'
import type { Batch } from '../protocol/protocol.ts'
import { SKIPPED } from '../scan/automaton.ts'
import { runFrom } from '../scan/run.ts'
import { endMatch, openScan, rewind, type Run, type Scan } from '../scan/scan.ts'
import { isHighSurrogate } from '../text/characters.ts'
import type { Passage, Rope, TextTree } from './rope.ts'
import { windowOf } from './window.ts'

export class LongMatch {
  /** Nothing from this offset on has been read. */
  fence = 0
  /** The match as the pass would give it, with offsets from its start. The pass then stands behind it. */
  readonly batch: Batch
  private readonly scan: Scan
  private readonly text: Rope
  /** With the offsets of the whole text. */
  private readonly run: Run

  /** The pass has been opened at `start`, and has ended no match. */
  constructor({ scan }: ScanPass, text: Rope, start: number) {
    rewind(scan)
    this.scan = scan
    this.text = text
    this.run = { state: scan.state, at: start, isOver: false, accepted: 0, end: -1 }
    this.pass(text.tree!, 0)
    if (!this.run.isOver) this.read(text.length + 1)

    const { accepted, end } = this.run
    const { code } = scan.automaton.outcomes[accepted]!
    endMatch(scan, accepted, end - start, undefined)
    const length = code === SKIPPED ? 0 : 1
    this.batch = batchOf(scan, { labels: [code], starts: [0], ends: [end - start], first: 0, length })
  }

  /** Takes the run through what is left of a node that starts at an offset. */
  private pass(node: TextTree, start: number): void {
    const { run } = this
    const end = start + node.length
    if (run.isOver || run.at >= end) return
    const { state } = run
    const isWhole = run.at === start
    const known = isWhole ? node.passages?.get(state) : undefined
    if (known) return this.apply(known, start, end)

    if (!node.left) this.read(end)
    else {
      this.pass(node.left, start)
      this.pass(node.right!, start + node.left.length)
    }
    if (!isWhole || run.isOver || this.fence > end) return
    const accepted = run.end >= start ? run.accepted : 0
    ;(node.passages ??= new Map()).set(state, { state: run.state, accepted, end: run.end - start })
  }

  private apply({ state, accepted, end }: Passage, start: number, at: number): void {
    this.fence = Math.max(this.fence, at)
    Object.assign(this.run, { state, at }, accepted !== 0 && { accepted, end: start + end })
  }

  /** Reads on to an offset. A test or a surrogate pair may need the text behind that, of which it then takes ever more. */
  private read(end: number): void {
    const { run, text } = this
    const { automaton } = this.scan
    for (let beyond = 0; !run.isOver && run.at < end; beyond = 2 * beyond + 1) {
      const base = run.at
      const { input, isLast } = windowOf(text, base, end + beyond)
      const scan = openScan(automaton, input, [run.state], 0, isLast)
      const { state, at, isOver, accepted, end: matchEnd } = runFrom(scan, run.state, 0, 0)
      this.apply({ state, accepted, end: matchEnd }, base, base + at)
      run.isOver = isOver
      // A test does not tell how far it has read.
      const isExact = isOver && !automaton.tables.branches?.length
      const read = isExact ? base + at + (isHighSurrogate(input.charCodeAt(at)) ? 2 : 1) : end + beyond
      this.fence = Math.max(this.fence, read)
    }
  }
}
