// Merges the states and the contexts of a draft that make no difference. Hopcroft's algorithm does that for any graph with
// labelled nodes and numbered edges, so the draft is given to it as one.
import { NONE, type Dfa } from '../../automata/dfa.ts'
import { minimize } from '../../automata/minimize.ts'
import { ensure } from '../../base/support/maps.ts'
import type { LexerGrammar } from '../patterns/lower.ts'
import { branchOf, type Draft } from './draft.ts'

/** The edges of a branch. Those of a state are its classes. Both have their context as the last. */
export const [TEST, NO, YES] = [0, 1, 2]
/** The edges of a context, which is a list of its origins. */
const [ORIGIN, REST] = [0, 1]

/** A state has the rule that wins before each class, and a branch the two that do after a no and a yes. */
export interface Winners {
  readonly kind: 'state' | 'branch' | 'context'
  readonly winners: readonly number[]
  /** As in a `Branch`. */
  readonly recalled: number | undefined
}

export interface Reduced {
  /** Its `rule` is an index of `labels`. */
  readonly graph: Dfa
  readonly labels: readonly Winners[]
  /** The node of each context that is left. The first is still that of the start of the input. */
  readonly contexts: readonly number[]
  /** For each of those, the origin of each lexer state and piece. */
  readonly origins: readonly (readonly number[])[]
}

export function reduce({ rules, parts }: LexerGrammar, draft: Draft): Reduced {
  const { alphabet, states, branches } = draft
  const classes = alphabet.size
  const width = Math.max(classes, YES + 1) + 1
  const homes = draft.origins.length
  const firstContext = states.length + branches.length
  const nodeOfContext = (context: number): number => firstContext + context * homes
  const size = nodeOfContext(draft.origins[0]!.length)
  const next = new Int32Array(size * width).fill(NONE)
  const rule = new Int32Array(size)
  const labels: Winners[] = []
  const numbers = new Map<string, number>()

  const nodeOf = (target: number): number => (target < NONE ? states.length + branchOf(target) : target)
  const ruleOf = (part: number): number =>
    part === NONE ? NONE : (parts[part]?.gives ?? part - parts.length + rules.length)
  function label(node: number, kind: Winners['kind'], winners: number[], recalled?: number): void {
    const key = `${kind} ${recalled} ${winners.every((winner) => winner === winners[0]) ? winners[0] : winners.join()}`
    rule[node] = ensure(numbers, key, () => labels.push({ kind, winners, recalled }) - 1)
  }
  /** A context matters only where a token can end, or recalled text can start. */
  function link(node: number, context: number, isTest: boolean): void {
    const { winners, recalled } = labels[rule[node]!]!
    const accepts = winners.some((winner) => winner !== NONE)
    if ((accepts && !isTest) || recalled !== undefined) next[(node + 1) * width - 1] = nodeOfContext(context)
  }

  states.forEach(({ context, isTest }, state) => {
    const winners: number[] = []
    for (let symbol = 0, cell = state * classes; symbol < classes; symbol++, cell++) {
      next[state * width + symbol] = nodeOf(draft.targets[cell]!)
      winners.push(ruleOf(draft.winners[cell]!))
    }
    label(state, 'state', winners)
    link(state, context, isTest)
  })
  branches.forEach(({ test, recalled, no, yes, context }, i) => {
    const node = states.length + i
    next.set([test, nodeOf(no.target), nodeOf(yes.target)], node * width + TEST)
    label(
      node,
      'branch',
      [ruleOf(no.winner), ruleOf(yes.winner)],
      recalled === undefined ? undefined : ruleOf(recalled),
    )
    link(node, context, false)
  })
  draft.origins.forEach((byContext, home) =>
    byContext.forEach((origin, context) => {
      const node = nodeOfContext(context) + home
      next[node * width + ORIGIN] = origin
      if (home + 1 < homes) next[node * width + REST] = node + 1
      label(node, 'context', [])
    }),
  )

  const starts = draft.origins[0]!.map((_, context) => nodeOfContext(context))
  const graph = minimize({ alphabet, size, width, starts, next, rule, tagging: undefined })
  const contexts = [...new Set(graph.starts)]
  const origins = contexts.map((first) => {
    const list: number[] = []
    for (let node = first; node !== NONE; node = graph.next[node * width + REST]!)
      list.push(graph.next[node * width + ORIGIN]!)
    return list
  })
  return { graph, labels, contexts, origins }
}
