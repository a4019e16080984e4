// Jest gives a transformer its configuration, and no resolver. So this applies the options that decide what an import means.
import type { ImportRequest } from '@re2ts/core'
import { resolveByRules } from '@re2ts/host'

/** The part of a project's configuration that is used here. */
export interface ResolveConfig {
  moduleNameMapper?: readonly (readonly [pattern: string, target: string | readonly string[]])[]
  moduleFileExtensions?: readonly string[]
  moduleDirectories?: readonly string[]
  modulePaths?: readonly string[]
  testEnvironment?: string
  testEnvironmentOptions?: { customExportConditions?: readonly string[] }
}

export function resolveForJest(request: ImportRequest, config: ResolveConfig): string | undefined {
  const { moduleNameMapper = [], moduleFileExtensions, moduleDirectories = ['node_modules'], modulePaths = [] } = config
  const usual = config.testEnvironment?.includes('jsdom') ? ['browser'] : ['node', 'node-addons']
  const settings = {
    conditions: config.testEnvironmentOptions?.customExportConditions ?? usual,
    extensions: moduleFileExtensions?.map((ending) => `.${ending}`),
    modules: [...moduleDirectories, ...modulePaths],
  }
  const [pattern, targets = request.specifier] =
    moduleNameMapper.find(([each]) => new RegExp(each).test(request.specifier)) ?? []
  const groups = pattern === undefined ? undefined : new RegExp(pattern).exec(request.specifier)
  for (const target of [targets].flat()) {
    const specifier = groups ? target.replace(/\$(\d+)/g, (_, index: string) => groups[Number(index)] ?? '') : target
    const found = resolveByRules({ ...request, specifier }, settings)
    if (found) return found
  }
  return undefined
}
