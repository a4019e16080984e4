import type { EventEmitter } from 'node:events'
import { Beacon } from '../common/beacon.ts'
import { MissedChanges } from '../common/missed-changes.ts'
import type { Outcome } from '../common/specs.ts'
import { isServing, type Context } from './context.ts'

/** A bundler starts to watch a file some time after a build, so a signal is repeated, less and less often. */
const FIRST_REPEAT_MS = 500

/** Has a bundler in watch mode build again when anything that a spec depends on changes. */
export class BuildWatcher {
  private readonly beacon = new Beacon()
  private readonly missed = new MissedChanges(() => this.signal(FIRST_REPEAT_MS))
  private repeat: NodeJS.Timeout | undefined

  watch(context: Context, file: string, { included, missing, versions }: Outcome): void {
    for (const path of [file, ...included, ...missing]) context.addWatchFile(path)
    if (!context.meta.watchMode && !isServing(context)) return
    clearTimeout(this.repeat)
    this.missed.watch(file, versions)
    // Rolldown watches no file that is missing.
    if (!this.beacon.exists) this.beacon.signal()
    context.addWatchFile(this.beacon.path)
  }

  private signal(wait: number): void {
    clearTimeout(this.repeat)
    this.beacon.signal()
    this.repeat = setTimeout(() => this.signal(2 * wait), wait).unref()
  }

  get hooks(): object {
    const close = (): void => {
      clearTimeout(this.repeat)
      this.missed.close()
      this.beacon.remove()
    }
    return {
      buildStart: (): void => {
        clearTimeout(this.repeat)
        this.missed.isPaused = true
      },
      buildEnd: (): void => void (this.missed.isPaused = false),
      closeWatcher: close,
      // A server that bundles has no watcher of its own to close.
      configureServer: (server: { httpServer: EventEmitter | null }): void =>
        void server.httpServer?.once('close', close),
    }
  }
}
