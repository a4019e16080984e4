import type { AnyLexer } from './interface.ts'

/** A pattern in re2c's syntax, made with the tag `re`. */
export interface Re2cPattern {
  readonly [Symbol.toStringTag]: 're'
}

/** Literal text, a RegExp, a pattern in re2c's syntax, or any of several. */
export type Pattern = string | RegExp | Re2cPattern | readonly Pattern[]

export interface LexerOptions {
  /** Which rule wins: that with the longest match, which is the default, or the first that matches. */
  readonly order?: 'longest' | 'first' | undefined
}

interface TokenOptions {
  /** Leaves the token out of the result. */
  readonly skip?: boolean | undefined
  /** The token's type, in place of the rule's name. */
  readonly type?: string | undefined
}

export interface FallbackOptions extends TokenOptions {
  /** Takes each run of characters at which no rule matches. */
  readonly fallback: true
}

export interface RuleOptions<State extends string = never> extends TokenOptions {
  readonly match: Pattern
  /** Under first match, the rules that beat this one with a longer match. */
  readonly longer?: readonly string[] | undefined
  /** Goes on in this state. */
  readonly next?: State | undefined
  /** Goes on in this state, until a `pop`. */
  readonly push?: State | undefined
  /** Returns to the state of the last `push`, if there is one. */
  readonly pop?: boolean | undefined
}

/** A rule for each type of token. By default the longest match wins, and then the first rule. */
export type Rules<State extends string = never> = {
  readonly [type: string]: Pattern | RuleOptions<State> | FallbackOptions
}

/** The names of an object's properties as they are at run time, where `404` is a string. */
type NameOf<Key> = Key extends string | number ? `${Key}` : never

/** The rules of each state. */
export type States<Self> = { readonly [State in keyof Self]: Rules<NameOf<keyof Self>> }

type TypeOfRule<Rule, Name> = Rule extends { readonly type: infer Type extends string } ? `${Type}` : NameOf<Name>

/** The types of the tokens that a lexer gives, or that rules give. Those of a union are those of each. */
export type TypeOf<Of> =
  Of extends AnyLexer<infer Type extends string>
    ? Type
    : string extends keyof Of
      ? string
      : {
          [Name in keyof Of]-?: Of[Name] extends { readonly skip: true } ? never : TypeOfRule<Of[Name], Name>
        }[keyof Of]
