import type { Assignment } from '../../base/config/assign.ts'
import type { Span } from '../../base/source/file.ts'
import type { Ranges } from '../../base/unicode/ranges.ts'

export interface ClassItem {
  readonly set: Ranges
  /** From Unicode's data, so it is cut to fit the encoding where a written range would be an error. */
  readonly property: boolean
  readonly span: Span
}

export type Pattern = { readonly span: Span } & (
  | { readonly kind: 'string'; readonly codes: readonly number[]; readonly singleQuoted: boolean }
  | { readonly kind: 'class'; readonly items: readonly ClassItem[]; readonly negated: boolean }
  | { readonly kind: 'end' }
  | { readonly kind: 'tag'; readonly name: string; readonly history: boolean }
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'group'; readonly body: Pattern; readonly bang: boolean }
  | { readonly kind: 'upTo'; readonly body: Pattern }
  | { readonly kind: 'sequence' | 'choice' | 'difference'; readonly items: readonly Pattern[] }
  | { readonly kind: 'repeat'; readonly body: Pattern; readonly min: number; readonly max: number }
)

/** A piece of the user's code. */
export interface Action {
  /** With its braces, if it has any. */
  readonly span: Span
  readonly braced: boolean
  /** Holds a `break` or `continue` without a label, which no generated statement may capture. */
  readonly breaks: boolean
  readonly continues: boolean
  /** Certainly does not run off its end. */
  readonly leaves: boolean
  /** The identifiers and keywords in it, other than property names. */
  readonly words: ReadonlySet<string>
}

export interface ConditionName {
  readonly name: string
  readonly span: Span
}

export type Hook = 'entry' | 'pre_rule' | 'post_rule'

/** The condition that `<>` creates, and the name of the only one in a block without conditions. */
export const ZERO_CONDITION = '0'
export const NO_CONDITION = ''

export interface RuleStatement {
  readonly kind: 'rule'
  readonly span: Span
  readonly conditions: readonly string[]
  /** Absent in the default rule `*`. */
  readonly pattern: Pattern | undefined
  readonly trailing: Pattern | undefined
  readonly next: ConditionName | undefined
  /** Absent in a `:=>` rule. */
  readonly action: Action | undefined
}

export interface HookStatement {
  readonly kind: 'hook'
  readonly span: Span
  readonly conditions: readonly string[]
  readonly hook: Hook
  readonly action: Action
}

export type Statement =
  | RuleStatement
  | HookStatement
  | { readonly kind: 'definition'; readonly span: Span; readonly name: string; readonly pattern: Pattern }
  | { readonly kind: 'configuration'; readonly assignment: Assignment }
  | { readonly kind: 'use'; readonly span: Span; readonly name: string }

export interface Block {
  readonly kind: 'block'
  readonly span: Span
  readonly scope: 'global' | 'local' | 'rules' | 'use'
  readonly name: string | undefined
  readonly statements: readonly Statement[]
  /** The same for blocks in one host function, whose size they share. */
  readonly owner: string
}

export type ListKind = 'max' | 'maxnmatch' | 'stags' | 'mtags' | 'svars' | 'mvars' | 'conditions'

/** A block that expands to facts about other blocks. */
export interface ListBlock {
  readonly kind: 'list'
  readonly span: Span
  readonly list: ListKind
  /** The blocks that it is about; empty for all of them. */
  readonly names: readonly string[]
  readonly format: string | undefined
  readonly separator: string
}

/** A spec is a flat list of these, with included files spliced in. */
export type Item =
  | Block
  | ListBlock
  | { readonly kind: 'host'; readonly span: Span }
  /** Ends an included file, whose last line may be a comment without a line end. */
  | { readonly kind: 'newline'; readonly span: Span }
  | { readonly kind: 'header'; readonly span: Span; readonly on: boolean }
