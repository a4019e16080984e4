// A megabyte of input has hundreds of thousands of tokens, so they are kept in columns and not as an object each.
import type { Token, TokenColumns } from './model.ts'

/** `error`, `invalid` and `bad`, also as the first word of a name such as `badString`. */
export const isErrorType = (type: string): boolean =>
  /^(?:error|invalid|bad)(?![a-z])/i.test(type.replace(/(?<=[a-z])[A-Z]/, ' '))

/** The first index below `length` at which `isPast` holds, or else `length`. It has to hold from there on. */
export function firstWhere(length: number, isPast: (index: number) => boolean): number {
  let [low, high] = [0, length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (isPast(middle)) high = middle
    else low = middle + 1
  }
  return low
}

/** A piece of the input, and the index of the token that it belongs to. */
export interface Span {
  index: number
  from: number
  to: number
}

/** The tokens of one run, by their index in the order that the spec gave them. That need not be the order of the text. */
export class Tokens {
  readonly input: string
  readonly columns: TokenColumns
  /** For each type, in the order of its first token. */
  readonly counts = new Map<string, number>()
  /** The indices in the order of the text, and for each the furthest end of the tokens up to it. */
  private readonly order: Uint32Array
  private readonly reach: Uint32Array

  constructor(input: string, columns: TokenColumns) {
    this.input = input
    this.columns = columns
    const { types, starts, ends } = columns
    for (const type of types) this.counts.set(type, (this.counts.get(type) ?? 0) + 1)
    this.order = new Uint32Array(types.length).map((_, index) => index)
    const isInOrder = starts.every((start, i) => i === 0 || starts[i - 1]! <= start)
    if (!isInOrder) this.order.sort((a, b) => starts[a]! - starts[b]! || a - b)
    let furthest = 0
    this.reach = this.order.map((index) => (furthest = Math.max(furthest, ends[index]!)))
  }

  get length(): number {
    return this.order.length
  }

  get(index: number): Token {
    const { types, starts, ends, details } = this.columns
    return { type: types[index]!, start: starts[index]!, end: ends[index]!, detail: details[index]! }
  }

  /** A flood of overlapping tokens would nest as many elements, so each character belongs to one token only. */
  *spans(from: number, to: number): Generator<Span> {
    const { order, reach } = this
    for (let i = firstWhere(order.length, (each) => reach[each]! > from); i < order.length; i++) {
      const index = order[i]!
      const start = Math.max(this.columns.starts[index]!, reach[i - 1] ?? 0, from)
      if (start >= to) return
      if (start < reach[i]!) yield { index, from: start, to: Math.min(reach[i]!, to) }
    }
  }

  /** The token that has the character at an offset. */
  indexAt(offset: number): number | undefined {
    const [span] = this.spans(offset, offset + 1)
    return span?.index
  }

  indicesOf(type: string | undefined): Uint32Array {
    const indices = this.order.map((_, index) => index)
    return type === undefined ? indices : indices.filter((index) => this.columns.types[index] === type)
  }

  /** The first error after a token, or without one from an offset on. The search goes round from the end to the start. */
  nextError({ index: current, offset }: { index?: number | undefined; offset: number }): number | undefined {
    const { types, starts } = this.columns
    const errorTypes = new Set([...this.counts.keys()].filter(isErrorType))
    const errors = this.order.filter((index) => errorTypes.has(types[index]!))
    const from = current === undefined ? offset : starts[current]!
    return (
      errors.find((index) => starts[index]! > from || (starts[index] === from && index > (current ?? -1))) ?? errors[0]
    )
  }
}
