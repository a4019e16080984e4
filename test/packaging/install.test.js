// Installs the package as a user does, from a copy of the checkout, since `prepare` deletes and rebuilds dist.
import { execFile } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { COUNT, node, placeOf } from '../hosts/hosts.js'
import { ROOT, writeFiles } from '../support/scratch.js'

const temporary = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 're2ts-install-')))
afterAll(() => fs.rmSync(temporary, { recursive: true, force: true }))
const copy = path.join(temporary, 'copy')

// `npm test` and Git hooks leave settings in the environment that would point these commands at the checkout.
const inherited = /^(?:npm_(?!config_)|npm_config_(?:local_|global_)?prefix$|GIT_(?:DIR|INDEX_FILE|WORK_TREE)$)/
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)))

async function run(cwd, command, ...args) {
  const { stdout } = await promisify(execFile)(command, args, { cwd, env }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`)
  })
  return stdout
}

beforeAll(async () => {
  const names = await run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')
  for (const name of names.split('\0')) {
    if (name !== '' && fs.existsSync(path.join(ROOT, name))) fs.cpSync(path.join(ROOT, name), path.join(copy, name))
  }
  const settings = ['user.name=re2ts', 'user.email=re2ts@example.invalid', 'commit.gpgsign=false']
  await run(copy, 'git', 'init', '--quiet')
  await run(copy, 'git', 'add', '--all')
  await run(copy, 'git', ...settings.flatMap((setting) => ['-c', setting]), 'commit', '--quiet', '--message=Copy')
})

const SOURCES = {
  async 'npm pack'() {
    fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(copy, 'node_modules'), 'junction')
    await run(copy, 'npm', 'pack', '--pack-destination', temporary)
    const tarball = fs.readdirSync(temporary).find((name) => name.endsWith('.tgz'))
    return path.join(temporary, tarball)
  },
  'a git URL': () => `git+${pathToFileURL(copy)}`,
}

const PLUGINS = ['vite', 'rollup', 'esbuild', 'rolldown', 'webpack', 'rspack']
const IMPORTS = PLUGINS.map((host) => `import ${host}, { type Options as ${host}Options } from 're2ts/${host}'\n`)

const APP = {
  'package.json': '{ "name": "app", "private": true, "type": "module" }',
  'count.re.ts': COUNT,
  'main.js': `import { countWords } from './count.re.ts'\nconsole.log(countWords('one two three'))\ncountWords('one 2')`,
  'vite.js': `import { build } from 'vite'
    import re2ts from 're2ts/vite'
    await build({ plugins: [re2ts()], build: { ssr: 'main.js', outDir: 'vite-out', sourcemap: true } })`,
  'rollup.js': `import { rollup } from 'rollup'
    import re2ts from 're2ts/rollup'
    await (await rollup({ input: 'main.js', plugins: [re2ts()] })).write({ dir: 'rollup-out', sourcemap: true })`,
  'esbuild.js': `import { build } from 'esbuild'
    import re2ts from 're2ts/esbuild'
    await build({ entryPoints: ['main.js'], bundle: true, outdir: 'esbuild-out', sourcemap: true, plugins: [re2ts()] })`,
  'webpack.js': `import webpack from 'webpack'
    import re2ts from 're2ts/webpack'
    const output = { path: process.cwd() + '/webpack-out', module: true, devtoolModuleFilenameTemplate: '[resource]' }
    const settings = { mode: 'none', devtool: 'source-map', experiments: { outputModule: true } }
    webpack({ ...settings, entry: './main.js', output: { ...output, filename: 'main.js' }, plugins: [re2ts()] }, () => {})`,
  'alone.ts': `${IMPORTS.join('')}
    import 're2ts/register'
    import { compile, CompileError, type Diagnostic } from 're2ts'
    export const diagnostics: Diagnostic[] = [...compile('').diagnostics, ...new CompileError([]).diagnostics]
    ${PLUGINS.map(
      (host) => `${host}({ backend: 'table', exclude: [/old/] } satisfies ${host}Options)
      // @ts-expect-error
      ${host}({ backend: 'none' })`,
    ).join('\n')}`,
  'configs.ts': `${IMPORTS.join('')}
    export const a: import('vite').UserConfig = { plugins: [vite()] }
    export const b: import('vite7').UserConfig = { plugins: [vite()] }
    export const c: import('rollup').RollupOptions = { plugins: [rollup()] }
    export const d: import('esbuild').BuildOptions = { plugins: [esbuild()] }
    export const e: import('rolldown').RolldownOptions = { plugins: [rolldown()] }
    export const f: import('webpack').Configuration = { plugins: [webpack()] }
    export const g: import('@rspack/core').Configuration = { plugins: [rspack()] }`,
}

describe.each(Object.keys(SOURCES))('installed from %s', (source) => {
  const app = path.join(temporary, `from ${source}`)
  const tool = (name) => fs.realpathSync(path.join(ROOT, 'test/node_modules', name))

  /** Gives the app the versions of the tools that the other tests use. */
  function link(...names) {
    for (const name of names) {
      const target = path.join(app, 'node_modules', name)
      fs.mkdirSync(path.dirname(target), { recursive: true })
      if (!fs.existsSync(target)) fs.symlinkSync(tool(name), target, 'junction')
    }
  }

  async function expectTypesToCheck(file, skipLibCheck) {
    const compilerOptions = { strict: true, noEmit: true, module: 'nodenext', lib: ['es2022'], types: [], skipLibCheck }
    writeFiles(app, { 'tsconfig.json': JSON.stringify({ compilerOptions, files: [file] }) })
    expect(await node([path.join(tool('typescript'), 'bin/tsc')], app)).toMatchObject({ status: 0, stdout: '' })
  }

  async function expectToRun(...args) {
    const { stdout, stderr } = await node(['--enable-source-maps', ...args], app)
    expect(stdout).toBe('3\n')
    expect(stderr).toContain('SyntaxError: unexpected character at 4')
    expect(stderr).toContain(`count.re.ts:${placeOf(COUNT, 'new SyntaxError')}`)
  }

  beforeAll(async () => {
    writeFiles(app, APP)
    await run(app, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', await SOURCES[source]())
  })

  test('its types resolve with no bundler, no types for Node and no skipLibCheck', async () => {
    for (const name of ['vite', 'rollup', 'esbuild', '@types/node']) {
      expect(fs.existsSync(path.join(app, 'node_modules', name)), name).toBe(false)
    }
    await expectTypesToCheck('alone.ts', false)
  })

  test('re2ts/register runs the example', () => expectToRun('--import', 're2ts/register', 'main.js'))

  test.each(['vite', 'rollup', 'esbuild', 'webpack'])('%s builds the example', async (host) => {
    link(host)
    expect(await node([`${host}.js`], app)).toMatchObject({ status: 0, stderr: '' })
    await expectToRun(`${host}-out/main.js`)
  })

  test("each plugin fits its bundler's configuration type", async () => {
    link('vite', 'vite7', 'rollup', 'esbuild', 'rolldown', 'webpack', '@rspack/core')
    await expectTypesToCheck('configs.ts', true)
  })
})
