// What the helpers know of a lexer. They must not import the engine, or a project without a lexer would ship it.
import type { Engine } from '../engine/engine.ts'
import type { Input } from '../text/input.ts'
import type { Tokens } from './result.ts'

export interface StateOption {
  /** Where to start: the name of a state, or the `state` of a result. */
  state?: string | undefined
}

export interface TokenizeOptions extends StateOption {
  /** A result to overwrite and return. */
  reuse?: Tokens | undefined
}

export interface Lexer<Type extends string = string> {
  /** Finds all tokens of a string, or of UTF-8. */
  tokenize(input: Input, options?: TokenizeOptions): Tokens<Type>
  /** The name of each code. */
  readonly types: readonly Type[]
  /** The code of each name. */
  readonly codes: { readonly [Name in Type]: number }
}

/** The key of a function that gives a lexer's engine. A program can hold two copies of this module. */
export const ENGINE = /* @__PURE__ */ Symbol.for('re2ts.engine')

export function engineOf(lexer: Lexer, expected = 'a lexer or a scan function'): Engine {
  const start: unknown = Reflect.get(Object(lexer), ENGINE)
  if (typeof start !== 'function') throw new TypeError(`the first argument must be ${expected}`)
  return start()
}
