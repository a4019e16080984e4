import type { ClassesOf } from './alphabet.ts'
import type { AutomatonState, Expression } from './expression.ts'
import { RuleFault, blame } from './fault.ts'
import { hasHistory, type Tag } from './tags.ts'

/** Consumes a symbol of the set whose number is `argument`. */
export const SYMBOL = 0
/** Goes on to `next`, which is preferred, and to `argument`. */
export const SPLIT = 1
/** `argument` is twice the tag, plus one if it is marked as not matched. */
export const TAG = 2
/** Does nothing. It stands where a POSIX subexpression ends, to carry the depth outside it. */
const CLOSE = 3
export const FINAL = 4

/** The number of the set that holds only the end of input. */
export const END_SET = 0

/** One entry in each array for each state. The states of a rule are contiguous, and its final state comes first. */
export interface Nfa {
  readonly kind: Int32Array
  readonly next: Int32Array
  readonly argument: Int32Array
  readonly rule: Int32Array
  /** How many POSIX subexpressions enclose the state. */
  readonly depth: Int32Array
  readonly symbolSets: readonly (readonly number[])[]
  /** For each condition, the first states of its rules. */
  readonly entries: readonly (readonly number[])[]
}

/** What the automaton depends on, of a grammar. */
export interface BareGrammar {
  readonly rules: readonly {
    readonly expression: Expression
    readonly condition: number
    /** Its tags, if it has any, are `firstTag` ≤ t < `endTag`. */
    readonly firstTag?: number
    readonly endTag?: number
  }[]
  readonly tags: readonly Tag[]
  readonly conditions: number
}

export interface NfaOptions {
  readonly classesOf: ClassesOf
  readonly endSymbol: number
  readonly posix: boolean
  readonly maxStates: number
}

/**
 * Each way past n optional tags marks those that it skips, which takes up to n³ operations in all. Outside of loops it is
 * the same to mark them once at the start, but that also costs the tokens that only start like this rule.
 */
const MANY_TAGS = 32

/** Thompson's construction, from right to left, so that each piece is built knowing its continuation. */
export function buildNfa(grammar: BareGrammar, rules: readonly number[], options: NfaOptions): Nfa {
  const nfa = {
    ...resized(undefined, 256),
    symbolSets: [[options.endSymbol]] as (readonly number[])[],
    entries: Array.from({ length: grammar.conditions }, (): number[] => []),
  }
  const setNumbers = new Map<readonly number[], number>()
  const latest = new Map<Expression, { next: number; start: number }>()
  const afterEnd: number[] = []
  const shares = new Map<number, number>()
  let rule = 0
  let size = 0
  let steps = 0
  let stepsBefore = 0
  let loops = 0
  /** In a rule with many tags, those to mark as not matched at its start. */
  let upFront: Set<number> | undefined

  function refuse(): never {
    throw blame(shares.set(rule, steps - stepsBefore), 'nfaStates')
  }

  function add(kind: number, depth: number, next: number, argument = 0): number {
    if (size >= options.maxStates) refuse()
    if (size === nfa.kind.length) Object.assign(nfa, resized(nfa, 2 * size))
    steps++
    nfa.kind[size] = kind
    nfa.next[size] = next
    nfa.argument[size] = argument
    nfa.rule[size] = rule
    nfa.depth[size] = depth
    return size++
  }

  function consume(symbols: readonly number[], next: number, depth: number): number {
    if (!setNumbers.has(symbols)) setNumbers.set(symbols, nfa.symbolSets.push(symbols) - 1)
    return add(SYMBOL, depth, next, setNumbers.get(symbols)!)
  }

  function tag(index: number, unset: boolean, next: number, depth: number): number {
    return grammar.tags[index]!.anchor ? next : add(TAG, depth, next, 2 * index + Number(unset))
  }

  /** Greedy matching prefers another round. POSIX decides by length, and on a tie wants no empty extra round. */
  function link(split: number, again: number, leave: number): number {
    nfa.next[split] = options.posix ? leave : again
    nfa.argument[split] = options.posix ? again : leave
    return split
  }

  /** The encodings of a large class end alike in many places, and those ends are built once. */
  function build(expression: Expression, next: number, depth: number): number {
    // Repeating an empty expression makes no states, but takes as long.
    if (++steps > 10 * options.maxStates) refuse()
    if (expression.kind !== 'units' && expression.kind !== 'choice') return buildAnew(expression, next, depth)
    const known = latest.get(expression) ?? latest.set(expression, { next: -1, start: -1 }).get(expression)!
    if (known.next !== next) {
      known.start = buildAnew(expression, next, depth)
      known.next = next
    }
    return known.start
  }

  function buildAnew(expression: Expression, next: number, depth: number): number {
    switch (expression.kind) {
      case 'units':
        return consume(options.classesOf(expression.set), next, depth)
      case 'end':
        afterEnd.push(next)
        return add(SYMBOL, depth, next, END_SET)
      case 'tag':
        return tag(expression.tag, false, next, depth)
      case 'unset':
        for (let index = expression.from; index < expression.to; index++) {
          if (upFront && loops === 0 && !hasHistory(grammar.tags[index]!)) upFront.add(index)
          else next = tag(index, true, next, depth)
        }
        steps += expression.to - expression.from
        return next
      case 'scope':
        return build(expression.body, add(CLOSE, depth, next), depth + 1)
      case 'sequence':
        return expression.items.reduceRight((rest, item) => build(item, rest, depth), next)
      case 'choice':
        return expression.items
          .map((item) => build(item, next, depth))
          .reduceRight((rest, first) => add(SPLIT, depth, first, rest))
      case 'repeat':
        return repeat(expression, next, depth)
      case 'automaton':
        return embed(expression.states, next, depth)
    }
  }

  function embed(states: readonly AutomatonState[], next: number, depth: number): number {
    const entries = states.map(() => add(SPLIT, depth, next))
    states.forEach(({ accepts, edges }, state) => {
      const ways = edges.map(({ label, to }) => build(label, entries[to]!, depth))
      if (accepts) ways.push(next)
      if (ways.length === 0) ways.push(consume([], next, depth))
      const first = ways.reduceRight((rest, way) => add(SPLIT, depth, way, rest))
      link(entries[state]!, first, first)
    })
    return entries[0]!
  }

  function repeat({ body, min, max }: Extract<Expression, { kind: 'repeat' }>, next: number, depth: number): number {
    let start = next
    loops++
    if (max === Infinity) {
      const split = add(SPLIT, depth, next)
      start = build(body, split, depth)
      link(split, start, next)
    } else for (let i = min; i < max; i++) start = link(add(SPLIT, depth, next), build(body, start, depth), next)
    for (let i = max === Infinity ? 1 : 0; i < min; i++) start = build(body, start, depth)
    loops--
    return start
  }

  for (rule of rules) {
    const { expression, condition, firstTag = 0, endTag = 0 } = grammar.rules[rule]!
    const final = add(FINAL, 0, -1)
    upFront = endTag - firstTag > MANY_TAGS ? new Set() : undefined
    let entry = build(expression, final, 0)
    for (const index of upFront ?? []) entry = tag(index, true, entry, 0)
    nfa.entries[condition]!.push(entry)
    if (!reachFinal(nfa, final, size, afterEnd.splice(0))) throw new RuleFault(rule, 'end')
    shares.set(rule, steps - stepsBefore)
    stepsBefore = steps
  }
  return { ...nfa, ...resized(nfa, size) }
}

type Columns = Record<'kind' | 'next' | 'argument' | 'rule' | 'depth', Int32Array>

function resized(columns: Columns | undefined, size: number): Columns {
  const column = (name: keyof Columns): Int32Array => {
    const old = columns?.[name] ?? new Int32Array(0)
    if (size <= old.length) return old.subarray(0, size)
    const larger = new Int32Array(size)
    larger.set(old)
    return larger
  }
  return {
    kind: column('kind'),
    next: column('next'),
    argument: column('argument'),
    rule: column('rule'),
    depth: column('depth'),
  }
}

/** Whether each of the states leads to `final` without consuming anything. */
function reachFinal(nfa: Nfa, final: number, end: number, states: readonly number[]): boolean {
  if (states.length === 0) return true
  const reached = reachBackwards(predecessors(nfa, final, end), final, (state) => nfa.kind[state] !== SYMBOL)
  return states.every((state) => reached[state - final])
}

/** The predecessors of each state of the rule that has the states from `final` up to `end`, indexed from `final`. */
export function predecessors(nfa: Nfa, final: number, end: number): number[][] {
  const lists = Array.from({ length: end - final }, (): number[] => [])
  for (let state = final + 1; state < end; state++) {
    lists[nfa.next[state]! - final]!.push(state)
    if (nfa.kind[state] === SPLIT) lists[nfa.argument[state]! - final]!.push(state)
  }
  return lists
}

/** Marks the states, indexed from `final`, that lead to it through states that `passes` allows. */
export function reachBackwards(
  lists: readonly (readonly number[])[],
  final: number,
  passes: (state: number) => boolean,
): Uint8Array {
  const reached = new Uint8Array(lists.length)
  reached[0] = 1
  for (const stack = [final]; stack.length > 0;) {
    for (const state of lists[stack.pop()! - final]!) {
      if (reached[state - final] || !passes(state)) continue
      reached[state - final] = 1
      stack.push(state)
    }
  }
  return reached
}
