import { createVitePlugin } from 'unplugin'
import type { AskHost } from './common/imports.ts'
import type { Options } from './common/options.ts'
import { createCompilePlugin, createGuardPlugin } from './rollup/hooks.ts'
import { createMessagePlugins } from './vite/messages.ts'
import { createScanConfig } from './vite/scan.ts'
import { connectVitest } from './vite/vitest.ts'
import { ServerWatcher } from './vite/watch.ts'

export type { Options }

/** Vite's own rules and aliases, without the plugins. */
type ViteResolver = (specifier: string, importer: string) => Promise<string | undefined>

/** Compiles the re2c blocks of `.re.ts` files in Vite and Vitest. */
export default function re2ts(options: Options = {}): { name: string }[] {
  const watcher = new ServerWatcher()
  const vitest = connectVitest(options)
  const compile = createCompilePlugin(options, {
    stripsTypes: true,
    watchInServer: watcher.watch,
    measuresCoverage: vitest.measuresCoverage,
  })
  // Without `order`, the guard runs after every instance has compiled, and `enforce` keeps it before Vite's own plugins.
  const guard = createGuardPlugin(options, undefined)

  let resolveByVite: ViteResolver | undefined
  const resolveFurther: AskHost = async ({ specifier, importer }) => resolveByVite?.(specifier, importer)

  function configResolved(resolved: { environments?: object; createResolver(): ViteResolver }): void {
    checkVersion(resolved)
    resolveByVite = resolved.createResolver()
  }

  function config(this: { meta?: { rolldownVersion?: string } } | undefined): object {
    return {
      // A build bundles each worker apart, with none of the main plugins.
      worker: { plugins: () => [compile, guard, ...createMessagePlugins(options)] },
      optimizeDeps: createScanConfig(options, this?.meta?.rolldownVersion !== undefined, resolveFurther),
    }
  }
  const setup = { name: 're2ts:vite', config, configResolved, ...watcher.hooks, ...vitest.hooks }
  return [createVitePlugin(() => [compile, guard, setup, ...createMessagePlugins(options)])()].flat()
}

/** Environments came with Vite 6. Without them, a plugin cannot tell serving from building, or update an included file. */
function checkVersion(config: { environments?: object }): void {
  if (config.environments) return
  const error = new Error('re2ts needs Vite 6 or later, or Vitest 3 or later; upgrade, or use the `re2ts` command')
  throw Object.assign(error, { stack: error.message })
}
