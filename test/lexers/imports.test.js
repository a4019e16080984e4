import { spawn, spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { transformSync } from 'esbuild'
import { compile } from 're2ts'
import jest from 're2ts/jest'
import { lexer } from 're2ts/runtime'
import re2tsForVite from 're2ts/vite'
import { describe, expect, onTestFinished, test } from 'vitest'
import { BIN, project as commandIn } from '../cli/command.js'
import { buildAndRun, errorsOf, HOSTS, node } from '../hosts/hosts.js'
import { noBrowser, openBrowser } from '../support/browser.js'
import { scratch, writeFiles } from '../support/scratch.js'
import { plugins, project, tsconfig } from '../typescript/project.js'
import { Editor } from '../typescript/tsserver.js'
import { mostlySlow, SLOW } from '../support/slow.js'
import { IMPORT, show } from './support.js'

function compileWith(files, head, rules = '{ a: words }', limits = {}) {
  const source = `${IMPORT}${head}\nexport default lexer(${rules})`
  return compile(source, { filename: 'src/a.re.ts', readFile: (name) => files[name], limits })
}

/** Runs only the compiled call, so the tokens can come from nothing but its tables. */
function tokensOf({ code }, text) {
  const call = transformSync(code.slice(code.lastIndexOf('export default ') + 15), { loader: 'ts' }).code
  return show(new Function('lexer', `const made = ${call}; return made`)(lexer).tokenize(text)).join(' ')
}

const WORDS = `export const words = ['if']`
const NAMED = `import { words } from './w.js'`

describe('follows', () => {
  test.each([
    [NAMED, { 'src/w.js': WORDS, 'src/w.ts': 'not valid code' }, ['src/w.js']],
    [NAMED, { 'src/w.ts': `export let words: string[] = <string[]>['if']` }],
    [`import { words } from './w.mjs'`, { 'src/w.mts': `const a = ['if']; export { a as words }` }],
    [`import words from '../w'`, { 'w.tsx': `export default ['if']; const view = <a />` }],
    [
      `import make from './w'; const words = make()`,
      { 'src/w/index.js': `export default function () { return 'if' }` },
    ],
    [`import * as all from './w'; const words = Object.values(all)`, { 'src/w.ts': `${WORDS}; export type T = 1` }],
    [
      NAMED,
      {
        'src/w.ts': `export * from 'package'; export * from './w'; export * from './deep/x'`,
        'src/deep/x.ts': `export { default as words } from '../y'; export { other } from './missing'`,
        'src/y.ts': `import * as z from './z'; export default z.inner.words`,
        'src/z.ts': `export * as inner from './last'`,
        'src/last.ts': WORDS,
      },
    ],
    [
      `import data from './w.json' with { type: 'json' }; const { words } = data`,
      { 'src/w.json': `{ "words": ["if"], "n": -1 }` },
    ],
    [
      `const { words } = require('./w')`,
      { 'src/w.js': `var list = ['if']; module.exports = { words: list, fs: require('fs') }` },
    ],
    [`import { words } from './w.cjs'`, { 'src/w.cjs': `exports.now = Date.now(); module.exports.words = ['if']` }],
    [NAMED, { 'src/w.js': `import source wasm from './a.wasm'\nexport const words = (['if']: Array<string>)` }],
    [NAMED, { 'src/w.js': `exports.words = void 0\nconst words = exports.words = ['if']` }],
    [`import words = require('./w.cjs')`, { 'src/w.cts': `export = ['if']` }],
    [
      `export const first = 'i'; ${NAMED}`,
      { 'src/w.js': `import { first } from './a.re.ts'; export const words = first + 'f'` },
    ],
    [`${NAMED}; import { log } from './log.js'; log(words)`, { 'src/w.js': WORDS, 'src/log.js': '' }, ['src/w.js']],
  ])('%s', (head, files, dependencies = Object.keys(files)) => {
    const result = compileWith(files, head)
    expect(tokensOf(result, 'ifx')).toBe('a:if error:x')
    expect(result.dependencies).toEqual(dependencies)
  })

  test('enums', () => {
    const files = {
      'src/w.ts': `export const enum T { A = 'a', B = A + 'b' } export enum N { X = 1 << 2, Y, Z = N.Y + X }`,
    }
    const result = compileWith(files, `import { N, T } from './w'`, `{ [T.B]: 'b', [N.Z]: 'z', [N[5]]: 'y' }`)
    expect(tokensOf(result, 'bzy')).toBe('ab:b 9:z Y:y')
  })
})

test.each([
  [`import { words } from 'package'`, {}, /^src\/a\.re\.ts:2:23: .*only relative imports, and not "package"/],
  [NAMED, {}, /^src\/a\.re\.ts:2:23: .*cannot find "\.\/w\.js"/],
  [`import words from './w.js?raw'`, {}, /:2:19: .*only plain imports/],
  [`import source words from './w.js'`, { 'src/w.js': `export default 'if'` }, /:2:26: .*only plain imports/],
  [NAMED, { 'src/w.js': `export const word = 1` }, /:2:10: .*no export `words`; did you mean `word`/],
  [NAMED, { 'src/w.js': `\nexport const words = [fetch()]` }, /^src\/w\.js:2:23: .*`fetch`/],
  [NAMED, { 'src/w.js': `\nexport const words = [/a*/]` }, /^src\/w\.js:2:23: .*empty text/],
  [NAMED, { 'src/w.js': `export const words = [` }, /^src\/w\.js:1:23: .*cannot be parsed/],
  [NAMED, { 'src/w.js': `export { words } from './w.js'` }, /`words` depends on itself/],
  [
    NAMED,
    { 'src/w.js': `${WORDS}\nwords.push('x')` },
    /^src\/w\.js:2:1: .*changes `words`, which a lexer reads at line 3 of src\/a\.re\.ts/,
  ],
  [NAMED, { 'src/w.js': `export let words = 'a'\nwords = 'b'` }, /^src\/w\.js:1:.*`words` is assigned again at line 2/],
  [`${NAMED}; words.push('x')`, { 'src/w.js': WORDS }, /^src\/a\.re\.ts:2:33: .*this changes `words`/],
  [
    `import * as w from './w.js'; w.words.pop(); const { words } = w`,
    { 'src/w.js': WORDS },
    /:2:30: .*this changes `w`/,
  ],
  [
    NAMED,
    { 'src/w.js': `exports.words = ['a']\nexports.words.push('b')` },
    /^src\/w\.js:2:1: .*this changes `exports`/,
  ],
  [NAMED, { 'src/w.js': `if (x) module.exports = { words: 'a' }` }, /^src\/w\.js:1:8: .*what this file exports/],
])('refuses %s with %j', (head, files, message) => expect(() => compileWith(files, head)).toThrow(message))

test.each([
  [NAMED, { 'src/w.js': `${WORDS}\nexport const add = (w) => words.push(w)` }, ['src/w.js:2:27']],
  [NAMED, { 'src/w.js': `exports.words = ['if']\nif (x) exports.words = ['b']` }, ['src/w.js:2:8']],
  [
    `import { list, words } from './w.js'; list.pop()`,
    { 'src/w.js': `export const list = ['if'], words = [...list]` },
    [],
  ],
])('warns of a change that may run: %s with %j', (head, files, places) => {
  const result = compileWith(files, head)
  expect(tokensOf(result, 'if')).toBe('a:if')
  expect(result.diagnostics.map(({ code, file, line, column }) => `${code} ${file}:${line}:${column}`)).toEqual(
    places.map((place) => `changed-constant ${place}`),
  )
})

describe('an import that two files fit', () => {
  const warningsWith = (typed, head = `import { words } from './w'`) =>
    compileWith({ 'src/w.js': `export const words = ['if', 'in']`, 'src/w.ts': typed }, head).diagnostics

  test.each([`import { words } from './w'`, NAMED])('is a warning if they give other rules: %s', (head) => {
    expect(warningsWith(`export const words = ['if']`, head)).toMatchObject([
      {
        severity: 'warning',
        code: 'ambiguous-import',
        line: 2,
        column: 23,
        message: expect.stringMatching(/fits both src\/w\.[jt]s and src\/w\.[jt]s/),
      },
    ])
  })

  test.each([
    `export const words: string[] = ['in', 'if'], other = 1`,
    `export const words = [Date.now()]`,
    `export const words = (() => { for (;;); })()`,
    `export const words = { a: 1, a: 2 }`,
  ])('is none beside %s', (typed) => expect(warningsWith(typed, NAMED)).toEqual([]))
})

describe('follows what is written', () => {
  const SOURCES = {
    index: `export * from './enums'
      export { default as signs, short as renamed } from './signs'
      export * as all from './signs'
      import data from './data'
      import * as lists from './signs'
      import { Kind } from './enums'
      export const first = ['a'], second = [...first, lists.short, data.word]
      export const now = Date.now()
      export function twice(text: string) { return text + text + first.length + Kind.Word }`,
    enums: `export enum Kind { Word = 'word', Other = 5, Next }`,
    signs: `export default ['+']; export const short = '-'`,
  }

  const byTsc = (name, options) => async (text) => {
    const compilerOptions = { target: 'es2022', esModuleInterop: true, ...options }
    return (await import(name)).default.transpileModule(text, { compilerOptions }).outputText
  }
  const byEsbuild = (format) => (text) => transformSync(text, { loader: 'ts', format, platform: 'node' }).code

  test.each([
    ['by tsc 5 as CommonJS', byTsc('typescript', { module: 'commonjs' })],
    ['by tsc 6 as CommonJS', byTsc('typescript6', { module: 'commonjs' })],
    ['by tsc with tslib', byTsc('typescript', { module: 'commonjs', importHelpers: true })],
    ['by tsc as an ES module', byTsc('typescript', { module: 'esnext' })],
    ['by esbuild as CommonJS', byEsbuild('cjs')],
    ['by esbuild as an ES module', byEsbuild('esm')],
  ])('%s', async (_, write) => {
    const built = await Promise.all(
      Object.entries(SOURCES).map(async ([stem, text]) => [`src/${stem}.js`, await write(text)]),
    )
    const files = { ...Object.fromEntries(built), 'src/data.js': `module.exports = { word: 'b' }` }
    const names = '{ all, Kind, renamed, second, signs, twice }'
    const rules = `{ [Kind.Word]: second, [Kind[6]]: [signs, all.default], [twice(renamed)]: 'c' }`
    for (const head of [`import ${names} from './index.js'`, `const ${names} = require('./index.js')`]) {
      const result = compileWith(files, head, rules)
      expect([tokensOf(result, 'a-b+c'), result.diagnostics]).toEqual(['word:a word:- word:b Next:+ --1word:c', []])
    }
  })
})

describe('a lexer is compiled', () => {
  const CALL = `export default lexer({ a: 'if' })`
  const tokensIn = (source, ending) => tokensOf(compile(`${source}\n${CALL}`, { filename: `a.re.${ending}` }), 'if')

  test.each([
    [`import source wasm from './a.wasm'; import.source('./b.wasm')`, 'js'],
    [`import defer * as late from './late.js'; import.defer('./later.js')`, 'ts'],
    [`import data from './a.json' assert { type: 'json' }`, 'js'],
    [`@a.b().c class A { constructor(@inject() a: number) {} }`, 'ts'],
    [`export @a class A { @b accessor c }`, 'js'],
    [`import typeof B from './b'; opaque type A = {| a: ?number |}`, 'js'],
  ])('beside %s', (code, ending) => expect(tokensIn(IMPORT + code, ending)).toBe('a:if'))

  test.each([
    `import runtime = require('re2ts/runtime'); const { lexer } = runtime`,
    `import runtime = require('re2ts/runtime'); import lexer = runtime.lexer`,
    `var runtime = require('re2ts/runtime'); let { lexer } = runtime`,
  ])('after %s', (head) => expect(tokensIn(head, 'cts')).toBe('a:if'))

  test('unless its variable is assigned to', () => {
    const source = `let { lexer } = require('re2ts/runtime'); lexer = other\n${CALL}`
    expect(compile(source, { filename: 'a.re.js' }).code).toBe(source)
  })

  test('with the constant of a merged namespace, and not with one that it hides', () => {
    const source = `${IMPORT}const word = 'outer', own = 'own'
      namespace N { export const made = () => lexer({ a: [word, own] }) }
      namespace N { export const word = 'if'; const own = 'private' }`
    const { code } = transformSync(compile(source, { filename: 'a.re.ts' }).code.replace(IMPORT, ''), { loader: 'ts' })
    expect(show(new Function('lexer', `${code}; return N.made()`)(lexer).tokenize('ifown'))).toEqual(['a:if', 'a:own'])
  })
})

describe.each([
  ['1 |> f(%)', '2:3: error: .*does not know this syntax'],
  [`${'['.repeat(20_000)}${']'.repeat(20_000)}`, '1:1: error: '],
])('a file that cannot be parsed (%#) says what to do', (code, message) => {
  test.each([
    IMPORT.trim(),
    `import { /* a */ re, lexer as make } from "re2ts/runtime"`,
    `const { lexer } = await import('re2ts/runtime')`,
    `const lexer = require('re2ts/runtime').lexer`,
    `import * as $ from 're2ts/runtime'; $.lexer({})`,
    `const runtime = require('re2ts/runtime'), { lexer } = runtime`,
  ])('after %s', (head) => {
    const expected = new RegExp(`^a\\.re\\.js:${message}.*move the lexer to a spec of its own`)
    expect(() => compile(`${head};\n${code}`, { filename: 'a.re.js' })).toThrow(expected)
  })
})

test('imported files count towards the limits', () => {
  const files = { 'src/w.js': `export * from './x.js'`, 'src/x.js': `${WORDS} // ${'-'.repeat(1000)}` }
  const within = (limits) => () => compileWith(files, NAMED, undefined, limits)
  expect(within({ includes: 2, specSize: 1200 })).not.toThrow()
  expect(within({ includes: 1 })).toThrow('`limits.includes`')
  expect(within({ specSize: 1100 })).toThrow('`limits.specSize`')
})

const SPEC = `import { lexer } from 're2ts/runtime'
import { type } from './type.js'
export const words = lexer({ [type]: /\\w+/ })
`
const naming = (type) => ({ 'type.js': `export const type = '${type}'.toLowerCase()\n` })
const BROKEN = { 'type.js': `\nexport const type = String(Date.now())\n` }
const FILES = {
  'a.re.ts': SPEC,
  ...naming('FIRST'),
  'main.js': `import { words } from './a.re.ts'\nconsole.log(words.tokenize('a').type(0))`,
}
const eventually = (read) => expect.poll(read, { timeout: 30_000 })

mostlySlow(test, HOSTS)('%s reads an imported file, and places its errors', async (host) => {
  const root = scratch(FILES)
  expect((await buildAndRun(host, root)).stdout).toBe('first\n')
  writeFiles(root, BROKEN)
  expect(await errorsOf(host, root)).toMatch(/type\.js:2:28: .*`Date`/s)
})

test("Node's loader and Jest's cache see an imported file", async () => {
  const root = scratch(FILES)
  const keyOf = () => jest.createTransformer().getCacheKey(SPEC, path.join(root, 'a.re.ts'), { configString: '' })
  const first = keyOf()
  writeFiles(root, naming('SECOND'))
  expect(keyOf()).not.toBe(first)
  expect((await node(['--import', 're2ts/register', 'main.js'], root)).stdout).toBe('second\n')
})

test('the command lists an imported file, and watches it', async () => {
  const { cwd, read, node: run } = commandIn({ ...FILES, 'main.js': FILES['main.js'].replace('a.re.ts', 'out.js') })
  const child = spawn(process.execPath, [BIN, '--watch', 'a.re.ts', '-o', 'out.js', '--depfile', 'out.d'], { cwd })
  onTestFinished(() => child.kill())
  const printed = async () => (await run(['main.js'])).stdout
  await eventually(printed).toBe('first\n')
  writeFiles(cwd, naming('SECOND'))
  await eventually(printed).toBe('second\n')
  expect(read('out.d')).toBe('out.js: a.re.ts type.js\ntype.js:\n')
})

test('`re2ts check` and the editor show an error in an imported file, until it is fixed', SLOW, async () => {
  const files = { 'tsconfig.json': tsconfig(plugins()), 'a.re.ts': SPEC, 'type.ts': BROKEN['type.js'] }
  const folder = project('typescript', files)
  const check = () => spawnSync(process.execPath, [BIN, 'check'], { cwd: folder, encoding: 'utf8' })
  expect(check().stdout).toMatch(/^type\.ts\(2,28\): error .*`Date`/)
  const editor = new Editor(folder)
  onTestFinished(() => editor.close())
  await editor.open('a.re.ts')
  const problems = async () => (await editor.diagnostics('a.re.ts')).map(({ text, at }) => `${at} ${text}`)
  expect(await problems()).toEqual([expect.stringMatching(/«'\.\/type\.js'» type\.ts:2:28: `Date`/)])
  writeFiles(folder, { 'type.ts': naming('A')['type.js'] })
  await eventually(problems).toEqual([])
  expect(check().status).toBe(0)
})

mostlySlow(describe, ['vite', 'vite7'])('saving an imported file in %s', (name) => {
  async function serve(files, options) {
    const root = scratch(files)
    const config = { root, configFile: false, logLevel: 'silent', cacheDir: path.join(root, 'node_modules/.vite') }
    const { createServer } = await import(name)
    const server = await createServer({ ...config, plugins: [re2tsForVite()], server: options })
    onTestFinished(() => server.close())
    async function save(changed) {
      // The watcher drops a change that closely follows another.
      const age = () => Date.now() - fs.statSync(path.join(root, 'type.js')).mtimeMs
      await eventually(() => root in server.watcher.getWatched() && age() > 200).toBe(true)
      writeFiles(root, changed)
    }
    return { server, save }
  }

  test('compiles the spec again without hot updates, as under Vitest', async () => {
    const { server, save } = await serve(FILES, { middlewareMode: true, hmr: false, ws: false })
    const type = async () => (await server.ssrLoadModule('/a.re.ts')).words.tokenize('a').type(0)
    expect(await type()).toBe('first')
    await save(naming('SECOND'))
    await eventually(type).toBe('second')
  })

  test.skipIf(noBrowser)('updates the lexer in Chromium, also after an error', async () => {
    const files = {
      ...FILES,
      'index.html': '<output></output><script type="module" src="/main.js"></script>',
      'main.js': `import * as first from './a.re.ts'
        const show = (spec) => spec && document.querySelector('output').append(spec.words.tokenize('a').type(0))
        show(first)
        import.meta.hot.accept('./a.re.ts', show)`,
    }
    const { server, save } = await serve(files, { host: '127.0.0.1', port: 0 })
    const browser = await openBrowser()
    onTestFinished(() => browser.close())
    const page = await browser.newPage()
    await page.goto((await server.listen()).resolvedUrls.local[0])
    const shown = () => page.textContent('output')
    await eventually(shown).toBe('first')
    await eventually(() => server.ws.clients.size).toBe(1)
    await save(naming('SECOND'))
    await eventually(shown).toBe('firstsecond')
    await save(BROKEN)
    await eventually(() => page.locator('vite-error-overlay').count()).toBe(1)
    await save(naming('THIRD'))
    await eventually(shown).toMatch(/third$/)
  })
})
