// What webpack, Rspack and Turbopack give a loader.
import path from 'node:path'
import type { SourceMap } from '@re2ts/core'
import { errorOf, realPath, type Generated, type SpecOptions } from '@re2ts/host'
import type { AskHost } from '../common/imports.ts'
import { fileOf } from '../common/names.ts'
import { SpecCompiler, type Manner, type Outcome } from '../common/specs.ts'

export interface LoaderContext<Options> {
  resourcePath: string
  resourceQuery: string
  sourceMap?: boolean
  mode?: string
  getResolve?(options: object): (folder: string, specifier: string) => Promise<string | false | undefined>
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

/** Tells the host of the spec's includes and warnings, and throws its errors. */
export async function compileResource(
  context: LoaderContext<unknown>,
  options: SpecOptions,
  source: Uint8Array,
): Promise<Generated> {
  const { generated, errors, warnings, included, missing } = await compileQuietly(context, options, source)
  // For a link, webpack's watcher sees only whether the link itself changes.
  for (const name of [...included.map(realPath), ...included]) context.addDependency(path.resolve(name))
  for (const name of missing) context.addMissingDependency(path.resolve(name))
  for (const warning of warnings) context.emitWarning(errorOf([warning]))
  if (!generated) throw errorOf(errors)
  return generated
}
