import { Engine } from '../engine/engine.ts'
import { connectorOf } from '../protocol/of-scanner.ts'
import { stateNamesOf } from '../scan/state-names.ts'
import type { AnyTables, LexerTables, LexerTables2 } from '../scan/tables.ts'
import { CompiledLexer } from './compiled.ts'
import { notCompiled } from './declarations.ts'
import type { Lexer } from './interface.ts'
import { Keeper } from './keeper.ts'
import type { LexerOptions, NameOf, Rules, States, TypeOf } from './rules.ts'

interface LexerFunction {
  /** Declares a lexer. re2ts replaces the call with tables, so it must stand in a file named like `json.re.ts`. */
  <const R extends Rules>(rules: R, options?: LexerOptions): Lexer<TypeOf<R> | 'error'>
  /** Declares a lexer with states. It starts in the first. */
  states<const S extends States<S>>(
    states: S,
    options?: LexerOptions,
  ): Lexer<TypeOf<S[keyof S]> | 'error', NameOf<keyof S>>
  /** What re2ts turns a call into. The second argument only lends its type. */
  compiled<L = Lexer>(tables: LexerTables, declared?: L): L
  /** The same for a lexer that looks behind, or more than a character ahead. */
  compiled2<L = Lexer>(tables: LexerTables2, declared?: L): L
}

function compiled(tables: AnyTables): Lexer {
  return new CompiledLexer(tables.types, () => {
    const engine = new Engine(tables)
    const names = stateNamesOf(tables)
    const connect = connectorOf(engine.automaton, engine.take.bind(engine), engine.names.typeOfLabel, names)
    return { keeper: new Keeper(engine, names), connect }
  })
}

export const lexer = /* @__PURE__ */ Object.assign(() => notCompiled(), {
  states: notCompiled,
  compiled,
  compiled2(tables: LexerTables2) {
    if (tables.version !== 2) throw new Error('this lexer was compiled by a later re2ts; update the package')
    return compiled(tables)
  },
}) as LexerFunction
