import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))
/** Ignored by git. Modules in it resolve the benchmark's dependencies. */
export const CACHE = path.join(ROOT, 'bench/.tmp')
/** Each entrant's code stays here after a run, for profiling. */
export const GENERATED = path.join(CACHE, 'generated')

export function writeFile(file, content) {
  fs.mkdirSync(path.dirname(file), { recursive: true })
  fs.writeFileSync(file, content)
  return file
}

export const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'))

export function findOnPath(...names) {
  const folders = (process.env.PATH ?? '').split(path.delimiter)
  return names.flatMap((name) => folders.map((folder) => path.join(folder, name))).find((file) => fs.existsSync(file))
}
