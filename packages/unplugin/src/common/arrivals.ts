import { randomUUID } from 'node:crypto'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

/** Waits for missing includes to appear, by polling, which works also while their folders are missing. */
export class Arrivals {
  private readonly stops = new Map<string, (() => void)[]>()

  /** Replaces what was awaited for this spec. */
  expect(spec: string, paths: readonly string[], onArrival: (path: string) => void): void {
    for (const stop of this.stops.get(spec) ?? []) stop()
    const stops = paths.map((file) => {
      const listener = (stats: fs.Stats): void => {
        if (stats.isFile()) onArrival(file)
      }
      fs.watchFile(file, { persistent: false, interval: 100 }, listener)
      return () => fs.unwatchFile(file, listener)
    })
    this.stops.set(spec, stops)
  }

  close(): void {
    for (const stop of [...this.stops.values()].flat()) stop()
    this.stops.clear()
  }
}

/**
 * A file that a bundler watches in place of missing includes, and that changes when one appears. Rolldown watches no
 * missing file, Rollup none in a missing folder, and a plugin has no other way to ask for a new build.
 */
export class Beacon {
  private readonly arrivals = new Arrivals()
  private file: string | undefined

  /** Returns the file to watch, if there is anything to wait for. */
  expect(spec: string, paths: readonly string[]): string | undefined {
    this.arrivals.expect(spec, paths, () => fs.writeFileSync(this.file!, randomUUID()))
    if (paths.length === 0) return undefined
    if (this.file === undefined) {
      this.file = path.join(fs.realpathSync(os.tmpdir()), `re2ts-${randomUUID()}`)
      fs.writeFileSync(this.file, '')
      process.once('exit', this.close)
    }
    return this.file
  }

  readonly close = (): void => {
    this.arrivals.close()
    process.off('exit', this.close)
    if (this.file !== undefined) fs.rmSync(this.file, { force: true })
    this.file = undefined
  }
}
