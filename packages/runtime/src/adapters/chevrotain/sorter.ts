import type { Convert } from '../values.ts'
import type { AnyToken, LexingResult } from './shapes.ts'
import type { Slot } from './slots.ts'
import type { TokenMaker } from './token-maker.ts'

/** V8 makes a much longer array a dictionary. */
const MOST_RESERVED = 1e7

/** Sorts the tokens of one input into the parts of Chevrotain's result. */
export class Sorter {
  readonly maker: TokenMaker
  private readonly tokens: AnyToken[]
  private count = 0
  private readonly groups: LexingResult['groups'] = {}
  private readonly isOnlyTokens: boolean
  /** The start and the end of each run of characters that no rule takes. */
  private gaps: [number, number][] | undefined = undefined
  private readonly convert: Convert | undefined

  /** Growing a large array costs more than cutting one down, so it starts with room for `expected` tokens. */
  constructor(
    maker: TokenMaker,
    expected: number,
    groups: readonly string[] | undefined,
    convert: Convert | undefined,
  ) {
    this.maker = maker
    this.tokens = Array(Math.min(expected, MOST_RESERVED))
    this.isOnlyTokens = !groups
    if (groups) for (const group of groups) this.groups[group] = []
    this.convert = convert
  }

  add(slot: Slot, start: number, end: number): void {
    if (slot.goesTo === 'tokens') this.tokens[this.count++] = this.make(slot, start, end)
    else if (slot.goesTo !== 'nowhere') this.addAside(slot, start, end)
  }

  finish(): LexingResult {
    if (this.count < this.tokens.length) this.tokens.length = this.count
    const errors = this.gaps?.map(([start, end]) => this.maker.unexpected(start, end)) ?? []
    return { tokens: this.tokens, groups: this.groups, errors }
  }

  private make(slot: Slot, start: number, end: number): AnyToken {
    const token = this.maker.token(slot, start, end)
    if (this.convert) token.value = token.payload = this.convert(slot.name, token.image)
    return token
  }

  private addAside(slot: Slot, start: number, end: number): void {
    if (slot.goesTo === 'group') {
      if (!this.isOnlyTokens) this.groups[slot.group]!.push(this.make(slot, start, end))
      return
    }
    if (this.isOnlyTokens) throw this.maker.syntaxError(start, end)
    const gaps = (this.gaps ??= [])
    const gap = gaps.at(-1)
    if (gap?.[1] === start) gap[1] = end
    else gaps.push([start, end])
  }
}
