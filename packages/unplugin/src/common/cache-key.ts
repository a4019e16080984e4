import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import type { Options } from './options.ts'

// These start at the built file.
const MANIFEST = new URL('../../package.json', import.meta.url)
const COMPILER = new URL('../core/', import.meta.url)

let release: string | undefined

/** The version, and the compiler's code, since a build from git keeps its version from one commit to the next. */
function describeRelease(): string {
  const hash = createHash('sha256').update(
    (JSON.parse(fs.readFileSync(MANIFEST, 'utf8')) as { version: string }).version,
  )
  const files = fs.readdirSync(COMPILER).filter((name) => name.endsWith('.js'))
  for (const name of files.sort()) hash.update(fs.readFileSync(new URL(name, COMPILER)))
  return hash.digest('hex')
}

/** What a host's cache has to add to a spec's own text. It is the same wherever the project's `root` is. */
export function cacheKeyOf(options: Options, root: string): string {
  const includePaths = options.includePaths?.map((folder) => path.relative(root, folder))
  const settings = JSON.stringify({ ...options, includePaths }, (_, value: unknown) =>
    value instanceof RegExp ? String(value) : value,
  )
  return createHash('sha256')
    .update((release ??= describeRelease()))
    .update(settings)
    .digest('hex')
    .slice(0, 12)
}
