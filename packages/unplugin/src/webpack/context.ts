// What webpack, Rspack and Turbopack give a loader.
import fs from 'node:fs'
import path from 'node:path'
import type { SourceMap } from '@re2ts/core'
import { errorOf, isFile, type Generated, type SpecOptions } from '@re2ts/host'
import { SpecCompiler } from '../common/specs.ts'

export interface LoaderContext<Options> {
  resourcePath: string
  resourceQuery: string
  sourceMap?: boolean
  getOptions(): Options
  addDependency(file: string): void
  addMissingDependency(file: string): void
  emitWarning(warning: Error): void
  callback(error: Error | null, code?: string | Uint8Array, map?: SourceMap): void
}

const compilers = new Map<string, SpecCompiler>()

/** A loader gets a new copy of its options for each file, and the automata have to outlive that. */
export function compilerFor(options: SpecOptions): SpecCompiler {
  const key = JSON.stringify(options)
  if (!compilers.has(key)) compilers.set(key, new SpecCompiler(options))
  return compilers.get(key)!
}

/** Tells the host of the spec's includes and warnings. Errors end the loader's run, and leave no result. */
export function compileResource(
  context: LoaderContext<unknown>,
  options: SpecOptions,
  source: Uint8Array,
): Generated | undefined {
  const { generated, errors, warnings, included, missing } = compilerFor(options).compile(context.resourcePath, source)
  // For a link, webpack's watcher sees only whether the link itself changes.
  for (const name of included.filter(isFile)) context.addDependency(fs.realpathSync(name))
  for (const name of included) context.addDependency(path.resolve(name))
  for (const name of missing) context.addMissingDependency(path.resolve(name))
  for (const warning of warnings) context.emitWarning(errorOf([warning]))
  if (!generated) context.callback(errorOf(errors))
  return generated
}
