import type { Engine } from '../engine/engine.ts'
import type { Scan } from '../engine/scan.ts'
import type { Cursor } from '../text/cursor.ts'

/** Runs a scan a chunk at a time, and steps through what each has added. */
export class LexerCursor<Type> implements Cursor<Type> {
  start = 0
  end = 0
  readonly #engine: Engine
  readonly #scan: Scan
  #index = 0

  constructor(engine: Engine, scan: Scan) {
    this.#engine = engine
    this.#scan = scan
  }

  next(): Type | undefined {
    const scan = this.#scan
    if (this.#index === scan.tokens.length && !this.#refill()) {
      this.start = this.end = scan.start
      return undefined
    }
    const { tokens } = scan
    const index = this.#index++
    this.start = tokens.start(index) | 0
    this.end = tokens.end(index) | 0
    return scan.automaton.typeOfLabel[tokens.label(index)] as Type
  }

  /** Returns whether there are more tokens. */
  #refill(): boolean {
    const scan = this.#scan
    if (this.#index > 0) scan.tokens.clear()
    this.#index = 0
    while (scan.tokens.length === 0 && !scan.isDone) this.#engine.advance(scan)
    return scan.tokens.length > 0
  }
}
