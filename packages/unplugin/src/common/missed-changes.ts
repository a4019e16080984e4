import { versionOf } from '@re2ts/host'

const POLL_MS = 200

/**
 * Finds the changes that a host's own watcher misses: to a file behind a link or under `node_modules`, in a folder that
 * did not exist, or before the watcher had started. It polls, and leaves the host one round to notice a change itself.
 */
export class MissedChanges {
  private readonly onMissed: (path: string, wasMissing: boolean) => void
  private readonly specs = new Map<string, Map<string, string>>()
  /** What the last round has seen. */
  private seen = new Map<string, string>()
  private timer: NodeJS.Timeout | undefined
  /** While a build runs, the host may yet come to a changed file. */
  isPaused = false

  constructor(onMissed: (path: string, wasMissing: boolean) => void) {
    this.onMissed = onMissed
  }

  /** Replaces what is watched for a spec. */
  watch(spec: string, versions: ReadonlyMap<string, string>): void {
    this.specs.set(spec, new Map(versions))
    this.timer ??= setInterval(() => this.poll(), POLL_MS).unref()
  }

  /** Takes note that the host has dealt with a file as it is now. */
  settle(path: string, version = versionOf(path)): void {
    for (const versions of this.specs.values()) if (versions.has(path)) versions.set(path, version)
  }

  close(): void {
    clearInterval(this.timer)
    this.timer = undefined
    this.specs.clear()
  }

  private poll(): void {
    const earlier = this.seen
    const seen = (this.seen = new Map<string, string>())
    if (this.isPaused) return
    for (const [path, before] of [...this.specs.values()].flatMap((versions) => [...versions])) {
      if (!seen.has(path)) seen.set(path, versionOf(path))
      const now = seen.get(path)!
      if (now === before || now !== earlier.get(path)) continue
      earlier.delete(path)
      this.settle(path, now)
      this.onMissed(path, before === 'ENOENT' || before === 'ENOTDIR')
    }
  }
}
