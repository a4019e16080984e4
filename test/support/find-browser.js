import fs from 'node:fs'
import path from 'node:path'

/**
 * The browser that an environment variable names, or else the first with one of these names on the PATH. Without one, its
 * tests are skipped, but under CI that is an error.
 */
export function findBrowser(title, variable, names) {
  const folders = (process.env.PATH ?? '').split(path.delimiter)
  const candidates = folders.flatMap((folder) => names.map((name) => path.join(folder, name)))
  const found = process.env[variable] ?? candidates.find((file) => fs.existsSync(file))
  if (found) return found
  const message = `${title} is not on the PATH and ${variable} is not set`
  if (process.env.CI) throw new Error(message)
  process.stderr.write(`${message}: skipped the tests that need it.\n`)
  return undefined
}
