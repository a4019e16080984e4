import type { Engine } from '../engine/engine.ts'
import type { TokenList } from '../engine/lists/token-list.ts'
import type { Scan } from '../engine/scan.ts'
import type { Cursor } from '../text/cursor.ts'

/** Runs a scan a part at a time, and steps through the tokens of each. */
export class LexerCursor<Type> implements Cursor<Type> {
  start = 0
  end = 0
  readonly #engine: Engine
  readonly #scan: Scan
  #tokens: TokenList | undefined
  #index = 0

  /** `tokens` are those that the scan has found so far. */
  constructor(engine: Engine, scan: Scan, tokens?: TokenList) {
    this.#engine = engine
    this.#scan = scan
    this.#tokens = tokens
  }

  next(): Type | undefined {
    const scan = this.#scan
    let tokens = this.#tokens
    while (!tokens || this.#index === tokens.length) {
      if (scan.isDone) {
        this.start = this.end = scan.start
        return undefined
      }
      tokens = this.#tokens = this.#engine.scanPart(scan)
      this.#index = 0
    }
    const index = this.#index++
    this.start = tokens.start(index) | 0
    this.end = tokens.end(index) | 0
    return scan.automaton.typeOfLabel[tokens.label(index)] as Type
  }
}
