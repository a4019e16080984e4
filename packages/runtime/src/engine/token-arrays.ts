import type { Automaton } from './automaton.ts'
import { LONG } from './record-layout.ts'
import { endOf, labelOf, lengthOf } from './records.ts'
import type { TokenList } from './token-list.ts'

export interface Arrays {
  readonly codes: Uint8Array | Uint16Array
  readonly starts: Uint32Array
  readonly ends: Uint32Array
}

/** Arrays may be this much longer than their tokens need. */
const MOST_SPARE = 1.25

/** Keeps tokens in typed arrays: for an input of any length, and for a caller who asks for them. */
export class TokenArrays implements TokenList, Arrays {
  length = 0
  codes!: Uint8Array | Uint16Array
  starts!: Uint32Array
  ends!: Uint32Array
  readonly automaton: Automaton
  #inputLength: number

  constructor(automaton: Automaton, inputLength: number, capacity: number) {
    this.automaton = automaton
    this.#inputLength = inputLength
    this.#resize(capacity)
  }

  static from(list: TokenList, automaton: Automaton): TokenArrays {
    const { length } = list
    const arrays = new TokenArrays(automaton, 0, length)
    const { codes, starts, ends } = arrays
    for (let i = 0; i < length; i++) {
      codes[i] = automaton.codeOfLabel[list.label(i)]!
      starts[i] = list.start(i)
      ends[i] = list.end(i)
    }
    arrays.length = length
    return arrays
  }

  /** Empties the list for another input. */
  reuseFor(inputLength: number): this {
    this.clear()
    this.#inputLength = inputLength
    // An array whose buffer has been transferred is empty.
    if (this.codes.length !== this.ends.length || this.starts.length !== this.ends.length) this.#resize(0)
    return this
  }

  /** The arrays, cut to the tokens. */
  view(): Arrays {
    const { codes, starts, ends, length } = this
    if (length === ends.length) return this
    return { codes: codes.subarray(0, length), starts: starts.subarray(0, length), ends: ends.subarray(0, length) }
  }

  label(index: number): number {
    return this.codes[index] ?? transferred('codes')
  }

  start(index: number): number {
    return this.starts[index] ?? transferred('starts')
  }

  end(index: number): number {
    return this.ends[index] ?? transferred('ends')
  }

  add(code: number, start: number, end: number): void {
    this.#reserve(1, end)
    this.codes[this.length] = code
    this.starts[this.length] = start
    this.ends[this.length++] = end
  }

  recordBase(): number {
    return 0
  }

  addRecords(records: Float64Array, count: number, offset: number, firstStart: number): void {
    if (count === 0) return
    this.#reserve(count, offset + endOf(records[count - 1]!))
    const { codes, starts, ends, length } = this
    const { codeOfLabel } = this.automaton
    for (let i = 0; i < count; i++) {
      const record = records[i]!
      const end = offset + endOf(record)
      codes[length + i] = codeOfLabel[labelOf(record)]!
      starts[length + i] = end - lengthOf(record)
      ends[length + i] = end
    }
    if (lengthOf(records[0]!) === LONG) starts[length] = firstStart
    this.length += count
  }

  clear(): void {
    this.length = 0
  }

  trim(): void {
    if (this.ends.length > MOST_SPARE * this.length) this.#resize(this.length)
  }

  /** Makes room for more tokens up to an offset, and for as many as the rest will have if the input goes on like this. */
  #reserve(more: number, offset: number): void {
    const needed = this.length + more
    if (needed <= this.ends.length) return
    const rest = this.#inputLength - offset
    // The first few tokens say little, and a step of at least an eighth keeps the copying linear.
    const expected = (needed * rest) / (offset + 1000)
    this.#resize(needed + Math.min(rest, Math.ceil(expected + (needed + expected) / 8)))
  }

  #resize(capacity: number): void {
    const { codes, starts, ends, length } = this
    this.codes = new (this.automaton.tables.types.length > 256 ? Uint16Array : Uint8Array)(capacity)
    this.starts = new Uint32Array(capacity)
    this.ends = new Uint32Array(capacity)
    if (length === 0) return
    this.codes.set(codes.subarray(0, length))
    this.starts.set(starts.subarray(0, length))
    this.ends.set(ends.subarray(0, length))
  }
}

function transferred(name: string): never {
  throw new TypeError(`the buffer of \`${name}\` has been transferred, so these tokens cannot be read here`)
}
