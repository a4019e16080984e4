import { INTERNALS } from '../lexer/internals.ts'
import { checkOffset, INSPECT, tokenAt, type BaseTokens } from '../lexer/tokens.ts'
import type { Found } from '../scan/token-sink.ts'
import { decodePlainUtf8, type Input } from '../text/input.ts'
import { firstAbove } from '../text/search.ts'
import type { Token } from '../text/token.ts'

/** Equal results have equal internals, so a deep comparison may look at them. */
interface Internals {
  readonly input: Input
  readonly tokens: Found
  readonly types: readonly string[]
  readonly state: string
}

/**
 * Bundlers keep a class with a computed key that they do not know, unless it is made in a pure call. An index is made a
 * number, or `'length'` would find that of an array.
 */
export const SmallResult = /* @__PURE__ */ (() =>
  class Tokens implements BaseTokens {
    readonly length: number
    declare readonly [INTERNALS]: Internals

    constructor(input: Input, tokens: Found, types: readonly string[], state: string) {
      this.length = tokens.length
      this[INTERNALS] = { input, tokens, types, state }
    }

    get state(): string {
      return this[INTERNALS].state
    }

    type(index: number): string {
      const { tokens, types } = this[INTERNALS]
      return types[tokens.labels[+index]!]!
    }

    start(index: number): number {
      const { tokens, input } = this[INTERNALS]
      return tokens.starts[+index] ?? input.length
    }

    end(index: number): number {
      const { tokens, input } = this[INTERNALS]
      return tokens.ends[+index] ?? input.length
    }

    text(index: number): string {
      const { input } = this[INTERNALS]
      const start = this.start(index)
      const end = this.end(index)
      return typeof input === 'string'
        ? input.slice(start, end)
        : decodePlainUtf8(new Uint8Array(input.subarray(start, end)))
    }

    indexAt(offset: number): number {
      checkOffset(offset)
      return firstAbove(this[INTERNALS].tokens.ends, offset, this.length)
    }

    *[Symbol.iterator](): Iterator<Token> {
      for (let i = 0; i < this.length; i++) yield tokenAt(this, i)
    }

    toJSON(): Token[] {
      return [...this]
    }

    [INSPECT](): Token[] {
      return [...this]
    }
  })()
