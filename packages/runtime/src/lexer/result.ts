import type { Automaton } from '../engine/automaton.ts'
import { TokenArrays, type Arrays } from '../engine/token-arrays.ts'
import type { TokenList } from '../engine/token-list.ts'
import { textBetween, type Input } from '../text/input.ts'
import { LineCounter, type Position } from '../text/line-counter.ts'
import type { Token } from '../text/token.ts'

/** The tokens of an input. Past the last one, the type is `undefined`, and the place is the end of the input. */
export interface Tokens<Type extends string = string> extends Iterable<Token<Type>> {
  readonly length: number
  type(index: number): Type
  /** In UTF-16 code units for a string, and in bytes for bytes. */
  start(index: number): number
  end(index: number): number
  text(index: number): string
  /** The line and column where a token starts. */
  locate(index: number): Position
  /** Each token's index in the lexer's `types`. The three arrays are made when one is first asked for. */
  readonly codes: Uint8Array | Uint16Array
  readonly starts: Uint32Array
  readonly ends: Uint32Array
}

/** A result of up to this many tokens can still be read when its arrays have been transferred. */
const MOST_KEPT_TWICE = 256

export class Result implements Tokens {
  length = 0
  #automaton!: Automaton
  #input!: Input
  #list!: TokenList
  #views: Arrays | undefined
  #lines: LineCounter | undefined

  static fill(result: Result, automaton: Automaton, input: Input, list: TokenList): Result {
    result.length = list.length
    result.#automaton = automaton
    result.#input = input
    result.#list = list
    result.#views = result.#lines = undefined
    return result
  }

  /** The list whose memory another scan can take over. */
  static spend(result: Result): TokenList {
    return result.#views instanceof TokenArrays ? result.#views : result.#list
  }

  type(index: number): string {
    return (index >>> 0 < this.length ? this.#automaton.typeOfLabel[this.#list.label(index)] : undefined)!
  }

  start(index: number): number {
    return index >>> 0 < this.length ? this.#list.start(index) : this.#input.length
  }

  end(index: number): number {
    return index >>> 0 < this.length ? this.#list.end(index) : this.#input.length
  }

  text(index: number): string {
    return textBetween(this.#input, this.start(index), this.end(index))
  }

  locate(index: number): Position {
    return (this.#lines ??= new LineCounter(this.#input)).locate(this.start(index))
  }

  get codes(): Uint8Array | Uint16Array {
    return this.#view().codes
  }

  get starts(): Uint32Array {
    return this.#view().starts
  }

  get ends(): Uint32Array {
    return this.#view().ends
  }

  #view(): Arrays {
    if (this.#views) return this.#views
    const list = this.#list
    const arrays = list instanceof TokenArrays ? list : TokenArrays.from(list, this.#automaton)
    if (this.length > MOST_KEPT_TWICE) this.#list = arrays
    return (this.#views = arrays.view())
  }

  *[Symbol.iterator](): Iterator<Token> {
    for (let i = 0; i < this.length; i++) {
      yield { type: this.type(i), text: this.text(i), start: this.start(i), end: this.end(i) }
    }
  }
}
