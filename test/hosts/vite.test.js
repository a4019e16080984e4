import { spawn } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import re2ts from 're2ts/vite'
import { describe, expect, onTestFinished, test } from 'vitest'
import { ROOT, scratch, writeFiles } from '../support/scratch.js'
import { mostlySlow } from '../support/slow.js'
import { COUNT, node, placeOf, spec } from './hosts.js'

const VITEST = path.join(ROOT, 'test/node_modules/vitest/vitest.mjs')
const RULES = `\n"b" { throw new RangeError('included') }`

mostlySlow(describe, ['vite', 'vite7'])('%s', (name) => {
  async function serve(root, { server: settings, ...config } = {}) {
    const server = await (
      await import(name)
    ).createServer({
      root,
      configFile: false,
      logLevel: 'silent',
      cacheDir: path.join(root, 'node_modules/.vite'),
      plugins: [re2ts()],
      server: { host: '127.0.0.1', port: 0, watch: null, ...settings },
      ...config,
    })
    onTestFinished(() => server.close())
    return server
  }

  test('a build prints a warning with its place', async () => {
    const root = scratch({ 'a.re.ts': spec(`"a" { return 1 }\n    "a" { return 2 }`) })
    const { build, createLogger } = await import(name)
    const printed = []
    const customLogger = { ...createLogger('silent'), warn: (text) => printed.push(text) }
    await build({ root, configFile: false, customLogger, plugins: [re2ts()], build: { ssr: 'a.re.ts', write: false } })
    expect(printed).toEqual([expect.stringMatching(/a\.re\.ts(?::5:5| \(5:4\)): this rule never matches/)])
  })

  test('runs specs in SSR, with traces that lead into an included file', async () => {
    const root = scratch({
      'a.re.ts': spec(`"a" { return 1 }\n    !include "rules.re";`),
      'rules.re': RULES,
      'wide.re.ts': Buffer.from(`\uFEFF${spec(`"é" { return 2 }`)}`, 'utf16le'),
    })
    const server = await serve(root)
    expect((await server.ssrLoadModule('/wide.re.ts')).scan('é')).toBe(2)
    const { scan } = await server.ssrLoadModule('/a.re.ts?v=1')
    expect(scan('a')).toBe(1)
    const error = await Promise.resolve('b')
      .then(scan)
      .catch((thrown) => thrown)
    server.ssrFixStacktrace(error)
    expect(error.stack).toContain(`rules.re:${placeOf(RULES, 'new RangeError')}`)
  })

  test('refuses to serve a block that it does not compile, and bad bytes', async () => {
    const server = await serve(scratch({ 'count.ts': COUNT, 'a.re.ts': Buffer.from(spec('"é" {}'), 'latin1') }))
    await expect(server.transformRequest('/count.ts')).rejects.toMatchObject({
      message: expect.stringContaining('would stay a comment'),
      loc: { line: 5, column: 5 },
    })
    await expect(server.transformRequest('/a.re.ts')).rejects.toThrow('not valid UTF-8')
  })

  test('serves no spec from outside `server.fs.allow`', async () => {
    const folder = scratch({ 'app/count.re.ts': COUNT, 'private/count.re.ts': COUNT })
    const root = path.join(folder, 'app')
    const server = await (await serve(root, { server: { fs: { allow: [root] } } })).listen()
    const get = async (file) => (await fetch(`${server.resolvedUrls.local[0]}@fs${path.join(folder, file)}`)).text()
    expect(await get('app/count.re.ts')).toContain('charCodeAt')
    expect(await get('private/count.re.ts')).not.toContain('countWords')
  })

  test('stops at a block in an inline script, but not at one that a page shows', async () => {
    const { build } = await import(name)
    const buildPage = (html) =>
      build({ root: scratch({ 'index.html': html }), configFile: false, logLevel: 'silent', plugins: [re2ts()] })
    const shown = '<pre>/*!re2c * {} */</pre><script type="text/plain">/*!re2c * {} */</script>\n'
    expect((await buildPage(shown)).output[0].source).toContain(shown)
    await expect(buildPage(`${shown}<script type="module">/*!re2c * {} */</script>`)).rejects.toThrow(
      /^(?=.*index\.html:2:22).*move the scanner/s,
    )
  })

  test('builds a library whose entry is a spec', async () => {
    const root = scratch({ 'count.re.ts': COUNT })
    const lib = { entry: 'count.re.ts', formats: ['es', 'cjs'], fileName: 'count' }
    const { build } = await import(name)
    await build({ root, configFile: false, logLevel: 'silent', plugins: [re2ts()], build: { lib } })
    const script = `import('./dist/count.js').then((es) =>
      console.log(es.countWords('a b'), require('./dist/count.cjs').countWords('a b c')))`
    expect((await node(['-e', script], root)).stdout).toBe('2 3\n')
  })
})

test("Vitest runs a spec and reports coverage on the spec's lines", async () => {
  const root = scratch({
    'a.re.ts': spec(`"a" { return 'covered' }\n    "b" { return 'missed' }`),
    'a.check.js': `import { expect, test } from 'vitest'
      import { scan } from './a.re.ts'
      test('a', () => expect(scan('a')).toBe('covered'))`,
    'vitest.config.js': `import re2ts from 're2ts/vite'
      export default {
        plugins: [re2ts()],
        test: { include: ['a.check.js'], coverage: { enabled: true, include: ['*.re.ts'], reporter: ['lcovonly'] } },
      }`,
  })
  const { status, stderr } = await node([VITEST, 'run'], root)
  expect(status, stderr).toBe(0)
  const report = fs.readFileSync(path.join(root, 'coverage/lcov.info'), 'utf8').split('\n')
  expect(report).toEqual(expect.arrayContaining(['SF:a.re.ts', 'DA:2,1', 'DA:4,1', 'DA:5,0']))
})

test('Vitest runs a test again when a file that its spec includes changes', async () => {
  const root = scratch({
    'a.re.ts': spec('!include "rules.re";'),
    'rules.re': `"a" { return 'first' }`,
    'a.check.js': `import { test } from 'vitest'
      import { scan } from './a.re.ts'
      test('a', () => console.log('scanned', scan('a')))`,
    'vitest.config.js': `import re2ts from 're2ts/vite'
      export default { plugins: [re2ts()], test: { include: ['a.check.js'], pool: 'threads', reporters: 'verbose' } }`,
  })
  const watcher = spawn(process.execPath, [VITEST, '--watch'], { cwd: root })
  onTestFinished(() => void watcher.kill())
  let output = ''
  watcher.stdout.on('data', (data) => (output += data))
  await expect.poll(() => output, { timeout: 50_000 }).toMatch(/scanned first.*Waiting for file changes/s)
  writeFiles(root, { 'rules.re': `"a" { return 'second' }` })
  await expect.poll(() => output, { timeout: 50_000 }).toContain('scanned second')
})
