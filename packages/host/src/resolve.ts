// Finds the file that an import means, where no host can be asked.
import fs from 'node:fs'
import path from 'node:path'
import { endingsFor, isRelative, type FileOptions, type ImportRequest } from '@re2ts/core'
import type { FileSystem, ResolveOptions } from 'enhanced-resolve'
import { isFile, isLink, realPath } from './files.ts'
import { loadResolverLibrary } from './resolver-library.ts'

/** TypeScript has `./words.js` stand for `./words.ts`. */
const EXTENSION_ALIAS = {
  '.js': ['.js', '.ts', '.tsx'],
  '.jsx': ['.jsx', '.tsx'],
  '.mjs': ['.mjs', '.mts'],
  '.cjs': ['.cjs', '.cts'],
}

export interface ResolveSettings {
  /** Those of a package's `exports` and `imports`, beside `import` or `require`. */
  readonly conditions?: readonly string[] | undefined
  readonly extensions?: readonly string[] | undefined
  /** The folders that hold packages. */
  readonly modules?: readonly string[] | undefined
  /** The file whose `paths` apply. */
  readonly tsconfig?: string | undefined
}

/** By Node's rules, with TypeScript's endings. The result has no links. */
export function resolveByRules(
  { specifier, importer, kind }: ImportRequest,
  settings: ResolveSettings = {},
): string | undefined {
  const { conditions = ['node'], extensions = endingsFor(importer), modules = ['node_modules'], tsconfig } = settings
  const options: ResolveOptions = {
    fileSystem: fs as unknown as FileSystem,
    useSyncFileSystemCalls: true,
    conditionNames: [kind, ...conditions],
    extensions: [...extensions],
    extensionAlias: EXTENSION_ALIAS,
    modules: [...modules],
    tsconfig: tsconfig ? { configFile: tsconfig } : false,
  }
  try {
    const folder = path.dirname(path.resolve(realPath(importer)))
    const found = loadResolverLibrary().ResolverFactory.createResolver(options).resolveSync({}, folder, specifier)
    // It marks a `#` that is part of a name with a null character.
    return found && !/\.d\.[cm]?ts$/.test(found) ? found.replaceAll('\0#', '#') : undefined
  } catch {
    return undefined
  }
}

/** For an import that a host leaves to Node. A loader may still know it from tsconfig's `paths`. */
export function resolveExternal(request: ImportRequest, conditions?: readonly string[]): string | undefined {
  if (isRelative(request.specifier)) return undefined
  return (
    resolveByRules(request, { conditions }) ?? resolveByPaths(request, nearestTsconfig(request.importer), conditions)
  )
}

/** How the command and the type checker get at files. They leave a relative import to the compiler, which warns if two files fit it. */
export function filesWithoutHost(tsconfig?: string): Pick<FileOptions, 'resolveImport' | 'realPath' | 'isLink'> {
  function resolveImport(request: ImportRequest): string | undefined {
    if (isRelative(request.specifier)) return undefined
    return resolveByPaths(request, tsconfig ?? nearestTsconfig(request.importer)) ?? resolveByRules(request)
  }
  return { resolveImport, realPath, isLink }
}

/** A tsconfig file may have no `paths` of its own and refer to those that do, as in Vite's templates. */
function resolveByPaths(
  request: ImportRequest,
  tsconfig: string | undefined,
  conditions?: readonly string[],
): string | undefined {
  if (tsconfig === undefined || !isFile(tsconfig)) return undefined
  const references = fs.readFileSync(tsconfig, 'utf8').matchAll(/"path"\s*:\s*"([^"]+\.json)"/g)
  for (const file of [tsconfig, ...Array.from(references, ([, name]) => path.resolve(path.dirname(tsconfig), name!))]) {
    const found = resolveByRules(request, { conditions, tsconfig: file })
    if (found) return found
  }
  return undefined
}

function nearestTsconfig(file: string): string | undefined {
  for (let inner = path.resolve(file); inner !== path.dirname(inner); inner = path.dirname(inner)) {
    const candidate = path.join(path.dirname(inner), 'tsconfig.json')
    if (isFile(candidate)) return candidate
  }
  return undefined
}
