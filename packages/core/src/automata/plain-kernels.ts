import { IntList } from '../base/support/sequences.ts'
import { NONE } from './dfa.ts'
import { addShadow, scramble, type Kernels, type Shadows } from './subsets.ts'
import { FINAL, SPLIT, SYMBOL, type Nfa } from './thompson.ts'

/** Kernels without tags are plain sets. Their hash ignores order and they are compared by marks, so nothing is sorted. */
export class PlainKernels implements Kernels {
  work = 0
  private readonly nfa: Nfa
  private readonly shadows: Shadows
  private readonly marks: Int32Array
  private readonly stack: Int32Array
  private readonly ends: number[] = [0]
  private readonly rules: number[] = []
  private readonly lastWithHash = new Map<number, number>()
  private readonly previousWithHash: number[] = []
  /** The DFA state that is the closure of one NFA state, where that is known. */
  private readonly closures: Int32Array
  private readonly pool = new IntList()
  private mark = 0

  constructor(nfa: Nfa, shadows: Shadows) {
    this.nfa = nfa
    this.shadows = shadows
    this.marks = new Int32Array(nfa.kind.length)
    this.stack = new Int32Array(2 * nfa.kind.length + 1)
    this.closures = new Int32Array(nfa.kind.length).fill(NONE)
  }

  get count(): number {
    return this.rules.length
  }

  get memory(): number {
    return this.ends[this.count]!
  }

  members(state: number): Int32Array {
    return this.pool.items.subarray(this.ends[state], this.ends[state + 1])
  }

  ruleOf(state: number): number {
    return this.rules[state]!
  }

  /** Without tags, two ways of matching one rule cannot be told apart. */
  precedesFinal(): boolean {
    return false
  }

  start(entries: readonly number[]): number {
    this.stack.set(entries)
    return this.close(entries.length)
  }

  step(state: number, positions: readonly number[]): number {
    const { nfa, pool, stack, closures } = this
    const first = this.ends[state]!
    for (let i = 0; i < positions.length; i++) stack[i] = nfa.next[pool.items[first + positions[i]!]!]!
    if (positions.length > 1) return this.close(positions.length)
    const seed = stack[0]!
    if (closures[seed] === NONE) closures[seed] = this.close(1)
    return closures[seed]!
  }

  /** Closes the NFA states that are on the stack up to `top`. */
  private close(top: number): number {
    const { nfa, marks, stack, pool, memory: first } = this
    const mark = ++this.mark
    const finals: number[] = []
    let hash = 0
    while (top > 0) {
      const state = stack[--top]!
      if (marks[state] === mark) continue
      marks[state] = mark
      this.work++
      const kind = nfa.kind[state]
      if (kind === SYMBOL) {
        pool.push(state)
        hash = (hash + scramble(state)) | 0
      } else if (kind === FINAL) finals.push(nfa.rule[state]!)
      else {
        stack[top++] = nfa.next[state]!
        if (kind === SPLIT) stack[top++] = nfa.argument[state]!
      }
    }
    const rule = finals.length > 0 ? finals.reduce((a, b) => Math.min(a, b)) : NONE
    for (const loser of finals) if (loser !== rule) addShadow(this.shadows, loser, rule)

    const key = (hash + rule) & 0x3fffffff
    const latest = this.lastWithHash.get(key) ?? NONE
    for (let known = latest; known !== NONE; known = this.previousWithHash[known]!) {
      let at = this.ends[known]!
      const end = this.ends[known + 1]!
      if (this.rules[known] !== rule || end - at !== pool.length - first) continue
      while (at < end && marks[pool.items[at]!] === mark) at++
      if (at < end) continue
      pool.length = first
      return known
    }
    this.lastWithHash.set(key, this.count)
    this.previousWithHash.push(latest)
    this.ends.push(pool.length)
    return this.rules.push(rule) - 1
  }
}
