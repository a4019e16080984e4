// In one process, as under `--watch --runInBand`, Jest asks no transformer again while a file's own time stays the same.
// It does start afresh when its configuration differs, which it turns into JSON for each test file. The transformer's
// options are part of that, so their JSON counts how often a file that a spec depends on has changed.
import { isRecord, versionOf } from '@re2ts/host'
import type { Options } from '../common/options.ts'

const COUNT = 're2tsChanges'

type Versions = ReadonlyMap<string, string>

/** By the options, the files of each spec that Jest has been given since the last change. */
const watched = new WeakMap<Options, Map<string, Versions>>()

/** Returns the user's own options, and a function to call with the files of each compiled spec. */
export function watchIncludes(given: Options): { options: Options; noteFiles(spec: string, versions: Versions): void } {
  if (!isRecord(given as unknown)) return { options: given, noteFiles() {} }
  // A worker process gets the options through JSON.
  const { [COUNT]: _, ...options } = given as Options & { [COUNT]?: number }
  const specs = watched.get(given) ?? countChanges(given)
  return { options, noteFiles: (spec, versions) => void specs.set(spec, versions) }
}

function countChanges(options: Options): Map<string, Versions> {
  const specs = new Map<string, Versions>()
  watched.set(options, specs)
  let count = 0
  function toJSON(): object {
    const versions = [...specs.values()].flatMap((each) => [...each])
    if (versions.some(([file, version]) => versionOf(file) !== version)) {
      count++
      specs.clear()
    }
    // Until a change, the keys of all caches stay as they are.
    return count === 0 ? { ...options } : { ...options, [COUNT]: count }
  }
  Reflect.defineProperty(options, 'toJSON', { value: toJSON })
  return specs
}
