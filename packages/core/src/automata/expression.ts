import type { Span } from '../base/source/file.ts'
import type { RuleStatement } from '../re2c/syntax/tree.ts'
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

export type TagRole =
  | { readonly kind: 'named'; readonly name: string; readonly history: boolean }
  /** `index` is 2k where group k opens and 2k + 1 where it closes. */
  | { readonly kind: 'capture'; readonly index: number }
  | { readonly kind: 'trailing' }

/** A tag that is always `distance` code units before another needs no tracking. */
export interface Anchor {
  /** The other tag, or `undefined` for the end of the match. */
  readonly base: number | undefined
  readonly distance: number
  /** Whether the base may be unmatched. */
  readonly optional: boolean
}

export interface Tag {
  readonly role: TagRole
  readonly span: Span
  readonly anchor?: Anchor
}

/** A rule as it stands in one condition. Of two rules of a condition, the one with the lower index wins. */
export interface Rule {
  readonly statement: RuleStatement
  readonly condition: number
  readonly expression: Expression
  /** Its tags are `firstTag` ≤ t < `endTag`. */
  readonly firstTag: number
  readonly endTag: number
  readonly groups: number
  /** The rule that this one repeats, for a match that the automaton accepts late. It has no priority of its own. */
  readonly variantOf?: number
}

export interface Grammar {
  readonly rules: readonly Rule[]
  readonly tags: readonly Tag[]
  readonly conditions: number
  /** Whether the automaton may accept variants of these rules, which takes a scanner that gives back trailing context. */
  readonly allowsVariants?: boolean
}

export function hasHistory({ role }: Tag): boolean {
  return role.kind === 'named' && role.history
}

export function sequence(items: readonly Expression[]): Expression {
  return items.length === 1 ? items[0]! : { kind: 'sequence', items }
}

export function choice(items: readonly Expression[]): Expression {
  return items.length === 1 ? items[0]! : { kind: 'choice', items }
}
