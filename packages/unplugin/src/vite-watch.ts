import { isServing, watchAll, type Context } from './rollup-hooks.ts'
import type { Outcome } from './specs.ts'

interface Server {
  watcher: { add(paths: string[]): void }
}

interface UpdateContext {
  environment: { moduleGraph: { getModulesByFile(file: string): Set<object> | undefined } }
}

const withSlashes = (path: string): string => path.replaceAll('\\', '/')

/**
 * Updates a spec when a file that it includes changes, appears or goes. In Vite's server `addWatchFile` is not enough:
 * it makes an import of the file, which counts only if the spec compiles, and is an error if the file is missing.
 */
export class IncludeWatcher {
  private readonly pathsBySpec = new Map<string, string[]>()
  private server: Server | undefined

  readonly watch = (context: Context, file: string, outcome: Outcome): void => {
    if (!isServing(context)) return watchAll(context, file, outcome)
    // Vitest finds the tests to run again by these imports.
    for (const path of outcome.included) context.addWatchFile(path)
    this.server?.watcher.add(outcome.missing)
    this.pathsBySpec.set(file, [...outcome.included, ...outcome.missing].map(withSlashes))
  }

  get hooks(): object {
    const { pathsBySpec } = this
    return {
      configureServer: (server: Server): void => {
        this.server = server
      },
      hotUpdate(this: UpdateContext, { file, modules }: { file: string; modules: object[] }): object[] | undefined {
        const specs = [...pathsBySpec]
          .filter(([, paths]) => paths.includes(file))
          .flatMap(([spec]) => [...(this.environment.moduleGraph.getModulesByFile(spec) ?? [])])
        return specs.length > 0 ? [...new Set([...modules, ...specs])] : undefined
      },
    }
  }
}
