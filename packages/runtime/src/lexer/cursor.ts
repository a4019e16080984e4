import type { Found } from '../scan/token-sink.ts'
import type { Batch, Pass } from '../protocol/protocol.ts'
import type { Cursor } from '../text/cursor.ts'

/** Runs a pass a part at a time, and steps through the tokens of each. */
export class LexerCursor<Type> implements Cursor<Type> {
  start = 0
  end = 0
  /** Whether it has found that no token is left. */
  isAtEnd = false
  private readonly types: readonly string[]
  private readonly pass: Pass
  /** The label, start and end of each token of the part. The caller may use other lexers in between, so this is a copy. */
  private fields: number[] = []
  private size = 0
  private index = 0
  /** The tokens of the parts before this one. */
  private passed = 0
  private isDone = false
  private offset = 0

  constructor(types: readonly string[], pass: Pass) {
    this.types = types
    this.pass = pass
  }

  /** How many tokens it has given. */
  get count(): number {
    return this.passed + this.index / 3
  }

  next(): Type | undefined {
    if (this.index === this.size && !this.refill()) return undefined
    const fields = this.fields
    const index = this.index
    this.index = index + 3
    this.start = fields[index + 1]!
    this.end = fields[index + 2]!
    return this.types[fields[index]!] as Type
  }

  /** Adds what has been taken from the pass to the tokens that are still to be given. */
  add({ found, isDone, offset }: Batch): void {
    this.isDone = isDone
    this.offset = offset
    this.copy(found)
  }

  /** Returns whether there are more tokens. */
  private refill(): boolean {
    this.passed = this.count
    this.index = this.size = 0
    while (this.size === 0 && !this.isDone) this.add(this.pass.take('some'))
    this.start = this.end = this.offset
    this.isAtEnd = this.size === 0
    return !this.isAtEnd
  }

  private copy({ labels, starts, ends, first, length }: Found): void {
    const from = this.size
    this.size += 3 * length
    if (from === 0 && this.fields.length < this.size) this.fields = Array(this.size + length)
    const fields = this.fields
    for (let i = 0; i < length; i++) {
      fields[from + 3 * i] = labels[first + i]!
      fields[from + 3 * i + 1] = starts[first + i]! | 0
      fields[from + 3 * i + 2] = ends[first + i]! | 0
    }
  }
}
