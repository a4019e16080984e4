import { Engine } from '../engine/engine.ts'
import { AT_START } from '../engine/lists/token-arrays.ts'
import { FORMER_ENGINE, helperIsTooOld } from '../protocol/connect.ts'
import { connectorOf } from '../protocol/of-scanner.ts'
import { PROTOCOL, type Protocol } from '../protocol/protocol.ts'
import { stateNamesOf } from '../scan/state-names.ts'
import type { AnyTables, LexerTables, LexerTables2 } from '../scan/tables.ts'
import { checkInput, type Input } from '../text/input.ts'
import { codesOf, notCompiled } from './declarations.ts'
import type { Lexer, TokenizeOptions } from './interface.ts'
import { INTERNALS } from './internals.ts'
import { Keeper } from './keeper.ts'
import { Result, type Tokens } from './result.ts'
import type { LexerOptions, Rules, States, TypeOf } from './rules.ts'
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

/** A lexer unpacks its tables when it is first used. */
interface Internals {
  readonly tables: AnyTables
  keeper: Keeper | undefined
  connect: ((version: number) => Protocol | undefined) | undefined
}

class CompiledLexer implements Lexer {
  readonly codes: Record<string, number>
  readonly types: readonly string[]
  declare private readonly [INTERNALS]: Internals

  constructor(tables: AnyTables) {
    const internals: Internals = { tables, keeper: undefined, connect: undefined }
    this.codes = codesOf(tables.types)
    this.types = tables.types
    makePrintable('Tokens', Result)
    Object.defineProperties(this, {
      [INTERNALS]: { value: internals },
      [PROTOCOL]: { value: (version: number) => connect(internals, version) },
      // These are what the helpers of earlier runtimes call first.
      [FORMER_ENGINE]: { value: helperIsTooOld },
      open: { value: helperIsTooOld },
    })
  }

  tokenize(input: Input, options?: TokenizeOptions): Tokens {
    checkInput(input)
    const keeper = start(this[INTERNALS])
    const from = options?.state === undefined ? AT_START : keeper.states.parse(options.state)
    // A result of another copy of the runtime cannot be filled.
    const reuse = options?.reuse
    return Result.scan(reuse instanceof Result ? reuse : undefined, keeper, input, from)
  }
}

function start(internals: Internals): Keeper {
  return (internals.keeper ??= new Keeper(new Engine(internals.tables), stateNamesOf(internals.tables)))
}

function connect(internals: Internals, version: number): Protocol | undefined {
  const { engine, states } = start(internals)
  internals.connect ??= connectorOf(engine.automaton, engine.take.bind(engine), engine.names.typeOfLabel, states)
  return internals.connect(version)
}

export const lexer = /* @__PURE__ */ Object.assign(() => notCompiled(), {
  states: notCompiled,
  compiled: (tables: LexerTables) => new CompiledLexer(tables),
  compiled2(tables: LexerTables2) {
    if (tables.version !== 2) throw new Error('this lexer was compiled by a later re2ts; update the package')
    return new CompiledLexer(tables)
  },
}) as LexerFunction
