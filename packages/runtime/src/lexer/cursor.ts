import type { Engine } from '../engine/engine.ts'
import type { TokenArrays } from '../engine/lists/token-arrays.ts'
import type { Scan } from '../engine/scan.ts'
import type { Cursor } from '../text/cursor.ts'

/** Runs a scan a part at a time, and steps through the tokens of each. */
export class LexerCursor<Type> implements Cursor<Type> {
  start = 0
  end = 0
  readonly #engine: Engine
  readonly #scan: Scan
  /** The label, start and end of each token of the part. The caller may use other lexers in between, so this is a copy. */
  #fields: number[] = []
  #size = 0
  #index = 0

  /** `tokens` are those that the scan has found so far. */
  constructor(engine: Engine, scan: Scan, tokens?: TokenArrays) {
    this.#engine = engine
    this.#scan = scan
    if (tokens) this.#take(tokens)
  }

  next(): Type | undefined {
    if (this.#index === this.#size && !this.#refill()) return undefined
    const fields = this.#fields
    const index = this.#index
    this.#index = index + 3
    this.start = fields[index + 1]!
    this.end = fields[index + 2]!
    return this.#scan.automaton.typeOfLabel[fields[index]!] as Type
  }

  /** Returns whether there are more tokens. */
  #refill(): boolean {
    const scan = this.#scan
    while (this.#index === this.#size && !scan.isDone) this.#take(this.#engine.scanPart(scan))
    this.start = this.end = scan.start
    return this.#index < this.#size
  }

  #take({ labels, starts, ends, first, length }: TokenArrays): void {
    this.#index = 0
    this.#size = 3 * length
    if (this.#fields.length < this.#size) this.#fields = Array(this.#size + length)
    const fields = this.#fields
    for (let i = 0; i < length; i++) {
      fields[3 * i] = labels[first + i]!
      fields[3 * i + 1] = starts[first + i]! | 0
      fields[3 * i + 2] = ends[first + i]! | 0
    }
  }
}
