// Lets the kernel read ahead for a lexer with actions.
//
// The kernel runs no action. It gives every match with its outcome, and after one with an action it goes on in the likeliest
// state. A match follows from the place and the state that it starts in. So wherever the scan stands at the start of one of
// the kernel's matches, and in its state, that match is true, and so are those after it up to the next action. In between,
// JavaScript scans. A wrong guess costs time, and never a token.
import type { Effect, Program } from '../../actions/program.ts'
import type { ActionScan } from '../../actions/scan.ts'
import { endMatch, scanUpTo } from '../../actions/scanner.ts'
import { NO_MOVE, POP, PUSH, SKIPPED, type Automaton } from '../../scan/automaton.ts'
import { endOfWholeCharacters } from '../../text/characters.ts'
import { LabelNames } from '../label-names.ts'
import type { Arrays, TokenArrays } from '../lists/token-arrays.ts'
import { learnLikeliest } from './chunk.ts'
import { CHUNK, STACK } from './layout.ts'
import { rowOf, type Table } from './table.ts'

/** Less text than this is not worth a call. JavaScript also takes this much where the kernel has been of little use. */
const LEAST = 256
/** A match in progress of up to this length is read again. */
const MOST_READ_AGAIN = 64
/** The kernel gets this many levels of the stack to guess with. */
const MOST_LEVELS = 16
/** After so many matches of its own in a row, the scan gives up on the rest of what the kernel has found. */
const MOST_ASTRAY = 32
/** Stands for the code of a match that has an action. */
const ACTION = -2

export class Scout {
  /** The automaton as the kernel sees it: each outcome is a type of token, and has a plain move. */
  readonly automaton: Automaton
  readonly names: LabelNames
  private readonly program: Program
  /** For each of the kernel's labels. */
  private effects: Effect[] = []
  private codes = new Int32Array(0)
  /** How far the kernel reads next. That is in step with what has been of use last, which keeps the time linear. */
  private reach = CHUNK

  constructor(program: Program) {
    const { automaton, effects } = program
    const outcomes = automaton.outcomes.map((outcome, i) =>
      i === 0 ? outcome : { ...outcome, code: i - 1, move: likelyMove(effects[i]!) },
    )
    const types = outcomes.slice(1).map(() => '')
    this.program = program
    this.automaton = { ...automaton, tables: { ...automaton.tables, types }, outcomes }
    this.names = new LabelNames(types)
  }

  /** Scans as far as the kernel helps, and returns the offset up to which JavaScript has to go on. */
  advance(scan: ActionScan, table: Table, tokens: TokenArrays): number {
    const { input, start, at, horizon } = scan
    const isBusy = scan.pending || scan.openTests || at - start > MOST_READ_AGAIN || start < horizon
    if (isBusy || input.length - at < LEAST) return Math.min(at + LEAST, input.length)

    scan.goOnAt(start, scan.context)
    const count = this.readAhead(scan, table)
    const matches = table.kernel.shelf.arrays
    for (let index = 0; index < count && !scan.isDone;) {
      index = this.copyPlain(scan, matches, index, count, tokens)
      if (index === count) break
      scan.at = matches.ends[index]!
      endMatch(scan, this.effects[matches.labels[index]!]!, scan.at, tokens)
      index = this.catchUp(scan, matches, index + 1, count, tokens)
    }
    this.reach = Math.min(Math.max(4 * (scan.at - start), 2 * LEAST), CHUNK)
    return Math.min(start + LEAST, input.length)
  }

  /** Leaves the matches before the shelf, and returns how many they are. */
  private readAhead(scan: ActionScan, table: Table): number {
    const { kernel } = table
    const { input, start, context } = scan
    const { codeOfLabel } = this.names
    if (this.effects.length !== codeOfLabel.length) {
      this.effects = Array.from(codeOfLabel, (code) => this.program.effects[code + 1]!)
      this.codes = Int32Array.from(this.effects, ({ hasAction, code }) => (hasAction ? ACTION : code))
    }
    const depth = Math.min(scan.depth, MOST_LEVELS)
    for (let i = depth - 1, layer = scan.below; i >= 0; i--, layer = layer!.below) {
      kernel.words[STACK / 4 + i] = rowOf(table, layer!.origin)
    }
    const end = endOfWholeCharacters(input, Math.min(start + this.reach, input.length))
    const isUtf8 = kernel.writer.write(input, start, end)
    const row = rowOf(table, scan.state)
    const count = kernel.scanChunk(
      table.address,
      end - start,
      isUtf8,
      false,
      row,
      context * table.rowSize,
      depth,
      start,
      start,
      0,
    )
    learnLikeliest(table, end - start)
    return count
  }

  /** Takes the matches from an index on that have no action, and returns the index of the first that has one. */
  private copyPlain(scan: ActionScan, matches: Arrays, first: number, count: number, tokens: TokenArrays): number {
    const { codes } = this
    if (codes[matches.labels[first]!] === ACTION) return first
    tokens.reserve(count - first, matches.ends[count - 1]!)
    const { labels, starts, ends } = tokens
    let { next } = tokens
    let { start } = scan
    let index = first
    for (; index < count; index++) {
      const code = codes[matches.labels[index]!]!
      if (code === ACTION) break
      // A skipped token is written too, and then overwritten, as a branch would be hard to predict.
      labels[next] = code
      starts[next] = start
      ends[next] = start = matches.ends[index]! | 0
      next += Number(code !== SKIPPED)
    }
    tokens.length = next - tokens.first
    const last = this.effects[matches.labels[index - 1]!]!
    scan.levels[0] = last.next
    scan.goOnAt(start, last.context)
    return index
  }

  /** Scans until it meets one of the kernel's matches from an index on, and returns the index of that, or `count`. */
  private catchUp(
    scan: ActionScan,
    { labels, starts }: Arrays,
    index: number,
    count: number,
    tokens: TokenArrays,
  ): number {
    for (let astray = 0; index < count && astray < MOST_ASTRAY && !scan.isDone; index++) {
      const start = starts[index]! | 0
      const before = scan.start
      if (before < start && scan.at <= start) scanUpTo(scan, tokens, start + 1)
      if (scan.start === start && scan.levels[0] === this.effects[labels[index]!]!.home) return index
      if (scan.start > before) astray++
    }
    return count
  }
}

function likelyMove({ pop, push }: Effect): number {
  const growth = push.length - Math.abs(pop)
  return growth > 0 ? PUSH : growth < 0 ? POP : NO_MOVE
}
