// Module hooks for Node, which work both for `module.register` and, without promises, for `module.registerHooks`.
import fs from 'node:fs'
import { fileURLToPath } from 'node:url'
import type { SourceMap } from '@re2ts/core'
import { findBlockLeftInFile, isGuarded } from './guard.ts'
import { composeMaps, withInlineMap } from './maps.ts'
import { SPEC_NAME, TYPESCRIPT_NAME } from './names.ts'
import { errorWithoutTrace, formatProblem, type Problem } from './problem.ts'
import { isFile, SpecCompiler, type Generated } from './specs.ts'
import { stripTypes } from './strip.ts'

interface Loaded {
  format?: string | null | undefined
  source?: unknown
  shortCircuit?: boolean
}

type Next<Context, Result> = (name: string, context: Context) => Result

const compiler = new SpecCompiler({})

/** TypeScript has `./lexer.re.js` stand for `./lexer.re.ts`. */
export function resolve<Context extends { parentURL?: string | undefined }>(
  specifier: string,
  context: Context,
  next: Next<Context, unknown>,
): unknown {
  const { parentURL } = context
  if (!/^\.\.?\/.*\.[cm]?js$/.test(specifier) || !parentURL?.startsWith('file:')) return next(specifier, context)
  const exists = (name: string): boolean => isFile(fileURLToPath(new URL(name, parentURL)))
  const typed = specifier.replace(/js$/, 'ts')
  return next(!exists(specifier) && exists(typed) ? typed : specifier, context)
}

export function load(url: string, context: object, next: Next<object, Loaded | Promise<Loaded>>): unknown {
  if (!url.startsWith('file:')) return next(url, context)
  const file = fileURLToPath(url)
  if (SPEC_NAME.test(file)) return loadSpec(file, () => next(url, context))
  const left = isGuarded(file) && findBlockLeftInFile(file, 'this file is not named like `lexer.re.ts`; rename it')
  if (left) fail([left])
  if (!/\.m?ts$/.test(file)) return next(url, context)
  // A spec's TypeScript neighbours need their types stripped too, if neither Node nor another loader does it.
  const result = next(url, context)
  if (!(result instanceof Promise)) return result
  return result.catch((error: { code?: string }): Loaded => {
    if (error.code !== 'ERR_UNKNOWN_FILE_EXTENSION') throw error
    return { format: 'module', source: withInlineMap(strip(file, fs.readFileSync(file, 'utf8'))), shortCircuit: true }
  })
}

function loadSpec(file: string, next: () => Loaded | Promise<Loaded>): Loaded | Promise<Loaded> {
  const { generated, errors, warnings } = compiler.compile(file, fs.readFileSync(file))
  // A worker thread's `stderr` is written later, and not at all if the program exits first.
  for (const warning of warnings) fs.writeSync(2, `${formatProblem(warning)}\n`)
  if (!generated) return fail(errors)
  if (TYPESCRIPT_NAME.test(file)) {
    const source = withInlineMap(strip(file, generated.code, generated.map))
    return { format: file.endsWith('.cts') ? 'commonjs' : 'module', source, shortCircuit: true }
  }
  // Node knows whether a `.js` file is an ES module.
  const replaceSource = (loaded: Loaded): Loaded => ({ ...loaded, source: withInlineMap(generated) })
  const loaded = next()
  return loaded instanceof Promise ? loaded.then(replaceSource) : replaceSource(loaded)
}

function strip(file: string, code: string, map?: SourceMap): Generated {
  const stripped = stripTypes(file, code, () => map)
  if ('severity' in stripped) return fail([stripped])
  return map ? { code: stripped.code, map: composeMaps(stripped, map) } : stripped
}

function fail(problems: Problem[]): never {
  throw errorWithoutTrace(problems.map(formatProblem).join('\n\n'))
}
