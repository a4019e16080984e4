import { isFile } from '@re2ts/host'
import type { AskHost } from '../common/imports.ts'
import { fileOf } from '../common/names.ts'
import type { Context } from './context.ts'

/** Asks the plugins of Rollup, Rolldown or Vite what an import means, and then `further` if they leave it out of the build. */
export function askPlugins(context: Context, further?: AskHost): AskHost {
  return async (request) => {
    const { specifier, importer, kind } = request
    const isRequire = kind === 'require'
    const options = { kind: isRequire ? 'require-call' : 'import-statement', custom: { 'node-resolve': { isRequire } } }
    const resolved = await context.resolve(specifier, importer, options)
    if (!resolved || resolved.external) return further?.(request)
    // @rollup/plugin-commonjs puts a module of its own before a file, and names it after that.
    const file = fileOf(resolved.id.replace(/^\0(.*)\?commonjs-[\w-]+$/, '$1'))
    if (file === undefined) return resolved.id
    // Vite's server gives its own bundle of a dependency, which it may not have written yet.
    const bundled = context.environment?.depsOptimizer?.metadata.depInfoList.find((each) => each.file === file)
    return bundled?.src ?? (isFile(file) ? file : resolved.id)
  }
}
