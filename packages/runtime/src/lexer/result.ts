import type { Level } from '../scan/level.ts'
import { textBetween, type Input } from '../text/input.ts'
import { LineCounter, type Position } from '../text/line-counter.ts'
import type { Token } from '../text/token.ts'
import { Holding } from './holding.ts'
import { INTERNALS } from './internals.ts'
import type { Keeper } from './keeper.ts'
import { checkOffset, isIndex, searchEnds, tokenAt, type TokenSequence } from './tokens.ts'

/** The tokens of an input. */
export interface Tokens<Type extends string = string> extends TokenSequence<Type> {
  /** Each token's index in the lexer's `types`. The three arrays are made when one is first asked for. */
  readonly codes: Uint8Array | Uint16Array
  readonly starts: Uint32Array
  readonly ends: Uint32Array
}

export class Result implements Tokens {
  length = 0
  declare private [INTERNALS]: Holding

  /** Gives the tokens of an input, in `reuse` if there is one. */
  static scan(reuse: Result | undefined, keeper: Keeper, input: Input, from: readonly Level[]): Result {
    const result = reuse ?? new Result()
    const holding = new Holding(result, keeper, input, from, reuse?.[INTERNALS])
    result.length = holding.list.length
    result[INTERNALS] = holding
    return result
  }

  get state(): string {
    const { keeper, to } = this[INTERNALS]
    return keeper.states.format(to)
  }

  type(index: number): string {
    const holding = this[INTERNALS]
    return (isIndex(index, this.length) ? holding.types[holding.tokens().label(index)] : undefined)!
  }

  start(index: number): number {
    const holding = this[INTERNALS]
    return isIndex(index, this.length) ? holding.tokens().start(index) : holding.input.length
  }

  end(index: number): number {
    const holding = this[INTERNALS]
    return isIndex(index, this.length) ? holding.tokens().end(index) : holding.input.length
  }

  text(index: number): string {
    return textBetween(this[INTERNALS].input, this.start(index), this.end(index))
  }

  locate(index: number): Position {
    const holding = this[INTERNALS]
    return (holding.lines ??= new LineCounter(holding.input)).locate(this.start(index))
  }

  indexAt(offset: number): number {
    checkOffset(offset)
    return searchEnds(this, offset)
  }

  get codes(): Uint8Array | Uint16Array {
    return this[INTERNALS].arrays().labels
  }

  get starts(): Uint32Array {
    return this[INTERNALS].arrays().starts
  }

  get ends(): Uint32Array {
    return this[INTERNALS].arrays().ends
  }

  *[Symbol.iterator](): Iterator<Token> {
    for (let i = 0; i < this.length; i++) yield tokenAt(this, i)
  }

  toJSON(): Token[] {
    return [...this]
  }
}
