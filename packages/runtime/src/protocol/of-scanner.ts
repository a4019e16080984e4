// The protocol of this runtime's lexers. A level is the origin of a state, and a context is how far behind that the next
// match starts.
import { settledIn, type Automaton } from '../scan/automaton.ts'
import { endMatch, openScan, type Features, type Scan } from '../scan/scan.ts'
import { finishMatch } from '../scan/scanner.ts'
import type { StateNames } from '../scan/state-names.ts'
import type { Found, TokenSink } from '../scan/token-sink.ts'
import type { Input } from '../text/input.ts'
import { VERSION, type Batch, type Pass, type Place, type Progress, type Protocol } from './protocol.ts'

/** How an entry scans the rest of a text, or a part of that. The list holds until the next scan. */
type Take = (scan: Scan, isAll: boolean) => TokenSink

/** The function that a lexer has under the key `PROTOCOL`. */
export function connectorOf(
  automaton: Automaton<Features>,
  take: Take,
  types: readonly string[],
  names: StateNames,
): (version: number) => Protocol | undefined {
  const protocol: Protocol = {
    ...names,
    types,
    hasSimpleMatches: true,
    tables: automaton.tables,
    open: (text, { levels, context }, isLast) =>
      new ScanPass(openScan(automaton, text, [...levels] as number[], context as number, isLast), take),
  }
  return (version) => (version === VERSION ? protocol : undefined)
}

export class ScanPass implements Pass {
  readonly scan: Scan
  private readonly run: Take

  constructor(scan: Scan, run: Take) {
    this.scan = scan
    this.run = run
  }

  take(amount: 'some' | 'all' | 'settled'): Batch {
    const { scan } = this
    scan.lowest = scan.levels.length - 1
    const found = this.run(scan, amount !== 'some')
    const settled = amount === 'settled' && settledIn(scan.automaton, scan.state)
    if (settled) endMatch(scan, settled, scan.at, found)
    return batchOf(scan, found)
  }

  skip(offset: number): Progress {
    const { scan } = this
    scan.lowest = scan.levels.length - 1
    while (scan.start < offset && !scan.isDone) finishMatch(scan)
    return batchOf(scan, undefined)
  }

  /** Goes on in a text that has this one's match in progress at `start`. */
  continueIn(input: Input, start: number, isLast: boolean): void {
    const { scan } = this
    scan.at += start - scan.start
    scan.start = scan.horizon = start
    scan.input = input
    scan.isLast = isLast
    scan.isDone = false
    scan.notes = undefined
  }

  place(): Place {
    return { levels: [...this.scan.levels], context: this.scan.context }
  }
}

export function batchOf<Tokens extends Found | undefined>(
  { start, at, input, isDone, lowest }: Scan,
  found: Tokens,
): Progress & { found: Tokens } {
  return { found, offset: start, read: isDone ? input.length : at, isDone, lowest, hasEmptyPop: lowest < 0 }
}
