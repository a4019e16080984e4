import type { Ranges } from '../base/unicode/ranges.ts'

/** A regular expression over code units. */
export type Expression =
  | { readonly kind: 'units'; readonly set: Ranges }
  | { readonly kind: 'end' }
  | { readonly kind: 'tag'; readonly tag: number }
  /** Marks the tags `from` ≤ t < `to` as not matched, on a path that passes them by. */
  | { readonly kind: 'unset'; readonly from: number; readonly to: number }
  /** A subexpression that POSIX wants to be as long as possible. */
  | { readonly kind: 'scope'; readonly body: Expression }
  | { readonly kind: 'sequence' | 'choice'; readonly items: readonly Expression[] }
  /** `min` is at least 1: an optional part is a choice. */
  | { readonly kind: 'repeat'; readonly body: Expression; readonly min: number; readonly max: number }
  /** For a language that is simpler to give as an automaton. It starts in its first state, and holds no tags. */
  | { readonly kind: 'automaton'; readonly states: readonly AutomatonState[] }

export interface AutomatonState {
  readonly accepts: boolean
  /** Each label consumes something, or is the end of input. */
  readonly edges: readonly { readonly label: Expression; readonly to: number }[]
}

export const EMPTY: Expression = { kind: 'sequence', items: [] }

export function sequence(items: readonly Expression[]): Expression {
  return items.length === 1 ? items[0]! : { kind: 'sequence', items }
}

export function choice(items: readonly Expression[]): Expression {
  return items.length === 1 ? items[0]! : { kind: 'choice', items }
}
