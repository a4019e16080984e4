import type { AutomatonCache } from './automata/cache.ts'
import { valueOf } from './base/config/assign.ts'
import type { CompileOptions, CompileResult } from './base/config/options.ts'
import { readOptions } from './base/config/read-options.ts'
import { decodeSource } from './base/decode.ts'
import { CompileError } from './base/diagnostics/diagnostic.ts'
import { Reporter } from './base/diagnostics/reporter.ts'
import type { Fragment } from './base/output/output.ts'
import { buildSourceMap } from './base/output/source-map.ts'
import { createSourceFile, type SourceFile } from './base/source/file.ts'
import { JSX_NAME, TYPESCRIPT_NAME } from './base/source/names.ts'
import { analyse } from './blocks/analyses/analysed.ts'
import { checkScanner } from './blocks/analyses/check.ts'
import { obtainAutomaton } from './blocks/automaton/obtain.ts'
import { findMatchVariables } from './blocks/host-code/match-variables.ts'
import { checkVariables } from './blocks/host-code/variables.ts'
import { lowerRules } from './blocks/resolve/grammar.ts'
import { checkConditionNames } from './blocks/resolve/misspelt.ts'
import { resolveBlocks } from './blocks/resolve/resolve.ts'
import { describeBlock, type BlockStats } from './blocks/stats.ts'
import { compileLexer } from './lexers/compile.ts'
import { findLexerCalls } from './lexers/find/calls.ts'
import { findNamesOfCalls } from './lexers/find/names.ts'
import { describeLexer, type LexerStats } from './lexers/stats.ts'
import { warnOfDoubts } from './lexers/verify/doubts.ts'
import { Includes, type FileOptions } from './re2c/files/includes.ts'
import { readItems } from './re2c/files/read.ts'
import { chooseTarget, type TargetOptions } from './targets.ts'

export interface InternalOptions extends CompileOptions, FileOptions, TargetOptions {
  /** One for each file, kept between compilations. */
  cache?: AutomatonCache | undefined
}

export interface InternalResult extends CompileResult {
  /** `code` in pieces, each with its origin. */
  fragments: readonly Fragment[]
  blocks: BlockStats[]
  lexers: LexerStats[]
}

/** Replaces each re2c block of a source file with a scanner, and each lexer with tables. Bytes are read as UTF-8, or as UTF-16 after its mark. */
export function compile(source: string | Uint8Array, options: CompileOptions = {}): CompileResult {
  const { code, map, diagnostics, dependencies, header } = compileInDetail(source, options)
  return { code, map, diagnostics, dependencies, ...(header && { header }) }
}

export function compileInDetail(source: string | Uint8Array, options: InternalOptions = {}): InternalResult {
  const reporter = new Reporter(options.warnings ?? {}, options.warningsAsErrors ?? false)
  const filename = options.filename ?? '<input>'
  try {
    const result = reporter.attempt(() => runStages(decodeSource(filename, source, reporter), options, reporter))
    if (result) return result
  } catch (error) {
    // Raised limits or a small stack can let a spec exhaust what the engine has to give.
    if (!(error instanceof RangeError)) throw error
    const top = { file: createSourceFile(filename, ''), start: 0, end: 0 }
    reporter.error(top, 'limit', `this spec is too large for the JavaScript engine (${error.message})`)
  }
  throw new CompileError(reporter.diagnostics)
}

function runStages(file: SourceFile, options: InternalOptions, reporter: Reporter): InternalResult {
  /** Goes on after a fault, so that one run reports those of all blocks and lexers. */
  const attemptEach = <T, R>(list: readonly T[], stage: (each: T) => R): R[] =>
    list.flatMap((each) => reporter.attempt(() => stage(each)) ?? [])
  const { cache } = options
  const target = chooseTarget(options)
  const { config: initial, limits } = readOptions(options, { file, start: 0, end: 0 }, reporter)
  reporter.throwIfFailed()

  const includes = new Includes(file, options, limits, reporter)
  const typed = options.language ? options.language === 'ts' : TYPESCRIPT_NAME.test(file.name)
  const jsx = JSX_NAME.test(file.name)
  const flexSyntax = valueOf(initial, 'flex-syntax') === true
  const bytesInLiterals = valueOf(initial, 'input-encoding') === 'ascii'
  const items = readItems(file, { reporter, limits, jsx, flexSyntax, bytesInLiterals }, includes)
  const { scanners, config, definitionsBefore } = resolveBlocks(items, initial, limits, reporter)
  reporter.throwIfFailed()

  checkConditionNames(items, scanners, reporter)
  const language = { typed: typed || TYPESCRIPT_NAME.test(file.name), jsx }
  if (target.checksVariables) checkVariables(file, items, scanners, language, reporter)
  const calls = findLexerCalls(file, items, language, { includes, options }, limits, reporter)
  reporter.throwIfFailed()

  const matchVariablesOf = findMatchVariables(items, scanners, language, reporter)
  const lowered = scanners.map((scanner) => ({
    ...scanner,
    matchVariables: matchVariablesOf(scanner),
    grammar: lowerRules(scanner, limits, reporter),
  }))
  reporter.throwIfFailed()

  const analysed = attemptEach(lowered, (scanner) =>
    analyse(scanner, obtainAutomaton(scanner.grammar, scanner.settings, limits, reporter, cache)),
  )
  for (const scanner of analysed) checkScanner(scanner, reporter)
  const lexers = attemptEach(calls, (call) => ({
    call,
    ...compileLexer(call, definitionsBefore(call.item), limits, reporter, cache),
  }))
  for (const { call, spec } of lexers) warnOfDoubts(call, spec, reporter)
  reporter.throwIfFailed()
  cache?.sweep()

  const { main, header, module } = target.write({ items, config, typed, language, analysed, lexers }, reporter)
  let names: Map<number, string> | undefined
  const namesOfCalls = (): Map<number, string> => (names ??= findNamesOfCalls(file, items, language))
  return {
    code: main.toString(),
    map: buildSourceMap(main.fragments, file),
    diagnostics: reporter.diagnostics,
    dependencies: [...includes.files.keys()],
    ...(header && { header }),
    fragments: main.fragments,
    blocks: analysed.map((scanner, i) => describeBlock(scanner, i, module)),
    lexers: lexers.map(({ call, spec, machine, tables }) =>
      describeLexer(call, machine, { spec, tables, definitions: definitionsBefore(call.item), limits }, namesOfCalls),
    ),
  }
}
