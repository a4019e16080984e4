import { FINAL, SPLIT, SYMBOL, type Nfa } from '../nfa/thompson.ts'
import { NONE } from './dfa.ts'
import { addShadow, doubled, type Kernels, type Shadows } from './subsets.ts'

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
  private pool: Int32Array = new Int32Array(1024)
  private mark = 0

  constructor(nfa: Nfa, shadows: Shadows) {
    this.nfa = nfa
    this.shadows = shadows
    this.marks = new Int32Array(nfa.kind.length)
    this.stack = new Int32Array(2 * nfa.kind.length + 1)
  }

  get count(): number {
    return this.rules.length
  }

  get memory(): number {
    return this.ends[this.count]!
  }

  members(state: number): Int32Array {
    return this.pool.subarray(this.ends[state], this.ends[state + 1])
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

  step(state: number, positions: readonly number[], count: number): number {
    const first = this.ends[state]!
    for (let i = 0; i < count; i++) this.stack[i] = this.nfa.next[this.pool[first + positions[i]!]!]!
    return this.close(count)
  }

  /** Closes the NFA states that are on the stack up to `top`. */
  private close(top: number): number {
    const { nfa, marks, stack, memory: first } = this
    const mark = ++this.mark
    const finals: number[] = []
    let end = first
    let hash = 0
    while (top > 0) {
      const state = stack[--top]!
      if (marks[state] === mark) continue
      marks[state] = mark
      this.work++
      const kind = nfa.kind[state]
      if (kind === SYMBOL) {
        if (end === this.pool.length) this.pool = doubled(this.pool)
        this.pool[end++] = state
        const mixed = Math.imul(state + 1, 0x9e3779b1)
        hash = (hash + Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b)) | 0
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
      const members = this.members(known)
      if (
        this.rules[known] === rule &&
        members.length === end - first &&
        members.every((state) => marks[state] === mark)
      )
        return known
    }
    this.lastWithHash.set(key, this.count)
    this.previousWithHash.push(latest)
    this.ends.push(end)
    return this.rules.push(rule) - 1
  }
}
