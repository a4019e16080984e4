import type { Automaton } from '../scan/automaton.ts'
import type { Features, Run, Scan } from '../scan/scan.ts'
import type { Found } from '../scan/token-sink.ts'
import type { Input } from '../text/input.ts'
import { depthOn, layerOn, type Layer } from './levels.ts'
import { NONE, type Effect, type Program, type Rival } from './program.ts'

/** Is told what a pass has to know to find the last place that no further text can change. */
export interface Watcher {
  /** A match with an action is about to end, after so many tokens. */
  beforeAction(count: number): void
  /** The token at this index has grown. */
  afterJoin(index: number): void
  /** The scan has been taken on to a place after so many tokens, and it is known that none of them will grow. */
  atCleanPlace(count: number): void
}

/** One pass of a lexer with actions over an input. */
export class ActionScan implements Scan {
  readonly program: Program
  readonly automaton: Automaton<Features>
  input: Input
  isLast: boolean
  isDone = false
  /** Whether a piece at the end of this text ends there, if it would whatever follows. */
  isSettling = false

  /** Only the origin of the present level. The tight loop changes it there. */
  readonly levels: [number]
  text: string
  below: Layer | undefined
  lowest = 0
  hasEmptyPop = false
  context: number
  start = 0
  at = 0
  state: number

  horizon = 0
  forgotten = 0
  notes: Run[][] | undefined = undefined
  /** Runs that compare recalled text have notes of their own for each text. */
  notesByText: Map<string, Run[][]> | undefined = undefined
  openTests: Run[] | undefined = undefined

  /** A match that the automaton has found, whose action waits for more text, and its length. */
  pending: Effect | undefined = undefined
  pendingLength = 0
  /** Where the last piece has ended, and the offset of each slot of the last chain, or `NONE`. */
  end = 0
  spans: number[]
  /** The offset of the last empty match, how many rules have won there, which those are, and the depth from which each last did. */
  emptyAt = NONE
  emptyCount = 0
  readonly emptyWinners: Rival[] = []
  readonly emptyDepths: number[] = []
  /** The end of the last match, if that was of a fallback that may go on. */
  runEnd = NONE
  /** The index of the first token that a match may be joined to, and how many have been joined. */
  firstJoinable = 0
  joins = 0
  watcher: Watcher | undefined = undefined

  constructor(program: Program, input: Input, top: Layer, context: number, isLast: boolean) {
    const { origin, text, below } = top
    this.program = program
    this.automaton = program.automaton
    this.input = input
    this.isLast = isLast
    this.levels = [origin]
    this.text = text
    this.below = below
    this.context = context
    this.state = origin + context
    this.spans = Array<number>(program.slots).fill(NONE)
  }

  /** The number of levels under the present one. */
  get depth(): number {
    return depthOn(this.below)
  }

  /** The stack as it is now. */
  top(): Layer {
    return layerOn(this.below, this.levels[0], this.text)
  }

  /** Whether a later match may be joined to the last of these tokens. */
  mayGrow({ labels, ends, first, length }: Found): boolean {
    const last = first + length - 1
    if (length === 0 || ends[last] !== this.start) return false
    return this.runEnd === this.start || this.program.mayJoin(this.levels[0], labels[last]!)
  }

  /** Starts the next match. */
  goOnAt(offset: number, context: number): void {
    this.start = this.at = offset
    this.context = context
    this.state = this.levels[0] + context
  }
}
