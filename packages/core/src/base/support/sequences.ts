/** A list of 32-bit integers that grows. `items` is replaced when it does. */
export class IntList {
  items = new Int32Array(256)
  length = 0

  push(value: number): void {
    if (this.length === this.items.length) this.reserve(1)
    this.items[this.length++] = value
  }

  reserve(count: number): void {
    if (this.length + count <= this.items.length) return
    const larger = new Int32Array(Math.max(2 * this.items.length, this.length + count))
    larger.set(this.items)
    this.items = larger
  }
}

/** Numbers distinct sequences of integers. A sequence is pushed onto `pool`, and `finish` keeps it only if it is new. */
export class Sequences {
  readonly pool = new IntList()
  private readonly ends = [0]
  private readonly lastWithHash = new Map<number, number>()
  private readonly previousWithHash: number[] = []

  get count(): number {
    return this.previousWithHash.length
  }

  /** Where a sequence starts in the pool. */
  startOf(sequence: number): number {
    return this.ends[sequence]!
  }

  /** The number of the sequence that was pushed since the last call. A new one gets the old `count`. */
  finish(): number {
    const { pool, ends, count } = this
    const { items, length: end } = pool
    const start = ends[count]!
    let hash = 0
    for (let i = start; i < end; i++) hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) + items[i]! + 1
    hash &= 0x3fffffff
    const latest = this.lastWithHash.get(hash) ?? -1
    for (let known = latest; known >= 0; known = this.previousWithHash[known]!) {
      if (ends[known + 1]! - ends[known]! !== end - start) continue
      let at = start
      for (const shift = ends[known]! - start; at < end && items[at] === items[at + shift];) at++
      if (at < end) continue
      pool.length = start
      return known
    }
    this.lastWithHash.set(hash, count)
    this.previousWithHash.push(latest)
    ends.push(end)
    return count
  }
}
