import type { Place, Protocol } from '../protocol/protocol.ts'
import type { Run } from '../scan/scan.ts'
import type { Input } from '../text/input.ts'
import type { Resumable, Stretch } from './stretch.ts'
import { steeringOf, type Steering } from './steering.ts'

/** Gives the first batch from a place on, unless no token is left. */
type OpenBatches = (source: Source, offset: number, place: Place, movedAt: number) => Stretch | undefined

/** What all stretches of one cursor share. */
export class Source {
  readonly protocol: Protocol
  readonly input: Input
  /** The types that the cursor passes over, if there are any. */
  readonly skip: readonly unknown[] | undefined
  /** Batches are scanned again in steps, so steps reach them through this and not by an import. */
  readonly openBatches: OpenBatches
  /** What has been read in vain. That holds for any stack, so a move does not make the cursor read it again. */
  horizon = 0
  notes: Run[][] | undefined = undefined
  notesByText: Map<string, Run[][]> | undefined = undefined
  /** The last batch in a still state that a move has left, and where the last pass of the lexer has been opened. */
  left: Resumable | undefined = undefined
  openedAt = 0
  private known: Steering | undefined = undefined

  constructor(protocol: Protocol, input: Input, skip: readonly unknown[] | undefined, openBatches: OpenBatches) {
    this.openBatches = openBatches
    this.protocol = protocol
    this.input = input
    this.skip = skip?.length ? [...skip] : undefined
  }

  /** A parser that never moves needs none. */
  get steering(): Steering {
    return (this.known ??= steeringOf(this.protocol))
  }
}
