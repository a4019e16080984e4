import { NONE, successorsOf, type TagOperation, type Tagging } from '../../automata/dfa.ts'
import type { Subsets } from '../../automata/subsets.ts'
import { hasHistory } from '../../automata/tags.ts'
import type { Grammar } from '../resolve/grammar.ts'
import type { Fallbacks } from './fallback.ts'
import { assignSlots } from './slots.ts'
import type { TaggedKernels } from './tagged-kernels.ts'

/** Turns the slots of tagged kernels into registers and lists of operations on them. */
export function allocateRegisters(
  { dfa, tabulate }: Subsets,
  source: TaggedKernels,
  grammar: Grammar,
  { saves, risky }: Fallbacks,
): Tagging {
  const { kernels, edges } = source
  const tracked = source.ruleTags.map((tags) => tags.tracked)
  const history: boolean[] = []
  const pick = (tag: number, taken: ReadonlySet<number>): number => {
    const kind = hasHistory(grammar.tags[tag]!)
    const free = history.findIndex((held, register) => held === kind && !taken.has(register))
    return free >= 0 ? free : history.push(kind) - 1
  }
  const registers = assignSlots(kernels, edges, pick)
  const registerOf = (state: number, slot: number): number => registers[state]![slot] ?? NONE
  const lists = new OperationLists(history)
  const moves = edges.map(({ from, to, moves: values }) => {
    const operations: TagOperation[] = []
    values.forEach((value, slot) => {
      const operation = { target: registerOf(to, slot), source: registerOf(from, value.source), history: value.history }
      if (changes(operation)) operations.push(operation)
    })
    return operations
  })

  const accepting = grammar.rules.map((): number[] => [])
  dfa.rule.forEach((rule, state) => accepting[rule]?.push(state))
  const valueAt = (state: number, index: number): { source: number; history: string } => {
    const value = kernels[state]!.results[index]!
    return { source: registerOf(state, value.source), history: value.history }
  }

  // A final register is loaded along with the backtrack point, and has to last until scanning stops. It can be the
  // register that holds the value anyway, unless that is overwritten on the way or is in use for something else.
  const graph = successorsOf(dfa)
  const leaving = new Map<number, number[]>()
  edges.forEach(({ from, to }, i) => {
    if (risky[to] && moves[i]!.length > 0) (leaving.get(from) ?? leaving.set(from, []).get(from)!).push(i)
  })
  const overwrittenAfter = (states: ReadonlySet<number>): Set<number> => {
    const overwritten = new Set<number>()
    const passed = new Set(states)
    for (const state of passed) {
      for (const target of graph[state]!) if (risky[target]) passed.add(target)
      for (const edge of leaving.get(state) ?? []) for (const { target } of moves[edge]!) overwritten.add(target)
    }
    return overwritten
  }
  const finals = grammar.tags.map(() => NONE)
  tracked.forEach((tags, rule) => {
    const states = accepting[rule]!
    tags.forEach((tag, index) => {
      const loading = new Set(states.filter((state) => saves[state] && valueAt(state, index).source !== NONE))
      const taken = overwrittenAfter(loading)
      for (const other of tags) taken.add(finals[other]!)
      for (const state of loading)
        for (const register of registers[state]!) if (register !== valueAt(state, index).source) taken.add(register)
      const inPlace = states
        .map((state) => valueAt(state, index).source)
        .find((register) => register !== NONE && !taken.has(register))
      finals[tag] = inPlace ?? pick(tag, taken)
    })
  })

  const perStep = new Int32Array(source.steps)
  edges.forEach(({ step }, i) => (perStep[step] = lists.add(moves[i]!)))
  const perState = (
    make: (target: number, value: { source: number; history: string }, isHistory: boolean) => TagOperation,
  ): Int32Array =>
    dfa.rule.map((rule, state) =>
      lists.add(
        (tracked[rule] ?? [])
          .map((tag, index) => make(finals[tag]!, valueAt(state, index), history[finals[tag]!]!))
          .filter(changes),
      ),
    )
  return {
    onTransition: tabulate(perStep, 0),
    onSave: perState((target, value) => ({ target, source: value.source, history: '' })),
    onFinish: perState((target, value, isHistory) => ({
      target,
      source: isHistory ? target : NONE,
      history: value.history,
    })),
    lists: lists.all,
    finals,
    history,
  }
}

function changes({ target, source, history }: TagOperation): boolean {
  return target !== NONE && (history !== '' || (source !== NONE && source !== target))
}

/** Numbers distinct lists, and puts each in an order that has the effect of running its operations all at once. */
class OperationLists {
  readonly all: TagOperation[][] = [[]]
  private readonly numbers = new Map<string, number>()
  private readonly history: boolean[]
  private readonly spares = new Map<boolean, number>()

  constructor(history: boolean[]) {
    this.history = history
  }

  add(parallel: readonly TagOperation[]): number {
    if (parallel.length === 0) return 0
    const sorted = parallel.toSorted((a, b) => a.target - b.target)
    const key = sorted.map(({ target, source, history }) => `${target} ${source}${history}`).join()
    if (!this.numbers.has(key)) this.numbers.set(key, this.all.push(this.order(sorted)) - 1)
    return this.numbers.get(key)!
  }

  /** An operation can run once no other has yet to read its target. */
  private order(parallel: readonly TagOperation[]): TagOperation[] {
    const waiting = new Map(parallel.map((operation) => [operation.target, operation]))
    const readers = new Map<number, number>()
    for (const { target, source } of parallel)
      if (source !== target) readers.set(source, (readers.get(source) ?? 0) + 1)
    const ordered: TagOperation[] = []
    const release = (register: number): void => {
      for (let next; !readers.get(register) && (next = waiting.get(register)); register = next.source) {
        waiting.delete(register)
        ordered.push(next)
        if (next.source !== register) readers.set(next.source, (readers.get(next.source) ?? 1) - 1)
      }
    }
    for (const { target } of parallel) release(target)
    // Only cycles are left. Moving one value to a spare register opens each of them.
    for (const target of waiting.keys()) {
      const kind = this.history[target]!
      const spare = this.spares.get(kind) ?? this.spares.set(kind, this.history.push(kind) - 1).get(kind)!
      ordered.push({ target: spare, source: target, history: '' })
      const reader = [...waiting.values()].find(({ source }) => source === target)!
      waiting.set(reader.target, { ...reader, source: spare })
      readers.delete(target)
      release(target)
    }
    return ordered
  }
}
