// A lexer in a file that the plugin does not compile.
import fs from 'node:fs'
import path from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import typescript from '@rollup/plugin-typescript'
import { build } from 'esbuild'
import { compile } from 're2ts'
import { createLogger, createServer } from 'vite'
import { describe, expect, onTestFinished, test } from 'vitest'
import { run } from '../packaging/run.js'
import { ROOT, scratch } from '../support/scratch.js'
import { mostlySlow, SLOW } from '../support/slow.js'
import { buildAndRun, HOSTS, placeOf, plugin } from './hosts.js'

const IMPORT = `import { lexer } from 're2ts/runtime'\n`
const WORDS = `${IMPORT}export const words = lexer({ word: /[a-z]+/ })\n`
const using = (name) => `import { words } from './${name}'\nconsole.log(words.tokenize('a').type(0))\n`
const compiled = (text, filename) => compile(text, { filename }).code
const own = (warnings) => warnings.filter((warning) => warning.includes('[not-compiled]'))
const warningsOf = async (...build) => own((await buildAndRun(...build)).warnings).join('\n')

mostlySlow(describe, HOSTS)('%s', (host) => {
  test('warns at the call, with the name that the file should have', async () => {
    const root = scratch({ 'words.mjs': WORDS, 'main.js': using('words.mjs') })
    const built = await buildAndRun(host, root)
    expect(own(built.warnings)).toEqual([
      expect.stringMatching(/words\.mjs:2:22: .*rename it to `words\.re\.mjs` \[not-compiled\]/s),
    ])
    expect(built.stderr).toContain('this lexer was not compiled')
    expect(await warningsOf(host, root, { options: { include: '**/*.re.ts' } })).toMatch(
      /words\.mjs:2:22: .*`include`/s,
    )
    const { stdout, warnings } = await buildAndRun(host, root, { options: { include: '**/words.mjs' } })
    expect([stdout, own(warnings)]).toEqual(['word\n', []])
  })

  test('builds a program that drops the call, or never reaches it', async () => {
    const root = scratch({
      'package.json': '{ "sideEffects": ["./main.js"] }',
      'index.js': `export * from './words.js'\nexport const one = 1`,
      'words.js': WORDS,
      'main.js': `${IMPORT}import { one } from './index.js'
const unused = /* @__PURE__ */ lexer({ a: 'a' })
export const later = () => lexer({ a: 'a' })
console.log('works', one)`,
    })
    // Rollup reads `sideEffects` only through a further plugin.
    const input = host === 'rollup' ? { treeshake: { moduleSideEffects: false } } : {}
    const { stdout, stderr, warnings } = await buildAndRun(host, root, { minify: true, input })
    expect(stdout, stderr).toBe('works 1\n')
    expect(own(warnings)).toContainEqual(expect.stringMatching(/main\.js:3:32: .*`main\.re\.js`/s))
  })

  test('builds a program whose runtime is an alias for another', async () => {
    const root = scratch({
      'words.mjs': WORDS,
      'main.js': using('words.mjs'),
      'other.js': `export const lexer = () => ({ tokenize: () => ({ type: () => 'other' }) })`,
    })
    const { stdout } = await buildAndRun(host, root, { alias: { 're2ts/runtime': `${root}/other.js` } })
    expect(stdout).toBe('other\n')
  })

  test('says nothing of generated code, excluded files, dependencies and the files of another instance', async () => {
    const unused = `${IMPORT}export const later = () => lexer({ a: 'a' })`
    const root = scratch({
      'generated.js': compiled(WORDS, 'a.re.js'),
      'excluded.js': unused,
      'node_modules/dependency/index.js': unused,
      'other.js': WORDS,
      'main.js': `import './excluded.js'
        import './node_modules/dependency/index.js'
        import { words as other } from './other.js'
        ${using('generated.js')}console.log(other.tokenize('b').text(0))`,
    })
    const after = [await plugin(host, { include: '**/other.js', exclude: '**/excluded.js' })]
    const { stdout, warnings } = await buildAndRun(host, root, { options: { exclude: '**/excluded.js' }, after })
    expect([stdout, own(warnings)]).toEqual(['word\nb\n', []])
  })
})

test("Vite's server warns of a lexer in TypeScript and in a page", async () => {
  const page = `\uFEFF<p>lexer()</p>\n<script type="module">${WORDS}// The end.</script><script type="module">0</script>`
  const root = scratch({ 'words.ts': `type Unused = 1\n${WORDS}`, 'index.html': page })
  const warnings = []
  const customLogger = { ...createLogger('silent'), warn: (text) => warnings.push(stripVTControlCharacters(text)) }
  const settings = { root, configFile: false, customLogger, optimizeDeps: { noDiscovery: true } }
  const server = await createServer({
    ...settings,
    server: { middlewareMode: true, ws: false, preTransformRequests: false },
    plugins: [await plugin('vite')],
  })
  onTestFinished(() => server.close())
  await server.transformRequest('/words.ts')
  await server.transformIndexHtml('/index.html', page)
  await server.transformRequest('/index.html?html-proxy&index=0.js')
  expect(own(warnings)[0]).toMatch(/`words\.re\.ts`.*words\.ts:3:22/s)
  expect(own(warnings)[1]).toMatch(/stands in markup.*index\.html:3:22/s)
})

test('Vitest runs a lexer in a plain file whose runtime is mocked', SLOW, async () => {
  const root = scratch({
    'vitest.config.js': `import re2ts from 're2ts/vite'\nexport default { plugins: [re2ts()] }`,
    'words.js': WORDS,
    'words.test.js': `import { expect, test, vi } from 'vitest'
      import { words } from './words.js'
      vi.mock('re2ts/runtime', () => ({ lexer: (rules) => Object.keys(rules) }))
      test('is mocked', () => expect(words).toEqual(['word']))`,
  })
  const { stdout, stderr } = await run(
    root,
    process.execPath,
    path.join(ROOT, 'test/node_modules/vitest/vitest.mjs'),
    'run',
  )
  expect(stdout, stderr).toMatch(/Tests +1 passed/)
})

test('Rollup gives the place in the file, though a plugin has loaded other code for it', async () => {
  const source = `interface Gone {\n  soon: true\n}\n${WORDS}`
  const compilerOptions = { target: 'es2022', module: 'esnext', lib: ['es5'], types: [], noCheck: true }
  const root = scratch({
    'words.ts': source,
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'main.js': using('words.ts'),
  })
  const before = [typescript({ tsconfig: `${root}/tsconfig.json`, filterRoot: root })]
  expect(await warningsOf('rollup', root, { before })).toContain(`words.ts:${placeOf(source, 'lexer(')}: `)
})

describe.each(['webpack', 'rspack'])('%s', (host) => {
  test('warns if an import turns the loaders off, unless it names one that compiles', async () => {
    const project = (prefix) => scratch({ 'a.re.js': WORDS, 'main.js': using('a.re.js').replace('./', `${prefix}./`) })
    expect(await warningsOf(host, project('!!'))).toMatch(/a\.re\.js:2:22: .*`!!`/s)
    expect(await buildAndRun(host, project('!!re2ts/loader!'))).toMatchObject({ stdout: 'word\n', warnings: [] })
  })
})

describe('esbuild', () => {
  test('warns if an earlier plugin takes a spec', async () => {
    const root = scratch({ 'a.re.js': WORDS, 'main.js': using('a.re.js') })
    const loading = (change) => ({
      name: 'first',
      setup: (host) =>
        host.onLoad({ filter: /\.re\.js$/ }, ({ path: file }) => ({
          contents: change(fs.readFileSync(file, 'utf8'), file),
        })),
    })
    const message = /a\.re\.js:2:22: .*put re2ts first/
    expect(await warningsOf('esbuild', root, { before: [loading((text) => text)] })).toMatch(message)
    expect(await buildAndRun('esbuild', root, { before: [loading(compiled)] })).toMatchObject({
      stdout: 'word\n',
      warnings: [expect.stringMatching(message)],
    })
  })

  test('warns of a lexer in `stdin`', async () => {
    const plugins = [await plugin('esbuild')]
    const { warnings } = await build({ stdin: { contents: WORDS }, write: false, logLevel: 'silent', plugins })
    expect(warnings).toMatchObject([
      { text: expect.stringContaining('would throw'), location: { file: '<stdin>', line: 2, column: 21 } },
    ])
  })
})

describe('what counts as a lexer that was left', () => {
  /** Each message as its severity and place. `‸` marks the place that is expected. */
  async function messagesOf(name, marked, loader) {
    const root = scratch({ [name]: marked.replace('‸', '') })
    const settings = { absWorkingDir: root, entryPoints: [name], loader, write: false, logLevel: 'silent' }
    const { errors, warnings } = await build({ ...settings, plugins: [await plugin('esbuild')] }).catch((all) => all)
    const describeAs = (severity) => (each) => `${severity} ${each.location.line}:${each.location.column + 1}`
    return [...errors.map(describeAs('error')), ...warnings.map(describeAs('warning'))]
  }

  test.each([
    ['a.ts', `${IMPORT}export default ‸lexer.states({ main: { a: 'a' } }) satisfies object`],
    ['a.ts', `import { lexer as make } from 're2ts/runtime'\nexport const all = { a: [‸make({ a: 'a' })] }`],
    ['a.tsx', `import * as runtime from "re2ts/runtime"\nconst a = <b />, c = ‸runtime.lexer({}).tokenize('')`],
    ['a.cjs', `const { lexer } = require('re2ts/runtime')\r\nexports.a = ‸lexer({})`],
    ['a.mts', `\uFEFF${IMPORT}export class A { static a = ‸lexer({}) }`],
    ['a.ts', `${IMPORT}namespace N { export const a = ‸lexer({}) }`],
  ])('a warning in %s: %j', async (name, text) => {
    expect(await messagesOf(name, text)).toEqual([`warning ${placeOf(text, '‸')}`])
  })

  test.each([
    'export function make() { return ‸lexer({}) }',
    'export class A { a = ‸lexer({}) }',
    'try { ‸lexer({}) } catch {}',
    'if (globalThis.never) ‸lexer({})',
    'export const a = globalThis.never && ‸lexer({})',
    'globalThis.Object ??= ‸lexer({})',
    'globalThis.never?.(‸lexer({}))',
    'export const { length = ‸lexer({}) } = []',
  ])('a warning: %s', async (code) => {
    expect(await messagesOf('a.ts', IMPORT + code)).toEqual([`warning ${placeOf(IMPORT + code, '‸')}`])
  })

  test.each([
    ['generated TypeScript', compiled(WORDS, 'a.re.ts')],
    [
      'generated tables of the third format',
      compiled(WORDS.replace('/[a-z]+/', "{ match: /[a-z]/, join: 'word' }"), 'a.re.ts'),
    ],
    ['generated tables of the second format', compiled(WORDS.replace('/[a-z]', '/(?<!a)[a-z]'), 'a.re.ts')],
    ['a function of that name', `import { tokens } from 're2ts/runtime'\nconst lexer = (a) => a\nlexer(tokens)`],
    ['a name that hides the import', `${IMPORT}export const call = (lexer) => lexer({})`],
    ["another package's lexer", `import 're2ts/runtime'\nimport { lexer } from 'marked'\nlexer('')`],
    ['comments and strings', `${IMPORT}// lexer({})\nexport const text = \`${WORDS}\``],
    ['`buildLexer`', `import { buildLexer as lexer } from 're2ts'\nimport { re } from 're2ts/runtime'\nlexer({ re })`],
    ['a type', `${IMPORT}export type Made = ReturnType<typeof lexer>`],
    ['code that nests too deeply for Babel', `${WORDS}export const deep = ${'['.repeat(9000)}${']'.repeat(9000)}`],
  ])('nothing: %s', async (_, text) => {
    expect(await messagesOf('a.ts', text)).toEqual([])
  })

  test('nothing: syntax that Babel does not expect in such a file', async () => {
    expect(await messagesOf('a.ts', `${WORDS}export const one = <b>1</b>`, { '.ts': 'tsx' })).toEqual([])
  })

  test('a lexer beside TypeScript in a file that is named as JavaScript', async () => {
    expect(await messagesOf('a.js', `${WORDS}export const one = <number>1`, { '.js': 'ts' })).toEqual(['warning 2:22'])
  })
})
