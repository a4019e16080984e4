import fs from 'node:fs'
import path from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import re2ts from 're2ts/vite'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { noBrowser, openBrowser } from '../support/browser.js'
import { scratch, writeFiles } from '../support/scratch.js'
import { mostlySlow, SLOW } from '../support/slow.js'
import { spec } from './hosts.js'
import { expectPlace, projectWith } from './misplaced.js'

const POLL = { timeout: 30_000 }
const HTML = '<!doctype html><output></output><script type="module" src="/main.js"></script>'
const SHOW = `const show = (text) => (document.querySelector('output').textContent = text)`
const ACCEPTING = `import { scan } from './a.re.ts'
${SHOW}
show(scan('a'))
import.meta.hot.accept('./a.re.ts', (module) => module && show(module.scan('a')))`

let browser
beforeAll(async () => void (browser = noBrowser ? undefined : await openBrowser()))
afterAll(() => browser?.close())

async function open(server) {
  onTestFinished(() => server.close())
  const page = await browser.newPage()
  onTestFinished(() => page.close())
  let loads = 0
  page.on('request', (request) => (loads += Number(request.isNavigationRequest())))
  const connected = page.waitForEvent('console', (message) => message.text().includes('[vite] connected'))
  connected.catch(() => {})
  await page.goto(server.resolvedUrls.local[0])
  // The page may be reloading.
  const read = (callback) => page.evaluate(callback).catch(() => 'loading')
  const overlayText = () =>
    read(() => {
      const shadow = document.querySelector('vite-error-overlay')?.shadowRoot
      const parts = ['.message-body', '.file', '.frame', '.stack']
      return shadow ? parts.map((part) => shadow.querySelector(part).textContent.trim()).join('\n') : ''
    })
  return {
    connected,
    loads: () => loads,
    shows: (text) => expect.poll(() => read(() => document.querySelector('output').textContent), POLL).toBe(text),
    overlayText,
    overlay: () => expect.poll(overlayText, POLL),
  }
}

mostlySlow(describe.skipIf(noBrowser), ['vite', 'vite7'])('%s in a browser', (name) => {
  const configOf = (root) => ({
    root,
    configFile: false,
    logLevel: 'silent',
    cacheDir: path.join(root, 'node_modules/.vite'),
    plugins: [re2ts()],
    server: { host: '127.0.0.1', port: 0 },
    preview: { host: '127.0.0.1', port: 0 },
  })

  async function serve(root, settings) {
    const server = await (await import(name)).createServer({ ...configOf(root), ...settings })
    const page = await open(await server.listen())
    await page.connected
    /** Saves once, when the server watches the folder. Its watcher drops a change that closely follows another. */
    const save = async (file, text) => {
      const full = path.resolve(root, file)
      if (fs.existsSync(full)) {
        await expect.poll(() => server.watcher.getWatched()[path.dirname(full)], POLL).toContain(path.basename(full))
        await expect.poll(() => Date.now() - fs.statSync(full).mtimeMs, POLL).toBeGreaterThan(200)
      }
      writeFiles(root, { [file]: text })
    }
    return { ...page, save }
  }

  test('updates for a spec and its includes, and recovers from errors, without a reload', async () => {
    const root = scratch({
      'index.html': HTML,
      'main.js': ACCEPTING,
      'a.re.ts': spec(`"a" { return 'first' }`),
      'rules.re': `"a" { return 'third' }`,
    })
    const { shows, overlay, save, loads } = await serve(root)
    await shows('first')
    await save('a.re.ts', spec(`"a" { return 'second' }`))
    await shows('second')
    await save('a.re.ts', spec('!include "rules.re";'))
    await shows('third')
    await save('rules.re', `"a" { return 'fourth' }`)
    await shows('fourth')

    await save('rules.re', `\n"a" broken { return 0 }`)
    await overlay().toContain(`${path.join(root, 'rules.re')}:2:5\n`)
    await overlay().toMatch(/`broken`.*2 \| "a" broken \{ return 0 \}\n {2}\| {5}\^{6}\n$/s)
    await save('rules.re', `"a" { return 'fifth' }`)
    await shows('fifth')
    await overlay().toBe('')

    await save('a.re.ts', spec('!include "new/later.re";'))
    await overlay().toContain('cannot find "new/later.re"')
    await save('new/later.re', `"a" { return 'sixth' }`)
    await shows('sixth')
    await overlay().toBe('')
    expect(loads()).toBe(1)
  })

  test.each([
    ['a broken spec', 'broken { return 0 }', 'a.re.ts', spec(`"a" { return 'fixed' }`)],
    ['a broken include', '!include "broken.re";', 'broken.re', `"a" { return 'fixed' }`],
    ['a missing include', '!include "later.re";', 'later.re', `"a" { return 'fixed' }`],
    ['a missing include outside the root', '!include "../later.re";', '../later.re', `"a" { return 'fixed' }`],
  ])('recovers when it starts with %s', async (_, rule, file, fixed) => {
    const root = path.join(scratch(), 'app')
    writeFiles(root, { 'index.html': HTML, 'main.js': ACCEPTING, 'a.re.ts': spec(rule), 'broken.re': 'broken {}' })
    const { shows, overlay, save } = await serve(root)
    await overlay().toMatch(/`broken`|cannot find/)
    await save(file, fixed)
    await shows('fixed')
    await overlay().toBe('')
  })

  const MODES = [['', {}], ...(name === 'vite' ? [[' that bundles', { experimental: { bundledDev: true } }]] : [])]
  describe.each(MODES)('a server%s', (mode, settings) => {
    const faults = [
      'a typo below a block',
      'a typo in an included action',
      'a missing import',
      ...(mode ? ['a missing export'] : []),
    ]
    mostlySlow(test, faults)('shows %s at its place, in the overlay and in the terminal', async (fault) => {
      const { root, place } = projectWith(fault, 'ts', { 'index.html': HTML, 'main.js': ACCEPTING })
      const printed = []
      const customLogger = { ...(await import(name)).createLogger('silent'), error: (text) => printed.push(text) }
      const server = await (await import(name)).createServer({ ...configOf(root), ...settings, customLogger })
      const { overlay, overlayText } = await open(await server.listen())
      await overlay().toContain(place.text)
      expectPlace(await overlayText(), place)
      expectPlace(stripVTControlCharacters(printed.join('\n')), place)
    })

    test.each([
      ['under node_modules', 'node_modules/rules/rules.re', 'node_modules/rules/rules.re'],
      ['behind a link', 'link.re', '../elsewhere/rules.re'],
    ])('follows an include %s', SLOW, async (_, included, file) => {
      const root = path.join(scratch(), 'app')
      const files = { 'index.html': HTML, 'main.js': ACCEPTING, 'a.re.ts': spec(`!include "${included}";`) }
      writeFiles(root, { ...files, [file]: `"a" { return 'first' }` })
      if (file !== included) fs.symlinkSync(file, path.join(root, included))
      const server = await (await import(name)).createServer({ ...configOf(root), ...settings })
      const { shows, connected } = await open(await server.listen())
      await Promise.all([shows('first'), connected])
      writeFiles(root, { [file]: `"a" { return 'second' }` })
      await shows('second')
    })
  })

  test('bundles a dependency again when an option changes', SLOW, async () => {
    const root = scratch({
      'index.html': HTML,
      'main.js': `import { scan } from 'lexer'\n${SHOW}\nshow(scan('L'))`,
      'node_modules/lexer/package.json': '{ "name": "lexer", "version": "1.0.0", "type": "module", "main": "l.re.js" }',
      'node_modules/lexer/l.re.js': spec(`"l" { return 'letter' }`).replace(/: \w+/g, ''),
    })
    await (await serve(root)).shows('other')
    await (await serve(root, { plugins: [re2ts({ config: { 'case-insensitive': true } })] })).shows('letter')
  })

  const APP = {
    'index.html': HTML,
    'a.re.ts': spec(`"a" { return shout('a') }\n    "*/" { return 0 }`, `import { shout } from 'shout'\n`),
    'worker.re.ts': `${spec(`"w" { return 'worker' }`)}postMessage(scan('w'))\n`,
    'importing.js': `import { scan } from './a.re.ts'\npostMessage(scan('a'))`,
    'node_modules/shout/package.json': '{ "name": "shout", "version": "1.0.0" }',
    'node_modules/shout/index.js': 'exports.shout = (text) => text.toUpperCase()',
    'node_modules/lexer/package.json': '{ "name": "lexer", "version": "1.0.0", "type": "module", "main": "l.re.js" }',
    'node_modules/lexer/l.re.js': spec(`"l" { return 'dependency' }`).replace(/: \w+/g, ''),
    'main.js': `import { scan } from './a.re.ts'
      import { scan as fromDependency } from 'lexer'
      import text from './a.re.ts?raw'
      import Spec from './worker.re.ts?worker'
      ${SHOW}
      const workers = [new Spec(), new Worker(new URL('./importing.js', import.meta.url), { type: 'module' })]
      Promise.all(workers.map((worker) => new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data)))))
        .then((answers) => show([scan('a'), fromDependency('l'), text.length, ...answers].join()))`,
  }
  const ANSWER = `A,dependency,${APP['a.re.ts'].length},worker,A`

  test('serves workers, `?raw` and dependencies, all found by the first scan', async () => {
    const root = scratch(APP)
    const { shows, loads } = await serve(root)
    await shows(ANSWER)
    expect(loads()).toBe(1)
  })

  test('builds workers, `?raw` and dependencies', async () => {
    const root = scratch(APP)
    const { build, preview } = await import(name)
    await build(configOf(root))
    await (await open(await preview(configOf(root)))).shows(ANSWER)
  })
})
