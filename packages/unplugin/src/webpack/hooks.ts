// For webpack and Rspack. unplugin's loaders can neither watch for a missing file nor wrap the user's own loaders.
import { fileURLToPath } from 'node:url'
import { errorOf, mayHaveLexerLeft } from '@re2ts/host'
import { cacheKeyOf } from '../common/cache-key.ts'
import { createFileFilter } from '../common/filter.ts'
import { createLexerGuard, findBlockLeftInFile, isGuarded, NOT_SELECTED } from '../common/guard.ts'
import { ASSET_QUERY, fileOf } from '../common/names.ts'
import { readOptions, type Options } from '../common/options.ts'
import type { LoaderOptions } from './loader.ts'
import { relocateMessages, type Module } from './messages.ts'

interface Hook<Value> {
  tap(name: string, callback: (value: Value) => void): void
}

interface Compilation {
  errors: Error[]
  warnings: Error[]
  hooks: { finishModules: Hook<Iterable<Module>> }
}

type Cache = boolean | { type?: string; version?: string }

/** The part of a `Compiler` that is used here. */
interface Compiler {
  context: string
  options: { mode?: string; module: { rules: unknown[] }; cache?: Cache; experiments?: { cache?: Cache } }
  hooks: { compilation: Hook<Compilation>; afterCompile: Hook<Compilation> }
}

/** The built file of `loader.ts`. */
const LOADER = fileURLToPath(new URL('./webpack-loader.js', import.meta.url))
const LOADERS_OFF = 'its import turns off the configured loaders; remove the `!!` or `-!` prefix'

export function createWebpackPlugin(options: Options): { apply(compiler: object): void } {
  const spec = readOptions(options)
  const selects = createFileFilter(options)
  const rule = (enforce: LoaderOptions['stage'], key: string): object => ({
    enforce,
    resource: selects,
    resourceQuery: { not: [ASSET_QUERY] },
    dependency: { not: ['url'] },
    // The cache knows a loader's options only by their `ident`.
    use: [
      { loader: LOADER, ident: `re2ts-${enforce}-${key}`, options: { stage: enforce, spec } satisfies LoaderOptions },
    ],
  })
  return {
    apply(compiler: Compiler): void {
      const key = cacheKeyOf(options, compiler.context)
      // Rspack's cache on disk keeps the imports of an unchanged module, and so would never look at the rules again.
      for (const cache of [compiler.options.cache, compiler.options.experiments?.cache]) {
        if (typeof cache === 'object' && cache.type === 'persistent')
          cache.version = `${cache.version ?? ''} re2ts-${key}`
      }
      // Loaders run from the last to the first, so this one gets the file's own bytes.
      compiler.options.module.rules.push(rule('pre', key), rule('post', key))
      guardCompilations(compiler, options)
      compiler.hooks.afterCompile.tap('re2ts', (compilation) =>
        relocateMessages(compilation, selects, spec, compiler.options.mode),
      )
    },
  }
}

const guarded = new WeakSet<Compiler>()

function guardCompilations(compiler: Compiler, options: Options): void {
  if (guarded.has(compiler)) return
  guarded.add(compiler)
  const selects = createFileFilter(options)
  const findLexerLeftIn = createLexerGuard(options, LOADERS_OFF)
  compiler.hooks.compilation.tap('re2ts', (compilation) => {
    compilation.hooks.finishModules.tap('re2ts', (modules) => {
      for (const module of modules) {
        const { type, resource, request } = module
        const file = type.startsWith('javascript') && resource ? fileOf(resource) : undefined
        if (file === undefined || !isGuarded(file) || request?.includes(`${LOADER}?`)) continue
        const left = findBlockLeftInFile(file, selects(file) ? LOADERS_OFF : NOT_SELECTED)
        if (left) compilation.errors.push(errorOf([left]))
        const lexer = left ? undefined : findLexerLeftIn(file)
        // Another loader may have compiled it.
        if (!lexer || !mayHaveLexerLeft(String(module.originalSource()?.source()))) continue
        compilation.warnings.push(errorOf([lexer]))
      }
    })
  })
}
