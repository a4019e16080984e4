/** @module-tag slow */
// The transformer that the manual gives for Metro.
import fs from 'node:fs'
import path from 'node:path'
import vm from 'node:vm'
import { expect, test } from 'vitest'
import { spec } from '../hosts/hosts.js'
import { IMPORTING, SCANNED } from '../lexers/small-specs.js'
import { filesOf } from '../support/docs.js'
import { ROOT, writeFiles } from '../support/scratch.js'
import { tool } from '../support/tools.js'
import { app } from './apps.js'
import { run } from './run.js'

const scanner = (rules) => spec(rules).replace(/: \w+/g, '')

// Metro reads only the folders that it watches, and the tools are links into pnpm's store.
const METRO_RUNTIME = fs.realpathSync(path.join(ROOT, 'test/tools/node_modules/metro-runtime'))
const CONFIG = `const path = require('node:path')
module.exports = {
  maxWorkers: 1,
  watchFolders: [__dirname, path.join(__dirname, '../node_modules'), ${JSON.stringify(METRO_RUNTIME)}],
  resolver: { useWatchman: false, extraNodeModules: { 'metro-runtime': ${JSON.stringify(METRO_RUNTIME)} } },
  fileMapCacheDirectory: __dirname,
  cacheStores: ({ FileStore }) => [new FileStore({ root: path.join(__dirname, '.cache') })],
  transformer: {
    babelTransformerPath: require.resolve('./metro.transformer.cjs'),
    // There is no Babel preset here that would convert \`import\`.
    getTransformOptions: async () => ({ transform: { experimentalImportSupport: true } }),
  },
}`

const FILES = {
  ...filesOf('docs/plugin.md', 'metro.transformer.cjs'),
  'metro.config.js': CONFIG,
  'scan.re.js': scanner(`"é"+ { return yycursor }`),
  'words.re.js': `import { lexer } from 're2ts/runtime'
    export const words = lexer({ space: { match: / +/, skip: true }, word: /[a-zé]+/, number: /\\d+/ })`,
  'small.re.js': IMPORTING['namespace.re.js'],
  'index.js': `import { scan } from './scan.re'
    import { scan as scanSmall } from './small.re'
    import { words } from './words.re'
    const tokens = words.tokenize('é 12 '.repeat(5000))
    globalThis.result = [scan('ééa'), tokens.length, tokens.type(0), tokens.text(9999), scanSmall()].join(' ')`,
}

const build = (folder) => run(folder, ...tool('metro'), 'build', 'index.js', '--out', 'bundle.js', '--minify', 'true')

/** Runs the bundle with nothing but the language's own globals, and without WebAssembly, which Hermes lacks. */
async function resultOf(folder) {
  const { status, output } = await build(folder)
  expect(status, output).toBe(0)
  const bundle = fs.readFileSync(path.join(folder, 'bundle.js'), 'utf8')
  return vm.runInNewContext(`delete globalThis.WebAssembly;${bundle}\n;result`)
}

test('Metro builds a block and lexers, sees a changed spec through its cache, and stops at a broken one', async () => {
  const folder = app(FILES, 'commonjs')
  expect(await resultOf(folder)).toBe(`2 10000 word 12 ${SCANNED}`)

  writeFiles(folder, { 'scan.re.js': scanner(`"é"+ "a" { return yycursor }`) })
  expect(await resultOf(folder)).toBe(`3 10000 word 12 ${SCANNED}`)

  writeFiles(folder, { 'scan.re.js': scanner('broken { return 1 }') })
  const { status, output } = await build(folder)
  expect(output).toContain('scan.re.js:4:5: error: `broken`')
  expect(status).toBe(1)
})
