import { createFileFilter } from '../common/filter.ts'
import { fileOf } from '../common/names.ts'
import type { Options } from '../common/options.ts'

interface TestConfig {
  coverage?: { enabled?: boolean }
}

interface VitestContext {
  vitest: { config: TestConfig }
  /** Only since Vitest 4. */
  experimental_defineCacheKeyGenerator?(generate: (module: { id: string }) => false | undefined): void
}

/** What the plugin has to know of Vitest, and to tell it. */
export function connectVitest(options: Options): { hooks: object; measuresCoverage: () => boolean } {
  const selects = createFileFilter(options)
  let configOf = (): TestConfig | undefined => undefined
  const hooks = {
    configureVitest(context: VitestContext): void {
      configOf = () => context.vitest.config
      // Its cache on disk sees a spec's text alone, and not what that includes.
      context.experimental_defineCacheKeyGenerator?.(({ id }) => (selects(fileOf(id) ?? '') ? false : undefined))
    },
  }
  return { hooks, measuresCoverage: () => configOf()?.coverage?.enabled === true }
}
