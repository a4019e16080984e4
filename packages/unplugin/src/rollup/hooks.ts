// The hooks that Rollup, Rolldown and Vite share.
import fs from 'node:fs'
import { LEXER_ENTRIES, TYPESCRIPT_NAME } from '@re2ts/core'
import { isFile, MARKER, mayHaveLexerLeft, stripTypes, type Generated } from '@re2ts/host'
import type { UnpluginOptions } from 'unplugin'
import { createFileFilter } from '../common/filter.ts'
import { createLexerGuard, findBlockLeft, findBlockLeftInFile, isGuarded, NOT_SELECTED } from '../common/guard.ts'
import type { AskHost } from '../common/imports.ts'
import { fileOf, MARKUP_NAME, SPEC_ID } from '../common/names.ts'
import { readOptions, type Options } from '../common/options.ts'
import { SpecCompiler, type Outcome } from '../common/specs.ts'
import { typesRemain, withWitness } from '../common/witness.ts'
import { definePlugin, fail, isServing, warn, type Context } from './context.ts'
import { askPlugins } from './resolve.ts'
import { BuildWatcher } from './watch.ts'

export interface Host {
  /** Whether the host can be left with TypeScript. */
  stripsTypes: boolean
  /** How Vite's server is to watch the paths that a spec depends on. */
  watchInServer?: (context: Context, file: string, outcome: Outcome) => void
  measuresCoverage?: () => boolean
  /** Resolves an import that the build's plugins have left out. */
  resolveFurther?: AskHost
}

const LOADED_ELSEWHERE = 'another plugin loaded this file first and dropped it; list re2ts before that plugin'

/** The plugin that compiles specs. */
export function createCompilePlugin(options: Options, host: Host): UnpluginOptions {
  const compiler = new SpecCompiler(readOptions(options))
  const selects = createFileFilter(options)
  const watcher = new BuildWatcher()
  const filter = options.include === undefined ? { id: SPEC_ID } : {}

  async function compile(context: Context, file: string, source?: string | Uint8Array): Promise<Generated> {
    const manner = { importsFirst: true, forCoverage: host.measuresCoverage?.(), verifiesConstants: isServing(context) }
    const outcome = await compiler.compileAsking(askPlugins(context, host.resolveFurther), file, source, manner)
    if (isServing(context) && !context.environment!.config.isBundled) host.watchInServer?.(context, file, outcome)
    else watcher.watch(context, file, outcome)
    for (const warning of outcome.warnings) warn(context, warning)
    const { code, map } = outcome.generated ?? fail(context, outcome.errors)
    return { code: host.stripsTypes ? code : withWitness(file, code), map }
  }

  // Only from `load` does Rollup keep a map with several sources. `order` puts it before @rollup/plugin-typescript's.
  async function load(this: Context, id: string): Promise<(Generated & { meta: object }) | undefined> {
    const file = fileOf(id)
    // Vite's server checks `server.fs.allow` only for the files that it reads itself.
    if (file === undefined || isServing(this) || !selects(file) || !isFile(file)) return undefined
    return { ...(await compile(this, file)), meta: { re2ts: true } }
  }

  // For what someone else has read: Vite's server, or a plugin that makes up or patches modules.
  async function transform(this: Context, code: string, id: string): Promise<Generated | undefined> {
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
    ...watcher.hooks,
  })
}

/** The plugin that stops a build at a block that nothing compiled, before anyone removes comments, and warns of such a lexer. */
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
    if (lexer) warn(this, lexer)
  }
  return definePlugin('re2ts:guard', { transform: { order, filter: { code: [MARKER, ...LEXER_ENTRIES] }, handler } })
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
