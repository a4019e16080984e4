// The protocol on top of a lexer of the second runtime, which gives its whole engine to a helper.
import type { Found } from '../scan/token-sink.ts'
import type { Input } from '../text/input.ts'
import type { Batch, Pass, Protocol } from './protocol.ts'

export interface SecondEngine {
  readonly automaton: SecondAutomaton
  readonly states: Pick<Protocol, 'parse' | 'format'>
  open(input: Input): SecondScan
  scanPart(scan: SecondScan): Found
  scanRest(scan: SecondScan): Found
  skipTo(scan: SecondScan, until: number): void
}

interface SecondAutomaton {
  readonly typeOfLabel: readonly string[]
  readonly outcomes: readonly unknown[]
  readonly symbols: number
  target(state: number, symbol: number): number
  accepted(state: number, symbol: number): number
}

interface SecondScan {
  readonly input: Input
  isLast: boolean
  readonly isDone: boolean
  readonly isWaiting: boolean
  readonly start: number
  readonly at: number
  readonly state: number
  readonly context: number
  readonly stack: readonly number[]
  readonly nesting: readonly number[]
  lowest: number
  beginIn(nesting: readonly number[]): void
  continueIn(input: Input, start: number, isLast: boolean): void
  endToken(outcome: unknown, end: number, tokens: Found): void
}

/** The one symbol of that engine which stands for no character. */
const INSIDE = 129

/** A level is the origin of a state, and a context is how far behind that the next token starts. */
export function protocolOfSecondEngine(engine: SecondEngine): Protocol {
  return {
    types: engine.automaton.typeOfLabel,
    hasSimpleMatches: true,
    parse: (state) => engine.states.parse(state),
    format: (levels) => engine.states.format(levels),
    open(text, { levels, context }, isLast) {
      const scan = engine.open(text)
      const nesting = [...levels] as number[]
      nesting.push(nesting.pop()! + (context as number))
      scan.beginIn(nesting)
      scan.isLast = isLast
      return openPass(engine, scan)
    },
  }
}

function openPass(engine: SecondEngine, scan: SecondScan): Pass {
  function progress(): Omit<Batch, 'found'> {
    const { start, at, isWaiting, input, isDone, lowest } = scan
    return { offset: start, read: isWaiting ? input.length : at, isDone, lowest, hasEmptyPop: lowest < 0 }
  }
  return {
    take(amount) {
      scan.lowest = scan.stack.length
      const found = amount === 'some' && !scan.isDone ? engine.scanPart(scan) : engine.scanRest(scan)
      if (amount === 'settled' && scan.start < scan.at) endIfSettled(engine.automaton, scan, found)
      return { found, ...progress() }
    },
    skip(offset) {
      scan.lowest = scan.stack.length
      engine.skipTo(scan, Math.min(offset, scan.input.length))
      return progress()
    },
    continueIn: (text, start, isLast) => scan.continueIn(text, start, isLast),
    place: () => ({ levels: scan.nesting, context: scan.context }),
  }
}

function endIfSettled(automaton: SecondAutomaton, scan: SecondScan, tokens: Found): void {
  const { state } = scan
  const accepted = automaton.accepted(state, 0)
  if (accepted === 0) return
  for (let symbol = 0; symbol < automaton.symbols; symbol++) {
    if (symbol === INSIDE) continue
    if (automaton.target(state, symbol) !== 0 || automaton.accepted(state, symbol) !== accepted) return
  }
  scan.endToken(automaton.outcomes[accepted - 1], scan.at, tokens)
}
