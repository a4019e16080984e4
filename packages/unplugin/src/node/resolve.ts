import { createRequire } from 'node:module'
import path from 'node:path'
import { isRelative, type ImportRequest } from '@re2ts/core'
import { isFile, realPath, resolveExternal } from '@re2ts/host'

/** Those that Node has by default, and those from its flags. */
function conditionsOfNode(): string[] {
  const flags = [...process.execArgv, process.env.NODE_OPTIONS].join(' ')
  return [
    'node',
    'module-sync',
    ...Array.from(flags.matchAll(/(?:^| )(?:--conditions[= ]|-C )(\S+)/g), ([, name]) => name!),
  ]
}

/** Node has no way to resolve an `import` for another file. What it would not find may still be found by a loader such as tsx. */
export function resolveForNode(request: ImportRequest): string | undefined {
  const { specifier, importer, kind } = request
  if (kind === 'require') {
    try {
      return createRequire(importer).resolve(specifier)
    } catch {
      return resolveExternal(request, conditionsOfNode())
    }
  }
  const exact = path.resolve(path.dirname(importer), specifier)
  return isRelative(specifier) && isFile(exact) ? realPath(exact) : resolveExternal(request, conditionsOfNode())
}
