// Hands the top of a scan's stack to the kernel, and takes back what that has made of it.
import { layerOn, type Layer } from '../../actions/levels.ts'
import type { ActionScan } from '../../actions/scan.ts'
import { textBetween } from '../../text/input.ts'
import { SYMBOLS } from '../kernel/layout.ts'
import { ASCII_SYMBOLS } from '../kernel/symbols.ts'
import { rowOf, stateOf, type Table } from '../kernel/table.ts'
import {
  LEVEL_BELOW,
  LEVEL_DEPTH,
  LEVEL_LENGTH,
  LEVEL_ORIGIN_BELOW,
  LEVEL_SIZE,
  LEVEL_TEXT,
  LEVELS,
  TEXTS,
} from './layout.ts'

/** The kernel gets this many levels, and this much of the text of each. It stops where it needs more. */
const MOST_LEVELS = 32
const MOST_TEXT = 256

export class LentLevels {
  /** From the top down. Unless the last is the bottom one, it only stands for the rest. */
  private readonly layers: Layer[] = []
  private readonly table: Table
  private textsEnd = TEXTS

  constructor(table: Table, top: Layer) {
    const { layers } = this
    const { words } = table.kernel
    this.table = table
    for (let layer: Layer | undefined = top; layer && layers.length <= MOST_LEVELS; layer = layer.below) {
      const { text, below, depth } = layer
      const level = LEVELS + LEVEL_SIZE * (layers.push(layer) - 1)
      words[(level + LEVEL_TEXT) / 4] = this.textsEnd
      words[(level + LEVEL_LENGTH) / 4] = this.addText(text)
      words[(level + LEVEL_BELOW) / 4] = below ? level + LEVEL_SIZE : 0
      words[(level + LEVEL_ORIGIN_BELOW) / 4] = below ? rowOf(table, below.origin) : 0
      words[(level + LEVEL_DEPTH) / 4] = depth
    }
  }

  /** The address after these levels. */
  get end(): number {
    return LEVELS + LEVEL_SIZE * this.layers.length
  }

  /** The depth of the first level that the kernel must not pop to, or -1. */
  get fence(): number {
    const { depth } = this.layers.at(-1)!
    return depth > 0 ? depth : -1
  }

  /** Gives the scan the stack whose top is a level of the kernel, in a chunk that stands at an offset. */
  takeBack(scan: ActionScan, top: number, offset: number): void {
    const { words } = this.table.kernel
    const made: number[] = []
    let level = top
    for (; level >= this.end; level = words[(level + LEVEL_BELOW) / 4]!) made.push(level)
    const lent = level === 0 ? undefined : this.layers[(level - LEVELS) / LEVEL_SIZE]!
    let text = lent?.text
    let below = lent?.below
    for (level of made.toReversed()) {
      if (text !== undefined)
        below = layerOn(below, stateOf(this.table, words[(level + LEVEL_ORIGIN_BELOW) / 4]!), text)
      const length = words[(level + LEVEL_LENGTH) / 4]!
      const start = offset + (words[(level + LEVEL_TEXT) / 4]! - SYMBOLS) / 2
      text = length > 0 ? textBetween(scan.input, start, start + length) : ''
    }
    scan.text = text!
    scan.below = below
    // Nothing of an input is kept.
    if (this.textsEnd > TEXTS) words.fill(0, TEXTS / 4, this.textsEnd / 4)
  }

  /** Returns how many symbols it has written. One that is beyond ASCII ends them, as the kernel cannot compare it. */
  private addText(text: string): number {
    const { words } = this.table.kernel
    const symbolAt = (i: number): number =>
      i < MOST_TEXT ? Math.min(text.charCodeAt(i) || 0, ASCII_SYMBOLS) : ASCII_SYMBOLS
    const length = Math.min(text.length, MOST_TEXT + 1)
    for (let i = 0; i < length; i += 2, this.textsEnd += 4)
      words[this.textsEnd / 4] = symbolAt(i) | (symbolAt(i + 1) << 16)
    return length
  }
}
