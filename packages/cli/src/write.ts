import { randomUUID } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { Failure, failureOf } from './failure.ts'

export interface Artifact {
  /** What it is, as a message calls it. */
  readonly role: string
  /** Absent for standard output. */
  readonly file: string | undefined
  readonly text: string
}

interface Target extends Artifact {
  readonly file: string
  /** Where `file` leads, so that a symbolic link stays one. */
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
  try {
    for (const { target, draft } of drafts) attempt(target, () => writeDraft(target, draft))
    for (const target of targets) {
      if (!files.includes(target)) attempt(target, () => fs.writeFileSync(target.file, target.text))
    }
    for (const { file, text } of artifacts) if (file === undefined) await print(text)
    // The code comes first in the list and appears last, so whoever watches it finds its header and map in place.
    for (const { target, draft } of drafts.toReversed()) attempt(target, () => fs.renameSync(draft, target.place))
  } finally {
    for (const { draft } of drafts) if (fs.existsSync(draft)) fs.rmSync(draft)
  }
}

/** Writes to standard output. A reader that has had enough, such as `head`, is no failure. */
export function print(text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error) => {
      if (!error || /^(?:EPIPE|ERR_STREAM_DESTROYED)$/.test((error as NodeJS.ErrnoException).code!)) resolve()
      else reject(failureOf(error, 'write to standard output'))
    })
  })
}

function attempt<T>({ file }: { file: string }, action: () => T): T {
  try {
    return action()
  } catch (error) {
    throw failureOf(error, `write ${file}`)
  }
}

function inspect(artifact: Artifact & { file: string }): Target {
  const { file } = artifact
  return attempt(artifact, () => {
    const stats = fs.statSync(file, { bigint: true, throwIfNoEntry: false })
    if (stats?.isDirectory() || file.endsWith('/') || file.endsWith(path.sep)) {
      throw new Failure(`cannot write ${file}: it is a folder`)
    }
    return { ...artifact, stats, place: !stats || stats.isFile() ? realPlace(file) : file }
  })
}

/** Follows the symbolic links of a path whose end may not exist yet. */
function realPlace(file: string): string {
  if (fs.existsSync(file)) return fs.realpathSync.native(file)
  const parent = path.dirname(file)
  if (parent === file) return file
  const folder = realPlace(parent)
  const isLink = fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()
  return isLink ? realPlace(path.resolve(folder, fs.readlinkSync(file))) : path.join(folder, path.basename(file))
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

function writeDraft({ text, stats }: Target, draft: string): void {
  fs.mkdirSync(path.dirname(draft), { recursive: true })
  fs.writeFileSync(draft, text, { flag: 'wx' })
  if (stats) fs.chmodSync(draft, Number(stats.mode) & 0o777)
}
