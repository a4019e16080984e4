import { randomUUID } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { Failure, failureOf } from './failure.ts'
import { withTemporaryFiles } from './temporary.ts'

export interface Artifact {
  /** What it is, as a message calls it. */
  readonly role: string
  /** Absent for standard output. */
  readonly file: string | undefined
  readonly text: string
}

interface Target extends Artifact {
  readonly file: string
  /** Where `file` leads. This is what is checked and written, so a symbolic link stays one. */
  readonly place: string
  readonly stats: fs.BigIntStats | undefined
}

/**
 * Writes each file under another name and renames them when all are complete, so that a failure changes none and no
 * reader sees half of one. `sources` are the paths or descriptors that were read, and are never written.
 */
export async function writeArtifacts(
  artifacts: readonly Artifact[],
  sources: readonly (string | number)[],
): Promise<void> {
  const targets = artifacts.flatMap(({ file, ...rest }) => (file === undefined ? [] : inspect({ ...rest, file })))
  // A device or a pipe, such as /dev/null, must be written to and not replaced.
  const files = targets.filter(({ stats }) => !stats || stats.isFile())
  refuseClashes(files, sources)
  const drafts = files.map((target) => ({
    target,
    draft: path.join(path.dirname(target.place), `.re2ts-${randomUUID()}.tmp`),
  }))
  await withTemporaryFiles(
    drafts.map(({ draft }) => draft),
    async () => {
      for (const { target, draft } of drafts) await writeDraft(target, draft).catch(failAt(target))
      for (const target of targets) {
        if (!files.includes(target)) await fs.promises.writeFile(target.place, target.text).catch(failAt(target))
      }
      for (const { file, text } of artifacts) if (file === undefined) await print(text)
      // The code comes first in the list and appears last, so whoever watches it finds its header and map in place.
      for (const { target, draft } of drafts.toReversed()) attempt(target, () => fs.renameSync(draft, target.place))
    },
  )
}

/** Writes to standard output. A reader that has had enough, such as `head`, is no failure, and gives `false`. */
export function print(text: string): Promise<boolean> {
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error) => {
      if (!error || /^(?:EPIPE|ERR_STREAM_DESTROYED)$/.test((error as NodeJS.ErrnoException).code!)) resolve(!error)
      else reject(failureOf(error, 'write to standard output'))
    })
  })
}

function failAt({ file }: { file: string }): (error: unknown) => never {
  return (error) => {
    throw failureOf(error, `write ${file}`)
  }
}

function attempt<T>(target: { file: string }, action: () => T): T {
  try {
    return action()
  } catch (error) {
    return failAt(target)(error)
  }
}

function inspect(artifact: Artifact & { file: string }): Target {
  const { file } = artifact
  return attempt(artifact, () => {
    const place = realPlace(file)
    const stats = fs.statSync(place, { bigint: true, throwIfNoEntry: false })
    if (stats?.isDirectory() || file.endsWith('/') || file.endsWith(path.sep)) {
      throw new Failure(`cannot write ${file}: it is a folder`)
    }
    return { ...artifact, stats, place }
  })
}

/** As many as Linux follows. */
const MOST_LINKS = 40

/** Where a path will lead once its missing folders exist, so `missing/../a` is `a`. It follows symbolic links. */
function realPlace(file: string, links = 0): string {
  if (links > MOST_LINKS) throw new Failure(`cannot write ${file}: its symbolic links lead in a circle`)
  const stats = fs.statSync(file, { throwIfNoEntry: false })
  // A descriptor's link, such as /dev/stderr, may lead to a pipe that has no path.
  if (stats) return stats.isFile() || stats.isDirectory() ? fs.realpathSync.native(file) : file
  const parent = path.dirname(file)
  if (parent === file) return file
  const folder = realPlace(parent, links)
  const place = path.join(folder, path.basename(file))
  if (fs.statSync(place, { throwIfNoEntry: false })) return realPlace(place)
  if (!fs.lstatSync(place, { throwIfNoEntry: false })) return place
  // This is a link to nothing. Its target may hold a `..` after another link, which `join` would take out.
  const target = fs.readlinkSync(place)
  return realPlace(path.isAbsolute(target) ? target : `${folder}${path.sep}${target}`, links + 1)
}

function refuseClashes(files: readonly Target[], sources: readonly (string | number)[]): void {
  for (const source of sources) {
    const read =
      typeof source === 'number'
        ? fs.fstatSync(source, { bigint: true })
        : fs.statSync(source, { bigint: true, throwIfNoEntry: false })
    const clash = files.find(({ stats }) => stats && stats.ino === read?.ino && stats.dev === read.dev)
    if (clash) throw new Failure(`the ${clash.role} ${clash.file} would overwrite a file that is read; rename it`)
  }
  for (const target of files) {
    const first = files.find(({ place }) => place === target.place)!
    if (first !== target) throw new Failure(`the ${first.role} and the ${target.role} are both ${target.file}`)
  }
}

async function writeDraft({ text, stats }: Target, draft: string): Promise<void> {
  await fs.promises.mkdir(path.dirname(draft), { recursive: true })
  // The file is made at once, so that none can appear after an interrupt has cleaned up.
  fs.writeFileSync(draft, text, { flag: 'wx' })
  if (stats) await fs.promises.chmod(draft, Number(stats.mode) & 0o777)
}
