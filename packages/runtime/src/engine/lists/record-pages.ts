// Keeps each token as one number, a record, in plain arrays. Those are cut from the heap's young generation, which is
// quick and has its memory mapped already. A typed array takes longer to allocate than a line takes to scan, and its
// bookkeeping is larger than a line's tokens.
import type { Found } from '../../scan/token-sink.ts'
import { FOREVER, type TokenList } from './token-list.ts'

// From its lowest bit up, a record has the token's length, its label, and its end, counted from the first token's start.
const LENGTH_BITS = 14
const LABEL_BITS = 16
const END_BITS = 22

/** A token of this length or more has its start noted apart. */
export const LONG = (1 << LENGTH_BITS) - 1
export const MOST_END = (1 << END_BITS) - 1
const LABEL_MASK = (1 << LABEL_BITS) - 1
const END_UNIT = (LONG + 1) * (LABEL_MASK + 1)

/** The collector copies what survives, so more tokens than this are better off in typed arrays. */
export const MOST_RECORDS = 1 << 18

const PAGE_BITS = 10
const PAGE_SIZE = 1 << PAGE_BITS

export class RecordPages implements TokenList {
  readonly length: number
  readonly lease: typeof FOREVER
  private readonly pages: readonly (readonly number[])[]
  /** The offset that the ends in its records are counted from. */
  readonly base: number
  /** The start of each `LONG` token, by its index. */
  private readonly longStarts: Map<number, number> | undefined

  private constructor(pages: number[][], length: number, base: number, longStarts: Map<number, number> | undefined) {
    this.length = length
    this.lease = FOREVER
    this.pages = pages
    this.base = base
    this.longStarts = longStarts
  }

  /** A copy of a list, unless its tokens are too many or too far apart. */
  static from(list: Found): RecordPages | undefined {
    const { starts, ends, first, length } = list
    const base = length > 0 ? starts[first]! : 0
    if (length > MOST_RECORDS || (length > 0 && ends[first + length - 1]! - base > MOST_END)) return undefined
    const pages = Array<number[]>(Math.ceil(length / PAGE_SIZE))
    let longStarts: Map<number, number> | undefined
    for (let i = 0; i < pages.length; i++) {
      // oxlint-disable-next-line no-new-array -- only with `new` does V8 learn to make it an array of doubles at once
      const page = (pages[i] = new Array<number>(Math.min(PAGE_SIZE, length - i * PAGE_SIZE)))
      longStarts = fill(page, list, i * PAGE_SIZE, base, longStarts)
    }
    return new RecordPages(pages, length, base, longStarts)
  }

  label(index: number): number {
    return (this.record(index) >> LENGTH_BITS) & LABEL_MASK
  }

  start(index: number): number {
    const length = this.record(index) & LONG
    return length === LONG ? this.longStarts!.get(index)! : this.end(index) - length
  }

  end(index: number): number {
    return this.base + ((this.record(index) / END_UNIT) | 0)
  }

  record(index: number): number {
    return this.pages[index >> PAGE_BITS]![index & (PAGE_SIZE - 1)]!
  }
}

/** Whether two records show at a glance that a token, moved by `shift`, is one of another list. If not, it still may be. */
export function isSameRecord(
  list: RecordPages,
  index: number,
  shift: number,
  other: RecordPages,
  otherIndex: number,
): boolean {
  const record = list.record(index)
  return record + (list.base + shift - other.base) * END_UNIT === other.record(otherIndex) && (record & LONG) !== LONG
}

/** Fills a page with the tokens from `from` on, and returns `longStarts`, which it makes if it has to. */
function fill(
  page: number[],
  { labels, starts, ends, first }: Found,
  from: number,
  base: number,
  longStarts: Map<number, number> | undefined,
): Map<number, number> | undefined {
  for (let i = 0; i < page.length; i++) {
    const index = (first + from + i) | 0
    const end = ends[index]!
    let length = (end - starts[index]!) | 0
    if (length >= LONG) {
      ;(longStarts ??= new Map()).set(from + i, end - length)
      length = LONG
    }
    page[i] = ((end - base) | 0) * END_UNIT + ((labels[index]! << LENGTH_BITS) | length)
  }
  return longStarts
}
