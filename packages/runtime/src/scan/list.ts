import type { TokenSink } from './token-sink.ts'

/** About four code units make a token. */
export const expectedIn = (textLength: number): number => textLength >>> 2

/** Tokens in plain arrays, which grow as they are written. A typed array takes longer to allocate than a line to scan. */
export class List implements TokenSink {
  readonly labels: number[]
  readonly starts: number[]
  readonly ends: number[]
  readonly first = 0
  length = 0

  constructor(expected: number) {
    this.labels = Array(expected)
    this.starts = Array(expected)
    this.ends = Array(expected)
  }

  add(code: number, start: number, end: number): void {
    this.labels[this.length] = code
    this.starts[this.length] = start
    this.ends[this.length++] = end
  }
}
