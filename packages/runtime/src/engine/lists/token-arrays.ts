import type { Level } from '../../scan/level.ts'
import type { TokenSink } from '../../scan/token-sink.ts'
import type { LabelNames } from '../label-names.ts'
import { FOREVER, type Lease, type TokenList } from './token-list.ts'

export interface Arrays {
  /** In a list that owns its arrays, these are all codes. */
  readonly labels: Uint8Array | Uint16Array
  readonly starts: Uint32Array
  readonly ends: Uint32Array
}

/** The levels of a lexer in its first state. */
export const AT_START: readonly number[] = [0]

/** Arrays may be this much longer than their tokens need. */
const MOST_SPARE = 1.25

/** The list that a scan adds to. It starts in borrowed arrays, and gets its own if it outgrows them. */
export class TokenArrays implements TokenList, TokenSink, Arrays {
  length: number
  labels: Uint8Array | Uint16Array
  starts: Uint32Array
  ends: Uint32Array
  /** The index of the first token in the arrays. */
  first: number
  lease: Lease
  readonly names: LabelNames
  /** What the list sizes its arrays by. */
  inputLength: number
  /** Where the lexer stands after a whole input. */
  levels: readonly Level[]

  constructor(names: LabelNames, inputLength: number, arrays: Arrays, first: number, lease: Lease) {
    this.length = 0
    this.labels = arrays.labels
    this.starts = arrays.starts
    this.ends = arrays.ends
    this.first = first
    this.lease = lease
    this.names = names
    this.inputLength = inputLength
    this.levels = AT_START
  }

  /** A list with the same tokens, in arrays of its own that are just long enough. */
  static from(list: TokenList, names: LabelNames): TokenArrays {
    const { length } = list
    const own = new TokenArrays(names, 0, allocate(names, length), 0, FOREVER)
    if (list instanceof TokenArrays) own.addAll(list, list.first, length)
    else for (let i = 0; i < length; i++) own.add(names.codeOfLabel[list.label(i)]!, list.start(i), list.end(i))
    return own
  }

  label(index: number): number {
    return this.labels[this.first + index] ?? transferred('codes')
  }

  start(index: number): number {
    return this.starts[this.first + index] ?? transferred('starts')
  }

  end(index: number): number {
    return this.ends[this.first + index] ?? transferred('ends')
  }

  /** Own arrays, cut to the tokens. */
  view(): Arrays {
    const { labels, starts, ends, length } = this
    if (length === ends.length) return this
    return { labels: labels.subarray(0, length), starts: starts.subarray(0, length), ends: ends.subarray(0, length) }
  }

  /** The index in the arrays of the next token. */
  get next(): number {
    return this.first + this.length
  }

  get limit(): number {
    return this.ends.length
  }

  add(code: number, start: number, end: number): void {
    this.reserve(1, end)
    const { next } = this
    this.labels[next] = code
    this.starts[next] = start
    this.ends[next] = end
    this.length++
  }

  addAll(arrays: Arrays, from: number, count: number): void {
    if (count === 0) return
    this.reserve(count, arrays.ends[from + count - 1]!)
    const { labels, starts, ends, next } = this
    const { codeOfLabel, hasAliases } = this.names
    const given = arrays.labels
    if (hasAliases) for (let i = 0; i < count; i++) labels[next + i] = codeOfLabel[given[from + i]!]!
    else copy(given, from, labels, next, count)
    copy(arrays.starts, from, starts, next, count)
    copy(arrays.ends, from, ends, next, count)
    this.length += count
  }

  /** Makes room for more tokens up to an offset, and for as many as the rest will have if the input goes on like this. */
  reserve(more: number, offset: number): void {
    if (this.next + more <= this.ends.length) return
    const needed = this.length + more
    const rest = this.inputLength - offset
    // The first few tokens say little.
    const expected = (needed * rest) / (offset + 1000)
    // A step of at least an eighth keeps the copying linear, also where many tokens are empty.
    this.moveTo(needed + Math.ceil(Math.max(needed / 8, Math.min(rest, expected + (needed + expected) / 8))))
  }

  /** Gives back the room that own arrays have not needed. */
  trim(): void {
    if (this.lease === FOREVER && this.ends.length > MOST_SPARE * this.length) this.moveTo(this.length)
  }

  /** Empties a list that owns its arrays, for another input. */
  reuseFor(inputLength: number): this {
    this.length = 0
    this.inputLength = inputLength
    // An array whose buffer has been transferred is empty.
    if (this.labels.length !== this.ends.length || this.starts.length !== this.ends.length) this.moveTo(0)
    return this
  }

  private moveTo(capacity: number): void {
    const { labels, starts, ends, first, length } = this
    Object.assign(this, allocate(this.names, capacity), { first: 0, length: 0, lease: FOREVER })
    this.addAll({ labels, starts, ends }, first, length)
  }
}

function allocate({ types }: LabelNames, capacity: number): Arrays {
  return {
    labels: new (types.length > 256 ? Uint16Array : Uint8Array)(capacity),
    starts: new Uint32Array(capacity),
    ends: new Uint32Array(capacity),
  }
}

/** A view costs as much as copying this many elements in a loop. */
const LEAST_FOR_VIEW = 40

type Numbers = Uint8Array | Uint16Array | Uint32Array

function copy(source: Numbers, from: number, target: Numbers, to: number, count: number): void {
  if (count >= LEAST_FOR_VIEW) target.set(source.subarray(from, from + count), to)
  else for (let i = 0; i < count; i++) target[to + i] = source[from + i]!
}

function transferred(name: string): never {
  throw new TypeError(`the buffer of \`${name}\` has been transferred, so these tokens cannot be read here`)
}
