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
  /** Gives the match this type, and adds it to the token before it if that has the same type and ends where it starts. */
  readonly join?: string | undefined
}

export interface FallbackOptions extends TokenOptions {
  /** Takes each run of characters at which no rule matches. */
  readonly fallback: true
}

export interface RuleOptions<State extends string = never> extends TokenOptions {
  readonly match: Pattern
  /** The rules that beat this one with a longer match: under first match, or where this one matches empty text. */
  readonly longer?: readonly string[] | undefined
  /** Returns to the level of the last `push`, or goes back so many levels, or all. It stops at the bottom. */
  readonly pop?: boolean | number | 'all' | undefined
  /** Goes on in this state, after any `pop`. */
  readonly next?: State | undefined
  /** Goes on in this state until a `pop`. Of a list of states, the last ends on top. */
  readonly push?: State | readonly State[] | undefined
  /** Gives a match another type by its whole text: a list of words that are their own types, or patterns for each type. */
  readonly keywords?: readonly string[] | { readonly [type: string]: Pattern } | undefined
  /** Splits a match into tokens, with a type or `null` for each capture group. */
  readonly groups?: readonly (string | null)[] | undefined
  /** Keeps the text of the capture group with this number on the levels that it pushes, or else on the one that it ends on. */
  readonly remember?: number | undefined
  /** Lets the capture group with this number match only the text that the present level remembers. */
  readonly recall?: number | undefined
}

/** A rule for each type of token. By default the longest match wins, and then the first rule. */
export type Rules<State extends string = never> = {
  readonly [type: string]: Pattern | RuleOptions<State> | FallbackOptions
}

/** The names of an object's properties as they are at run time, where `404` is a string. */
export type NameOf<Key> = Key extends string | number ? `${Key}` : never

/** The rules of each state. */
export type States<Self> = { readonly [State in keyof Self]: Rules<NameOf<keyof Self>> }

type OwnType<Rule, Name> = Rule extends { readonly skip: true }
  ? never
  : Rule extends { readonly join: infer Type extends string } | { readonly type: infer Type extends string }
    ? `${Type}`
    : NameOf<Name>

type KeywordTypes<Rule> = Rule extends { readonly keywords: infer Keywords }
  ? Keywords extends readonly (infer Word extends string)[]
    ? Word
    : NameOf<keyof Keywords>
  : never

type GroupTypes<Rule> = Rule extends { readonly groups: readonly (infer Type)[] } ? Extract<Type, string> : never

type TypeOfRule<Rule, Name> = OwnType<Rule, Name> | KeywordTypes<Rule> | GroupTypes<Rule>

/** The types of the tokens that a lexer gives, or that rules give. Those of a union are those of each. */
export type TypeOf<Of> =
  Of extends AnyLexer<infer Type extends string>
    ? Type
    : string extends keyof Of
      ? string
      : {
          [Name in keyof Of]-?: TypeOfRule<Of[Name], Name>
        }[keyof Of]
