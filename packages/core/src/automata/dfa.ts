import type { Alphabet } from './alphabet.ts'

export const NONE = -1

/** Sets a tag register: to the register `source` if there is one, followed by each step of `history`. */
export interface TagOperation {
  readonly target: number
  readonly source: number
  /** `p` stands for the current position and `n` for "no match". An s-tag has a source or one step, never both. */
  readonly history: string
}

/** What makes a DFA a tagged one. The arrays hold indices into `lists`, whose first list is empty. */
export interface Tagging {
  readonly lists: readonly (readonly TagOperation[])[]
  /** For each transition, what runs before its code unit is skipped. */
  readonly onTransition: Int32Array
  /** For each accepting state, the copies into its rule's final registers. They are made with the backtrack point. */
  readonly onSave: Int32Array
  /** For each accepting state, what is left to do to the final registers once its match has won. */
  readonly onFinish: Int32Array
  /** The final register of each tag, or `NONE` for an anchored one. */
  readonly finals: readonly number[]
  /** For each register, whether it holds an m-tag. */
  readonly history: readonly boolean[]
}

/** One automaton serves all conditions of a block, with a start state for each. */
export interface Dfa {
  readonly alphabet: Alphabet
  readonly size: number
  /** Symbols in a row of `next`: the classes, then the end of input. */
  readonly width: number
  readonly starts: readonly number[]
  readonly next: Int32Array
  /** The rule that each state accepts, or `NONE`. */
  readonly rule: Int32Array
  readonly tagging: Tagging | undefined
}

/** A directed graph as adjacency lists. */
export type Graph = readonly (readonly number[])[]

const graphs = new WeakMap<Int32Array, Graph>()

/** The distinct successors of each state. */
export function successorsOf({ size, width, next }: Dfa): Graph {
  const known = graphs.get(next)
  if (known) return known
  const lastSeenFrom = new Int32Array(size).fill(NONE)
  const graph = Array.from({ length: size }, (_, state) => {
    const targets: number[] = []
    for (let cell = state * width; cell < (state + 1) * width; cell++) {
      const target = next[cell]!
      if (target === NONE || lastSeenFrom[target] === state) continue
      lastSeenFrom[target] = state
      targets.push(target)
    }
    return targets
  })
  graphs.set(next, graph)
  return graph
}

export function rowOf({ width, next }: Dfa, state: number): Int32Array {
  return next.subarray(state * width, (state + 1) * width)
}

/** Keeps one state of each group, and numbers the reachable ones breadth first, so that equal automata are identical. */
export function renumber(dfa: Dfa, groupOf?: Int32Array): Dfa {
  const { width, tagging } = dfa
  const numbers = new Int32Array(dfa.size).fill(NONE)
  const kept: number[] = []
  const numberOf = (state: number): number => {
    const group = groupOf ? groupOf[state]! : state
    if (numbers[group] === NONE) numbers[group] = kept.push(state) - 1
    return numbers[group]!
  }
  const starts = dfa.starts.map(numberOf)
  for (let i = 0; i < kept.length; i++) {
    for (let cell = kept[i]! * width, end = cell + width, previous = NONE; cell < end; cell++) {
      const target = dfa.next[cell]!
      if (target !== NONE && target !== previous) numberOf((previous = target))
    }
  }
  if (kept.length === dfa.size && kept.every((state, i) => state === i)) return dfa
  const next = new Int32Array(kept.length * width)
  for (let i = 0; i < kept.length; i++) {
    for (let symbol = 0, row = kept[i]! * width; symbol < width; symbol++) {
      const target = dfa.next[row + symbol]!
      next[i * width + symbol] = target === NONE ? NONE : numberOf(target)
    }
  }
  const pick = (values: Int32Array, stride: number): Int32Array => {
    const picked = new Int32Array(kept.length * stride)
    kept.forEach((state, i) => {
      for (let k = 0; k < stride; k++) picked[i * stride + k] = values[state * stride + k]!
    })
    return picked
  }
  return {
    ...dfa,
    size: kept.length,
    starts,
    next,
    rule: pick(dfa.rule, 1),
    tagging: tagging && {
      ...tagging,
      onTransition: pick(tagging.onTransition, width),
      onSave: pick(tagging.onSave, 1),
      onFinish: pick(tagging.onFinish, 1),
    },
  }
}

/** Whether any state has a transition on `$`. */
export function matchesEnd({ size, width, next }: Dfa): boolean {
  for (let state = 1; state <= size; state++) if (next[state * width - 1] !== NONE) return true
  return false
}
