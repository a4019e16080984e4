// unplugin's adapter for esbuild loses the code frame, and the files to watch when a spec has errors.
import path from 'node:path'
import { isFile, SPEC_NAME, withInlineMap } from '@re2ts/host'
import { createFileFilter } from '../common/filter.ts'
import type { AskHost } from '../common/imports.ts'
import { ASSET_QUERY } from '../common/names.ts'
import { readOptions, type Options } from '../common/options.ts'
import { SpecCompiler } from '../common/specs.ts'
import { scriptLoaderOf, type Build } from './build.ts'
import { correctLog, findSyntaxErrors } from './log.ts'
import { messagesOf, relocateResult } from './messages.ts'
import { watchBuild } from './watch.ts'

/** Returns the `setup` of a plugin that compiles specs, and tells `onSeen` of each file that it has dealt with. */
export function createCompileSetup(
  options: Options,
  resolveFurther?: AskHost,
): (build: Build, onSeen?: (file: string) => void) => void {
  const compiler = new SpecCompiler(readOptions(options))
  const selects = createFileFilter(options)
  // esbuild's filters are Go expressions, which a user's patterns need not be.
  const filter = options.include === undefined ? SPEC_NAME : /./
  return (build, onSeen) => {
    const { initialOptions } = build
    const filesToWatch = watchBuild(build)
    correctLog(build)
    build.onEnd((result) => relocateResult(build, result).then(() => undefined))
    build.onLoad({ filter, namespace: 'file' }, async ({ path: file, suffix, with: attributes }) => {
      const loader = scriptLoaderOf(file, initialOptions)
      if (!loader || ASSET_QUERY.test(suffix) || attributes?.type !== undefined || !selects(file)) return undefined
      onSeen?.(file)
      const outcome = await compiler.compileAsking(askBuild(build, resolveFurther), file, undefined, {
        importsFirst: true,
      })
      const { generated } = outcome
      const watchFiles = filesToWatch(outcome)
      const { errors, warnings } = messagesOf([...outcome.errors, ...outcome.warnings])
      if (generated) errors.push(...(await findSyntaxErrors(build, file, { contents: generated.code, loader })))
      if (!generated || errors.length > 0) return { errors, warnings, watchFiles }
      return {
        contents: initialOptions.sourcemap ? withInlineMap(generated) : generated.code,
        loader,
        warnings,
        watchFiles,
      }
    })
  }
}

/** Asks esbuild and its plugins what an import means, and then `further` if they leave it out of the build. */
function askBuild(build: Build, further: AskHost | undefined): AskHost {
  return async (request) => {
    const { specifier, importer } = request
    const kind = request.kind === 'require' ? 'require-call' : 'import-statement'
    const found = await build.resolve?.(specifier, {
      kind,
      importer,
      namespace: 'file',
      resolveDir: path.dirname(importer),
    })
    if (!found?.path || found.external) return further?.(request)
    return isFile(found.path) ? found.path : `${found.namespace}:${found.path}`
  }
}
