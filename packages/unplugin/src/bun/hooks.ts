// Bun's runtime ignores Node's module hooks, and has plugins like esbuild's.
import path from 'node:path'
import type { ImportRequest } from '@re2ts/core'
import { languageOf, SPEC_NAME, withInlineMap } from '@re2ts/host'
import { precompileForBun } from './maps.ts'
import { ASSET_QUERY, fileOf, SPEC_ID } from '../common/names.ts'
import { SpecCompiler } from '../common/specs.ts'
import { refuseBadSyntax } from '../common/syntax.ts'
import { hasToken } from '../common/tokens.ts'
import { compileOrThrow, refuseBlocks } from '../common/unbundled.ts'

interface Builder {
  onLoad(options: { filter: RegExp }, callback: (args: { path: string }) => { contents: string; loader: string }): void
  onResolve(options: { filter: RegExp }, callback: (args: { path: string; importer: string }) => undefined): void
}

/** The part of the global `Bun` that is used here. */
export interface Bun {
  plugin(plugin: { name: string; setup(builder: Builder): void }): void
  resolveSync(specifier: string, folder: string): string
  Transpiler: new (options: { loader: string }) => { scan(code: string): unknown }
}

/** Before Bun 1.5, an `onLoad` cannot decline a file, so its filter has to be exact. */
const SPEC_AS_CODE = new RegExp(`^(?!.*${ASSET_QUERY.source}).*${SPEC_ID.source}`)

export function hookBun(bun: Bun): void {
  const compiler = new SpecCompiler({})
  bun.plugin({
    name: 're2ts',
    setup(builder) {
      builder.onLoad({ filter: SPEC_AS_CODE }, ({ path: id }) => loadSpec(bun, compiler, fileOf(id)!))
      builder.onResolve({ filter: /./ }, createGuard(bun))
    },
  })
}

function loadSpec(bun: Bun, compiler: SpecCompiler, file: string): { contents: string; loader: string } {
  const resolveImport = ({ specifier, importer }: ImportRequest): string | undefined =>
    resolveByBun(bun, specifier, importer)
  const { code, map, included } = compileOrThrow(compiler, file, undefined, { verifiesConstants: true, resolveImport })
  const mayBeCommonjs = /\.c[jt]s$/.test(file) || hasToken(file, code, /^(?:module|exports|require)$/)
  const isModule = !mayBeCommonjs || hasToken(file, code, /^export$/)
  // `--watch` and `--hot` follow only the files that are loaded.
  const loads = isModule ? included.map((name) => `\nimport ${JSON.stringify(`${name}?raw`)}`) : []
  const generated = { code: code + loads.join(''), map }
  const ready = isModule && precompileForBun(file, generated)
  if (!ready) refuseBadSyntax(file, { code, map }, () => bunRefuses(bun, code, file))
  return ready
    ? { contents: withInlineMap(ready, 'paths'), loader: 'js' }
    : { contents: generated.code, loader: languageOf(file) }
}

function bunRefuses(bun: Bun, code: string, file: string): boolean {
  try {
    new bun.Transpiler({ loader: languageOf(file) }).scan(code)
    return false
  } catch {
    return true
  }
}

/** Bun shows its plugins the imports that they ask it about, too. */
let isResolving = false

function resolveByBun(bun: Bun, specifier: string, importer: string): string | undefined {
  isResolving = true
  try {
    return fileOf(bun.resolveSync(specifier, path.dirname(importer)))
  } catch {
    // Bun reports this itself.
    return undefined
  } finally {
    isResolving = false
  }
}

/** Looks for blocks in the file that an import leads to, and leaves the answer to Bun. */
function createGuard(bun: Bun): (args: { path: string; importer: string }) => undefined {
  return ({ path: specifier, importer }) => {
    if (isResolving || /[/\\]node_modules[/\\]/.test(importer)) return
    const file = resolveByBun(bun, specifier, importer)
    if (file !== undefined && !SPEC_NAME.test(file)) refuseBlocks(file)
  }
}
