// Module hooks for Node and Deno, which work both for `module.register` and, without promises, for `module.registerHooks`.
import fs from 'node:fs'
import { fileURLToPath } from 'node:url'
import { TYPESCRIPT_NAME } from '@re2ts/core'
import { errorOf, isFile, SPEC_NAME, withInlineMap, type Lowering } from '@re2ts/host'
import { facadeOf } from './facade.ts'
import { resolveForNode } from './resolve.ts'
import { fileOf } from '../common/names.ts'
import { SpecCompiler, type Manner } from '../common/specs.ts'
import { compileOrThrow, refuseBlocks, toJavaScript } from '../common/unbundled.ts'

interface Loaded {
  format?: string | null | undefined
  source?: unknown
  shortCircuit?: boolean
}

type Next<Context, Result> = (name: string, context: Context) => Result

const compiler = new SpecCompiler({})
const MANNER: Manner = {
  // c8 and Node's own test runner set this variable.
  forCoverage: Boolean(process.env.NODE_V8_COVERAGE),
  verifiesConstants: true,
  resolveImport: resolveForNode,
}

/** The script that the process runs. */
let mainFile: string | undefined

/** TypeScript has `./lexer.re.js` stand for `./lexer.re.ts`. */
export function resolve<Context extends { parentURL?: string | undefined }>(
  specifier: string,
  context: Context,
  next: Next<Context, unknown>,
): unknown {
  const { parentURL } = context
  if (parentURL === undefined && specifier.startsWith('file:')) mainFile = fileURLToPath(specifier)
  if (!/^\.\.?\/.*\.[cm]?js$/.test(specifier) || !parentURL?.startsWith('file:')) return next(specifier, context)
  const exists = (name: string): boolean => isFile(fileURLToPath(new URL(name, parentURL)))
  const typed = specifier.replace(/js$/, 'ts')
  return next(!exists(specifier) && exists(typed) ? typed : specifier, context)
}

export function load(
  url: string,
  context: Pick<Loaded, 'format'>,
  next: Next<object, Loaded | Promise<Loaded>>,
): unknown {
  // tsx puts a query into the path of a CommonJS module.
  const file = url.startsWith('file:') ? fileOf(fileURLToPath(url)) : undefined
  if (file === undefined) return next(url, context)
  if (!SPEC_NAME.test(file)) {
    refuseBlocks(file)
    return loadNeighbour(file, () => next(url, context))
  }
  // Node has no format for a TypeScript file here, or calls it `commonjs-typescript`. This one is another loader's choice.
  if (context.format === 'commonjs' && TYPESCRIPT_NAME.test(file)) return loadByRequire(file)
  if (TYPESCRIPT_NAME.test(file)) return loadSpec(file, file.endsWith('.cts') ? 'commonjs' : 'module')
  // Node knows whether a `.js` file is an ES module. The rest of the answer must go: tsx reads a `responseURL` again.
  const loaded = next(url, context)
  return loaded instanceof Promise ? loaded.then(({ format }) => loadSpec(file, format)) : loadSpec(file, loaded.format)
}

function loadSpec(file: string, format: Loaded['format']): Loaded {
  const source = format === 'commonjs' ? withRealRequire(file) : compileSpec(file, {})
  return { format, source, shortCircuit: true }
}

/**
 * CommonJS that comes from a hook gets an imitation of `require`, which lacks `cache` and crashes on an ES module such
 * as the runtime. `_compile` gives it the real one. The plain copy of the code never runs, but Node finds the exports in
 * it. Unless the module counts as loaded, a circle of `require` runs it a second time.
 */
function withRealRequire(file: string): string {
  const generated = toJavaScript(file, compileOrThrow(compiler, file, undefined, MANNER), { commonjs: true })
  const run = `module.loaded = true; return module._compile(${JSON.stringify(withInlineMap(generated))}, __filename);`
  return `${run} ${generated.code.replace(/^#!/, '//')}`
}

/** tsx makes CommonJS of the TypeScript in a CommonJS package, and takes what a hook gives for it for an ES module. */
function loadByRequire(file: string): Loaded {
  // The warnings are printed when the spec is required.
  const { generated, errors } = compiler.compile(file, undefined, MANNER)
  if (!generated) throw errorOf(errors)
  const { code } = toJavaScript(file, generated, { commonjs: true })
  return { format: 'module', source: facadeOf(file, code, file === mainFile), shortCircuit: true }
}

/** Other TypeScript files need their types stripped too, if neither Node nor another loader does it. */
function loadNeighbour(file: string, next: () => Loaded | Promise<Loaded>): Loaded | Promise<Loaded> {
  if (!/\.m?ts$/.test(file)) return next()
  const stripped = (): Loaded => {
    const source = withInlineMap(toJavaScript(file, { code: fs.readFileSync(file, 'utf8') }))
    return { format: 'module', source, shortCircuit: true }
  }
  const recover = (error: unknown): Loaded => {
    if ((error as { code?: string }).code !== 'ERR_UNKNOWN_FILE_EXTENSION') throw error
    return stripped()
  }
  try {
    const loaded = next()
    return loaded instanceof Promise ? loaded.catch(recover) : loaded.format ? loaded : stripped()
  } catch (error) {
    return recover(error)
  }
}

/** The JavaScript of a spec, with its map. */
export function compileSpec(file: string, lowering: Lowering): string {
  return withInlineMap(toJavaScript(file, compileOrThrow(compiler, file, undefined, MANNER), lowering))
}
