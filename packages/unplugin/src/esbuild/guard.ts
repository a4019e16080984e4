import fs from 'node:fs'
import path from 'node:path'
import type { Diagnostic } from '@re2ts/core'
import { findLexerLeft } from '@re2ts/host'
import { createFileFilter } from '../common/filter.ts'
import { createLexerGuard, findBlockLeft, findBlockLeftInFile, isGuarded, NOT_SELECTED } from '../common/guard.ts'
import { fileOf, MARKUP_NAME } from '../common/names.ts'
import type { Options } from '../common/options.ts'
import { scriptLoaderOf, workingFolderOf, type Build, type BuildOptions, type Input } from './build.ts'
import { messagesOf } from './messages.ts'

const LOADED_ELSEWHERE = "an earlier plugin's `onLoad` took this file; put re2ts first in `plugins`"
const FROM_STDIN = 'esbuild shows `stdin` to no plugin; save it as a file named like `lexer.re.ts`'

/** The files that the instances of the plugin in one build have dealt with, by the build's options. */
const seenInBuild = new WeakMap<BuildOptions, Set<string>>()

/**
 * Fails a build in which a block missed the compiler, and warns of a lexer that did. A plugin is not told of the
 * files that an earlier one loads, so they are taken from the metafile.
 * Returns the function with which to report a file as dealt with.
 */
export function guardBuild(build: Build, options: Options): (file: string) => void {
  const { initialOptions } = build
  const shared = seenInBuild.get(initialOptions)
  const seen = shared ?? new Set<string>()
  const markSeen = (file: string): void => void seen.add(file)
  if (shared) return markSeen
  seenInBuild.set(initialOptions, seen)

  const selects = createFileFilter(options)
  const findLexerLeftIn = createLexerGuard(options, LOADED_ELSEWHERE)
  const findLeft = (file: string): Diagnostic | undefined =>
    findBlockLeftInFile(file, selects(file) ? LOADED_ELSEWHERE : NOT_SELECTED) ?? findLexerLeftIn(file)
  initialOptions.metafile = true
  build.onStart(() => {
    seen.clear()
    const { stdin } = initialOptions
    const text = Buffer.from(stdin?.contents ?? '').toString()
    const left = findBlockLeft('<stdin>', text, FROM_STDIN) ?? findLexerLeft('<stdin>', text, FROM_STDIN)
    return left && messagesOf([left])
  })
  build.onEnd(async ({ metafile }) => {
    const folder = await workingFolderOf(build)
    const resolve = (name: string): string => path.resolve(folder, name)
    const inputs = Object.entries(metafile?.inputs ?? {}).flatMap(([name, input]) => {
      const file = fileOf(resolve(name))
      return file === undefined ? [] : { ...input, file }
    })
    const left = inputs
      .filter(({ file }) => !seen.has(file) && (isGuarded(file) || selects(file)))
      .filter((input) => wasReadAsScript(input, initialOptions))
      .flatMap(({ file }) => findLeft(file) ?? [])
    const messages = messagesOf(left)
    if (messages.errors.length === 0) return messages
    // By now esbuild has written its output, which would not work.
    const written = initialOptions.write === false ? [] : Object.keys(metafile!.outputs).map(resolve)
    for (const file of written) if (!inputs.some((input) => input.file === file)) fs.rmSync(file, { force: true })
    return messages
  })
  return markSeen
}

/** The metafile names no loader. Markup has a `format` in it only if a plugin made a module of its scripts. */
function wasReadAsScript(input: Input & { file: string }, options: BuildOptions): boolean {
  if (input.with?.type !== undefined || !scriptLoaderOf(input.file, options)) return false
  return !MARKUP_NAME.test(input.file) || input.format !== undefined
}
