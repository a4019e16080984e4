// The protocol on top of an engine. A helper also puts it on the engine of a copy that has no protocol yet, so it imports
// no code of this copy's, and what it uses of `Engine`, `Scan` and `Automaton` has to stay, or this file be forked.
import type { Engine } from '../engine/engine.ts'
import type { TokenArrays } from '../engine/lists/token-arrays.ts'
import type { Found } from '../engine/lists/token-list.ts'
import type { Scan } from '../engine/scan.ts'
import { INSIDE } from '../engine/symbols.ts'
import type { Input } from '../text/input.ts'
import type { Batch, Pass, Place, Progress, Protocol } from './protocol.ts'

/** A level is the origin of a state, and a context is how far behind that the next token starts. */
export function protocolOfEngine(engine: Engine): Protocol {
  return {
    types: engine.automaton.typeOfLabel,
    hasSimpleMatches: true,
    parse: (state) => engine.states.parse(state),
    format: (levels) => engine.states.format(levels as readonly number[]),
    open: (text, from, isLast) => new EnginePass(engine, openScan(engine, text, from, isLast)),
  }
}

export function openScan(engine: Engine, text: Input, { levels, context }: Place, isLast: boolean): Scan {
  const scan = engine.open(text)
  const nesting = [...levels] as number[]
  nesting.push(nesting.pop()! + (context as number))
  scan.beginIn(nesting)
  scan.isLast = isLast
  return scan
}

class EnginePass implements Pass {
  readonly #engine: Engine
  readonly #scan: Scan

  constructor(engine: Engine, scan: Scan) {
    this.#engine = engine
    this.#scan = scan
  }

  take(amount: 'some' | 'all' | 'settled'): Batch {
    const scan = this.#scan
    scan.lowest = scan.stack.length
    const found = amount === 'some' && !scan.isDone ? this.#engine.scanPart(scan) : this.#engine.scanRest(scan)
    if (amount === 'settled' && scan.start < scan.at) endIfSettled(scan, found)
    return batchOf(scan, found)
  }

  skip(offset: number): Progress {
    const scan = this.#scan
    scan.lowest = scan.stack.length
    this.#engine.skipTo(scan, Math.min(offset, scan.input.length))
    return batchOf(scan, NOTHING)
  }

  continueIn(text: Input, start: number, isLast: boolean): void {
    this.#scan.continueIn(text, start, isLast)
  }

  place(): Place {
    return placeOf(this.#scan)
  }
}

export const NOTHING: Found = { labels: [], starts: [], ends: [], first: 0, length: 0 }

export function placeOf({ nesting, context }: Scan): Place {
  return { levels: nesting, context }
}

export function batchOf({ start, at, isWaiting, input, isDone, lowest }: Scan, found: Found): Batch {
  return { found, offset: start, read: isWaiting ? input.length : at, isDone, lowest, hasEmptyPop: lowest < 0 }
}

function endIfSettled(scan: Scan, tokens: TokenArrays): void {
  const { automaton, state } = scan
  const accepted = automaton.accepted(state, 0)
  if (accepted === 0) return
  for (let symbol = 0; symbol < automaton.symbols; symbol++) {
    if (symbol === INSIDE) continue
    if (automaton.target(state, symbol) !== 0 || automaton.accepted(state, symbol) !== accepted) return
  }
  scan.endToken(automaton.outcomes[accepted - 1]!, scan.at, tokens)
}
