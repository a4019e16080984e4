/** @module-tag slow */
// `re2ts/loader` in Turbopack.
import { once } from 'node:events'
import fs from 'node:fs'
import http from 'node:http'
import path from 'node:path'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { noBrowser, openBrowser } from '../support/browser.js'
import { filesOf } from '../support/docs.js'
import { writeFiles } from '../support/scratch.js'
import { tool } from '../support/tools.js'
import { app, described, FAULTS, guardedSpec, rules, SCANNERS, start, THROWN_AT } from './apps.js'
import { ENVIRONMENT, succeed } from './run.js'

const NEXT = tool('next')
const CONFIG = filesOf('docs/plugin.md', 'next.config.mjs')['next.config.mjs']

// Next.js looks for advisories unless it is told not to, and `next dev` always asks the registry for newer versions.
const OFFLINE = 'agentRules: false, experimental: { agentUpgrade: false }'
const registry = http.createServer((_, response) => response.writeHead(404).end())
beforeAll(async () => {
  await once(registry.listen(0, '127.0.0.1'), 'listening')
  ENVIRONMENT.npm_config_registry = `http://127.0.0.1:${registry.address().port}/`
  return () => registry.close()
})

const site = (files) =>
  app({
    ...SCANNERS,
    'next.config.mjs': CONFIG.replace('turbopack:', `${OFFLINE}, turbopack:`),
    'tsconfig.json': JSON.stringify({
      compilerOptions: { strict: true, target: 'es2022', allowImportingTsExtensions: true, skipLibCheck: true },
    }),
    'app/layout.tsx': `export default function Layout({ children }: { children: React.ReactNode }) {
      return <html><body>{children}</body></html>
    }`,
    'app/page.tsx': `import { describeAll } from '../all.ts'
      import { Counter } from './counter.tsx'
      export default function Page() { return <><p>{describeAll()}</p><Counter /></> }`,
    'app/counter.tsx': `'use client'
      import { useState } from 'react'
      import { describeAll } from '../all.ts'
      export function Counter() {
        const [clicks, setClicks] = useState(0)
        return <button onClick={() => setClicks(clicks + 1)}>{clicks > 0 ? clicks + ' ' + describeAll() : 'idle'}</button>
      }`,
    'app/fail/route.ts': `import { fail } from '../../all.ts'\nexport const GET = () => Response.json(fail())`,
    ...files,
  })

/** A loader that makes the compilation of `first save` in `rules.re` slow, and saves that file again meanwhile. */
const SAVES_AGAIN = `const fs = require('node:fs')
  const read = fs.readFileSync
  fs.readFileSync = (file, ...rest) => {
    const content = read(file, ...rest)
    const text = String(file).endsWith('rules.re') ? String(content) : ''
    if (text.includes('first save')) {
      fs.writeFileSync(file, text.replace('first save', 'changed'))
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1000)
    }
    return content
  }
  module.exports = (source) => source`

async function serve(folder, command) {
  const server = start(folder, ...NEXT, command, '--hostname', '127.0.0.1', '--port', '0')
  const [, url] = await server.until(/(http:\/\/127\.0\.0\.1:\d+).*Ready/s)
  const browser = await openBrowser()
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  await page.goto(url, { timeout: 90_000 })
  const shown = (selector) => expect.poll(() => page.textContent(selector), { timeout: 30_000 })
  // A click counts only once the page is hydrated.
  const click = () => page.click('body > button').then(() => page.textContent('body > button'))
  await expect.poll(click, { timeout: 30_000 }).not.toBe('idle')
  return { server, url, page, shown }
}

test('`next build` checks and compiles specs of any name, for the server and the browser', async () => {
  const folder = site({
    ...filesOf('docs/typescript.md', 'src/number.re.ts'),
    'app/view.tsx':
      guardedSpec(`"a" { return <i>jsx</i> }`, `'use client'\n`) +
      `export const View = () => <>{scan('a') as React.ReactNode}</>`,
    'app/other/page.tsx': `import { isNumber } from '../../src/number.re.ts'
      import { View } from '../view.tsx'
      export default function Page() { return <p>{String(isNumber('12'))}<View /></p> }`,
  })
  await succeed(folder, ...NEXT, 'build')
  const html = (name) => fs.readFileSync(path.join(folder, `.next/server/app/${name}.html`), 'utf8')
  expect(html('index')).toContain(`<p>${described().replace('>', '&gt;')}</p>`)
  expect(html('other')).toContain('<p>true<i>jsx</i></p>')
  if (!noBrowser) await (await serve(folder, 'start')).shown('body > button').toContain(described())
}, 300_000)

test.skipIf(noBrowser)(
  '`next dev` updates the page in place, checks constants, maps traces, and recovers from errors',
  async () => {
    const folder = site({
      'lists/keywords.ts': `export const list = ['if']\nexport const add = (to: string[]) => to.push('added')`,
      'app/stale/stale.re.ts': `import { lexer } from 're2ts/runtime'
        import { add, list } from 'keywords'
        add(list)
        export const type = lexer({ keyword: list }).tokenize('if').type(0)`,
      'app/stale/route.ts': `import { type } from './stale.re.ts'\nexport const GET = () => Response.json(type)`,
      'saves-again.cjs': SAVES_AGAIN,
      'next.config.mjs': CONFIG.replace(
        /turbopack: \{/,
        `${OFFLINE}, $& resolveAlias: { keywords: './lists/keywords.ts' },`,
      ).replace(`'re2ts/loader'`, `$&, './saves-again.cjs'`),
    })
    const { server, url, page, shown } = await serve(folder, 'dev')
    const before = await page.textContent('body > button')
    expect(before).toContain(described())

    // The page misses an edit that comes before it has subscribed to updates.
    let edits = 0
    const edit = () => (writeFiles(folder, { 'rules.re': rules(`edit ${++edits}`) }), page.textContent('body > button'))
    await expect.poll(edit, { interval: 1000, timeout: 30_000 }).toContain('edit')

    writeFiles(folder, { 'rules.re': rules('first save') })
    await shown('body > button').toBe(before.replace('included', 'changed'))
    await shown('body > p').toBe(described('changed'))

    writeFiles(folder, { 'scan.re.ts': SCANNERS['scan.re.ts'].replace(`'end'`, `'END'`) })
    await shown('body > button').toBe(before.replace('included end', 'changed END'))

    writeFiles(folder, { 'words.re.ts': SCANNERS['words.re.ts'].replace('word:', 'name:') })
    await shown('body > button').toMatch(new RegExp(`^${parseInt(before)} .* name 12$`))

    expect(await (await fetch(`${url}/stale`)).json()).toBe('keyword')
    await server.until(/the rule `keyword` was compiled with "if" from `list`/)

    await fetch(`${url}/fail`)
    await server.until(THROWN_AT)

    writeFiles(folder, { 'scan.re.ts': FAULTS['a syntax error in an action'][1] })
    await server.until(/scan\.re\.ts:4:22\nError: /)
    writeFiles(folder, { 'scan.re.ts': SCANNERS['scan.re.ts'].replace('rules.re', 'later/rules.re') })
    await server.until(/cannot find "later\/rules.re"/)
    writeFiles(folder, { 'later/rules.re': rules('found') })
    await shown('body > p').toBe(described('found').replace('word', 'name'))
  },
  300_000,
)
