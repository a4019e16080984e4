import type { Engine } from '../engine/engine.ts'
import { bytesOf, copyBytes, type ByteCopy } from '../engine/lists/byte-copy.ts'
import { TokenArrays, type Arrays } from '../engine/lists/token-arrays.ts'
import { FOREVER, type TokenList } from '../engine/lists/token-list.ts'
import type { Nesting } from '../engine/nesting.ts'
import { textBetween, type Input } from '../text/input.ts'
import { LineCounter, type Position } from '../text/line-counter.ts'
import type { Token } from '../text/token.ts'
import { checkOffset, searchEnds, tokenAt, type TokenSequence } from './tokens.ts'

/** The tokens of an input. */
export interface Tokens<Type extends string = string> extends TokenSequence<Type> {
  /** Each token's index in the lexer's `types`. The three arrays are made when one is first asked for. */
  readonly codes: Uint8Array | Uint16Array
  readonly starts: Uint32Array
  readonly ends: Uint32Array
}

/** The size of a token in a list of records. Bytes are copied only if that takes less. */
const BYTES_PER_RECORD = 8
/** The result of an input of up to this length can still be read when its arrays have been transferred. */
const MOST_KEPT_TWICE = 256

/**
 * A result leaves its tokens on the shelf where they were scanned. If it is still read when the shelf has been cleared, it
 * scans its input once more, and keeps the tokens this time.
 */
export class Result implements Tokens {
  length = 0
  #engine!: Engine
  #input!: Input
  /** Where the lexer stands before the input, and after it. */
  #from!: Nesting
  #to!: Nesting
  #list!: TokenList
  /** Bytes as they were, while the list is on a shelf. */
  #copy: ByteCopy | undefined
  /** The list that the arrays belong to, and the arrays cut to its length. */
  #own: TokenArrays | undefined
  #views: Arrays | undefined
  #lines: LineCounter | undefined

  /** Fills a result with the tokens of an input. Arrays that it has are used again. */
  static scan(result: Result, engine: Engine, input: Input, from: Nesting): Result {
    const own = result.#own?.automaton === engine.automaton ? result.#own : undefined
    const tokens = engine.scanWhole(input, from, own)
    const isOwn = tokens.lease === FOREVER
    let mayStay = !isOwn && engine.mayShelve(input.length)
    let copy: ByteCopy | undefined
    if (mayStay && typeof input !== 'string') {
      if (input.length < BYTES_PER_RECORD * tokens.length) copy = copyBytes(input)
      mayStay = copy !== undefined
    }
    result.length = tokens.length
    result.#engine = engine
    result.#input = input
    result.#from = from
    result.#to = tokens.nesting
    result.#list = mayStay ? engine.shelve(tokens) : engine.lasting(tokens)
    result.#copy = copy
    result.#own = isOwn ? tokens : undefined
    result.#views = result.#lines = undefined
    return result
  }

  get state(): string {
    return this.#engine.states.format(this.#to)
  }

  type(index: number): string {
    return (index >>> 0 < this.length ? this.#engine.automaton.typeOfLabel[this.#tokens().label(index)] : undefined)!
  }

  start(index: number): number {
    return index >>> 0 < this.length ? this.#tokens().start(index) : this.#input.length
  }

  end(index: number): number {
    return index >>> 0 < this.length ? this.#tokens().end(index) : this.#input.length
  }

  text(index: number): string {
    return textBetween(this.#input, this.start(index), this.end(index))
  }

  locate(index: number): Position {
    return (this.#lines ??= new LineCounter(this.#input)).locate(this.start(index))
  }

  indexAt(offset: number): number {
    checkOffset(offset)
    return searchEnds(this, offset)
  }

  get codes(): Uint8Array | Uint16Array {
    return this.#arrays().labels
  }

  get starts(): Uint32Array {
    return this.#arrays().starts
  }

  get ends(): Uint32Array {
    return this.#arrays().ends
  }

  *[Symbol.iterator](): Iterator<Token> {
    for (let i = 0; i < this.length; i++) yield tokenAt(this, i)
  }

  toJSON(): Token[] {
    return [...this]
  }

  #tokens(): TokenList {
    const list = this.#list
    return list.lease.isOver ? this.#scanAgain() : list
  }

  #scanAgain(): TokenList {
    const list = this.#engine.scanAgain(this.#copy ? bytesOf(this.#copy) : this.#input, this.#from)
    this.#copy = undefined
    return (this.#list = list)
  }

  #arrays(): Arrays {
    if (this.#views) return this.#views
    const own = (this.#own ??= TokenArrays.from(this.#tokens(), this.#engine.automaton))
    if (this.#input.length > MOST_KEPT_TWICE) {
      this.#list = own
      this.#copy = undefined
    }
    return (this.#views = own.view())
  }
}
