import fs from 'node:fs'
import http from 'node:http'
import path from 'node:path'
import { gzipSync } from 'node:zlib'
import re2tsForVite from 're2ts/vite'
import { createServer } from 'vite'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { COMMONJS } from '../hosts/formats.js'
import { buildAndRun, errorsOf, HOSTS, node } from '../hosts/hosts.js'
import { noBrowser, openBrowser } from '../support/browser.js'
import { scratch, writeFiles } from '../support/scratch.js'
import { mostlySlow } from '../support/slow.js'
import { bundle, jsonSpec } from './bundles.js'
import { SCANNED, STATES } from './small-specs.js'
import { IMPORT, LANGUAGE, reference, sourceText } from './support.js'

const JSON_LEXER = jsonSpec('runtime')
const MAIN = `import { json } from './json.re.ts'
let hasKernel = false
WebAssembly.Instance = new Proxy(WebAssembly.Instance, { construct: (Real, parts) => ((hasKernel = true), new Real(...parts)) })
const tokens = json.tokenize('[1, true]'.repeat(30_000))
console.log(tokens.length, tokens.type(149_998), hasKernel)`

mostlySlow(describe, HOSTS)('%s', (host) => {
  test('builds and runs a lexer, and places its errors', async () => {
    const root = scratch({ 'json.re.ts': JSON_LEXER, 'main.js': MAIN })
    const { stdout, warnings, code } = await buildAndRun(host, root, { minify: true })
    expect(stdout).toBe('150000 literal true\n')
    // Rollup finds packages only through a further plugin.
    expect(warnings).toEqual(host === 'rollup' ? [expect.stringContaining('external dependency')] : [])
    expect(code).not.toContain('neverShipped')
    writeFiles(root, { 'json.re.ts': JSON_LEXER.replace('/-?', '/\\1(.)-?') })
    expect(await errorsOf(host, root)).toMatch(/^(?=.*json\.re\.ts)(?=.*\b5:1[12]\b).*back-reference/s)
  })
})

// Rollup and Vite 7 need a further plugin for CommonJS, and webpack and Rspack a loader for `import … = require`.
mostlySlow(test, ['esbuild', 'rolldown', 'webpack', 'rspack'])('%s runs a lexer in CommonJS', async (host) => {
  const names = ['destructured.re.cjs', ...(host.endsWith('pack') ? [] : ['equals.re.cts'])]
  const main = names.map((name, i) => `import * as m${i} from './${name}'\nconsole.log(m${i}.scan('a'))`).join('\n')
  const { stdout, stderr } = await buildAndRun(host, scratch({ ...COMMONJS, 'main.js': main }))
  expect(stdout, stderr).toBe('2\n'.repeat(names.length))
})

test("Node's loader runs a lexer, and plain Node says what is missing", async () => {
  const root = scratch({ 'json.re.ts': JSON_LEXER, 'main.js': MAIN, 'plain.js': `${IMPORT}lexer({ a: 'a' })` })
  expect((await node(['--import', 're2ts/register', 'main.js'], root)).stdout).toBe('150000 literal true\n')
  expect((await node(['plain.js'], root)).stderr).toContain('this lexer was not compiled')
})

test('the JSON lexer ships in 15.2 kB, and nothing of an unused one ships', async () => {
  const exporting = (name) => bundle({ 'json.re.ts': JSON_LEXER, 'main.js': `export { ${name} } from './json.re.ts'` })
  expect(gzipSync(await exporting('json'), { level: 9 }).length).toBeLessThanOrEqual(15_200)
  expect(await exporting('plain')).toMatch(/^var \w+="no lexer";export\{\w+ as plain\};\n$/)
})

// A build for ES2020 would turn each `#field` into a lookup in a WeakMap, which makes a scan ten times as slow.
test.each(['runtime', 'small'])('re2ts/%s and the helpers need no WeakMap in ES2020', async (entry) => {
  const code = await bundle(
    {
      'a.re.js': `import { lexer } from 're2ts/${entry}'\nexport default lexer.states(${STATES})`,
      'main.js': `import * as helpers from 're2ts/runtime'
        import words from './a.re.js'
        globalThis.kept = helpers
        const text = 'a  : b "c" "', { state } = words.tokenize(text), streamed = []
        const print = (tokens) => console.log(...Array.from(tokens, ({ type }) => type), state)
        print(words.tokenize(text))
        print(words.tokenize(' '.repeat(200_000) + text))
        print(helpers.tokens(words, text))
        print(helpers.editable(words, text))
        print(helpers.nearleyLexer(words).reset(text))
        ;(async () => {
          for await (const batch of helpers.streamTokens(words, [...text])) streamed.push(...batch)
          print(streamed)
        })()`,
    },
    'es2020',
  )
  expect(code.match(/Weak(?:Map|Set)/g)).toBeNull()
  const { stdout, stderr } = await node(['out.mjs'], scratch({ 'out.mjs': code }))
  expect(stdout, stderr).toBe(`${SCANNED}\n`.repeat(6))
})

describe.skipIf(noBrowser)('in Chromium', () => {
  let browser
  beforeAll(async () => void (browser = await openBrowser()))
  afterAll(() => browser?.close())

  async function visit(url) {
    const page = await browser.newPage()
    onTestFinished(() => page.close())
    await page.goto(url)
    return page
  }

  test.each([
    [`script-src 'self' 'wasm-unsafe-eval'`, 'with', 2],
    [`script-src 'self' 'wasm-unsafe-eval'`, 'without', 1],
    [`script-src 'self'`, 'with', 0],
  ])('the tokens are right under %s, %s string builtins', async (policy, builtins, instances) => {
    let seed = 1
    const text = sourceText(() => (seed = (seed * 48_271) % 2_147_483_647), 250_000, ['é', '😀', '\ud83d'])
    const states = JSON.stringify(LANGUAGE, (_, value) => (value instanceof RegExp ? `«${value}»` : value))
    const script = await bundle({
      'a.re.js': `${IMPORT}export default lexer.states(${states.replace(/"«.*?»"/g, (it) => JSON.parse(it).slice(1, -1))})`,
      'main.js': `import language from './a.re.js'
        let instances = 0
        WebAssembly.Instance = new Proxy(WebAssembly.Instance, { construct: (Real, parts) => [new Real(...parts), instances++][0] })
        ${builtins === 'with' ? '' : 'WebAssembly.Module = new Proxy(WebAssembly.Module, { construct: (Real, [bytes]) => new Real(bytes) })'}
        const tokens = Array.from(language.tokenize(${JSON.stringify(text)}), ({ type, start, end }) => [type, start, end])
        document.querySelector('output').textContent = JSON.stringify({ instances, tokens })`,
    })
    const server = http.createServer(({ url }, response) => {
      const [type, body] =
        url === '/' ? ['html', '<output></output><script type="module" src="/a.js"></script>'] : ['javascript', script]
      response.writeHead(200, { 'content-type': `text/${type}`, 'content-security-policy': policy }).end(body)
    })
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
    onTestFinished(() => server.close())
    const page = await visit(`http://127.0.0.1:${server.address().port}/`)
    expect(JSON.parse(await page.textContent('output'))).toEqual({ instances, tokens: reference(LANGUAGE, text) })
  })

  test.each([
    ['resizable', `new ArrayBuffer(length, { maxByteLength: 999 })`],
    ['shared', `new WebAssembly.Memory({ initial: 1, maximum: 1, shared: true }).buffer`],
  ])('bytes in a %s buffer give their texts, frames and streams', async (_, buffer) => {
    const script = await bundle({
      'a.re.js': `${IMPORT}export default lexer({ word: /[^ ]+/, space: { match: ' ', skip: true } })`,
      'main.js': `import { LineIndex, streamTokens, tokens } from 're2ts/runtime'
        import words from './a.re.js'
        globalThis.read = async (text) => {
          const encoded = new TextEncoder().encode(text), { length } = encoded
          const bytes = new Uint8Array(${buffer}, 0, length)
          bytes.set(encoded)
          const found = [[words.tokenize(bytes).text(0)], words.tokenize(bytes), tokens(words, bytes)]
          for (const asBytes of [false, true]) {
            found.push([])
            for await (const batch of streamTokens(words, [bytes.subarray(0, 1), bytes.subarray(1)], { bytes: asBytes })) found.at(-1).push(...batch)
          }
          return [...found.map((list) => Array.from(list, (token) => token.text ?? token).join()), new LineIndex(bytes).frame(0)]
        }`,
    })
    const page = await visit('about:blank')
    await page.addScriptTag({ content: script, type: 'module' })
    await page.waitForFunction(() => globalThis.read)
    const both = 'é,more-than-twelve'
    expect(await page.evaluate(() => globalThis.read('é more-than-twelve'))).toEqual([
      'é',
      both,
      both,
      both,
      both,
      '1 | é more-than-twelve\n  | ^',
    ])
  })

  test('Vite updates a lexer without a reload', async () => {
    const spec = (type) => `${IMPORT}export const words = lexer({ ${type}: /\\w+/ })`
    const root = scratch({
      'index.html': '<output></output><script type="module" src="/main.js"></script>',
      'a.re.ts': spec('first'),
      'main.js': `import * as first from './a.re.ts'
        const show = ({ words }) => document.querySelector('output').append(words.tokenize('a'.repeat(200_000)).type(0))
        show(first)
        import.meta.hot.accept('./a.re.ts', show)`,
    })
    const config = { root, configFile: false, logLevel: 'silent', cacheDir: path.join(root, 'node_modules/.vite') }
    const server = await createServer({ ...config, plugins: [re2tsForVite()], server: { host: '127.0.0.1', port: 0 } })
    onTestFinished(() => server.close())
    const page = await visit((await server.listen()).resolvedUrls.local[0])
    const eventually = (read) => expect.poll(read, { timeout: 30_000 })
    await eventually(() => page.textContent('output')).toBe('first')
    // The watcher drops a change that closely follows another.
    const age = () => Date.now() - fs.statSync(path.join(root, 'a.re.ts')).mtimeMs
    await eventually(() => server.ws.clients.size > 0 && root in server.watcher.getWatched() && age() > 200).toBe(true)
    writeFiles(root, { 'a.re.ts': spec('second') })
    await eventually(() => page.textContent('output')).toBe('firstsecond')
  })
})
