import type { Span } from '../../base/source/file.ts'

/** What the argument of `lexer` is made of, whether it was read from a file or passed to `buildLexer`. */
export type ArgumentValue = { readonly span: Span } & (
  | { readonly kind: 'string'; readonly text: string }
  /** `literal` has slashes and flags. Where the span holds just that text, a message can point into it. */
  | { readonly kind: 'regexp'; readonly literal: string }
  /** Its span is the pattern, without the tag and the backticks. */
  | { readonly kind: 're2c' }
  | { readonly kind: 'boolean'; readonly value: boolean }
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'undefined' | 'null' }
  /** Nothing that a lexer takes. `what` names it for a message, as in "a function". */
  | { readonly kind: 'other'; readonly what: string }
  | { readonly kind: 'array'; readonly items: readonly ArgumentValue[] }
  | { readonly kind: 'object'; readonly properties: ReadonlyMap<string, Property> }
)

export interface Property {
  /** Of its name. */
  readonly span: Span
  readonly value: ArgumentValue
}

/** A use of `lexer` or of `lexer.states`. */
export interface LexerDeclaration {
  readonly span: Span
  readonly hasStates: boolean
  readonly argument: ArgumentValue
  /** The second argument, if there is one. */
  readonly options: ArgumentValue | undefined
}

/** The options of a rule whose lists mean something else in another order. */
export const ORDERED_OPTIONS: readonly string[] = ['push', 'groups']

const KINDS = {
  string: 'a string',
  regexp: 'a RegExp',
  re2c: 're`…`',
  array: 'an array',
  object: 'an object',
  undefined: '`undefined`',
  null: 'null',
}

/** Names a value in a message. */
export function describeValue(value: ArgumentValue): string {
  if (value.kind === 'other') return value.what
  if (value.kind === 'boolean') return `\`${value.value}\``
  return value.kind === 'number' ? `the number ${value.value}` : KINDS[value.kind]
}
