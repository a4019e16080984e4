import { backUp, type Restore } from '../engine/lists/byte-copy.ts'
import { TokenArrays, type Arrays } from '../engine/lists/token-arrays.ts'
import { FOREVER, type TokenList } from '../engine/lists/token-list.ts'
import type { Level } from '../scan/level.ts'
import { textBetween, type Input } from '../text/input.ts'
import type { LineCounter } from '../text/line-counter.ts'
import { tagOf } from './internals.ts'
import type { Keeper } from './keeper.ts'
import type { BaseTokens } from './tokens.ts'

/** The result of an input of up to this length can still be read when its arrays have been transferred. */
const MOST_KEPT_TWICE = 256

/**
 * The internals of a result. It leaves its tokens on the shelf where they were scanned. If it is still read when the shelf
 * has been cleared, it scans its input once more or takes the tokens from a copy, and keeps them this time.
 */
export class Holding {
  readonly owner: BaseTokens
  readonly keeper: Keeper
  readonly input: Input
  /** The type of each label. */
  readonly types: readonly string[]
  /** The lexer's levels before the input, and after it. */
  private readonly from: readonly Level[]
  readonly to: readonly Level[]
  /** Its length always holds, but see `tokens`. */
  list: TokenList
  /** For bytes, while the list is on a shelf. */
  private restore: Restore | undefined
  /** The list that the arrays belong to, and the arrays cut to its length. */
  private own: TokenArrays | undefined
  private views: Arrays | undefined
  lines: LineCounter | undefined

  /** Scans an input. The arrays of a `spent` holding are used again. */
  constructor(owner: BaseTokens, keeper: Keeper, input: Input, from: readonly Level[], spent: Holding | undefined) {
    const tokens = keeper.engine.scanWhole(input, from, spent?.keeper === keeper ? spent.own : undefined)
    const isOwn = tokens.lease === FOREVER
    let mayStay = !isOwn && keeper.mayShelve(input.length)
    let restore: Restore | undefined
    if (mayStay && typeof input !== 'string') {
      restore = backUp(input, tokens)
      mayStay = restore !== undefined
    }
    this.owner = owner
    this.keeper = keeper
    this.input = input
    this.types = tokens.names.typeOfLabel
    this.from = from
    this.to = tokens.levels
    this.list = mayStay ? keeper.shelve(tokens) : keeper.lasting(tokens)
    this.restore = restore
    this.own = isOwn ? tokens : undefined
    this.views = this.lines = undefined
  }

  tokens(): TokenList {
    const { list } = this
    return list.lease.isOver ? this.recover() : list
  }

  arrays(): Arrays {
    if (this.views) return this.views
    const own = (this.own ??= TokenArrays.from(this.tokens(), this.keeper.engine.names))
    if (this.input.length > MOST_KEPT_TWICE) {
      this.list = own
      this.restore = undefined
    }
    return (this.views = own.view())
  }

  get [Symbol.toStringTag](): string {
    return tagOf(this, textBetween(this.input, 0, this.input.length))
  }

  private recover(): TokenList {
    const { keeper } = this
    const kept = this.restore?.() ?? this.input
    const list = kept instanceof TokenArrays ? keeper.lasting(kept) : keeper.scanAgain(kept, this.from)
    this.restore = undefined
    return (this.list = list)
  }
}
