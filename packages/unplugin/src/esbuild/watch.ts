import fs from 'node:fs'
import path from 'node:path'
import { realPath, versionOf } from '@re2ts/host'
import { Beacon } from '../common/beacon.ts'
import { withSlashes } from '../common/names.ts'
import type { Outcome } from '../common/specs.ts'
import { workingFolderOf, type Build } from './build.ts'

/** Has esbuild, and tools around it, build again when a spec's files change. The result gives the `watchFiles` of a spec. */
export function watchBuild(build: Build): (outcome: Outcome) => string[] {
  const beacon = new Beacon()
  let outcomes: Outcome[] = []
  build.onStart(() => void (outcomes = []))
  build.onDispose?.(beacon.remove)
  build.onEnd(async ({ metafile }) => {
    // esbuild takes a file as it finds it after the compiler has run, so it would miss a save in between.
    const versions = outcomes.flatMap((outcome) => [...outcome.versions])
    if (versions.some(([file, version]) => versionOf(file) !== version)) beacon.signal()

    // tsup watches only the inputs, by the names under which it sees them change.
    const included = [...new Set(outcomes.flatMap((outcome) => outcome.included))].filter(fs.existsSync)
    if (!metafile || included.length === 0) return undefined
    const folder = await workingFolderOf(build)
    for (const file of included.flatMap((each) => [each, realPath(each)])) {
      metafile.inputs[withSlashes(path.relative(folder, file))] ??= { bytes: fs.statSync(file).size, imports: [] }
    }
    return undefined
  })
  return (outcome) => {
    outcomes.push(outcome)
    return [...outcome.versions.keys(), beacon.path]
  }
}
