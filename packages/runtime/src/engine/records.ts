import { END_BITS, LABEL_BITS, LENGTH_BITS, LONG } from './record-layout.ts'

const LABEL_UNIT = 1 << LENGTH_BITS
const END_UNIT = 1 << (LENGTH_BITS + LABEL_BITS)
const LABEL_MASK = (1 << LABEL_BITS) - 1

/** The last offset at which the token of a record can end. */
export const LAST_END = (1 << END_BITS) - 1

export function recordOf(label: number, start: number, end: number): number {
  return (LAST_END + 1 + end) * END_UNIT + (label * LABEL_UNIT + Math.min(end - start, LONG))
}

export function lengthOf(record: number): number {
  return record & LONG
}

export function labelOf(record: number): number {
  return (record >> LENGTH_BITS) & LABEL_MASK
}

export function endOf(record: number): number {
  return (record / END_UNIT) & LAST_END
}
