// Thompson's construction for all patterns of a lexer, with their lookarounds as programs of their own.
import { NONE } from '../../automata/dfa.ts'
import type { Ranges } from '../../base/unicode/ranges.ts'
import type { LexerGrammar } from '../patterns/lower.ts'
import type { Lookaround, Ordered } from '../patterns/ordered.ts'

export type SetStep = Extract<Ordered, { kind: 'set' }> & { readonly next: number }

export type Assertion = { readonly next: number } & (
  | Extract<Ordered, { kind: 'ahead' | 'start' }>
  /** `behind` is an index of the program's `behinds`, and `test` one of its `tests`. */
  | { readonly kind: 'boundary'; readonly behind: number; readonly set: Ranges; readonly negate: boolean }
  | { readonly kind: 'lookbehind'; readonly behind: number; readonly negate: boolean }
  | { readonly kind: 'lookahead'; readonly test: number; readonly negate: boolean }
)

export type Step =
  | SetStep
  | Assertion
  /** Tries each in turn. */
  | { readonly kind: 'split'; readonly ways: number[] }
  /** Around a round of a quantifier that may be left out. JavaScript rejects such a round if it is empty. */
  | { readonly kind: 'enter' | 'leave'; readonly next: number }
  | { readonly kind: 'match' }

export interface Program {
  readonly steps: readonly Step[]
  /** For each step, the part of the grammar that it was made for. */
  readonly partOf: readonly number[]
  /** The first step of each part. */
  readonly entries: readonly number[]
  /** The first step of each lookbehind. One that stands inside another comes before it. */
  readonly behinds: readonly number[]
  /** The first steps of each lookahead. It holds where any of them leads to a match. */
  readonly tests: readonly (readonly number[])[]
}

/** `tooLarge` is called with the part that passes `most` steps. */
export function buildProgram({ rules, parts }: LexerGrammar, most: number, tooLarge: (part: number) => never): Program {
  const steps: Step[] = []
  const partOf: number[] = []
  const entries: number[] = []
  const behinds: number[] = []
  const tests: number[][] = []
  const numbers = new Map<string, number>()
  let part = NONE
  let visits = 0

  function add(step: Step): number {
    partOf.push(part)
    return steps.push(step) - 1
  }

  function numberOf(direction: 'lookahead' | 'lookbehind', { key, body }: Lookaround): number {
    const name = `${direction} ${key}`
    if (!numbers.has(name)) {
      const entry = build(body, add({ kind: 'match' }))
      numbers.set(name, (direction === 'lookahead' ? tests.push([entry]) : behinds.push(entry)) - 1)
    }
    return numbers.get(name)!
  }

  /** It works from right to left. */
  function build(node: Ordered, next: number): number {
    if (++visits > most) tooLarge(part)
    switch (node.kind) {
      case 'sequence':
        return node.items.reduceRight((rest, item) => build(item, rest), next)
      case 'choice':
        return add({ kind: 'split', ways: node.items.map((item) => build(item, next)) })
      case 'repeat':
        return repeat(node, next)
      case 'graph':
        return graph(node, next)
      case 'boundary':
        return add({
          kind: 'boundary',
          behind: numberOf('lookbehind', node.word),
          set: node.set,
          negate: node.negate,
          next,
        })
      case 'lookbehind':
        return add({ kind: 'lookbehind', behind: numberOf(node.kind, node.look), negate: node.negate, next })
      case 'lookahead':
        return add({ kind: 'lookahead', test: numberOf(node.kind, node.look), negate: node.negate, next })
      default:
        return add({ ...node, next })
    }
  }

  function repeat({ body, min, max, greedy }: Extract<Ordered, { kind: 'repeat' }>, next: number): number {
    let start = next
    for (let rounds = max === Infinity ? 1 : max - min; rounds > 0; rounds--) {
      const ways = [next, next]
      const split = add({ kind: 'split', ways })
      const leave = add({ kind: 'leave', next: max === Infinity ? split : start })
      ways[greedy ? 0 : 1] = add({ kind: 'enter', next: build(body, leave) })
      start = split
    }
    for (let i = 0; i < min; i++) start = build(body, start)
    return start
  }

  function graph({ states }: Extract<Ordered, { kind: 'graph' }>, next: number): number {
    const ways = states.map(({ accepts }) => (accepts ? [next] : []))
    const splits = ways.map((own) => add({ kind: 'split', ways: own }))
    states.forEach(({ edges }, i) => edges.forEach(({ label, to }) => ways[i]!.push(build(label, splits[to]!))))
    return splits[0]!
  }

  /** A first character, and then each at which no rule of the state matches. The first loses to any rule that does. */
  function fallback(character: Ordered, state: number, match: number): number {
    const rivals = entries.filter((_, other) => rules[parts[other]!.rule]!.state === state)
    const ways = [match, match]
    const loop = add({ kind: 'split', ways })
    const first = build(character, loop)
    ways[0] = add({ kind: 'lookahead', test: tests.push(rivals) - 1, negate: true, next: first })
    return first
  }

  for (const { rule, pattern } of parts) {
    part++
    const { role, state } = rules[rule]!
    const match = add({ kind: 'match' })
    entries.push(role === 'fallback' ? fallback(pattern, state, match) : build(pattern, match))
  }
  return { steps, partOf, entries, behinds, tests }
}
