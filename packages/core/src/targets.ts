// The last stages, which depend on what the result is for: to be run, to be type-checked, or to be looked at.
import { digraph } from './automata/graphviz.ts'
import { stringOf, type Config } from './base/config/assign.ts'
import type { CompileOptions, CompileResult } from './base/config/options.ts'
import type { Reporter } from './base/diagnostics/reporter.ts'
import { Output } from './base/output/output.ts'
import { replaceInHost } from './base/output/replace.ts'
import type { Analysed } from './blocks/analyses/analysed.ts'
import { drawBlocks } from './blocks/dot.ts'
import { checkActions } from './blocks/host-code/actions.ts'
import { generateModule, type GeneratedModule } from './blocks/module.ts'
import { splice } from './blocks/splice.ts'
import type { Language } from './host/babel.ts'
import { withLineFeeds } from './host/line-ends.ts'
import type { compileLexer } from './lexers/compile.ts'
import { emitLexer } from './lexers/emit/call.ts'
import { drawLexer } from './lexers/emit/dot.ts'
import { emitFeatureImports } from './lexers/emit/features.ts'
import { emitVerification, emitVerifier } from './lexers/emit/verification.ts'
import type { LexerCall } from './lexers/find/calls.ts'
import type { Item } from './re2c/syntax/tree.ts'

export interface TargetOptions extends Pick<CompileOptions, 'target'> {
  /** For a type checker: copies every action and every lexer's call as it is, however large the function gets. */
  verbatimActions?: boolean | undefined
  /** Reports syntax errors in actions, for a host whose own parser would see only the generated code. */
  checksActions?: boolean | undefined
  /** For measuring coverage: only the user's code and one statement for each rule have a place in the map. */
  forCoverage?: boolean | undefined
  /** For a host that hoists imports: those at the top stay above the tables, so its messages about them have their lines. */
  importsFirst?: boolean | undefined
  /** For development and tests: each lexer compares its constants with those of the running program. */
  verifiesConstants?: boolean | undefined
}

/** A file whose blocks and lexers have their automata. */
interface Spec {
  readonly items: readonly Item[]
  readonly config: Config
  /** Whether generated code is to be TypeScript. */
  readonly typed: boolean
  /** That of the user's own code. */
  readonly language: Language
  readonly analysed: readonly Analysed[]
  readonly lexers: readonly ({ readonly call: LexerCall } & ReturnType<typeof compileLexer>)[]
}

interface Written {
  readonly main: Output
  readonly header?: CompileResult['header']
  readonly module?: GeneratedModule
}

interface Target {
  /** Whether a cursor or a condition that is missing or constant draws a warning. A type checker finds those itself. */
  readonly checksVariables: boolean
  write(spec: Spec, reporter: Reporter): Written
}

export function chooseTarget(options: TargetOptions): Target {
  const { target, verbatimActions } = options
  if (target === 'dot') return { checksVariables: true, write: draw }
  if (verbatimActions) return { checksVariables: false, write: writeForTypeChecker }
  return { checksVariables: true, write: (spec, reporter) => writeProgram(spec, options, reporter) }
}

function writeProgram(
  spec: Spec,
  { checksActions, forCoverage = false, importsFirst, verifiesConstants }: TargetOptions,
  reporter: Reporter,
): Written {
  const { items, config, typed, language, analysed, lexers } = spec
  const module = generateModule(items, analysed, config, { typed, mayMerge: !forCoverage, forCoverage }, reporter)
  if (checksActions) checkActions(items, (item) => module.replacements.get(item)?.content, language, reporter)
  reporter.throwIfFailed()

  const { main, header } = splice(items, module, importsFirst)
  const level = verifiesConstants ? reporter.levelOf('changed-constant') : 'off'
  const verified = lexers.filter(({ call }) => level !== 'off' && call.borrowed.length > 0)
  const calls = lexers.map((lexer) => {
    const { call, tables } = lexer
    const verification = verified.includes(lexer)
      ? emitVerification(call, lexer.spec, { typed, throws: level === 'error' })
      : ''
    return { span: call.span, output: emitLexer(call, tables, { typed, forCoverage }, verification) }
  })
  if (verified.length > 0) main.generated(emitVerifier(typed), undefined)
  const replacements = [...emitFeatureImports(lexers), ...calls].sort((a, b) => a.span.start - b.span.start)
  const finish = (output: Output): Output => withLineFeeds(replaceInHost(output, replacements), language.jsx)
  return { main: finish(main), header: headerOf(header && finish(header), config), module }
}

function writeForTypeChecker({ items, config, typed, analysed }: Spec, reporter: Reporter): Written {
  const module = generateModule(items, analysed, config, { typed, mayMerge: false, forCoverage: false }, reporter)
  reporter.throwIfFailed()

  const { main, header } = splice(items, module)
  return { main, header: headerOf(header, config), module }
}

function draw({ analysed, lexers }: Spec): Written {
  const lexerLines = lexers.flatMap(({ lowered, machine }, i) => drawLexer(lowered, machine, `l${i}`))
  const main = new Output()
  main.generated(digraph([...drawBlocks(analysed), ...lexerLines]), undefined)
  return { main }
}

/** There is a header if the spec sends code to one, or names one. */
function headerOf(output: Output | undefined, config: Config): Written['header'] {
  const path = stringOf(config, 'header') || undefined
  return output || path ? { code: output?.toString() ?? '', path } : undefined
}
