import { hasHistory, type Grammar } from '../expressions/expression.ts'
import { NONE, successorsOf, type Dfa, type Operation, type Tagging } from './dfa.ts'
import type { Fallbacks } from './fallback.ts'
import { reach } from './graph.ts'
import { assignSlots } from './slots.ts'
import type { TaggedKernels } from './tagged-kernels.ts'

/** Turns the slots of tagged kernels into registers and lists of operations on them. */
export function allocateRegisters(
  dfa: Dfa,
  edgeOf: Int32Array,
  source: TaggedKernels,
  grammar: Grammar,
  { saves, risky }: Fallbacks,
): Tagging {
  const { kernels, edges, tracked } = source
  const history: boolean[] = []
  const pick = (tag: number, taken: ReadonlySet<number>): number => {
    const kind = hasHistory(grammar.tags[tag]!)
    const free = history.findIndex((held, register) => held === kind && !taken.has(register))
    return free >= 0 ? free : history.push(kind) - 1
  }
  const registers = assignSlots(kernels, edges, pick)
  const registerOf = (state: number, slot: number): number => registers[state]![slot] ?? NONE
  const moves = edges.map(({ from, to, moves: values }) =>
    values
      .map((value, slot) => ({
        target: registerOf(to, slot),
        source: registerOf(from, value.source),
        history: value.history,
      }))
      .filter(changes),
  )

  const accepting = grammar.rules.map((): number[] => [])
  dfa.rule.forEach((rule, state) => accepting[rule]?.push(state))
  const valueAt = (state: number, index: number): { source: number; history: string } => {
    const { values, final } = kernels[state]!
    const value = values[final]![index]!
    return { source: registerOf(state, value.source), history: value.history }
  }

  // A final register is loaded along with the backtrack point, and has to last until scanning stops. It can be the
  // register that holds the value anyway, unless that is overwritten on the way or is in use for something else.
  const graph = successorsOf(dfa)
  const overwrittenAfter = (states: ReadonlySet<number>): number[] => {
    const beyond = reach(
      graph,
      [...states].flatMap((state) => graph[state]!),
      (state) => risky[state] === 1,
    )
    return edges.flatMap(({ from, to }, i) =>
      beyond[to] && (beyond[from] || states.has(from)) ? moves[i]!.map(({ target }) => target) : [],
    )
  }
  const finals = grammar.tags.map(() => NONE)
  tracked.forEach((tags, rule) => {
    const states = accepting[rule]!
    tags.forEach((tag, index) => {
      const loading = new Set(states.filter((state) => saves[state] && valueAt(state, index).source !== NONE))
      const taken = new Set([
        ...tags.map((other) => finals[other]!),
        ...(loading.size > 0 ? overwrittenAfter(loading) : []),
      ])
      for (const state of loading)
        for (const register of registers[state]!) if (register !== valueAt(state, index).source) taken.add(register)
      const inPlace = states
        .map((state) => valueAt(state, index).source)
        .find((register) => register !== NONE && !taken.has(register))
      finals[tag] = inPlace ?? pick(tag, taken)
    })
  })

  const lists = new OperationLists(history)
  const perEdge = moves.map((operations) => lists.add(operations))
  const perState = (
    make: (target: number, value: { source: number; history: string }, isHistory: boolean) => Operation,
  ): Int32Array =>
    dfa.rule.map((rule, state) =>
      lists.add(
        (tracked[rule] ?? [])
          .map((tag, index) => make(finals[tag]!, valueAt(state, index), history[finals[tag]!]!))
          .filter(changes),
      ),
    )
  return {
    onTransition: dfa.next.map((_, cell) => perEdge[edgeOf[cell]!] ?? 0),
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

function changes({ target, source, history }: Operation): boolean {
  return target !== NONE && (history !== '' || (source !== NONE && source !== target))
}

/** Numbers distinct lists, and puts each in an order that has the effect of running its operations all at once. */
class OperationLists {
  readonly all: Operation[][] = [[]]
  private readonly numbers = new Map([['[]', 0]])
  private readonly history: boolean[]
  private readonly spares = new Map<boolean, number>()

  constructor(history: boolean[]) {
    this.history = history
  }

  add(parallel: readonly Operation[]): number {
    if (parallel.length === 0) return 0
    const sorted = parallel.toSorted((a, b) => a.target - b.target)
    const key = JSON.stringify(sorted)
    if (!this.numbers.has(key)) this.numbers.set(key, this.all.push(this.order(sorted)) - 1)
    return this.numbers.get(key)!
  }

  private order(waiting: Operation[]): Operation[] {
    const ordered: Operation[] = []
    while (waiting.length > 0) {
      const ready = waiting.findIndex(
        (operation) => !waiting.some((other) => other !== operation && other.source === operation.target),
      )
      if (ready >= 0) {
        ordered.push(...waiting.splice(ready, 1))
        continue
      }
      // Only cycles are left. Moving one value to a spare register opens one of them.
      const { target } = waiting[0]!
      const kind = this.history[target]!
      const spare = this.spares.get(kind) ?? this.spares.set(kind, this.history.push(kind) - 1).get(kind)!
      ordered.push({ target: spare, source: target, history: '' })
      waiting = waiting.map((operation) => (operation.source === target ? { ...operation, source: spare } : operation))
    }
    return ordered
  }
}
