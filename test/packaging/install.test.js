/** @module-tag slow */
// The package as a user gets it, in a folder from which nothing else resolves.
import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, describe, expect, inject, test } from 'vitest'
import { COUNT, node, placeOf } from '../hosts/hosts.js'
import { ROOT, writeFiles } from '../support/scratch.js'
import { tool as commandOf } from '../support/tools.js'
import { succeed } from './run.js'

const { repository, tarball, installed, installLog } = inject('packed')

const SOURCES = {
  'the tarball': () => installed,
  async 'a git URL'() {
    const app = path.join(installed, '../from git')
    writeFiles(app, { 'package.json': APP['package.json'] })
    await succeed(
      app,
      'npm',
      'install',
      '--prefer-offline',
      '--no-audit',
      '--no-fund',
      `git+${pathToFileURL(repository)}`,
    )
    return app
  },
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
  'alone.cts': `import compiler = require('re2ts')
    import runtime = require('re2ts/runtime')
    import loader = require('re2ts/loader')
    import transformer = require('re2ts/jest')
    import 're2ts/register'
    export const diagnostics: compiler.Diagnostic[] = compiler.compile('').diagnostics
    export const lines: runtime.LineIndex = new runtime.LineIndex('')
    export const parts = [loader.raw, transformer.createTransformer({ backend: 'table' })]
    ${PLUGINS.map(
      (host) => `import ${host} = require('re2ts/${host}')
      import ${host}Default from 're2ts/${host}'
      ${host}({ backend: 'table' } satisfies ${host}.Options)
      ${host}.default()
      ${host}Default()
      // @ts-expect-error
      ${host}({ backend: 'none' })`,
    ).join('\n')}`,
  'require.cjs': `const assert = require('node:assert')
    for (const host of ${JSON.stringify(PLUGINS)}) {
      const plugin = require('re2ts/' + host)
      assert.equal(typeof plugin(), 'object')
      import('re2ts/' + host).then((entry) => assert.deepEqual([plugin, plugin.default], [entry.default, entry.default]))
    }
    for (const name of ['re2ts', 're2ts/runtime']) import(name).then((entry) => assert.equal(require(name), entry))`,
  'webpack.cjs': `const output = { path: __dirname + '/required-out', filename: 'main.cjs', devtoolModuleFilenameTemplate: '[resource]' }
    const plugins = [require('re2ts/webpack')()]
    require('webpack')({ mode: 'none', devtool: 'source-map', entry: './main.js', output, plugins }, () => {})`,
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
  let app
  const tool = (name) => fs.realpathSync(path.join(ROOT, 'test/node_modules', name))

  /** Gives the app the versions of the tools that the other tests use. */
  function link(...names) {
    for (const name of names) {
      const target = path.join(app, 'node_modules', name)
      fs.mkdirSync(path.dirname(target), { recursive: true })
      if (!fs.existsSync(target)) fs.symlinkSync(tool(name), target, 'junction')
    }
  }

  async function expectTypesToCheck(files, skipLibCheck) {
    const compilerOptions = { strict: true, noEmit: true, module: 'nodenext', lib: ['es2022'], types: [], skipLibCheck }
    writeFiles(app, { 'tsconfig.json': JSON.stringify({ compilerOptions, files }) })
    expect(await node([path.join(tool('typescript'), 'bin/tsc')], app)).toMatchObject({ status: 0, stdout: '' })
  }

  async function expectToRun(...args) {
    const { stdout, stderr } = await node(['--enable-source-maps', ...args], app)
    expect(stdout).toBe('3\n')
    expect(stderr).toContain('SyntaxError: unexpected character at 4')
    expect(stderr).toContain(`count.re.ts:${placeOf(COUNT, 'new SyntaxError')}`)
  }

  beforeAll(async () => {
    app = await SOURCES[source]()
    writeFiles(app, APP)
  })

  test('its types resolve with no bundler, no types for Node and no skipLibCheck', async () => {
    for (const name of ['vite', 'rollup', 'esbuild', '@types/node']) {
      expect(fs.existsSync(path.join(app, 'node_modules', name)), name).toBe(false)
    }
    await expectTypesToCheck(['alone.ts', 'alone.cts'], false)
  })

  test('re2ts/register runs the example', () => expectToRun('--import', 're2ts/register', 'main.js'))

  test.each(['vite', 'rollup', 'esbuild', 'webpack'])('%s builds the example', async (host) => {
    link(host)
    expect(await node([`${host}.js`], app)).toMatchObject({ status: 0, stderr: '' })
    await expectToRun(`${host}-out/main.js`)
  })

  test('`require` gives each plugin itself, and the same compiler and runtime as `import`', async () => {
    expect(await node(['require.cjs'], app)).toMatchObject({ status: 0, stderr: '' })
    link('webpack')
    expect(await node(['webpack.cjs'], app)).toMatchObject({ status: 0, stderr: '' })
    await expectToRun('required-out/main.cjs')
    await expectToRun('--require', 're2ts/register', 'main.js')
  })

  test("each plugin fits its bundler's configuration type", async () => {
    link('vite', 'vite7', 'rollup', 'esbuild', 'rolldown', 'webpack', '@rspack/core')
    await expectTypesToCheck(['configs.ts'], true)
  })
})

describe('the tarball', () => {
  test('has no script that runs on install, and packing it leaves the checkout as it was', async () => {
    const { scripts } = JSON.parse(fs.readFileSync(path.join(installed, 'node_modules/re2ts/package.json'), 'utf8'))
    expect(Object.keys(scripts).filter((name) => /^(?:prepare|(?:pre|post)?install)$/.test(name))).toEqual([])
    expect(installLog).not.toMatch(/script/i)
    expect((await succeed(repository, 'git', 'diff')).stdout).toBe('')
  })

  test('passes publint', async () => {
    expect((await succeed(installed, ...commandOf('publint'), 'run', '--strict', tarball)).stdout).toContain('All good')
  })

  test('passes arethetypeswrong for node16 and bundler resolution', async () => {
    const attw = [...commandOf('@arethetypeswrong/cli', 'attw'), '--profile', 'node16', '--no-definitely-typed']
    const { stdout } = await succeed(installed, ...attw, tarball)
    expect(stdout).toContain('"re2ts/jest"')
  })
})
