import { isFile } from '@re2ts/host'
import { MissedChanges } from '../common/missed-changes.ts'
import { withSlashes } from '../common/names.ts'
import type { Context } from '../rollup/context.ts'
import type { Outcome } from '../common/specs.ts'

interface Server {
  config: { server: { watch?: object | null } }
  environments: Record<string, UpdateContext['environment']>
  watcher: { emit(event: 'add' | 'change' | 'unlink', path: string): void }
}

interface ModuleNode {
  isSelfAccepting?: boolean
}

interface UpdateContext {
  environment: {
    moduleGraph: {
      getModulesByFile(file: string): Set<ModuleNode> | undefined
      invalidateModule(module: ModuleNode): void
    }
  }
}

/**
 * Has Vite's server update a spec when a file that it includes changes, appears or goes. `addWatchFile` is not enough:
 * it makes an import of the file, which counts only if the spec compiles, and is an error if the file is missing.
 */
export class ServerWatcher {
  private readonly specs = new Map<string, { paths: string[]; failed: boolean }>()
  private readonly missed = new MissedChanges((path, wasMissing) => {
    this.server!.watcher.emit(isFile(path) ? (wasMissing ? 'add' : 'change') : 'unlink', path)
  })
  private server: Server | undefined

  readonly watch = (context: Context, file: string, { included, missing, generated, versions }: Outcome): void => {
    // Vitest finds the tests to run again by these imports.
    for (const path of included) context.addWatchFile(path)
    this.specs.set(file, { paths: [file, ...included, ...missing].map(withSlashes), failed: !generated })
    if (this.server && this.server.config.server.watch !== null) this.missed.watch(file, versions)
  }

  private affectedBy(file: string, { environment }: UpdateContext): ModuleNode[] {
    return [...this.specs].flatMap(([spec, { paths, failed }]) => {
      const modules = paths.includes(file) ? [...(environment.moduleGraph.getModulesByFile(spec) ?? [])] : []
      // Vite sends no update for a module that has never compiled, which would leave the overlay up after the fix.
      if (failed) for (const module of modules) module.isSelfAccepting ??= false
      return modules
    })
  }

  /**
   * When a module changes, Vite keeps the code of those that import it. A lexer's tables hold what it imports, so its
   * spec has to be compiled again, also where no hot update follows, as under Vitest.
   */
  private invalidate(file: string): void {
    for (const environment of Object.values(this.server?.environments ?? {})) {
      for (const module of this.affectedBy(file, { environment })) environment.moduleGraph.invalidateModule(module)
    }
  }

  get hooks(): object {
    const affectedBy = this.affectedBy.bind(this)
    return {
      configureServer: (server: Server): void => void (this.server = server),
      watchChange: (file: string): void => {
        this.missed.settle(file)
        this.invalidate(file)
      },
      closeBundle: (): void => this.missed.close(),
      hotUpdate(this: UpdateContext, { file, modules }: { file: string; modules: ModuleNode[] }): unknown {
        const specs = affectedBy(file, this)
        return specs.length > 0 ? [...new Set([...modules, ...specs])] : undefined
      },
    }
  }
}
