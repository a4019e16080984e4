// The hooks that Rollup, Rolldown and Vite share. Their types are spelled out, since a user has only one of the three.
import fs from 'node:fs'
import {
  codeFrame,
  formatDiagnostic,
  RUNTIME,
  spanOf,
  TYPESCRIPT_NAME,
  type Diagnostic,
  type SourceMap,
} from '@re2ts/core'
import { isFile, MARKER, mayHaveLexerLeft, stripTypes, type Generated } from '@re2ts/host'
import { Beacon } from '../common/arrivals.ts'
import { createFileFilter } from '../common/filter.ts'
import { createLexerGuard, findBlockLeft, findBlockLeftInFile, isGuarded, NOT_SELECTED } from '../common/guard.ts'
import { fileOf, MARKUP_NAME, SPEC_ID } from '../common/names.ts'
import { readOptions, type Options } from '../common/options.ts'
import { SpecCompiler, type Outcome } from '../common/specs.ts'
import { typesRemain, withWitness } from '../common/witness.ts'
import type { UnpluginOptions } from 'unplugin'

interface Log {
  message: string
  pluginCode: string
  id: string
  loc: { file: string; line: number; column: number }
  frame: string
}

export interface Context {
  /** Only in Vite. */
  environment?: { mode: string }
  meta: { watchMode: boolean; rolldownVersion?: string }
  addWatchFile(file: string): void
  error(log: Log): never
  warn(log: Log): void
  getModuleInfo(id: string): { meta: { re2ts?: boolean } } | null
  getCombinedSourcemap(): SourceMap
}

export interface Host {
  /** Whether the host can be left with TypeScript. */
  stripsTypes: boolean
  /** How Vite's server is to watch the paths that a spec depends on. */
  watchInServer?: (context: Context, file: string, outcome: Outcome) => void
}

const LOADED_ELSEWHERE = 'another plugin loaded this file first and dropped it; list re2ts before that plugin'

/** Vite serves modules one by one in development, in SSR and under Vitest. */
function isServing(context: Context): boolean {
  return context.environment?.mode === 'dev'
}

/** The plugin that compiles specs. */
export function createCompilePlugin(options: Options, host: Host): UnpluginOptions {
  const compiler = new SpecCompiler(readOptions(options))
  const selects = createFileFilter(options)
  const beacon = new Beacon()
  const filter = options.include === undefined ? { id: SPEC_ID } : {}

  function compile(context: Context, file: string, source: string | Uint8Array): Generated {
    const outcome = compiler.compile(file, source)
    if (isServing(context)) host.watchInServer?.(context, file, outcome)
    else watchInBuild(context, file, outcome, beacon)
    for (const warning of outcome.warnings) warn(context, warning)
    const { code, map } = outcome.generated ?? fail(context, outcome.errors)
    return { code: host.stripsTypes ? code : withWitness(file, code), map }
  }

  // Only from `load` does Rollup keep a map with several sources. `order` puts it before @rollup/plugin-typescript's.
  function load(this: Context, id: string): (Generated & { meta: object }) | undefined {
    const file = fileOf(id)
    // Vite's server checks `server.fs.allow` only for the files that it reads itself.
    if (file === undefined || isServing(this) || !selects(file) || !isFile(file)) return undefined
    return { ...compile(this, file, fs.readFileSync(file)), meta: { re2ts: true } }
  }

  // For what someone else has read: Vite's server, or a plugin that makes up or patches modules.
  function transform(this: Context, code: string, id: string): Generated | undefined {
    const file = fileOf(id)
    if (file === undefined || !selects(file) || (!isServing(this) && this.getModuleInfo(id)?.meta.re2ts)) return
    const bytes = isFile(file) ? fs.readFileSync(file) : undefined
    if (bytes?.toString() === code) return compile(this, file, bytes)
    const dropped = !isServing(this) && !MARKER.test(code) && findBlockLeftInFile(file, LOADED_ELSEWHERE)
    return dropped ? fail(this, [dropped]) : compile(this, file, code)
  }

  return definePlugin('re2ts', {
    load: { order: 'pre', filter, handler: load },
    transform: { order: 'pre', filter, handler: transform },
    closeWatcher: beacon.close,
  })
}

function watchInBuild(context: Context, file: string, outcome: Outcome, beacon: Beacon): void {
  const { included, missing, generated } = outcome
  for (const path of [file, ...included, ...missing]) context.addWatchFile(path)
  const standIn = context.meta.watchMode && beacon.expect(file, generated ? [] : missing)
  if (standIn) context.addWatchFile(standIn)
}

/** The plugin that stops a build at a block or a lexer that nothing compiled, before anyone removes comments. */
export function createGuardPlugin(options: Options, order: 'pre' | undefined): UnpluginOptions {
  const selects = createFileFilter(options)
  const findLexerLeftIn = createLexerGuard(options, LOADED_ELSEWHERE)
  function handler(this: Context, code: string, id: string): undefined {
    const file = fileOf(id)
    if (file === undefined || !isGuarded(file) || selects(file)) return
    // A module made of markup may be any part of its file.
    const left = MARKUP_NAME.test(file)
      ? findBlockLeftInFile(file, NOT_SELECTED)
      : findBlockLeft(file, code, NOT_SELECTED)
    if (left) fail(this, [left])
    // The code tells whether a plugin has compiled the file, and the file has the places as the user knows them.
    const lexer = mayHaveLexerLeft(code) ? findLexerLeftIn(file) : undefined
    if (lexer?.severity === 'error') fail(this, [lexer])
    if (lexer) warn(this, lexer)
  }
  return definePlugin('re2ts:guard', { transform: { order, filter: { code: [MARKER, RUNTIME] }, handler } })
}

/** The plugin that strips a spec's types if no other plugin did. */
export function createStripPlugin(): UnpluginOptions {
  function handler(this: Context, code: string, id: string): Generated | undefined {
    const file = fileOf(id)
    if (file === undefined || !TYPESCRIPT_NAME.test(file) || !typesRemain(code)) return undefined
    const result = stripTypes(file, code, () => this.getCombinedSourcemap())
    return 'severity' in result ? fail(this, [result]) : result
  }
  return definePlugin('re2ts:strip-types', { transform: { order: 'post', handler } })
}

/** unplugin hands these hosts' own hook fields and context through, but its types know only what all hosts have. */
function definePlugin(name: string, hooks: object): UnpluginOptions {
  return { name, enforce: 'pre', ...hooks }
}

function fail(context: Context, errors: Diagnostic[]): never {
  const log = logOf(context, errors)
  // These hosts print the stack after the message.
  return context.error(Object.assign(new Error(), log, { stack: '' }))
}

function warn(context: Context, problem: Diagnostic): void {
  const log = logOf(context, [problem])
  // When Vite builds with Rolldown, it prints nothing of a warning but its message.
  const losesPlace = context.environment && !isServing(context) && context.meta.rolldownVersion
  context.warn(
    losesPlace ? { ...log, message: `${problem.file}:${problem.line}:${problem.column}: ${log.message}` } : log,
  )
}

/** A hook can throw only once, so further errors follow the frame of the first. */
function logOf(context: Context, [first, ...others]: Diagnostic[]): Log {
  const { message, code, file, line, column } = first!
  return {
    message: `${message} [${code}]`,
    pluginCode: code,
    id: file,
    // Rollup counts columns from 0. Vite's overlay shows the number as it is, and hands it to an editor.
    loc: { file, line, column: isServing(context) ? column : column - 1 },
    frame: [codeFrame(spanOf(first!)!), ...others.map((other) => formatDiagnostic(other))].join('\n\n'),
  }
}
