// The protocol on top of a lexer of the first runtime, which has `open` and `run`, and no names for its states.
import { stateNamesOf } from '../scan/state-names.ts'
import type { Input } from '../text/input.ts'
import type { Batch, Pass, Place, Protocol } from './protocol.ts'

export interface FirstLexer {
  readonly types: readonly string[]
  /** Only a scan that takes over from a `spent` one has arrays of its own. */
  open(input: Input, spent?: FirstScan): FirstScan
  /** Scans all of the text, or token by token what starts before both `until` and the scan's `at`. */
  run(scan: FirstScan, until?: number): void
}

interface FirstScan {
  /** Each table has a row of `width` cells for each state. The first cell of `matches` is the origin of the state. */
  readonly automaton: { origins: readonly number[]; width: number; next: Int32Array; matches: Int32Array }
  input: Input
  isLast: boolean
  start: number
  at: number
  state: number
  stack: number[]
  arrays: { codes: ArrayLike<number>; starts: ArrayLike<number>; ends: ArrayLike<number> }
  count: number
}

export function protocolOfFirstLexer(lexer: FirstLexer): Protocol {
  return {
    types: lexer.types,
    hasSimpleMatches: true,
    ...stateNamesOf(lexer.open('').automaton),
    open: (text, from, isLast) => openPass(lexer, text, from, isLast),
  }
}

function openPass(lexer: FirstLexer, text: Input, from: Place, isLast: boolean): Pass {
  const stack = [...from.levels] as number[]
  const scan = Object.assign(lexer.open(text, lexer.open('')), { state: stack.pop()!, stack, isLast })
  const { width, next, matches } = scan.automaton
  let lowest = 0
  // That runtime does not note how low its stack gets.
  stack.pop = () => {
    lowest = Math.min(lowest, stack.length - 1)
    return Array.prototype.pop.call(stack) as number | undefined
  }

  function run(until?: number): Batch {
    lowest = stack.length
    scan.count = 0
    lexer.run(scan, until)
    const { arrays, count, start, at, input } = scan
    const found = { labels: arrays.codes, starts: arrays.starts, ends: arrays.ends, first: 0, length: count }
    return { found, offset: start, read: at, isDone: at === input.length, lowest, hasEmptyPop: lowest < 0 }
  }

  function isSettled(): boolean {
    const [first, end] = [scan.state * width + 1, (scan.state + 1) * width]
    const endsAlike = matches.subarray(first, end).every((match) => match !== 0 && match === matches[first])
    return scan.start < scan.at && endsAlike && next.subarray(first, end).every((target) => target === 0)
  }

  return {
    take(amount) {
      if (amount === 'settled' && isSettled()) scan.isLast = true
      return run()
    },
    skip(offset) {
      scan.at = Math.min(Math.max(offset, scan.start), scan.input.length)
      return run(offset)
    },
    continueIn(input, start, isEnd) {
      Object.assign(scan, { input, start, at: start + scan.at - scan.start, isLast: isEnd })
    },
    place: () => ({ levels: [...stack, matches[scan.state * width]!], context: 0 }),
  }
}
