import { NONE, successorsOf, type Dfa } from '../../automata/dfa.ts'
import { nodesWhere, reach } from '../../automata/graph.ts'
import { MEMORY_PER_STATE } from '../../automata/subsets.ts'

/** An automaton that grows by copies of its own states, which are then changed. A copy keeps its tag operations. */
export class Extension {
  private readonly base: Dfa
  private readonly room: number
  private readonly rules: number[]
  /** For each state, the base state whose operations it has on its transitions, and on its match. */
  private readonly originals: number[]
  private readonly matches: number[]
  private next: Int32Array

  constructor(base: Dfa, expected: number, maxStates: number) {
    this.base = base
    this.room = Math.floor(maxStates / Math.max(1, base.width / MEMORY_PER_STATE))
    this.rules = Array.from(base.rule)
    this.originals = [...this.rules.keys()]
    this.matches = [...this.originals]
    this.next = new Int32Array((base.size + Math.min(expected, this.room)) * base.width)
    this.next.set(base.next)
  }

  /** The base has been held to the limit on its own, so that a copy is never blamed for it. */
  get isFull(): boolean {
    return this.rules.length - this.base.size >= this.room
  }

  /** A copy of `NONE` has no transitions. */
  copy(original: number): number {
    const { width, rule } = this.base
    const state = this.rules.push(original === NONE ? NONE : rule[original]!) - 1
    this.originals.push(original)
    this.matches.push(original)
    if (state * width === this.next.length) {
      const larger = new Int32Array(2 * this.next.length)
      larger.set(this.next)
      this.next = larger
    }
    if (original === NONE) this.next.fill(NONE, state * width, (state + 1) * width)
    else this.next.copyWithin(state * width, original * width, (original + 1) * width)
    return state
  }

  ruleOf(state: number): number {
    return state === NONE ? NONE : this.rules[state]!
  }

  /** Makes a copy accept a rule without tracked tags, or none. */
  accept(state: number, rule: number): void {
    this.rules[state] = rule
    this.matches[state] = NONE
  }

  targetOf(state: number, symbol: number): number {
    return this.next[state * this.base.width + symbol]!
  }

  link(state: number, symbol: number, target: number): void {
    this.next[state * this.base.width + symbol] = target
  }

  /** Removes the base states that only their copies are left of. It works in place, because the table can be large. */
  finish(starts: readonly number[]): Dfa {
    const { base, next, rules } = this
    const { width, tagging, size: baseSize } = base
    const used = new Uint8Array(baseSize)
    for (const start of starts) if (start < baseSize) used[start] = 1
    for (let cell = baseSize * width, end = rules.length * width; cell < end; cell++) {
      const target = next[cell]!
      if (target !== NONE && target < baseSize) used[target] = 1
    }
    const reached = reach(
      successorsOf(base),
      nodesWhere(baseSize, (state) => used[state]),
    )
    const kept = nodesWhere(rules.length, (state) => state >= baseSize || reached[state])
    const numbers = new Int32Array(rules.length)
    kept.forEach((state, number) => (numbers[state] = number))
    kept.forEach((state, number) => {
      for (let symbol = 0; symbol < width; symbol++) {
        const target = next[state * width + symbol]!
        next[number * width + symbol] = target === NONE ? NONE : numbers[target]!
      }
    })

    const onMatch = (lists: Int32Array): Int32Array =>
      Int32Array.from(kept, (state) => lists[this.matches[state]!] ?? 0)
    const onTransition = (lists: Int32Array): Int32Array => {
      const table = new Int32Array(kept.length * width)
      kept.forEach((state, number) => {
        const original = this.originals[state]!
        for (let symbol = 0; original !== NONE && symbol < width; symbol++)
          if (next[number * width + symbol] !== NONE) table[number * width + symbol] = lists[original * width + symbol]!
      })
      return table
    }
    return {
      ...base,
      size: kept.length,
      starts: starts.map((start) => numbers[start]!),
      next: next.subarray(0, kept.length * width),
      rule: Int32Array.from(kept, (state) => rules[state]!),
      tagging: tagging && {
        ...tagging,
        onTransition: onTransition(tagging.onTransition),
        onSave: onMatch(tagging.onSave),
        onFinish: onMatch(tagging.onFinish),
      },
    }
  }
}
