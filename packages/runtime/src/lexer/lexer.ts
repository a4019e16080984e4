import { Engine } from '../engine/engine.ts'
import type { AnyTables, LexerTables, LexerTables2 } from '../engine/tables.ts'
import { FORMER_ENGINE, helperIsTooOld } from '../protocol/connect.ts'
import { protocolOfEngine } from '../protocol/of-engine.ts'
import { PROTOCOL, VERSION, type Protocol } from '../protocol/protocol.ts'
import { checkInput, type Input } from '../text/input.ts'
import type { Lexer, TokenizeOptions } from './interface.ts'
import { OWN_ENGINES } from './own-engines.ts'
import { Result, type Tokens } from './result.ts'
import type { LexerOptions, Re2cPattern, Rules, States, TypeOf } from './rules.ts'
import { makePrintable } from './tokens.ts'

interface LexerFunction {
  /** Declares a lexer. re2ts replaces the call with tables, so it must stand in a file named like `json.re.ts`. */
  <const R extends Rules>(rules: R, options?: LexerOptions): Lexer<TypeOf<R> | 'error'>
  /** Declares a lexer with states. It starts in the first. */
  states<const S extends States<S>>(states: S, options?: LexerOptions): Lexer<TypeOf<S[keyof S]> | 'error'>
  /** What re2ts turns a call into. The second argument only lends its type. */
  compiled<L = Lexer>(tables: LexerTables, declared?: L): L
  /** The same for a lexer that looks behind, or more than a character ahead. */
  compiled2<L = Lexer>(tables: LexerTables2, declared?: L): L
}

class CompiledLexer implements Lexer {
  declare readonly types: readonly string[]
  declare readonly codes: Record<string, number>
  readonly #tables: AnyTables
  #engine: Engine | undefined
  #protocol: Protocol | undefined

  constructor(tables: AnyTables) {
    this.#tables = tables
    this.codes = Object.create(null)
    this.types = tables.types
    tables.types.forEach((type, code) => (this.codes[type] = code))
    makePrintable('Tokens', Result)
    Object.defineProperties(this, {
      [PROTOCOL]: { value: (version: number) => (version === VERSION ? this.#connect() : undefined) },
      // These are what the helpers of earlier runtimes call first.
      [FORMER_ENGINE]: { value: helperIsTooOld },
      open: { value: helperIsTooOld },
    })
  }

  tokenize(input: Input, options?: TokenizeOptions): Tokens {
    checkInput(input)
    const engine = this.#start()
    const from = engine.states.parse(options?.state)
    // A result of another copy of the runtime cannot be filled.
    const reuse = options?.reuse
    return Result.scan(reuse instanceof Result ? reuse : new Result(), engine, input, from)
  }

  #connect(): Protocol {
    if (!this.#protocol) OWN_ENGINES.set((this.#protocol = protocolOfEngine(this.#start())), this.#start())
    return this.#protocol
  }

  #start(): Engine {
    return (this.#engine ??= new Engine(this.#tables))
  }
}

function notCompiled(): never {
  throw new Error(
    'this lexer was not compiled; it must stand in a file named *.re.ts that re2ts compiles, and not in an action',
  )
}

export const lexer = /* @__PURE__ */ Object.assign(() => notCompiled(), {
  states: notCompiled,
  compiled: (tables: LexerTables) => new CompiledLexer(tables),
  compiled2(tables: LexerTables2) {
    if (tables.version !== 2) throw new Error('this lexer was compiled by a later re2ts; update the package')
    return new CompiledLexer(tables)
  },
}) as LexerFunction

/**
 * Marks a pattern in re2c's syntax. It can use the definitions of the blocks above it.
 * @__NO_SIDE_EFFECTS__
 */
export function re(source: TemplateStringsArray, ...none: never[]): Re2cPattern {
  if (none.length > 0) throw new TypeError('`re` takes no `${…}`; use a definition, or an array of patterns')
  return { [Symbol.for('re2ts.re')]: source.raw[0], [Symbol.toStringTag]: 're' }
}
