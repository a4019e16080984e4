import { createRequire } from 'node:module'
import type { Diagnostic, SourceMap } from '@re2ts/core'
import type * as Sucrase from 'sucrase'
import { generatedBy, traceSpan, type Generated } from './maps.ts'
import { findNamespaceWithCode } from './namespaces.ts'
import { errorAt, spanIn } from './problem.ts'

/** What to compile besides types, for a host that has no compiler at all. */
export interface Lowering {
  /** The code has no types. Its unused imports stay, for their effects. */
  untyped?: boolean
  /** `import` and `export` become CommonJS. */
  commonjs?: boolean
  /** `import()` stays as it is in CommonJS. */
  dynamicImport?: boolean
  /** JSX becomes calls of React's automatic runtime. */
  jsx?: boolean
  /** Calls of `jest.mock` move above the imports. */
  hoistMocks?: boolean
}

/** The result's map leads to `code`. `origin` leads on from there, and serves to place an error in the spec. */
export function stripTypes(
  file: string,
  code: string,
  origin: () => SourceMap | undefined,
  lowering: Lowering = {},
): Generated | Diagnostic {
  const fail = (start: number, kind: string, message: string): Diagnostic =>
    errorAt(traceSpan(spanIn(file, code, start, 1), origin()), kind, message)

  const { transform } = createRequire(import.meta.url)('sucrase') as typeof Sucrase
  const options: Sucrase.Options = {
    transforms: transformsFor(file, lowering),
    jsxRuntime: lowering.jsx ? 'automatic' : 'preserve',
    production: true,
    preserveDynamicImport: lowering.dynamicImport ?? true,
    disableESTransforms: true,
    filePath: file,
  }
  const onlyStrip = (piece: string): string =>
    transform(piece, { ...options, transforms: transformsFor(file, {}) }).code
  try {
    const result = transform(code, { ...options, sourceMapOptions: { compiledFilename: file } })
    const namespace = lowering.untyped ? undefined : findNamespaceWithCode(file, code, onlyStrip)
    if (namespace !== undefined) {
      const message =
        'the built-in type stripping cannot compile a namespace; use a module, or add a TypeScript compiler'
      return fail(namespace, 'unsupported', message)
    }
    return generatedBy({ code: result.code, mappings: result.sourceMap!.mappings }, file, code)
  } catch (error) {
    const { pos, message } = error as Error & { pos?: number }
    if (pos === undefined) throw error
    return fail(pos, 'syntax', message.replace(`Error transforming ${file}: `, '').replace(/ \(\d+:\d+\)$/, ''))
  }
}

function transformsFor(file: string, { untyped, commonjs, jsx, hoistMocks }: Lowering): Sucrase.Transform[] {
  const wanted = {
    typescript: !untyped,
    jsx: file.endsWith('x') || (jsx && untyped),
    imports: commonjs,
    jest: hoistMocks,
  }
  return (Object.keys(wanted) as (keyof typeof wanted)[]).filter((name) => wanted[name])
}
