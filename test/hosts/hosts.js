// Each host behind one interface: build a folder's main.js into one file for Node, and give its messages as text.
import { execFile } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { stripVTControlCharacters } from 'node:util'

export const COUNT = fs.readFileSync(new URL('fixtures/words/count.re.ts', import.meta.url), 'utf8')

/** A spec whose `scan(text)` runs these rules once. The first of them is on line 4, after four spaces. */
export const spec = (rules, before = '') =>
  `${before}export function scan(yyinput: string): unknown {
  let yycursor = 0
  /*!re2c
    ${rules}
    * { return 'other' }
    $ { return 'end' }
  */
}
`

/** The 1-based `line:column` at which `needle` first stands. */
export function placeOf(text, needle) {
  if (!text.includes(needle)) throw new Error(`${needle} is not in the text`)
  const lines = text.slice(0, text.indexOf(needle)).split(/\r\n|[\n\r\u2028\u2029]/)
  return `${lines.length}:${lines.at(-1).length + 1}`
}

/** Runs Node, and resolves whether it fails or not. */
export function node(args, cwd, env) {
  return new Promise((resolve) => {
    execFile(process.execPath, args, { cwd, env: { ...process.env, ...env } }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    )
  })
}

/** An instance of the plugin for a host. */
export async function plugin(host, options) {
  const entry = `re2ts/${host.replace(/\d$/, '')}`
  return (await import(entry)).default(options)
}

/** Rollup's fields, with the column from 1. */
function describeLog(log) {
  const { loc, message, frame } = log.loc ? log : (log.errors?.[0] ?? log)
  return stripVTControlCharacters(`${loc?.file}:${loc?.line}:${loc?.column + 1}: ${message}\n${frame}`)
}

const rethrow = (describe) => (error) => {
  throw new Error(describe(error), { cause: error })
}

const vite =
  (name) =>
  async (root, { options, minify = false, before = [], after = [], alias }) => {
    const warnings = []
    const onwarn = (log) => warnings.push(describeLog(log))
    const rollupOptions = { onwarn, output: { entryFileNames: 'main.mjs' } }
    const { build } = await import(name)
    await build({
      root,
      configFile: false,
      logLevel: 'silent',
      resolve: { alias },
      plugins: [before, await plugin('vite', options), after],
      build: { ssr: 'main.js', outDir: 'out', sourcemap: true, minify, rollupOptions },
    }).catch(rethrow(describeLog))
    return warnings
  }

const rollupLike =
  (name) =>
  async (root, { options, minify = false, before = [], after = [], input, alias }) => {
    const warnings = []
    const aliasing = alias && { name: 'alias', resolveId: (specifier) => alias[specifier] }
    const plugins = [aliasing, before, await plugin(name, options), after]
    const output = { file: path.join(root, 'out/main.mjs'), sourcemap: true }
    if (minify && name === 'rollup') plugins.push((await import('@rollup/plugin-terser')).default({ maxWorkers: 1 }))
    else if (minify) output.minify = true
    const bundler = (await import(name))[name]
    const onwarn = (log) => warnings.push(describeLog(log))
    const bundle = await bundler({ input: path.join(root, 'main.js'), plugins, onwarn, ...input }).catch(
      rethrow(describeLog),
    )
    await bundle
      .write(output)
      .catch(rethrow(describeLog))
      .finally(() => bundle.close())
    return warnings
  }

async function esbuild(root, { options, minify = false, before = [], after = [], loader, alias }) {
  // esbuild's own `alias` takes only the names of packages.
  const aliasing = {
    name: 'alias',
    setup: (host) =>
      host.onResolve({ filter: /./ }, ({ path: specifier }) => alias[specifier] && { path: alias[specifier] }),
  }
  const describe = ({ text, location: { file, line, column, lineText } }) => {
    const characters = Buffer.from(lineText).subarray(0, column).toString().length
    return `${file}:${line}:${characters + 1}: ${text}\n${lineText}`
  }
  const { build } = await import('esbuild')
  const { warnings } = await build({
    absWorkingDir: root,
    entryPoints: ['main.js'],
    outfile: 'out/main.mjs',
    bundle: true,
    format: 'esm',
    sourcemap: true,
    minify,
    loader,
    logLevel: 'silent',
    plugins: [...(alias ? [aliasing] : []), ...before, await plugin('esbuild', options), ...after],
  }).catch(rethrow(({ errors }) => errors.map(describe).join('\n')))
  return warnings.map(describe)
}

export async function webpackCompiler(
  host,
  root,
  { options, minify = false, rules = [], after = [], alias = {}, mode = 'production' } = {},
) {
  const create = host === 'webpack' ? (await import('webpack')).default : (await import('@rspack/core')).rspack
  return create({
    context: root,
    entry: './main.js',
    mode,
    resolve: { alias },
    target: 'node',
    devtool: 'source-map',
    optimization: { minimize: minify },
    output: { path: path.join(root, 'out'), filename: 'main.cjs', devtoolModuleFilenameTemplate: '../[resource-path]' },
    module: { rules },
    plugins: [await plugin(host, options), ...after],
  })
}

const webpackLike = (host) => async (root, settings) => {
  const compiler = await webpackCompiler(host, root, settings)
  const stats = await new Promise((resolve, reject) => {
    compiler.run((error, result) => compiler.close(() => (error ? reject(error) : resolve(result))))
  })
  const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true })
  const describe = ({ message }) => stripVTControlCharacters(message)
  if (errors.length > 0) throw new Error(errors.map(describe).join('\n'))
  return warnings.map(describe)
}

const BUILDERS = {
  vite8: vite('vite'),
  vite7: vite('vite7'),
  rollup: rollupLike('rollup'),
  rolldown: rollupLike('rolldown'),
  esbuild,
  webpack: webpackLike('webpack'),
  rspack: webpackLike('rspack'),
}

export const HOSTS = Object.keys(BUILDERS)

export const outputOf = (host, root) => path.join(root, host.endsWith('pack') ? 'out/main.cjs' : 'out/main.mjs')

/** Builds, then runs the bundle with source maps on. Rejects with the host's errors. */
export async function buildAndRun(host, root, settings = {}) {
  const warnings = await BUILDERS[host](root, settings)
  const file = outputOf(host, root)
  return { warnings, code: fs.readFileSync(file, 'utf8'), ...(await node(['--enable-source-maps', file], root)) }
}

/** The errors of a build that must fail. */
export async function errorsOf(host, root, settings = {}) {
  const failure = await BUILDERS[host](root, settings).then(
    () => undefined,
    (error) => error,
  )
  if (!failure) throw new Error('the build succeeded')
  return failure.message
}
