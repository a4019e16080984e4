import fs from 'node:fs'
import path from 'node:path'
import { inspect } from 'node:util'
import { gzipSync } from 'node:zlib'
import { createToken } from 'chevrotain'
import * as features from 're2ts/features'
import * as runtime from 're2ts/runtime'
import * as small from 're2ts/small'
import re2tsForVite from 're2ts/vite'
import { describe, expect, onTestFinished, test } from 'vitest'
import { buildAndRun, HOSTS, node } from '../hosts/hosts.js'
import { collect } from '../runtime/scanners.js'
import { noBrowser, openBrowser } from '../support/browser.js'
import { ROOT, scratch } from '../support/scratch.js'
import { mostlySlow } from '../support/slow.js'
import { bundle, jsonSpec } from './bundles.js'
import { AWAITING, IMPORTING, printing, REQUIRING, SCANNED, STATES } from './small-specs.js'
import { expectAgreement, LANGUAGE, loadWith, places, show, smallLexer, sourceText, tablesOf, utf8 } from './support.js'

const IMPORT = `import { lexer, re } from 're2ts/small'\n`

/** Compiles a call of the small entry, and runs it with only the features that the compiler has asked for. */
const load = (call) => loadWith({ small, features }, 'small', call)

const words = load('lexer({ space: { match: /\\s+/, skip: true }, word: /\\p{L}+/u, number: re`[0-9]+` })')
const nested = load(`lexer.states(${STATES})`)

describe('a result', () => {
  test('has offsets in code units for a string, and in bytes for bytes', () => {
    const text = ' é 12\n😀'
    for (const input of [text, utf8(text)])
      expect(show(words.tokenize(input))).toEqual(['word:é', 'number:12', 'error:😀'])
    expect(places(words.tokenize(text)).join(' ')).toBe('word,1,2 number,3,5 error,6,8')
    expect(places(words.tokenize(utf8(text))).join(' ')).toBe('word,1,3 number,4,6 error,7,11')
    expect([words.types, { ...words.codes }]).toEqual([['error', 'word', 'number'], { error: 0, word: 1, number: 2 }])
    expect(() => words.tokenize(['a'])).toThrow('must be a string or a Uint8Array')
  })

  test('of a Buffer keeps to its bounds, to a byte-order mark and to malformed bytes', () => {
    const bytes = utf8('xx\ufeffab é')
    const any = load('lexer({ any: /[^ ]+/, space: { match: " ", skip: true } })')
    expect(show(any.tokenize(Buffer.from(bytes.buffer, 2, bytes.length - 3)))).toEqual(['any:\ufeffab', 'error:\ufffd'])
  })

  test('has the tokens of sticky RegExps in a long text with states and lookahead', () => {
    let seed = 3
    const text = sourceText(() => (seed = (seed * 48_271) % 2_147_483_647), 50_000, ['é', '😀'])
    expectAgreement(smallLexer(tablesOf(LANGUAGE, true)), LANGUAGE, text)
  })

  // The arrays start with room for a token in every four code units.
  test.each([
    ['no token', '', 0],
    ['fewer tokens than it has room for', `a${' '.repeat(39)}`, 1],
    ['more', '?'.repeat(40), 40],
  ])('with %s ends at the end of the input', (_, text, count) => {
    const tokens = words.tokenize(text)
    expect([tokens.length, [...tokens].length, tokens.indexAt(Infinity)]).toEqual([count, count, count])
    for (const i of [count, count + 1, -1]) {
      const past = [tokens.type(i), tokens.text(i), tokens.start(i), tokens.end(i)]
      expect(past).toEqual([undefined, '', text.length, text.length])
    }
  })

  test('finds the first token that ends after an offset', () => {
    const tokens = words.tokenize(' ab 1 ')
    expect([-1, 0, 2, 3, 4, 5, 99].map((offset) => tokens.indexAt(offset))).toEqual([0, 0, 0, 1, 1, 2, 2])
    expect(() => tokens.indexAt(NaN)).toThrow('an offset must be a number, not NaN')
    expect(() => tokens.indexAt('1')).toThrow(TypeError)
  })

  test('shows its tokens, and nothing else', () => {
    const tokens = words.tokenize('a 1')
    const wanted = [
      { type: 'word', text: 'a', start: 0, end: 1 },
      { type: 'number', text: '1', start: 2, end: 3 },
    ]
    expect(JSON.parse(JSON.stringify(tokens))).toEqual(wanted)
    expect(inspect(tokens)).toBe(inspect(wanted))
    expect([Object.keys(tokens), Object.keys(words)]).toEqual([['length'], ['codes', 'types', 'tokenize']])
    expect(['locate', 'codes', 'starts', 'ends'].filter((name) => name in tokens)).toEqual([])
  })
})

describe('states', () => {
  test('go on from the state of a result', () => {
    const first = nested.tokenize('a : "b')
    expect([show(first), first.state]).toEqual([['key:a', 'error::', 'open:"', 'text:b'], 'code>text'])
    const second = nested.tokenize(utf8('c d"e'), { state: first.state })
    expect([show(second), second.state]).toEqual([['text:c d', 'close:"', 'name:e'], 'code'])
    expect(nested.tokenize('"', { state: 'text' }).state).toBe('text')
  })

  test('that a lexer lacks are errors', () => {
    expect(() => nested.tokenize('', { state: 'code>txt' })).toThrow('has no state `txt`; it has `code`, `text`')
    expect(() => nested.tokenize('', { state: 1 })).toThrow('a state must be a string')
    expect(() => words.tokenize('', { state: 'code' })).toThrow('has no state `code`; it has `start`')
    for (const state of ['start', undefined]) expect(words.tokenize('a', { state }).state).toBe('start')
  })

  test('have their names also where no rule moves the stack', () => {
    const turns = load(`lexer.states({ one: { a: { match: 'a', next: 'two' } }, two: { b: 'a' } })`)
    expect([show(turns.tokenize('aa')), turns.tokenize('aa').state]).toEqual([['a:a', 'b:a'], 'two'])
  })
})

describe('the helpers of re2ts/runtime', () => {
  const TEXT = 'a  : "é\n"b'
  const TOKENS = ['key:a', 'error::', 'open:"', 'text:é\n', 'close:"', 'name:b']

  test('tokens and streamTokens', async () => {
    expect(show(runtime.tokens(nested, TEXT))).toEqual(TOKENS)
    const chunks = Array.from(utf8(TEXT), (byte) => Uint8Array.of(byte))
    for (const bytes of [false, true]) {
      expect(show(await collect(runtime.streamTokens(nested, chunks, { bytes })))).toEqual(TOKENS)
    }
    expect(show(await collect(runtime.streamTokens(words, ['a', 'b 1', '2'])))).toEqual(['word:ab', 'number:12'])
  })

  test('nearleyLexer', () => {
    const adapter = runtime.nearleyLexer(nested)
    expect(show(adapter.reset(TEXT.slice(0, -2)))).toEqual(TOKENS.slice(0, -2))
    expect([...adapter.reset('"b', adapter.save())].at(-1)).toMatchObject({ type: 'name', line: 2, col: 2 })
  })

  test("Chevrotain's adapters", () => {
    const types = Object.fromEntries(nested.types.map((name) => [name, createToken({ name })]))
    const named = (tokens) => tokens.map(({ tokenType, image }) => `${tokenType.name}:${image}`)
    expect(named(runtime.chevrotainTokens(nested, TEXT, types))).toEqual(TOKENS)
    expect(named(runtime.chevrotainLexer(nested, types).tokenize('x"', 'text').tokens)).toEqual(['text:x', 'close:"'])
  })

  test('editable', () => {
    const document = runtime.editable(nested, TEXT)
    expect([show(document), document.locate(5)]).toEqual([TOKENS, { line: 2, column: 2 }])
    document.edit(3, 6, '')
    expect([show(document).join(' '), document.state]).toEqual(['name:a error:é error:\n open:" text:b', 'code>text'])
  })
})

describe('a bundle', () => {
  const exporting = (spec, name = 'json') =>
    bundle({ 'json.re.ts': spec, 'main.js': `export { ${name} } from './json.re.ts'` })

  test('of the JSON lexer has at most 3,500 bytes, and nothing of an unused lexer', async () => {
    expect(gzipSync(await exporting(jsonSpec('small')), { level: 9 }).length).toBeLessThanOrEqual(3500)
    const unused = `${jsonSpec('small')}export const both = lexer.states(${STATES})`
    expect(await exporting(unused, 'plain')).toMatch(/^var \w+="no lexer";export\{\w+ as plain\};\n$/)
  })

  const MARKS = { kernel: 'WebAssembly', lookahead: '.findIndex(', stack: 'a state must be a string' }
  test.each([
    ['plain rules', `${IMPORT}export const json = lexer({ a: /a+/ })`, []],
    ['assertions that one character decides', `${IMPORT}export const json = lexer({ a: /\\ba+(?!b)/ })`, []],
    ['a longer lookahead', `${IMPORT}export const json = lexer({ a: /a+(?=bc)/ })`, ['lookahead']],
    ['states', `${IMPORT}export const json = lexer.states({ s: { a: { match: 'a', push: 's' } } })`, ['stack']],
    ['both', `${IMPORT}export const json = lexer.states(${STATES})`, ['lookahead', 'stack']],
    ['re2ts/runtime', jsonSpec('runtime'), ['kernel', 'lookahead', 'stack']],
  ])('with %s holds only what it needs', async (_, spec, parts) => {
    const code = await exporting(spec)
    expect(Object.keys(MARKS).filter((part) => code.includes(MARKS[part]))).toEqual(parts)
  })
})

describe('the features are loaded as the entry is', () => {
  const scanned = (names) => `${SCANNED}\n`.repeat(names.length)

  test("under Node's loader, in every form", async () => {
    const specs = { ...IMPORTING, ...AWAITING, ...REQUIRING }
    const root = scratch({ ...specs, 'main.js': printing(Object.keys(specs)) })
    const { stdout, stderr } = await node(['--import', 're2ts/register', 'main.js'], root)
    expect([stdout, stderr]).toEqual([scanned(Object.keys(specs)), ''])
  })

  // Rollup and Vite need a further plugin for CommonJS, and webpack and Rspack a loader for `import … = require`.
  const inCommonJs = (host) =>
    Object.keys(REQUIRING).filter((name) =>
      host.endsWith('pack') ? name.endsWith('.cjs') : ['esbuild', 'rolldown'].includes(host),
    )

  mostlySlow(
    test,
    HOSTS,
    (host) => host === 'esbuild',
  )('in %s', async (host) => {
    // Rolldown would split the bundle at `import()`, and is asked for one file.
    const names = [...Object.keys({ ...IMPORTING, ...(host !== 'rolldown' && AWAITING) }), ...inCommonJs(host)]
    const root = scratch({ ...IMPORTING, ...AWAITING, ...REQUIRING, 'main.js': printing(names) })
    const { stdout, stderr, warnings } = await buildAndRun(host, root, { minify: true })
    expect(stdout, stderr).toBe(scanned(names))
    // Rollup finds packages only through a further plugin.
    expect(warnings.filter((warning) => host !== 'rollup' || !warning.includes('external dependency'))).toEqual([])
  })

  test('inside a function, and for several lexers beside one of re2ts/runtime', async () => {
    const root = scratch({
      'main.re.js': `${IMPORT}import { lexer as large } from 're2ts/runtime'
        async function later() {
          const { lexer } = await import('re2ts/small')
          return lexer.states(${STATES})
        }
        const all = [lexer.states(${STATES}), lexer({ key: /a(?= :)/ }), await later(), large.states(${STATES})]
        console.log(all.map((each) => each.tokenize('a :')).map((tokens) => tokens.type(0) + ' ' + ('locate' in tokens)).join())`,
    })
    const { stdout, stderr } = await node(['--import', 're2ts/register', 'main.re.js'], root)
    expect(stdout, stderr).toBe('key false,key false,key false,key true\n')
  })
})

mostlySlow(test, HOSTS)('%s warns of a small lexer in a plain file, which then throws', async (host) => {
  const root = scratch({ 'main.js': `${IMPORT}console.log(lexer({ a: 'a' }))` })
  const { warnings, stderr } = await buildAndRun(host, root)
  expect(warnings).toContainEqual(expect.stringMatching(/main\.js:2:13: .*`main\.re\.js` \[not-compiled\]/s))
  expect(stderr).toContain('this lexer was not compiled')
})

describe.skipIf(noBrowser)('in Chromium', () => {
  mostlySlow(test, ['vite', 'vite7'])('%s bundles the features before the page asks for them', async (host) => {
    const root = scratch({
      ...IMPORTING,
      'package.json': '{ "type": "module" }',
      'index.html': '<output></output><script type="module" src="/main.js"></script>',
      'main.js': `import { scan } from './named.re.ts'\ndocument.querySelector('output').append(scan())`,
    })
    // Vite leaves a linked package as it is, so this one is a copy.
    for (const part of ['package.json', 'dist/runtime']) {
      fs.cpSync(path.join(ROOT, part), path.join(root, 'node_modules/re2ts', part), { recursive: true })
    }
    const { createLogger, createServer } = await import(host)
    const problems = []
    const note = (problem) => problems.push(String(problem))
    const server = await createServer({
      root,
      configFile: false,
      customLogger: { ...createLogger('silent'), warn: note, error: note },
      plugins: [re2tsForVite()],
      server: { host: '127.0.0.1', port: 0 },
    })
    onTestFinished(() => server.close())
    await server.listen()
    // What the scan misses is found only when it is asked for, and Vite may then reload the page.
    const { depsOptimizer } = server.environments.client
    await depsOptimizer.scanProcessing
    const { optimized, discovered } = depsOptimizer.metadata
    expect(Object.keys({ ...optimized, ...discovered }).toSorted()).toEqual(['re2ts/features', 're2ts/small'])

    const browser = await openBrowser()
    onTestFinished(() => browser.close())
    const page = await browser.newPage()
    const requests = []
    page.on('pageerror', note).on('request', (request) => requests.push(new URL(request.url()).pathname))
    await page.goto(server.resolvedUrls.local[0])
    await expect.poll(() => page.textContent('output'), { timeout: 30_000 }).toBe(SCANNED)
    expect(requests).toContain('/node_modules/.vite/deps/re2ts_features.js')
    expect([requests.filter((url) => url === '/'), problems]).toEqual([['/'], []])
  })
})
