import { NONE } from '../../automata/dfa.ts'

/** A tag's value: what the slot `source` holds, if there is one, followed by the steps of `history`. */
export interface TagValue {
  readonly source: number
  readonly history: string
}

/** The numbers of the values without a source. */
export const UNUSED = 0
export const HERE = 1
export const UNMATCHED = 2

/** Numbers values, so that a kernel is a sequence of integers. */
export class TagValues {
  readonly all: TagValue[] = ['', 'p', 'n'].map((history) => ({ source: NONE, history }))
  private readonly ofSlot: number[] = []
  private readonly extended = new Map<number, number>()

  inSlot(slot: number): number {
    return (this.ofSlot[slot] ??= this.all.push({ source: slot, history: '' }) - 1)
  }

  /** The value of an m-tag after one more step, which is `HERE` or `UNMATCHED`. */
  append(value: number, step: number): number {
    const key = 2 * value + step
    if (!this.extended.has(key)) {
      const { source, history } = this.all[value]!
      this.extended.set(key, this.all.push({ source, history: history + this.all[step]!.history }) - 1)
    }
    return this.extended.get(key)!
  }
}
