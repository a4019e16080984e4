import { IntList, Sequences } from '../base/support/sequences.ts'
import { NONE, renumber, type Dfa } from './dfa.ts'

/**
 * Hopcroft's algorithm. A missing transition needs no dead state, because every initial block starts as a splitter.
 * A state that is alone in its block cannot be split off again, so its transitions are not looked at.
 */
export function minimize(dfa: Dfa): Dfa {
  const { width } = dfa
  const partition = new Partition(initialBlocks(dfa))
  const { firstIncoming, incoming } = incomingCells(dfa, partition)
  // For each symbol, a linked list of the states that it leads into the splitter from: a state, then the next entry.
  const latest = new Int32Array(width).fill(NONE)
  const entries = new IntList()
  const symbols: number[] = []

  for (let splitter; (splitter = partition.splitters.pop()) !== undefined;) {
    for (let i = partition.begin[splitter]!; i < partition.end[splitter]!; i++) {
      const target = partition.states[i]!
      for (let k = firstIncoming[target]!; k < firstIncoming[target + 1]!; k++) {
        const source = (incoming[k]! / width) | 0
        if (partition.isAlone[source]) continue
        const symbol = incoming[k]! - source * width
        if (latest[symbol] === NONE) symbols.push(symbol)
        entries.push(source)
        entries.push(latest[symbol]!)
        latest[symbol] = entries.length - 2
      }
    }
    for (let symbol; (symbol = symbols.pop()) !== undefined; latest[symbol] = NONE) {
      for (let at = latest[symbol]!; at !== NONE; at = entries.items[at + 1]!) partition.mark(entries.items[at]!)
      partition.splitMarked()
    }
    entries.length = 0
  }
  return renumber(dfa, partition.blockOf)
}

/** Each block is a stretch of `states`. Marked states are swapped to the front of their block. */
class Partition {
  readonly blockOf: Int32Array
  readonly states: Int32Array
  readonly begin: Int32Array
  readonly end: Int32Array
  readonly isAlone: Uint8Array
  readonly splitters: number[] = []
  private readonly place: Int32Array
  private readonly marked: Int32Array
  private readonly touched: number[] = []
  private count = 0

  constructor(blockOf: Int32Array) {
    const column = (): Int32Array => new Int32Array(blockOf.length)
    this.blockOf = blockOf
    this.states = column()
    this.begin = column()
    this.end = column()
    this.place = column()
    this.marked = column()
    this.isAlone = new Uint8Array(blockOf.length)
    const sizes = column()
    for (const block of blockOf) sizes[block]!++
    for (let at = 0; sizes[this.count]; at += sizes[this.count++]!) {
      this.begin[this.count] = this.end[this.count] = at
      this.splitters.push(this.count)
    }
    blockOf.forEach((block, state) => {
      this.states[(this.place[state] = this.end[block]!++)] = state
      this.isAlone[state] = Number(sizes[block] === 1)
    })
    // Small blocks go first, and often leave little for the large ones to do.
    this.splitters.sort((a, b) => sizes[b]! - sizes[a]!)
  }

  mark(state: number): void {
    const { states, place, marked } = this
    if (this.isAlone[state]) return
    const block = this.blockOf[state]!
    if (marked[block] === 0) this.touched.push(block)
    const front = this.begin[block]! + marked[block]!++
    const other = states[front]!
    states[(place[other] = place[state]!)] = other
    states[(place[state] = front)] = state
  }

  splitMarked(): void {
    const { begin, end, marked, states } = this
    for (let block; (block = this.touched.pop()) !== undefined; marked[block] = 0) {
      const first = begin[block]!
      const middle = first + marked[block]!
      const last = end[block]!
      if (middle === last) continue
      // The smaller half becomes the new block, and so a splitter; this is what makes it O(n log n).
      const frontIsSmaller = middle - first <= last - middle
      const fresh = this.count++
      begin[fresh] = frontIsSmaller ? first : middle
      end[fresh] = frontIsSmaller ? middle : last
      if (frontIsSmaller) begin[block] = middle
      else end[block] = middle
      for (let i = begin[fresh]!; i < end[fresh]!; i++) this.blockOf[states[i]!] = fresh
      if (middle - first === 1) this.isAlone[states[first]!] = 1
      if (last - middle === 1) this.isAlone[states[middle]!] = 1
      this.splitters.push(fresh)
    }
  }
}

/** States start in one block if they have the same rule, the same operations, and transitions on the same symbols. */
function initialBlocks({ rule, tagging, width, next }: Dfa): Int32Array {
  const blocks = new Sequences()
  const { pool } = blocks
  const onTransition = tagging?.onTransition
  return rule.map((accepted, state) => {
    pool.push(accepted)
    pool.push(tagging?.onSave[state] ?? 0)
    pool.push(tagging?.onFinish[state] ?? 0)
    for (let symbol = 0, cell = state * width, previous = NONE; symbol < width; symbol++, cell++) {
      const operations = next[cell] === NONE ? NONE : onTransition ? onTransition[cell]! : 0
      if (operations === previous) continue
      pool.push(symbol)
      pool.push((previous = operations))
    }
    return blocks.finish()
  })
}

/** The cells of `next`, sorted by their target. */
function incomingCells(
  { size, width, next }: Dfa,
  { isAlone }: Partition,
): { firstIncoming: Int32Array; incoming: Int32Array } {
  const firstIncoming = new Int32Array(size + 1)
  for (let state = 0; state < size; state++) {
    if (isAlone[state]) continue
    for (let cell = state * width, end = cell + width; cell < end; cell++)
      if (next[cell] !== NONE) firstIncoming[next[cell]!]!++
  }
  for (let state = 1; state <= size; state++) firstIncoming[state]! += firstIncoming[state - 1]!
  const incoming = new Int32Array(firstIncoming[size]!)
  for (let state = 0; state < size; state++) {
    if (isAlone[state]) continue
    for (let cell = state * width, end = cell + width; cell < end; cell++)
      if (next[cell] !== NONE) incoming[--firstIncoming[next[cell]!]!] = cell
  }
  return { firstIncoming, incoming }
}
