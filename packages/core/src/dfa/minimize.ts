import { NONE, renumber, type Dfa } from './dfa.ts'

/**
 * Hopcroft's algorithm. A missing transition needs no dead state, because every initial block starts as a splitter.
 * States with different tag operations start in different blocks.
 */
export function minimize(dfa: Dfa): Dfa {
  const { size, width } = dfa
  const blockOf = initialBlocks(dfa)
  const { firstIncoming, incoming } = incomingCells(dfa)

  // Each block is a stretch of `states`. Marked states are swapped to the front of their block.
  const states = new Int32Array(size).map((_, state) => state).sort((a, b) => blockOf[a]! - blockOf[b]! || a - b)
  const place = new Int32Array(size)
  const begin: number[] = []
  const end: number[] = []
  const marked = new Int32Array(size)
  states.forEach((state, i) => {
    place[state] = i
    begin[blockOf[state]!] ??= i
    end[blockOf[state]!] = i + 1
  })

  function splitBy(sources: readonly number[]): void {
    const touched: number[] = []
    for (const state of sources) {
      const block = blockOf[state]!
      if (marked[block] === 0) touched.push(block)
      const front = begin[block]! + marked[block]!++
      const other = states[front]!
      states[(place[other] = place[state]!)] = other
      states[(place[state] = front)] = state
    }
    for (const block of touched) {
      const [first, middle, last] = [begin[block]!, begin[block]! + marked[block]!, end[block]!]
      marked[block] = 0
      if (middle === last) continue
      // The smaller half becomes the new block, and so a splitter; this is what makes it O(n log n).
      const frontIsSmaller = middle - first <= last - middle
      const fresh = begin.push(frontIsSmaller ? first : middle) - 1
      end.push(frontIsSmaller ? middle : last)
      if (frontIsSmaller) begin[block] = middle
      else end[block] = middle
      for (let i = begin[fresh]!; i < end[fresh]!; i++) blockOf[states[i]!] = fresh
      splitters.push(fresh)
    }
  }

  const splitters = begin.map((_, block) => block)
  const sourcesBySymbol = Array.from({ length: width }, (): number[] => [])
  while (splitters.length > 0) {
    const splitter = splitters.pop()!
    const symbols: number[] = []
    for (let i = begin[splitter]!; i < end[splitter]!; i++) {
      for (let k = firstIncoming[states[i]!]!; k < firstIncoming[states[i]! + 1]!; k++) {
        const symbol = incoming[k]! % width
        if (sourcesBySymbol[symbol]!.push((incoming[k]! - symbol) / width) === 1) symbols.push(symbol)
      }
    }
    for (const symbol of symbols) {
      splitBy(sourcesBySymbol[symbol]!)
      sourcesBySymbol[symbol] = []
    }
  }
  return renumber(dfa, blockOf)
}

function initialBlocks({ rule, tagging, width }: Dfa): Int32Array {
  const blocks = new Map<number | string, number>()
  return rule.map((accepted, state) => {
    const operations = tagging?.onTransition.subarray(state * width, (state + 1) * width).join()
    const key = tagging ? `${accepted} ${tagging.onSave[state]} ${tagging.onFinish[state]} ${operations}` : accepted
    return blocks.get(key) ?? blocks.set(key, blocks.size).size - 1
  })
}

/** The cells of `next`, sorted by their target. */
function incomingCells({ size, next }: Dfa): { firstIncoming: Int32Array; incoming: Int32Array } {
  const firstIncoming = new Int32Array(size + 1)
  for (const target of next) if (target !== NONE) firstIncoming[target]!++
  for (let state = 1; state <= size; state++) firstIncoming[state]! += firstIncoming[state - 1]!
  const incoming = new Int32Array(firstIncoming[size]!)
  for (let cell = 0; cell < next.length; cell++) if (next[cell] !== NONE) incoming[--firstIncoming[next[cell]!]!] = cell
  return { firstIncoming, incoming }
}
