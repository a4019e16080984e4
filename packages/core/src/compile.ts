import { checkScanner, type Analysed } from './analyses/check.ts'
import { drawAutomata } from './backend/dot.ts'
import { emitLexer } from './backend/emit/lexer.ts'
import { drawLexer } from './backend/lexer/dot.ts'
import { generateModule } from './backend/module.ts'
import { compileLexer } from './compile-lexer.ts'
import { Includes } from './frontend/blocks/includes.ts'
import { readItems } from './frontend/blocks/read.ts'
import { findLexerCalls } from './frontend/lexers/calls.ts'
import { stringOf, valueOf } from './config/assign.ts'
import { readOptions } from './config/options.ts'
import { CompileError } from './diagnostics/diagnostic.ts'
import { Reporter } from './diagnostics/reporter.ts'
import { endsAnywhere } from './dfa/automaton.ts'
import { findFallbacks } from './dfa/fallback.ts'
import { obtainAutomaton, type AutomatonCache } from './dfa/obtain.ts'
import { lowerRules } from './expressions/lower.ts'
import type { CompileOptions, CompileResult } from './options.ts'
import { Output, type Fragment } from './output/output.ts'
import { replaceInHost } from './output/replace.ts'
import { buildSourceMap } from './output/source-map.ts'
import { splice } from './output/splice.ts'
import { describeBlock, type BlockStats } from './output/stats.ts'
import { checkActions } from './frontend/host/actions.ts'
import { checkCursors } from './frontend/host/cursors.ts'
import { resolveBlocks } from './frontend/resolve/resolve.ts'
import { decodeSource } from './source/decode.ts'
import { createSourceFile, type SourceFile } from './source/file.ts'
import { JSX_NAME, TYPESCRIPT_NAME } from './source/names.ts'

export interface InternalOptions extends CompileOptions {
  /** One for each file, kept between compilations. */
  cache?: AutomatonCache | undefined
  /** Copies every action as it is, however large the function gets. A type checker needs that. */
  verbatimActions?: boolean | undefined
  /** Reports syntax errors in actions, for a host whose own parser would see only the generated code. */
  checksActions?: boolean | undefined
}

export interface InternalResult extends CompileResult {
  /** `code` in pieces, each with its origin. */
  fragments: readonly Fragment[]
  blocks: BlockStats[]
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

  const language = { typed: typed || TYPESCRIPT_NAME.test(file.name), jsx }
  // A type checker finds these itself.
  if (!options.verbatimActions) checkCursors(file, items, scanners, language, reporter)
  const calls = findLexerCalls(file, items, language, includes, limits, reporter)
  reporter.throwIfFailed()

  const grammars = scanners.map((scanner) => lowerRules(scanner, limits, reporter))
  reporter.throwIfFailed()

  const analysed = scanners.flatMap((scanner, i) => {
    const grammar = grammars[i]!
    const built = reporter.attempt(() => obtainAutomaton(grammar, scanner.settings, limits, reporter, options.cache))
    return built
      ? { ...scanner, grammar, ...built, fallbacks: findFallbacks(built.automaton.dfa, endsAnywhere(scanner.settings)) }
      : []
  }) satisfies Analysed[]
  for (const scanner of analysed) checkScanner(scanner, reporter)
  const lexers = calls.flatMap((call) => {
    const definitions = definitionsBefore(call.item)
    const compiled = reporter.attempt(() => compileLexer(call, definitions, limits, reporter, options.cache))
    return compiled ? { call, ...compiled } : []
  })
  reporter.throwIfFailed()
  options.cache?.sweep()

  const drawing = options.target === 'dot' ? new Output() : undefined
  const drawLexers = (): string[] => lexers.flatMap(({ lowered, machine }, i) => drawLexer(lowered, machine, `l${i}`))
  drawing?.generated(drawAutomata(analysed, drawLexers()), undefined)
  const module = drawing
    ? undefined
    : generateModule(items, analysed, config, { typed, mayMerge: !options.verbatimActions }, reporter)
  if (module && options.checksActions)
    checkActions(items, (item) => module.replacements.get(item)?.content, language, reporter)
  reporter.throwIfFailed()

  const spliced = module ? splice(items, module) : { main: drawing!, header: undefined }
  // A type checker is shown a lexer's call as it is written.
  const emitted = options.verbatimActions
    ? []
    : lexers.map(({ call, tables }) => ({ span: call.span, output: emitLexer(call, tables, typed) }))
  const main = replaceInHost(spliced.main, emitted)
  const header = spliced.header && replaceInHost(spliced.header, emitted)
  const headerPath = stringOf(config, 'header') || undefined
  return {
    code: main.toString(),
    map: buildSourceMap(main.fragments, file),
    diagnostics: reporter.diagnostics,
    dependencies: [...includes.files.keys()],
    ...(module && (header || headerPath) && { header: { code: header?.toString() ?? '', path: headerPath } }),
    fragments: main.fragments,
    blocks: analysed.map((scanner, i) => describeBlock(scanner, i, module)),
  }
}
