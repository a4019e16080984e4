// The helpers' side of the protocol. They must not import the engine, or a project without a lexer would ship it.
import { protocolOfFirstLexer, type FirstLexer } from './of-first-runtime.ts'
import { protocolOfSecondEngine, type SecondEngine } from './of-second-runtime.ts'
import { PROTOCOL, VERSION, type Protocol } from './protocol.ts'

/** Before there was a protocol, a lexer had a function that gave its whole engine under this key. */
export const FORMER_ENGINE = /* @__PURE__ */ Symbol.for('re2ts.engine')

export function helperIsTooOld(): never {
  throw new TypeError(
    'this lexer is of a later re2ts than the helper that it was passed to; update re2ts where the helper is imported, and rebuild that package',
  )
}

/** `expected` names what the caller takes, for the error. */
export function protocolOf(lexer: unknown, expected = 'a lexer or a scan function'): Protocol {
  const { [PROTOCOL]: connect, [FORMER_ENGINE]: start, open, run } = Object(lexer) as Record<PropertyKey, unknown>
  if (typeof connect === 'function') return (connect(VERSION) as Protocol | undefined) ?? helperIsTooOld()
  if (typeof start === 'function') return protocolOfSecondEngine(start() as SecondEngine)
  if (typeof open === 'function' && typeof run === 'function') return protocolOfFirstLexer(lexer as FirstLexer)
  throw new TypeError(`the first argument must be ${expected}`)
}
