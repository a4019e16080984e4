// unplugin's adapter for esbuild loses the code frame, and the files to watch when a spec has errors.
import fs from 'node:fs'
import path from 'node:path'
import { spanOf, type Diagnostic } from '@re2ts/core'
import { findLexerLeft, languageOf, SPEC_NAME, withInlineMap } from '@re2ts/host'
import { createFileFilter } from '../common/filter.ts'
import { createLexerGuard, findBlockLeft, findBlockLeftInFile, isGuarded, NOT_SELECTED } from '../common/guard.ts'
import { ASSET_QUERY, fileOf, MARKUP_NAME } from '../common/names.ts'
import { readOptions, type Options } from '../common/options.ts'
import { SpecCompiler } from '../common/specs.ts'

interface BuildOptions {
  absWorkingDir?: string
  loader?: Record<string, string>
  metafile?: boolean
  sourcemap?: unknown
  stdin?: { contents: string | Uint8Array }
  write?: boolean
}

interface Input {
  /** The size of the code that was loaded. */
  bytes: number
  format?: string
  with?: Record<string, string>
}

interface Metafile {
  inputs: Record<string, Input>
  outputs: Record<string, unknown>
}

/** The part of esbuild's `PluginBuild` that is used here. */
export interface Build {
  initialOptions: BuildOptions
  onStart(callback: () => object | undefined): void
  onEnd(callback: (result: { metafile?: Metafile | undefined }) => object | undefined): void
  onLoad(
    options: { filter: RegExp; namespace: string },
    callback: (args: { path: string; suffix: string; with?: Record<string, string> }) => object | undefined,
  ): void
}

const LOADED_ELSEWHERE = "an earlier plugin's `onLoad` took this file; put re2ts first in `plugins`"
const FROM_STDIN = 'esbuild shows `stdin` to no plugin; save it as a file named like `lexer.re.ts`'

/** Returns the `setup` of a plugin that compiles specs, and tells `onSeen` of each file that it has dealt with. */
export function createCompileSetup(options: Options): (build: Build, onSeen?: (file: string) => void) => void {
  const compiler = new SpecCompiler(readOptions(options))
  const selects = createFileFilter(options)
  // esbuild's filters are Go expressions, which a user's patterns need not be.
  const filter = options.include === undefined ? SPEC_NAME : /./
  return (build, onSeen) => {
    const { initialOptions } = build
    build.onLoad({ filter, namespace: 'file' }, ({ path: file, suffix, with: attributes }) => {
      const loader = scriptLoaderOf(file, initialOptions)
      if (!loader || ASSET_QUERY.test(suffix) || attributes?.type !== undefined || !selects(file)) return undefined
      onSeen?.(file)
      const { generated, errors, warnings, included, missing } = compiler.compile(file, fs.readFileSync(file))
      return {
        contents: generated && (initialOptions.sourcemap ? withInlineMap(generated) : generated.code),
        loader,
        ...messagesOf([...errors, ...warnings]),
        watchFiles: [file, ...included, ...missing],
      }
    })
  }
}

/** The loader that the build has for a file, if it is one for scripts. The longest ending that has a loader decides. */
function scriptLoaderOf(file: string, { loader: loaders = {} }: BuildOptions): string | undefined {
  const name = path.basename(file)
  const endings = [...name.matchAll(/\./g)].map(({ index }) => name.slice(index))
  const loader = endings.map((ending) => loaders[ending]).find(Boolean) ?? 'default'
  if (loader === 'default') return languageOf(file)
  return /^[jt]sx?$/.test(loader) ? loader : undefined
}

/** The files that the instances of the plugin in one build have dealt with, by the build's options. */
const seenInBuild = new WeakMap<BuildOptions, Set<string>>()

/**
 * Fails a build in which a block or a lexer missed the compiler. A plugin is not told of the files that an earlier
 * one loads, so they are taken from the metafile. Returns the function with which to report a file as dealt with.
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
  function findLeft({ file, bytes }: Input & { file: string }): Diagnostic | undefined {
    const block = findBlockLeftInFile(file, selects(file) ? LOADED_ELSEWHERE : NOT_SELECTED)
    if (block) return block
    // A plugin that has changed a script may have compiled its lexers, and the metafile cannot tell.
    return findLexerLeftIn(file, bytes === fs.statSync(file, { throwIfNoEntry: false })?.size)
  }
  const resolve = (name: string): string => path.resolve(initialOptions.absWorkingDir ?? '', name)
  initialOptions.metafile = true
  build.onStart(() => {
    seen.clear()
    const { stdin } = initialOptions
    const text = Buffer.from(stdin?.contents ?? '').toString()
    const left = findBlockLeft('<stdin>', text, FROM_STDIN) ?? findLexerLeft('<stdin>', text, FROM_STDIN)
    return left && messagesOf([left])
  })
  build.onEnd(({ metafile }) => {
    const inputs = Object.entries(metafile?.inputs ?? {}).flatMap(([name, input]) => {
      const file = fileOf(resolve(name))
      return file === undefined ? [] : { ...input, file }
    })
    const left = inputs
      .filter(({ file }) => !seen.has(file) && (isGuarded(file) || selects(file)))
      .filter((input) => wasReadAsScript(input, initialOptions))
      .flatMap((input) => findLeft(input) ?? [])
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

function messagesOf(problems: readonly Diagnostic[]): { errors: object[]; warnings: object[] } {
  const of = (severity: Diagnostic['severity']): object[] =>
    problems.filter((problem) => problem.severity === severity).map(messageOf)
  return { errors: of('error'), warnings: of('warning') }
}

/** esbuild counts columns from 0, in bytes of UTF-8. */
function messageOf(diagnostic: Diagnostic): object {
  const { message, code, file, line, column } = diagnostic
  const span = spanOf(diagnostic)!
  const lineText = span.file.lines.textOf(line - 1)
  const length = span.end - span.start
  const bytes = (start: number, end: number): number => Buffer.byteLength(lineText.slice(start, end))
  const start = column - 1
  const location = { file, line, column: bytes(0, start), length: bytes(start, start + length), lineText }
  return { id: code, text: `${message} [${code}]`, location }
}
