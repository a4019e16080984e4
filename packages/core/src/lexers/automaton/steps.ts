// Thompson's construction for all patterns of a lexer, with their lookarounds as programs of their own.
import { NONE } from '../../automata/dfa.ts'
import type { Ranges } from '../../base/unicode/ranges.ts'
import type { LexerGrammar } from '../patterns/lower.ts'
import { closingOf, openingOf, type Lookaround, type Ordered } from '../patterns/ordered.ts'
import { usesOf } from '../rules/groups.ts'

export type SetStep = Extract<Ordered, { kind: 'set' }> & { readonly next: number }

export type Assertion = { readonly next: number } & (
  | Extract<Ordered, { kind: 'ahead' | 'start' }>
  /** `behind` is an index of the program's `behinds`, and `test` one of its `tests`. */
  | { readonly kind: 'boundary'; readonly behind: number; readonly set: Ranges; readonly negate: boolean }
  | { readonly kind: 'lookbehind'; readonly behind: number; readonly negate: boolean }
  | { readonly kind: 'lookahead'; readonly test: number; readonly negate: boolean; readonly isForMark?: true }
  /** Holds if the remembered text follows, and after it the rest of the pattern. `mark` is the start of its group. */
  | { readonly kind: 'recall'; readonly mark: number }
)

export type Step =
  | SetStep
  | Assertion
  /** Tries each in turn. */
  | { readonly kind: 'split'; readonly ways: number[] }
  | { readonly kind: 'enter' | 'leave'; readonly next: number }
  /** A test goes on to `next`. A piece takes the first exit, or the second inside a round that is still empty. */
  | { readonly kind: 'mark'; readonly next: number; readonly exits: readonly [number, number] }
  /** With an index of the program's `marks`, only a piece ends here, and not its pattern. */
  | { readonly kind: 'match'; readonly mark?: number }

/**
 * A `piece` is tried, and a `whole` one has to take a given text. One that is `sure` is known to match, and a `linked` one is
 * followed by the rest of its chain, which fails if it should have. Until those two have matched, they need fewer tests.
 */
export type PieceMode = 'piece' | 'whole' | 'sure' | 'linked'

/**
 * A pattern is cut into pieces at the ends of its groups. `(A)(B)` splits where `A(?=B)` ends, so each piece ends in a
 * lookahead for all the rest.
 */
export interface Mark {
  readonly slot: number
  /** The first step of the next piece, unless nothing more has to be found. */
  readonly entry: number | undefined
  readonly mode: PieceMode
  /** At the start of a recalled group, the flags that its text is compared under. */
  readonly recall?: '' | 'i' | 'iu' | undefined
}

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
  readonly marks: readonly Mark[]
}

/** `tooLarge` is called with the part that passes `most` steps. */
export function buildProgram({ rules, parts }: LexerGrammar, most: number, tooLarge: (part: number) => never): Program {
  const steps: Step[] = []
  const partOf: number[] = []
  const entries: number[] = []
  const behinds: number[] = []
  const tests: number[][] = []
  const marks: Mark[] = []
  const numbers = new Map<string, number>()
  /** The slots that the present part has to find. */
  let slots: readonly number[] = []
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
      case 'group':
        return group(node, next)
      case 'mark':
        return mark(node.slot, next)
      case 'reference':
        throw new Error('a back-reference has not been written out')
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

  function group({ number, body }: Extract<Ordered, { kind: 'group' }>, next: number): number {
    const isRecalled = slots.length > 0 && rules[parts[part]!.rule]!.recall?.number === number
    if (!isRecalled) return mark(openingOf(number), build(body, mark(closingOf(number), next)))
    const end = add({ kind: 'match', mark: marks.push({ slot: closingOf(number), entry: next, mode: 'linked' }) - 1 })
    const start =
      marks.push({
        slot: openingOf(number),
        entry: build(body, end),
        mode: 'whole',
        recall: parts[part]!.folding ?? '',
      }) - 1
    return add({ kind: 'recall', mark: start, next: add({ kind: 'match', mark: start }) })
  }

  function mark(slot: number, next: number): number {
    if (!slots.includes(slot)) return next
    const { rule, lastGroup } = parts[part]!
    // Only its pieces can tell whether a rule with recalled text matches, and how far.
    const mode = rules[rule]!.recall ? 'linked' : 'sure'
    const isLast = mode === 'sure' && slot === closingOf(lastGroup!)
    const exitTo = (rest: number): number => {
      const end = add({ kind: 'match', mark: marks.push({ slot, entry: isLast ? undefined : rest, mode }) - 1 })
      return add({ kind: 'lookahead', test: tests.push([rest]) - 1, negate: false, isForMark: true, next: end })
    }
    return add({ kind: 'mark', next, exits: [exitTo(next), exitTo(add({ kind: 'enter', next }))] })
  }

  function graph({ states }: Extract<Ordered, { kind: 'graph' }>, next: number): number {
    const ways = states.map(({ accepts }) => (accepts ? [next] : []))
    const splits = ways.map((own) => add({ kind: 'split', ways: own }))
    states.forEach(({ edges }, i) => edges.forEach(({ label, to }) => ways[i]!.push(build(label, splits[to]!))))
    return splits[0]!
  }

  /** A first character, and then each at which no rule of the state matches. The first loses to any rule that does. */
  function fallback(character: Ordered, state: number, match: number): number {
    const rivals = entries.filter(
      (_, other) => parts[other]!.use === 'match' && rules[parts[other]!.rule]!.state === state,
    )
    const ways = [match, match]
    const loop = add({ kind: 'split', ways })
    const first = build(character, loop)
    ways[0] = add({ kind: 'lookahead', test: tests.push(rivals) - 1, negate: true, next: first })
    return first
  }

  for (const { rule, use, pattern } of parts) {
    part++
    slots = use === 'groups' ? usesOf(rules[rule]!).flatMap(({ number }) => [openingOf(number), closingOf(number)]) : []
    const { role, state } = rules[rule]!
    const match = add({ kind: 'match' })
    entries.push(role === 'fallback' ? fallback(pattern, state, match) : build(pattern, match))
  }
  return { steps, partOf, entries, behinds, tests, marks }
}
