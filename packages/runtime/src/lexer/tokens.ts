// What the results of both entries and documents have in common.
import { kindOf } from '../text/input.ts'
import type { Position } from '../text/line-counter.ts'
import type { Token } from '../text/token.ts'

/** Past the last token, the type is `undefined`, and the place is the end of the input. */
export interface BaseTokens<Type extends string = string> extends Iterable<Token<Type>> {
  readonly length: number
  /** The state and the stack after the input. Equal ones are `===`, and with an empty stack it is the state's name. */
  readonly state: string
  type(index: number): Type
  /** In UTF-16 code units for a string, and in bytes for bytes. */
  start(index: number): number
  end(index: number): number
  text(index: number): string
  /** The index of the first token that ends after an offset, or `length`. */
  indexAt(offset: number): number
  /** What iteration gives. */
  toJSON(): Token<Type>[]
}

export interface TokenSequence<Type extends string = string> extends BaseTokens<Type> {
  /** The line and column where a token starts. */
  locate(index: number): Position
}

/** Anything else, such as a fraction or a string, is answered as an index past the end is. */
export function isIndex(index: number, length: number): boolean {
  return index >>> 0 === index && index < length
}

export function tokenAt(tokens: BaseTokens, index: number): Token {
  return { type: tokens.type(index), text: tokens.text(index), start: tokens.start(index), end: tokens.end(index) }
}

/** The index of the first token that ends after an offset, or `length`. */
export function searchEnds(tokens: Pick<BaseTokens, 'length' | 'end'>, offset: number): number {
  let low = 0
  for (let high = tokens.length; low < high;) {
    const middle = (low + high) >>> 1
    if (tokens.end(middle) > offset) high = middle
    else low = middle + 1
  }
  return low
}

export function checkOffset(offset: unknown): void {
  if (typeof offset !== 'number' || Number.isNaN(offset)) {
    throw new TypeError(`an offset must be a number, not ${Number.isNaN(offset) ? offset : kindOf(offset)}`)
  }
}

const MOST_PRINTED = 20

/** The key of the method by which `console.log` asks an object for its text, in Node, Bun and Deno. */
export const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom')
type Inspect = (value: unknown, options: object) => string

/** Makes a class's objects print their first tokens. As a member, the method would keep the class in every bundle. */
export function makePrintable(name: string, { prototype }: { prototype: TokenSequence }): void {
  if (INSPECT in prototype) return
  function print(this: TokenSequence, _depth: number, options: object, inspect: Inspect): string {
    const first = Array.from({ length: Math.min(this.length, MOST_PRINTED) }, (_, i) => tokenAt(this, i))
    const rest = this.length - first.length
    return `${name}(${this.length}) ${inspect(first, options)}${rest > 0 ? ` and ${rest} more` : ''}`
  }
  Object.defineProperty(prototype, INSPECT, { value: print })
}
