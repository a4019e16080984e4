// A block is a comment, so a spec that misses the compiler would still build, and then loop for ever or do nothing.
import fs from 'node:fs'
import { JavaScriptScanner } from '@re2ts/core'
import { JSX_NAME, SCRIPT_NAME, SPEC_NAME } from './names.ts'
import { errorAt, type Problem } from './problem.ts'
import { isFile } from './specs.ts'

/** Text without this has no block. Nothing is lost when an `ignore` block stays a comment. */
export const MARKER = /\/\*!(?:(?!ignore:)\w+:)?re2c(?![\w-])/
const MARKER_AT_START = new RegExp(`^${MARKER.source}`)

export const NOT_SELECTED =
  "the plugin's `include` and `exclude` options do not select this file; name it like `lexer.re.ts`, or change them"

/** The error for the first block in a module that was not compiled, with `cause` saying why and what to change. */
export function findBlockLeft(file: string, content: string, cause: string): Problem | undefined {
  if (!MARKER.test(content)) return undefined
  const text = content.replace(/^\uFEFF/, '')
  const scanner = new JavaScriptScanner(text, 0, JSX_NAME.test(file))
  for (let kind = scanner.next(); kind !== 'end'; kind = scanner.next()) {
    const marker = kind === 'comment' && MARKER_AT_START.exec(scanner.token)
    if (!marker) continue
    const place = { file, text, start: scanner.start, length: marker[0].length }
    return errorAt(place, 'not-compiled', `this block would stay a comment, because ${cause}`)
  }
  return undefined
}

export function findBlockLeftInFile(file: string, cause: string): Problem | undefined {
  return isFile(file) ? findBlockLeft(file, fs.readFileSync(file, 'utf8'), cause) : undefined
}

/** A dependency may well ship generated code that quotes its blocks, and the user could not change it. */
export function isGuarded(file: string): boolean {
  return SPEC_NAME.test(file) || (SCRIPT_NAME.test(file) && !/[/\\]node_modules[/\\]/.test(file))
}
