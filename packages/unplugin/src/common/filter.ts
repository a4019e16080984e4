import fs from 'node:fs'
import path from 'node:path'
import { isFile, MARKER_OF_EITHER_STYLE, SCRIPT_NAME, SPEC_NAME } from '@re2ts/host'
import picomatch from 'picomatch'
import { MARKUP_NAME, withSlashes } from './names.ts'
import type { FilePatterns, Options } from './options.ts'

/** Tells whether the options select a file. */
export function createFileFilter({ include = SPEC_NAME, exclude = [] }: Options): (file: string) => boolean {
  const [includes, excludes] = [createMatcher(include), createMatcher(exclude)]
  return (file) => includes(file) && !excludes(file) && mayBeSpec(file)
}

export function createMatcher(patterns: FilePatterns): (file: string) => boolean {
  const matchers = [patterns].flat().map((pattern): ((file: string) => boolean) => {
    // `search` ignores the `lastIndex` of a global expression.
    return typeof pattern === 'string' ? picomatch(anchor(pattern), { dot: true }) : (file) => file.search(pattern) >= 0
  })
  return (file) => matchers.some((matches) => matches(withSlashes(file)))
}

/** Takes a glob from the working directory, whose own name may have characters that mean something in a glob. */
function anchor(glob: string): string {
  if (glob.startsWith('**') || path.isAbsolute(glob)) return withSlashes(glob)
  const folder = withSlashes(process.cwd()).replace(/[!()*+?@[\]{|}]/g, '\\$&')
  return path.posix.join(folder, withSlashes(glob))
}

/** A wide pattern such as `src/**` also matches styles and pictures, which are other plugins' business. */
function mayBeSpec(file: string): boolean {
  if (SCRIPT_NAME.test(file) || file.endsWith('.re')) return true
  return !MARKUP_NAME.test(file) && isFile(file) && MARKER_OF_EITHER_STYLE.test(fs.readFileSync(file, 'latin1'))
}
