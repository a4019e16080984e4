import type { Found } from '../scan/token-sink.ts'

/** The same tokens in arrays of their own. */
export function copyOf({ labels, starts, ends, first, length }: Found): Found {
  const cut = (numbers: ArrayLike<number>): Uint32Array => {
    const copy = new Uint32Array(length)
    for (let i = 0; i < length; i++) copy[i] = numbers[first + i]!
    return copy
  }
  return { labels: cut(labels), starts: cut(starts), ends: cut(ends), first: 0, length }
}
