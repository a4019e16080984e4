import { isSameRecord, RecordPages } from '../engine/lists/record-pages.ts'
import type { TokenList } from '../engine/lists/token-list.ts'
import { searchEnds } from '../lexer/tokens.ts'
import type { Protocol } from '../protocol/protocol.ts'
import { keep } from './kept.ts'
import { BOTTOM, findPage, type Page, type PageTree, type PlacedPage } from './pages.ts'
import type { Rope } from './rope.ts'

/** Reads the tokens of pages by their index, which has to be in range. It stays on the page that it has last read. */
export class PagedTokens {
  readonly length: number
  readonly pages: PageTree | undefined
  readonly text: Rope
  private readonly protocol: Protocol
  /** The tokens of that page, its offset, and the indices of its first token and of the next page's. */
  private list!: TokenList
  private offset = 0
  private first = 0
  private next = 0

  constructor(protocol: Protocol, pages: PageTree | undefined, text: Rope) {
    this.length = pages?.count ?? 0
    this.pages = pages
    this.text = text
    this.protocol = protocol
  }

  type(index: number): string {
    this.turnTo(index)
    return this.protocol.types[this.list.label(index - this.first)]!
  }

  start(index: number): number {
    this.turnTo(index)
    return this.offset + this.list.start(index - this.first)
  }

  end(index: number): number {
    this.turnTo(index)
    return this.offset + this.list.end(index - this.first)
  }

  indexAt(offset: number): number {
    if (!this.pages) return 0
    this.open(findPage(this.pages, 'offset', offset))
    return this.first + searchEnds(this.list, offset - this.offset)
  }

  /** The number of tokens before a page's start, or before the end of the last. */
  countBefore(boundary: number): number {
    return this.pages && boundary < this.pages.length ? findPage(this.pages, 'offset', boundary).index : this.length
  }

  /**
   * How many tokens in a row, and at most `most`, are those of `other` when they are moved by `shift`. It starts with the
   * two given, and goes forwards or backwards.
   */
  countSame(index: number, other: PagedTokens, otherIndex: number, step: 1 | -1, most: number, shift: number): number {
    const { types } = this.protocol
    let count = 0
    while (count < most) {
      this.turnTo(index + step * count)
      other.turnTo(otherIndex + step * count)
      const mine = this.list
      const theirs = other.list
      const areRecords = mine instanceof RecordPages && theirs instanceof RecordPages
      const moved = this.offset + shift - other.offset
      let i = index + step * count - this.first
      let j = otherIndex + step * count - other.first
      const onBothPages = step > 0 ? Math.min(mine.length - i, theirs.length - j) : Math.min(i, j) + 1
      for (const pause = Math.min(count + onBothPages, most); count < pause; count++, i += step, j += step) {
        if (areRecords && isSameRecord(mine, i, moved, theirs, j)) continue
        if (mine.end(i) + moved !== theirs.end(j) || mine.start(i) + moved !== theirs.start(j)) return count
        if (types[mine.label(i)] !== types[theirs.label(j)]) return count
      }
    }
    return count
  }

  private turnTo(index: number): void {
    if (index < this.first || index >= this.next) this.open(findPage(this.pages!, 'index', index))
  }

  private open({ page, start, index }: PlacedPage): void {
    this.list = page.tokens ??= this.scanAgain(page, start)
    this.offset = start
    this.first = index
    this.next = index + page.count
  }

  /** All that the page's tokens have read is taken for a whole input. Its first tokens are then the page's. */
  private scanAgain({ length, count, origin, ahead, popped }: Page, start: number): TokenList {
    const levels = [...popped.filter((entry) => entry !== BOTTOM).toReversed(), origin.level]
    const pass = this.protocol.open(
      this.text.slice(start, start + length + ahead),
      { levels, context: origin.context },
      true,
    )
    const { labels, starts, ends, first } = pass.take('all').found
    return keep({ labels, starts, ends, first, length: count })
  }
}
