import type { Token } from '../text/token.ts'

/** For some types of tokens, a function from the text to the value. */
export type Converters<Type> = { readonly [Name in Type & PropertyKey]?: (text: string) => unknown }

export interface ValueOption<Type, Values> {
  /** Gives each token a `value`: what the function for its type makes of its text, or else the text. */
  value?: (Values & (keyof Values extends Type ? unknown : { noSuchType: Exclude<keyof Values, Type> })) | undefined
}

export type ValueOf<Type, Values> = Type extends keyof Values
  ? Values[Type] extends (text: string) => infer Value
    ? Value
    : unknown
  : string

/** A token whose `type` tells the type of its `value`. Without converters, it has none. */
export type ValueToken<Type, Values> = {} extends Values
  ? Token<Type>
  : Type extends unknown
    ? Token<Type> & { value: ValueOf<Type, Values> }
    : never

export type Convert = (type: unknown, text: string) => unknown

export function converterOf(values: object | undefined): Convert | undefined {
  if (!values) return undefined
  // With a prototype, a token of the type `constructor` would find a function.
  const functions: Record<string, ((text: string) => unknown) | undefined> = Object.setPrototypeOf({ ...values }, null)
  return (type, text) => {
    const convert = functions[type as string]
    return convert ? convert(text) : text
  }
}
