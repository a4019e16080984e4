// Keeps tokens as records in plain arrays of numbers. Those are cut from the heap's young generation, which costs next to
// nothing and uses the same memory again at once. A typed array takes longer to allocate than a line takes to scan, and
// is freed so late that most get pages of memory which the system has yet to map.
import { LONG } from './record-layout.ts'
import { endOf, labelOf, lengthOf, recordOf } from './records.ts'
import type { TokenList } from './token-list.ts'

const PAGE_BITS = 10
const PAGE_SIZE = 1 << PAGE_BITS
const IN_PAGE = PAGE_SIZE - 1

/** For an input of at most `LAST_END` code units. */
export class RecordPages implements TokenList {
  length = 0
  /** Each is full but for the last. */
  #pages: number[][] | undefined
  /** The start of each `LONG` token, by its end. */
  #longStarts: Map<number, number> | undefined
  readonly #mostTokens: number

  constructor(inputLength: number) {
    this.#mostTokens = inputLength
  }

  #record(index: number): number {
    return this.#pages![index >> PAGE_BITS]![index & IN_PAGE]!
  }

  label(index: number): number {
    return labelOf(this.#record(index))
  }

  start(index: number): number {
    const record = this.#record(index)
    return lengthOf(record) === LONG ? this.#longStarts!.get(endOf(record))! : endOf(record) - lengthOf(record)
  }

  end(index: number): number {
    return endOf(this.#record(index))
  }

  add(code: number, start: number, end: number): void {
    if (end - start >= LONG) this.#noteLong(start, end)
    const page = this.#openPage(this.#mostTokens - this.length)
    page[this.length++ & IN_PAGE] = recordOf(code, start, end)
  }

  recordBase(offset: number): number {
    return offset
  }

  addRecords(records: Float64Array, count: number, _offset: number, firstStart: number, isLast: boolean): void {
    if (count > 0 && lengthOf(records[0]!) === LONG) this.#noteLong(firstStart, endOf(records[0]!))
    for (let from = 0; from < count;) {
      const page = this.#openPage(isLast ? count - from : PAGE_SIZE)
      const at = this.length & IN_PAGE
      const size = Math.min(count - from, PAGE_SIZE - at)
      copy(records, from, page, at, size)
      from += size
      this.length += size
    }
  }

  clear(): void {
    this.length = 0
    this.#pages = this.#longStarts = undefined
  }

  trim(): void {
    const used = this.length & IN_PAGE
    if (used === 0) return
    const pages = this.#pages!
    const last = pages.length - 1
    if (pages[last]!.length > used) pages[last] = pages[last]!.slice(0, used)
  }

  /** The page for the next token, of which `most` may still come. */
  #openPage(most: number): number[] {
    if ((this.length & IN_PAGE) !== 0) return this.#pages![this.length >> PAGE_BITS]!
    const page = blankPage(Math.min(most, PAGE_SIZE))
    // `push` would make room for many more pages than most inputs have.
    if (this.#pages) this.#pages.push(page)
    else this.#pages = [page]
    return page
  }

  #noteLong(start: number, end: number): void {
    ;(this.#longStarts ??= new Map()).set(end, start)
  }
}

let blank: number[] | undefined

/** From this size on, a page is copied faster than a new array is filled with holes. */
const LEAST_TO_COPY = 64

function blankPage(size: number): number[] {
  // Both ways give V8 the same kind of array: one of doubles, which may have holes.
  return size < LEAST_TO_COPY ? Array(size) : (blank ??= Array(PAGE_SIZE).fill(0.5)).slice(0, size)
}

/** Each round of a loop checks both arrays anew, so it takes four records. `| 0` saves the checks for overflow. */
function copy(records: Float64Array, from: number, page: number[], to: number, count: number): void {
  const end = to + count
  for (; to < end - 3; from = (from + 4) | 0, to = (to + 4) | 0) {
    const first = records[from]!
    const second = records[(from + 1) | 0]!
    const third = records[(from + 2) | 0]!
    const fourth = records[(from + 3) | 0]!
    page[to] = first
    page[(to + 1) | 0] = second
    page[(to + 2) | 0] = third
    page[(to + 3) | 0] = fourth
  }
  while (to < end) page[to++] = records[from++]!
}
