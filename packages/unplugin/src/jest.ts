import { createHash } from 'node:crypto'
import { composeMaps, readBytes, withInlineMap, type Generated } from '@re2ts/host'
import { createFileFilter } from './common/filter.ts'
import { NOT_SELECTED } from './common/guard.ts'
import { hoistMocks } from './jest/mocks.ts'
import { resolveForJest, type ResolveConfig } from './jest/resolve.ts'
import { watchIncludes } from './jest/watch.ts'
import { readOptions, type Options } from './common/options.ts'
import { SpecCompiler, type Manner } from './common/specs.ts'
import { compileOrThrow, refuseBlocks, toJavaScript, type Script } from './common/unbundled.ts'

export type { Options }

/** The part of Jest's `TransformOptions` that is used here. */
interface Request {
  collectCoverage?: boolean
  config?: ResolveConfig
  configString: string
  instrument: boolean
  supportsDynamicImport: boolean
  supportsStaticESM: boolean
}

interface Transformer {
  getCacheKey(text: string, file: string, request: Request): string
  process(text: string, file: string, request: Request): Generated
}

function createTransformer(given: Options = {}): Transformer {
  const { options, noteFiles } = watchIncludes(given)
  const compiler = new SpecCompiler(readOptions(options))
  const selects = createFileFilter(options)
  /** Jest asks for the key first, and for the code only if its cache lacks it. */
  let last: { file: string; text: string; result: Generated } | undefined

  function transform(text: string, file: string, request: Request): Generated {
    const { collectCoverage, instrument, supportsDynamicImport, supportsStaticESM } = request
    const manner: Manner = {
      forCoverage: instrument || collectCoverage,
      verifiesConstants: true,
      resolveImport: (wanted) =>
        resolveForJest(supportsStaticESM ? wanted : { ...wanted, kind: 'require' }, request.config ?? {}),
    }
    const spec = selects(file) ? compileOrThrow(compiler, file, sourceOf(file, text), manner) : undefined
    if (spec) noteFiles(file, spec.versions)
    else refuseBlocks(file, NOT_SELECTED)
    const script: Script = spec ?? { code: text }
    const commonjs = !supportsStaticESM
    const lowering = { commonjs, dynamicImport: supportsDynamicImport, jsx: true }
    const hoisted = commonjs ? hoistMocks(file, script.code) : undefined
    // Sucrase knows only the plainest calls on the global `jest`, so it is left with the files that Babel cannot parse.
    if (!hoisted) return toJavaScript(file, script, { ...lowering, hoistMocks: commonjs })
    const map = script.map ? composeMaps(hoisted, script.map) : hoisted.map
    return toJavaScript(file, { code: hoisted.code, map }, lowering)
  }

  return {
    // Only compiling tells which files a spec includes, so the key is taken from the result.
    getCacheKey(text, file, request) {
      last = { file, text, result: transform(text, file, request) }
      const inputs = JSON.stringify([last.result, request.instrument, request.configString])
      return createHash('sha256').update(inputs).digest('hex')
    },
    process(text, file, request) {
      const known = last?.file === file && last.text === text ? last.result : undefined
      last = undefined
      const result = known ?? transform(text, file, request)
      // When Jest adds the counters for coverage, only an inline map is carried over into its traces.
      return { code: withInlineMap(result, 'paths'), map: result.map }
    },
  }
}

/** Jest reads every file as UTF-8, and hides bad bytes. Text that differs from the file comes from another transformer. */
function sourceOf(file: string, text: string): string | Uint8Array {
  const bytes = readBytes(file)
  return bytes && Buffer.from(bytes).toString() === text ? bytes : text
}

/** A Jest transformer. It compiles specs, and makes CommonJS or an ES module of each script that it is given. */
export default { createTransformer }
