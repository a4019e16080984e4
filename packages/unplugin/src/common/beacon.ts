import { randomUUID } from 'node:crypto'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

/** A temporary file for a bundler to watch, since a plugin has no other way to ask for a new build. */
export class Beacon {
  /** There is no file until the first signal. */
  readonly path = path.join(realTemporaryFolder(), `re2ts-${randomUUID()}`)
  exists = false

  signal(): void {
    fs.writeFileSync(this.path, randomUUID())
    if (!this.exists) process.once('exit', this.remove)
    this.exists = true
  }

  readonly remove = (): void => {
    process.off('exit', this.remove)
    if (this.exists) fs.rmSync(this.path, { force: true })
    this.exists = false
  }
}

/** Watchers report real paths. A build that never signals has to work without the folder. */
function realTemporaryFolder(): string {
  return fs.existsSync(os.tmpdir()) ? fs.realpathSync(os.tmpdir()) : os.tmpdir()
}
