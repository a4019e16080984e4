import { cacheKeyOf } from '../common/cache-key.ts'
import type { AskHost } from '../common/imports.ts'
import { createCompileSetup } from '../esbuild/hooks.ts'
import type { Options } from '../common/options.ts'
import { createCompilePlugin } from '../rollup/hooks.ts'

/**
 * Vite looks for dependencies, and bundles them, without its plugins. It would miss an import that only an action uses,
 * fail on a block that holds the end of a comment, and leave the specs of a dependency uncompiled. It also leaves packages
 * and JSON out of that search, so `resolveFurther` has to find those.
 */
export function createScanConfig(options: Options, usesRolldown: boolean, resolveFurther: AskHost): object {
  // Of these plugins, only the names are in the key of the bundled dependencies.
  const name = `re2ts:${cacheKeyOf(options, '.')}`
  return usesRolldown
    ? {
        rolldownOptions: {
          plugins: [{ ...createCompilePlugin(options, { stripsTypes: true, resolveFurther }), name }],
        },
      }
    : { esbuildOptions: { plugins: [{ name, setup: createCompileSetup(options, resolveFurther) }] } }
}
