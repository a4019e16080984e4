import { setTimeout as sleep } from 'node:timers/promises'
import { AutomatonCache, type WarningLevels } from '@re2ts/core'
import { versionOf } from '@re2ts/host'
import { build } from './build.ts'
import { note, reportFailure } from './report.ts'
import type { Request } from './request.ts'

const POLL_MS = 50

/** Some editors empty a file and then fill it. */
const SETTLE_MS = 15

/**
 * Builds until the process is stopped. A spec has few files, so they are polled: that also sees a save by renaming,
 * a missing include in a folder that does not exist yet, and a change that is made while the compiler runs.
 */
export async function watch(request: Request, warnings: WarningLevels): Promise<never> {
  const cache = new AutomatonCache()
  for (;;) {
    const versions = new Map<string, string>()
    const willRead = (file: string): void => void versions.set(file, versions.get(file) ?? versionOf(file))
    try {
      await build(request, warnings, { cache, willRead })
    } catch (error) {
      reportFailure(error, request.locationFormat)
      note('waiting for a change')
    }
    await nextChange(versions)
  }
}

async function nextChange(versions: ReadonlyMap<string, string>): Promise<void> {
  const look = (): string => [...versions.keys()].map(versionOf).join()
  let last = [...versions.values()].join()
  while (look() === last) await sleep(POLL_MS)
  for (let now = look(); now !== last; now = look()) {
    last = now
    await sleep(SETTLE_MS)
  }
}
