// What the helpers know of a lexer. They must not import the engine, or a project without a lexer would ship it.
import type { Engine } from '../engine/engine.ts'
import type { Input } from '../text/input.ts'
import type { Tokens } from './result.ts'

export interface Lexer<Type extends string = string> {
  /** Finds all tokens of a string, or of UTF-8. A result that is passed as `reuse` is overwritten and returned. */
  tokenize(input: Input, options?: { reuse?: Tokens | undefined }): Tokens<Type>
  /** The name of each code. */
  readonly types: readonly Type[]
  /** The code of each name. */
  readonly codes: { readonly [Name in Type]: number }
}

/** The key of a function that gives a lexer's engine. A program can hold two copies of this module. */
export const ENGINE = /* @__PURE__ */ Symbol.for('re2ts.engine')

export function engineOf(lexer: Lexer): Engine {
  const start: unknown = Reflect.get(Object(lexer), ENGINE)
  if (typeof start !== 'function') throw new TypeError('the first argument must be a lexer or a scan function')
  return start()
}
