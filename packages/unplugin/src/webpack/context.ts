// What webpack, Rspack and Turbopack give a loader.
import path from 'node:path'
import type { SourceMap } from '@re2ts/core'
import { errorOf, realPath, versionOf, type Generated, type SpecOptions } from '@re2ts/host'
import type { AskHost } from '../common/imports.ts'
import { fileOf } from '../common/names.ts'
import { SpecCompiler, type Manner, type Outcome } from '../common/specs.ts'

export interface LoaderContext<Options> {
  resourcePath: string
  resourceQuery: string
  sourceMap?: boolean
  mode?: string
  getResolve?(options: object): (folder: string, specifier: string) => Promise<string | false | undefined>
  fs?: { readFile?(file: string, done: () => void): void }
  getOptions(): Options
  addDependency(file: string): void
  addMissingDependency(file: string): void
  emitWarning(warning: Error): void
  async(): (error: Error | null, code?: string | Uint8Array, map?: SourceMap) => void
}

/** What a loader gives. */
export interface Loaded {
  code: string | Uint8Array
  map?: SourceMap | undefined
}

const compilers = new Map<string, SpecCompiler>()

/** A loader gets a new copy of its options for each file, and the automata have to outlive that. */
export function compilerFor(options: SpecOptions): SpecCompiler {
  const key = JSON.stringify(options)
  if (!compilers.has(key)) compilers.set(key, new SpecCompiler(options))
  return compilers.get(key)!
}

export function mannerOf(mode: string | undefined): Manner {
  return { verifiesConstants: mode === 'development' }
}

/** Ends a loader's run with the result of its work, or with its error. */
export function respond(context: LoaderContext<unknown>, work: Promise<Loaded>): void {
  const callback = context.async()
  work.then(({ code, map }) => callback(null, code, map), callback)
}

/** Without a `source`, it reads the file. */
export function compileQuietly(
  context: LoaderContext<unknown>,
  options: SpecOptions,
  source?: Uint8Array,
): Promise<Outcome> {
  const ask: AskHost = async ({ specifier, importer, kind }) => {
    const resolve = context.getResolve?.({ dependencyType: kind === 'require' ? 'commonjs' : 'esm' })
    const found = await resolve?.(path.dirname(importer), specifier)
    // An alias to `false` makes an empty module. A `#` in a name is marked with a character that takes no room.
    return found === false ? 'false' : found && (fileOf(found.replace(/[\0\u200b]#/g, '#')) ?? found)
  }
  return compilerFor(options).compileAsking(ask, context.resourcePath, source, mannerOf(context.mode))
}

/**
 * Turbopack takes a dependency as it finds it when the loader has ended, so it would miss a save during the compilation.
 * But it follows a file from the moment when the loader reads that through its `fs`. So only a file that has changed before
 * then calls for another compilation.
 */
export async function compileFollowed(
  context: LoaderContext<unknown>,
  options: SpecOptions,
  source: Uint8Array,
): Promise<Outcome> {
  const follow = (file: string): Promise<void> =>
    new Promise((done) => (context.fs?.readFile ? context.fs.readFile(path.resolve(file), () => done()) : done()))
  const followed = new Set<string>()
  for (;;) {
    const outcome = await compileQuietly(context, options, source)
    const added = outcome.included.filter((file) => !followed.has(file))
    for (const file of added) followed.add(file)
    await Promise.all(added.map(follow))
    if (added.every((file) => versionOf(file) === outcome.versions.get(file))) return outcome
  }
}

/** Tells the host of a spec's includes and warnings, and throws its errors. */
export function report(context: LoaderContext<unknown>, outcome: Outcome): Generated {
  const { generated, errors, warnings, included, missing } = outcome
  // For a link, webpack's watcher sees only whether the link itself changes.
  for (const name of [...included.map(realPath), ...included]) context.addDependency(path.resolve(name))
  for (const name of missing) context.addMissingDependency(path.resolve(name))
  for (const warning of warnings) context.emitWarning(errorOf([warning]))
  if (!generated) throw errorOf(errors)
  return generated
}
