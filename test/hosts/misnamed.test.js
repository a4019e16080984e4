// A lexer in a file that the plugin does not compile.
import fs from 'node:fs'
import typescript from '@rollup/plugin-typescript'
import { build } from 'esbuild'
import { compile } from 're2ts'
import { createServer } from 'vite'
import { describe, expect, onTestFinished, test } from 'vitest'
import { scratch } from '../support/scratch.js'
import { mostlySlow } from '../support/slow.js'
import { buildAndRun, errorsOf, HOSTS, outputOf, placeOf, plugin } from './hosts.js'

const IMPORT = `import { lexer } from 're2ts/runtime'\n`
const WORDS = `${IMPORT}export const words = lexer({ word: /[a-z]+/ })\n`
const using = (name) => `import { words } from './${name}'\nconsole.log(words.tokenize('a').type(0))\n`
const compiled = (text, filename) => compile(text, { filename }).code
const own = (warnings) => warnings.filter((warning) => warning.includes('[not-compiled]'))

mostlySlow(describe, HOSTS)('%s', (host) => {
  test('stops at the call, with the name that the file should have', async () => {
    const root = scratch({ 'words.mjs': WORDS, 'main.js': using('words.mjs') })
    expect(await errorsOf(host, root)).toMatch(/words\.mjs:2:22: .*rename it to `words\.re\.mjs` \[not-compiled\]/s)
    expect(await errorsOf(host, root, { options: { include: '**/*.re.ts' } })).toMatch(/words\.mjs:2:22: .*`include`/s)
    const { stdout, warnings } = await buildAndRun(host, root, { options: { include: '**/words.mjs' } })
    expect([stdout, own(warnings)]).toEqual(['word\n', []])
  })

  test('only warns of a call that the program may never reach', async () => {
    const main = `${IMPORT}export const later = () => lexer({ a: 'a' })\nconsole.log('works')`
    const { stdout, warnings } = await buildAndRun(host, scratch({ 'main.js': main }))
    expect(stdout).toBe('works\n')
    expect(own(warnings)).toEqual([expect.stringMatching(/main\.js:2:28: .*`main\.re\.js`/s)])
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

test("Vite's server stops at a lexer in TypeScript and in a page", async () => {
  const page = `\uFEFF<p>lexer()</p>\n<script type="module">${WORDS}// The end.</script><script type="module">0</script>`
  const root = scratch({ 'words.ts': `type Unused = 1\n${WORDS}`, 'index.html': page })
  const settings = { root, configFile: false, logLevel: 'silent', optimizeDeps: { noDiscovery: true } }
  const server = await createServer({
    ...settings,
    server: { middlewareMode: true, ws: false, preTransformRequests: false },
    plugins: [await plugin('vite')],
  })
  onTestFinished(() => server.close())
  await expect(server.transformRequest('/words.ts')).rejects.toMatchObject({
    message: expect.stringContaining('`words.re.ts`'),
    loc: { line: 3, column: 22 },
  })
  await server.transformIndexHtml('/index.html', page)
  await expect(server.transformRequest('/index.html?html-proxy&index=0.js')).rejects.toMatchObject({
    message: expect.stringContaining('stands in markup'),
    loc: { line: 3, column: 22 },
  })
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
  expect(await errorsOf('rollup', root, { before })).toContain(`words.ts:${placeOf(source, 'lexer(')}: `)
})

describe.each(['webpack', 'rspack'])('%s', (host) => {
  test('stops if an import turns the loaders off, unless it names one that compiles', async () => {
    const project = (prefix) => scratch({ 'a.re.js': WORDS, 'main.js': using('a.re.js').replace('./', `${prefix}./`) })
    expect(await errorsOf(host, project('!!'))).toMatch(/a\.re\.js:2:22: .*`!!`/s)
    expect(await buildAndRun(host, project('!!re2ts/loader!'))).toMatchObject({ stdout: 'word\n', warnings: [] })
  })
})

describe('esbuild', () => {
  test('stops if an earlier plugin takes a spec, and only warns if that plugin changes it', async () => {
    const root = scratch({ 'a.re.js': WORDS, 'main.js': using('a.re.js') })
    const loading = (change) => ({
      name: 'first',
      setup: (host) =>
        host.onLoad({ filter: /\.re\.js$/ }, ({ path }) => ({ contents: change(fs.readFileSync(path, 'utf8'), path) })),
    })
    const message = /a\.re\.js:2:22: .*put re2ts first/
    expect(await errorsOf('esbuild', root, { before: [loading((text) => text)] })).toMatch(message)
    expect(fs.existsSync(outputOf('esbuild', root))).toBe(false)
    expect(await buildAndRun('esbuild', root, { before: [loading(compiled)] })).toMatchObject({
      stdout: 'word\n',
      warnings: [expect.stringMatching(message)],
    })
  })

  test('stops at a lexer in `stdin`', async () => {
    const plugins = [await plugin('esbuild')]
    const building = build({ stdin: { contents: WORDS }, write: false, logLevel: 'silent', plugins })
    await expect(building).rejects.toThrow(/<stdin>:2:21: .*would throw/)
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
    ['a.ts', `${IMPORT}export const later = () => lexer({})\nnamespace N { export const a = ‸lexer({}) }`],
  ])('an error in %s: %j', async (name, text) => {
    expect(await messagesOf(name, text)).toEqual([`error ${placeOf(text, '‸')}`])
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
    expect(await messagesOf('a.js', `${WORDS}export const one = <number>1`, { '.js': 'ts' })).toEqual(['error 2:22'])
  })
})
