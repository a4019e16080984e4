import { codesOf, notCompiled } from '../lexer/declarations.ts'
import type { AnyLexer, StateOption } from '../lexer/interface.ts'
import type { LexerOptions, NameOf, Rules, States, TypeOf } from '../lexer/rules.ts'
import type { BaseTokens } from '../lexer/tokens.ts'
import { connectorOf } from '../protocol/of-scanner.ts'
import { PROTOCOL } from '../protocol/protocol.ts'
import { openAutomaton } from '../scan/automaton.ts'
import { expectedIn, List } from '../scan/list.ts'
import { loopOf } from '../scan/loop.ts'
import { openScan, type Features, type Scan } from '../scan/scan.ts'
import { scanUpTo } from '../scan/scanner.ts'
import type { BaseTables, Lookaround } from '../scan/tables.ts'
import { checkInput, type Input } from '../text/input.ts'
import { ONLY_STATE } from './only-state.ts'
import { SmallResult } from './result.ts'

export interface Lexer<Type extends string = string, State extends string = string> extends AnyLexer<Type, State> {
  /** Finds all tokens of a string, or of UTF-8. */
  tokenize(input: Input, options?: StateOption): BaseTokens<Type>
}

/**
 * The tables of a small lexer, which are a stored format. They lack what only `re2ts/runtime` uses, and hold each export
 * of `re2ts/features` that they need, under its own name.
 */
export type SmallTables = BaseTables & Partial<Lookaround> & Pick<Features, 'lookahead' | 'stack'>

interface LexerFunction {
  /** Declares a lexer. re2ts replaces the call with tables, so it must stand in a file named like `json.re.ts`. */
  <const R extends Rules>(rules: R, options?: LexerOptions): Lexer<TypeOf<R> | 'error'>
  /** Declares a lexer with states. It starts in the first. */
  states<const S extends States<S>>(
    states: S,
    options?: LexerOptions,
  ): Lexer<TypeOf<S[keyof S]> | 'error', NameOf<keyof S>>
  /** What re2ts turns a call into. The second argument only lends its type. */
  compiled<L = Lexer>(tables: SmallTables, declared?: L): L
}

function compiled(tables: SmallTables): Lexer {
  const { types } = tables
  const automaton = openAutomaton(tables, tables)
  const loop = loopOf(automaton)
  const names = tables.stack?.namesOf(tables) ?? ONLY_STATE

  /** It takes all of a text, also where some would do. */
  function take(scan: Scan): List {
    const tokens = new List(expectedIn(scan.input.length - scan.at))
    scanUpTo(scan, loop, tokens, scan.input.length)
    return tokens
  }

  function tokenize(input: Input, options?: StateOption): BaseTokens {
    checkInput(input)
    const scan = openScan(automaton, input, names.parse(options?.state))
    return new SmallResult(input, take(scan), types, names.format(scan.levels))
  }

  return Object.defineProperty({ codes: codesOf(types), types, tokenize }, PROTOCOL, {
    value: connectorOf(automaton, take, types, names),
  })
}

export const lexer = /* @__PURE__ */ Object.assign(() => notCompiled(), {
  states: notCompiled,
  compiled,
}) as LexerFunction
