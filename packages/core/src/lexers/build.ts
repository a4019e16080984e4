import type { Lexer, LexerOptions, Rules, States, TypeOf } from '@re2ts/runtime'
import type { CompileOptions } from '../base/config/options.ts'
import { readOptions } from '../base/config/read-options.ts'
import type { Diagnostic } from '../base/diagnostics/diagnostic.ts'
import { Reporter } from '../base/diagnostics/reporter.ts'
import { createSourceFile } from '../base/source/file.ts'
import { compileLexer } from './compile.ts'
import { valueOfObject } from './find/objects.ts'
import { openLexer } from './tables/open.ts'

export type BuildLexerOptions = Pick<CompileOptions, 'limits' | 'warnings' | 'warningsAsErrors'> & LexerOptions

export interface BuiltLexer<Type extends string = string, State extends string = string> extends Lexer<Type, State> {
  /** Warnings. Errors are thrown as a `CompileError`. */
  readonly diagnostics: Diagnostic[]
}

/** Compiles a lexer now, from rules that are only known at run time. */
export function buildLexer<const R extends Rules>(
  rules: R,
  options: BuildLexerOptions = {},
): BuiltLexer<TypeOf<R> | 'error'> {
  return build(rules, false, options)
}

/** The same for a lexer with states. It starts in the first. */
buildLexer.states = <const S extends States<S>>(
  states: S,
  options: BuildLexerOptions = {},
): BuiltLexer<TypeOf<S[keyof S]> | 'error', `${keyof S & (string | number)}`> => build(states, true, options)

function build<Type extends string>(given: unknown, hasStates: boolean, options: BuildLexerOptions): BuiltLexer<Type> {
  const reporter = new Reporter(options.warnings ?? {}, options.warningsAsErrors ?? false)
  const name = hasStates ? 'states' : 'rules'
  const span = { file: createSourceFile(name, ''), start: 0, end: 0 }
  const tables = reporter.attempt(() => {
    const { limits } = readOptions(options, span, reporter)
    const argument = valueOfObject(given, name, limits, reporter)
    return compileLexer(
      { span, hasStates, argument, options: valueOfObject({ order: options.order }, 'options', limits, reporter) },
      new Map(),
      limits,
      reporter,
    ).tables
  })
  reporter.throwIfFailed()
  return Object.assign(openLexer<Type>(tables!), { diagnostics: reporter.diagnostics })
}
