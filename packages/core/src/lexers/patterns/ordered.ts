import type { Expression } from '../../automata/expression.ts'
import type { Ranges } from '../../base/unicode/ranges.ts'
import { AT_END } from './symbols.ts'

/** A pattern without its syntax and flags. Unlike an `Expression`, it prefers some ways to match over others. */
export type Ordered =
  /** With `takesHalves`, a surrogate in the set also stands for that half of an astral character. */
  | { readonly kind: 'set'; readonly set: Ranges; readonly takesHalves?: boolean }
  /** Goes on if the next symbol is in the set. */
  | { readonly kind: 'ahead'; readonly set: Ranges }
  | { readonly kind: 'start' }
  | { readonly kind: 'boundary'; readonly word: Lookaround; readonly set: Ranges; readonly negate: boolean }
  | { readonly kind: 'lookahead' | 'lookbehind'; readonly look: Lookaround; readonly negate: boolean }
  | { readonly kind: 'sequence' | 'choice'; readonly items: readonly Ordered[] }
  | {
      readonly kind: 'repeat'
      readonly body: Ordered
      readonly min: number
      readonly max: number
      readonly greedy: boolean
    }
  /** Around a round of a quantifier that may be left out. JavaScript rejects such a round if it is empty. */
  | { readonly kind: 'enter' | 'leave' }
  /** A capture group that an option or a back-reference names. */
  | { readonly kind: 'group'; readonly number: number; readonly body: Ordered }
  /** One end of such a group. */
  | { readonly kind: 'mark'; readonly slot: number }
  /** It stands for the one of these groups that has matched. None is left once its RegExp has been read. */
  | {
      readonly kind: 'reference'
      readonly groups: readonly number[]
      readonly ignoreCase: boolean
      readonly unicode: boolean
    }
  /** It starts in its first state, and tries the edges of each in their order. */
  | { readonly kind: 'graph'; readonly states: readonly GraphState[] }

export interface Lookaround {
  /** Those with the same key match the same. */
  readonly key: string
  readonly body: Ordered
}

export interface GraphState {
  readonly accepts: boolean
  readonly edges: readonly { readonly label: Ordered; readonly to: number }[]
}

export const EMPTY_TEXT: Ordered = { kind: 'sequence', items: [] }

/** The slots of a group's start and of its end. */
export const openingOf = (group: number): number => 2 * group
export const closingOf = (group: number): number => 2 * group + 1

export function childrenOf(node: Ordered): readonly Ordered[] {
  if ('items' in node) return node.items
  if ('body' in node) return [node.body]
  if ('look' in node) return [node.look.body]
  return 'states' in node ? node.states.flatMap(({ edges }) => edges.map(({ label }) => label)) : []
}

/** The same language. A pattern in re2c's syntax takes its longest match, so the order does not matter. */
export function orderedOf(root: Expression): Ordered {
  const known = new Map<Expression, Ordered>()
  const convert = (expression: Expression): Ordered => {
    if (!known.has(expression)) known.set(expression, convertAnew(expression))
    return known.get(expression)!
  }
  function convertAnew(expression: Expression): Ordered {
    switch (expression.kind) {
      case 'units':
        return { kind: 'set', set: expression.set }
      case 'end':
        return { kind: 'ahead', set: AT_END }
      case 'sequence':
      case 'choice':
        return { kind: expression.kind, items: expression.items.map(convert) }
      case 'repeat':
        return { ...expression, body: convert(expression.body), greedy: true }
      case 'scope':
        return convert(expression.body)
      case 'automaton': {
        const states = expression.states.map(({ accepts, edges }) => ({
          accepts,
          edges: edges.map(({ label, to }) => ({ label: convert(label), to })),
        }))
        return { kind: 'graph', states }
      }
      default:
        return EMPTY_TEXT
    }
  }
  return convert(root)
}
