/** @module-tag slow */
import { once } from 'node:events'
import fs from 'node:fs'
import http from 'node:http'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { PLACE_START } from '../../packages/runtime/src/engine/actions/layout.ts'
import { bundle } from '../lexers/bundles.js'
import { difference, inBytes } from '../lexers/support.js'
import { SERVERS } from '../playground/page.js'
import { LINK_V1 } from '../playground/stored.js'
import { eventually } from '../playground/support.js'
import { noFirefox, openFirefox } from '../support/firefox.js'
import { SAMPLES } from './samples.js'

const WITH_WASM = `script-src 'self' 'wasm-unsafe-eval'`
const WITHOUT_WASM = `script-src 'self'`

/** Serves fixtures/page.js with the samples' lexers, as lexers of this entry. */
async function serveLexers(samples, entry, policy) {
  const files = {
    'main.js': fs.readFileSync(new URL('fixtures/page.js', import.meta.url), 'utf8'),
    'layout.js': `export const PLACE_START = ${PLACE_START}`,
    'lexers.js': '',
  }
  for (const [name, { spec }] of Object.entries(samples)) {
    files[`${name}.re.ts`] = spec.replace(`from 're2ts/runtime'`, `from '${entry}'`)
    files['lexers.js'] += `export { ${name} } from './${name}.re.ts'\n`
  }
  const script = await bundle(files)
  const server = http.createServer(({ url }, response) => {
    const [type, body] = url === '/' ? ['html', '<script type="module" src="/a.js"></script>'] : ['javascript', script]
    response.writeHead(200, { 'content-type': `text/${type}`, 'content-security-policy': policy }).end(body)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return server
}

describe.skipIf(noFirefox)('in Firefox', () => {
  let firefox
  const samples = {}
  beforeAll(async () => {
    firefox = await openFirefox()
    for (const [name, { make }] of Object.entries(SAMPLES)) samples[name] = await make()
  })
  afterAll(() => firefox?.close())

  describe.each([
    ['re2ts/runtime', WITH_WASM, true],
    ['re2ts/runtime', WITHOUT_WASM, false],
    ['re2ts/small', WITH_WASM, false],
  ])('a lexer of %s under %s', (entry, policy, hasKernel) => {
    let server
    beforeAll(async () => void (server = await serveLexers(samples, entry, policy)))
    afterAll(() => server?.close())

    test.each(Object.keys(SAMPLES))('finds the tokens of the sample `%s`', async (name) => {
      const { text, tokens, state } = samples[name]
      const { kernel } = SAMPLES[name]
      const page = await firefox.visit(`http://127.0.0.1:${server.address().port}/`)
      const scan = async (way) =>
        JSON.parse(await page.evaluate((...values) => window.scan(...values), name, way, JSON.stringify(text)))

      for (const way of ['string', 'bytes', 'stream', 'cursor', 'document']) {
        const found = await scan(way)
        expect(difference(found.tokens, way === 'bytes' ? inBytes(tokens, text) : tokens), way).toBeUndefined()
        if (!['stream', 'cursor'].includes(way)) expect(found.state, way).toBe(state)
        if (!hasKernel) {
          expect(found.kernel, way).toEqual({ scanChunk: 0, actOnChunk: 0, copyUnits: 0 })
          continue
        }
        // The kernel has done most of the work, and strings have reached it through Firefox's string builtins.
        expect(found.kernel[kernel], way).toBeGreaterThan((kernel === 'scanChunk' ? tokens : text).length / 2)
        expect(found.kernel.copyUnits > 0, way).toBe(way !== 'bytes')
      }
    })
  })

  test('the built playground runs an example, follows an edit, draws, and opens a link', async () => {
    const server = await SERVERS['production build']()
    onTestFinished(() => server.close())
    const [url] = server.resolvedUrls.local
    const colouredIn = (page) => page.$$eval('#input .token', (tokens) => tokens.map(({ textContent }) => textContent))

    const page = await firefox.visit(`${url}#json.re.ts`)
    await eventually(() => colouredIn(page)).toContain('{')
    await page.focus('#input .cm-content')
    await page.keyboard.down('Control')
    await page.keyboard.press('a')
    await page.keyboard.up('Control')
    await page.keyboard.type('1.5,true')
    await eventually(() => colouredIn(page)).toEqual(['1.5', ',', 'true'])
    await page.click('#automaton-tab')
    await eventually(() => page.$eval('#drawing', ({ naturalWidth }) => naturalWidth)).toBeGreaterThan(0)

    const linked = await firefox.visit(url + LINK_V1.fragment)
    await linked.locator('#run').click()
    await eventually(() => colouredIn(linked)).toEqual(expect.arrayContaining(['été', '😀', 'two']))
  })
})
