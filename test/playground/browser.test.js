import fs from 'node:fs'
import path from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { SYNTAX } from '../../playground/src/syntax.ts'
import { STATES, WITH_ACTIONS } from '../lexers/small-specs.js'
import { noBrowser, openBrowser } from '../support/browser.js'
import { ROOT } from '../support/scratch.js'
import { QUICK, SLOW } from '../support/slow.js'
import { explainsFiles } from './explaining.js'
import { alikeLooks, looksOf, unreadableLooks } from './looks.js'
import { openPlayground, SERVERS } from './page.js'
import { keepsWork } from './saving.js'
import { DRAFT_NAMES_V1, DRAFTS_V1, LINK_V1 } from './stored.js'
import { eventually, specOf, WORDS } from './support.js'

describe.skipIf(noBrowser)('playground', SLOW, () => {
  let browser
  const servers = {}
  beforeAll(async () => void (browser = await openBrowser()))
  afterAll(async () => {
    await browser?.close()
    for (const server of Object.values(servers)) await server.close()
  })
  const serverOf = async (name) => (servers[name] ??= await SERVERS[name]())
  const open = async (options) => openPlayground(browser, await serverOf('production build'), options)

  // These stand in files of their own, and share this file's build.
  describe('never loses work', () => keepsWork(open))
  describe('explains a real file', () => explainsFiles(open))

  const showsAndFollows = async (name) => {
    const { page, edit, texts, tokens, labels, loads } = await openPlayground(browser, await serverOf(name), {
      hash: '#starter.re.ts',
    })
    expect(await tokens()).toEqual(expect.arrayContaining(['keyword if', 'name iffy', 'number 3.14', 'invalid ?']))
    // The editor's own scanner was built by the plugin.
    expect(await texts('#spec .syntax-marker')).toEqual(['/*!re2c', '*/'])

    expect(await edit({ spec: WORDS, input: 'one, two' })).toBe('2 tokens')
    expect(await tokens()).toEqual(['word one', 'word two'])
    expect(await texts('#input .token')).toEqual(['one', 'two'])

    await page.click('#code-tab')
    await eventually(() => page.textContent('#code')).toContain('charCodeAt')
    await page.click('#automaton-tab')
    await eventually(labels).toContain('[a-z]')
    await edit({ spec: WORDS.replace('a-z', '0-7') })
    await eventually(labels).toContain('[0-7]')

    await edit({ spec: LINK_V1.source })
    expect(await tokens()).toEqual(['word one', 'error ,', 'word two'])
    expect(await texts('.detail')).toEqual(['', '', ''])
    await eventually(labels).toContainEqual(expect.stringMatching(/^\d+: face$/))
    await page.click('#input .token:text-is("two")')
    await eventually(() => texts('.outcome')).toEqual(['"two" is a token of type `word`'])
    expect(loads()).toBe(1)

    const [docs] = await Promise.all([page.waitForEvent('popup'), page.click('#docs')])
    await docs.click('a[href="docs/language.html"]')
    await docs.waitForSelector('#regular-expressions')
    expect(await docs.textContent('body')).toContain('"<!--" ~"-->"')
  }
  test('dev server: shows tokens, code and automaton, and follows edits', () => showsAndFollows('dev server'))
  test('production build: does the same', QUICK, () => showsAndFollows('production build'))

  test('runs and draws a small lexer that needs features', async () => {
    const { page, edit, tokens, labels } = await open()
    const spec = `import { lexer } from 're2ts/small'\nexport const words = lexer.states(${STATES})`
    expect(await edit({ spec, input: 'a  :"b"' })).toBe('5 tokens')
    expect(await tokens()).toEqual(['key a', 'error :', 'open "', 'text b', 'close "'])
    await page.click('#automaton-tab')
    await eventually(labels).toContainEqual(expect.stringContaining('close'))
  })

  test.each(['runtime', 'small'])('runs and draws a lexer of re2ts/%s with actions', async (entry) => {
    const { page, edit, tokens, labels } = await open()
    const states = WITH_ACTIONS.replace('rest:', 'end: { match: /$/, pop: true }, rest:')
    const spec = `import { lexer } from 're2ts/${entry}'\nexport const words = lexer.states(${states})`
    expect(await edit({ spec, input: `'a"b'"` })).toBe('5 tokens')
    expect(await tokens()).toEqual(["open '", 'text a"b', "close '", 'open "', 'end '])
    await page.click('#automaton-tab')
    await eventually(labels).toContainEqual(expect.stringContaining('open, push text, remember 1'))
  })

  test.each(['light', 'dark'])('in %s, gives each type a readable look of its own', async (colorScheme) => {
    const { page, edit } = await open({ colorScheme })
    const plain = Array.from({ length: 28 }, (_, i) => `type${i}`)
    const types = ['lineComment', 'blockComment', 'space', 'error', 'invalid', ...plain]
    const spec = `export const tokenize = () => ${JSON.stringify(types)}.map((type, i) => ({ type, start: i, end: i + 1 }))`
    await edit({ spec, input: 'x'.repeat(types.length) })
    const looks = await looksOf(page, '#token-rows .type')
    expect(looks.map(({ type }) => type)).toEqual(types)
    expect(alikeLooks(looks)).toEqual([])
    expect(unreadableLooks(looks)).toEqual([])
    const colours = (list) => list.map(({ ink, paper }) => ({ ink, paper }))
    expect(colours(await looksOf(page, '#input .token'))).toEqual(colours(looks))
    expect(await looksOf(page, '#legend .type')).toEqual([...looks.slice(3, 5), ...looks.toSpliced(3, 2).slice(0, 16)])
  })

  test('offers the examples, and each runs without a problem', async () => {
    const { page, settled, tokens } = await open()
    const shown = {}
    const offered = await page.$$eval('#example option', (options) => options.map(({ value }) => value))
    const specs = fs.readdirSync(path.join(ROOT, 'examples')).filter((name) => name.endsWith('.re.ts'))
    expect(specs.filter((name) => !offered.includes(name))).toEqual(['large-file.re.ts'])
    expect(offered).toEqual(expect.arrayContaining(DRAFT_NAMES_V1.map((name) => `${name}.re.ts`)))
    for (const filename of offered.filter((name) => name !== 'own.re.ts')) {
      await page.selectOption('#example', filename)
      expect(await settled(), filename).toMatch(/^[1-9]\d* tokens$/)
      expect(await page.textContent('#filename')).toBe(filename)
      shown[filename] = await tokens()
    }
    expect(shown['lexer.re.ts']).toEqual(expect.arrayContaining(['keyword if', 'name iffy', 'error ?']))
    expect(shown['jsonc.re.ts']).toContain('badNumber 4.')
    expect(shown['css.re.ts']).toContainEqual(expect.stringMatching(/^url\S* url\(sky.png\)$/))
    expect(shown['graphql.re.ts']).toContainEqual(expect.stringMatching(/^\w+ "{3}by "radius" only"{3}$/))
    expect(shown['python.re.ts']).toEqual(expect.arrayContaining(['indent ····', 'indent ········', 'dedent ']))
    expect(shown['heredoc.re.ts']).toEqual(
      expect.arrayContaining([
        'word wc',
        'variable $USER',
        'body , this is not THE↵END of the text.↵',
        'closing END',
        'body Quotes keep $HOME as it is.↵',
      ]),
    )
    expect(shown['parser.re.ts']).toEqual(expect.arrayContaining(['/ /', 'regexp /[/"]+/g']))
    expect(shown['javascript.re.ts']).toContainEqual(expect.stringMatching(/^reg\w+ \/\[,/i))
  })

  test('underlines errors and warnings, and leads to them', async () => {
    const { page, edit, texts } = await open()
    expect(await edit({ spec: specOf('word = [a-z]+; wrod { continue }') })).toBe('1 error')
    expect(await texts('#spec .cm-lintRange-error')).toEqual(['wrod'])
    expect(await texts('#problems .place')).toEqual(['6:22'])
    await page.click('#problems button')
    await eventually(() => page.evaluate(() => String(getSelection()))).toBe('wrod')

    expect(await edit({ spec: specOf('[a-z] { continue } "a" { continue }') })).toBe('0 tokens, 1 warning')
    expect(await texts('#problems .code')).toEqual(['unreachable-rules'])
    expect(await texts('#spec .cm-lintRange-warning')).toHaveLength(1)
    expect(await edit({ spec: WORDS, input: 'a' })).toBe('1 token')
    expect(await texts('#problems li, #spec .cm-lintRange')).toEqual([])
  })

  test('reports what goes wrong in an action at its line, with the tokens before it', async () => {
    const { edit, texts, tokens } = await open()
    const spec = specOf(`"a" { yield token('a'); continue }\n"b" { throw new RangeError('no b') }`)
    expect(await edit({ spec, input: 'ab' })).toBe('1 token, 1 error')
    expect(await tokens()).toEqual(['a a'])
    expect(await texts('#problems :is(.message, .place)')).toEqual(['RangeError: no b', 'line 7'])

    expect(await edit({ spec: specOf('"a" { continue }\n\n"b" { const x = = 1 }') })).toBe('1 error')
    expect(await texts('#problems :is(.message, .place)')).toEqual([expect.stringMatching(/^SyntaxError/), 'line 8'])
  })

  test('says what it expects of a spec', async () => {
    const { edit, texts } = await open()
    for (const [spec, message] of [
      ['export function scan() {}', 'export a function `tokenize'],
      ['export const tokenize = () => 1', 'must be a generator, or return an array'],
      ['export const tokenize = () => ["a"]', 'must be `{ type, start, end }`, but `tokenize` gave "a"'],
      ['export const tokenize = () => [{ type: 1, start: 0, end: 9 }]', '0 ≤ start ≤ end ≤ 3'],
      ['import fs from "node:fs"; export const tokenize = fs', "cannot import 'node:fs'"],
      ['throw null', 'uncaught null'],
    ]) {
      await edit({ spec, input: 'abc' })
      expect(await texts('#problems .message')).toEqual([expect.stringContaining(message)])
    }
    await edit({ spec: 'export async function* tokenize() { yield { type: 7, start: 0, end: 1, value: 2n } }' })
    expect(await texts('#token-rows :is(.type, .detail)')).toEqual(['7', 'value: 2n'])
  })

  test('survives an endless loop', async () => {
    const { page, edit, replace, texts, tokens } = await open()
    const endless = specOf(`"a" { yield token('a'); continue } "b" { for (;;) console.log('b') }`)
    expect(await edit({ spec: endless, input: 'ab' })).toBe('1 token, 1 error')
    expect(await texts('#problems .message')).toEqual([expect.stringContaining('look for an endless loop')])
    expect(await tokens()).toEqual(['a a'])

    // An edit replaces a run that is still looping.
    const looping = page.waitForEvent('console')
    await replace('#input', 'b')
    await looping
    expect(await edit({ input: 'aa' })).toBe('2 tokens')
  })

  test('survives a flood of tokens', async () => {
    const { page, edit, texts } = await open()
    const spec = specOf(`"a" { for (let i = 0; ; i++) yield token('type' + i) }`)
    expect(await edit({ spec, input: 'a' })).toBe('10,000 tokens, 1 warning')
    expect(await texts('#input .token')).toEqual(['a'])
    expect(await page.locator('#token-rows tr').count()).toBe(200)
    expect(await edit({ input: 'a'.repeat(3000) })).toBe('10,000 tokens, 1 warning')
    expect(await texts('#problems .message')).toEqual(['stopped at the limit of 10,000 types'])
    const many = (count) => `export const tokenize = () => Array(${count}).fill({ type: 'a', start: 0, end: 1 })`
    expect(await edit({ spec: many(12_000) })).toBe('12,000 tokens')
    expect(await edit({ spec: many(12_001) })).toBe('12,000 tokens, 1 warning')
    expect(await edit({ spec: WORDS })).toBe('1 token')
  })

  test('shows markup in the spec, the input, tokens and errors as text', async () => {
    const { page, edit, texts, tokens, labels } = await open()
    const markup = '<u id=made>&amp;</u>'
    const action = `yield { ...token('${markup}'), more: '${markup}' }; throw new Error('${markup}')`
    await edit({ spec: specOf(`"${markup}" { ${action} }`), input: markup })
    expect(await tokens()).toEqual([`${markup} ${markup}`])
    expect(await texts('.detail, #legend li, .message')).toEqual([
      `Error: ${markup}`,
      `${markup}1`,
      `more: "${markup}"`,
    ])
    await page.click('#code-tab')
    await page.click('#automaton-tab')
    await eventually(async () => (await labels()).join('\n')).toContain(`"${markup}"`)
    expect(await page.locator('#made').count()).toBe(0)
  })

  test('zooms the drawing, and moves the divider', async () => {
    const { page, labels } = await open()
    const widthOf = (selector) => page.$eval(selector, (element) => element.clientWidth)
    await page.click('#automaton-tab')
    await eventually(labels).toContain('[0-9]')
    const fitted = await widthOf('#drawing')
    // At Playwright's 1280×720, the buttons cover nothing of the drawing.
    const [canvas, tools] = await Promise.all(['#canvas', '.tools'].map((each) => page.locator(each).boundingBox()))
    expect(canvas.y + canvas.height).toBeLessThanOrEqual(tools.y)
    await page.click('#zoom-in')
    expect(await widthOf('#drawing')).toBeGreaterThan(fitted)
    await page.click('#zoom-fit')
    expect(await widthOf('#drawing')).toBe(fitted)

    const half = await widthOf('#spec-pane')
    await page.dragAndDrop('#divider', '#output-pane')
    expect(await widthOf('#spec-pane')).toBeGreaterThan(half * 1.3)
  })

  test('keeps edits for each example until they are reset', async () => {
    const { page, edit, settled, tokens } = await open({ hash: '#json.re.ts' })
    const original = await tokens()
    await edit({ spec: WORDS, input: 'mine' })
    await page.selectOption('#example', 'semver.re.ts')
    await settled()
    expect(await tokens()).toContain('version 1.0.0')
    await page.selectOption('#example', 'json.re.ts')
    await page.reload()
    await settled()
    expect(await tokens()).toEqual(['word mine'])
    await page.click('#reset')
    await settled()
    expect(await tokens()).toEqual(original)
  })

  test('opens drafts of version 1', async () => {
    const { page, editors, settled, stored, tokens } = await open({ drafts: DRAFTS_V1 })
    const [source, input] = Object.values(DRAFTS_V1)
    expect(await editors()).toEqual({ source, input })
    expect(await tokens()).toEqual(['all kept 😀↵too'])
    await page.selectOption('#example', 'json.re.ts')
    expect(await settled()).toBe('3 tokens')
    expect(await stored()).toEqual(DRAFTS_V1)
  })

  test('opens a link of version 1, runs it only when told to, and leaves the drafts alone', async () => {
    const { fragment, source, input } = LINK_V1
    const { page, edit, editors, settled, stored, tokens } = await open({ drafts: DRAFTS_V1 })
    const logs = []
    page.on('console', (message) => logs.push(message.text()))
    await page.evaluate((hash) => (location.hash = hash), fragment)
    await page.waitForSelector('#consent')
    expect(await settled()).toBe('Not run')
    expect(await editors()).toEqual({ source, input })
    expect(await page.textContent('#code')).toContain('compiled')

    // Neither an edit, nor Reset, nor coming back is a yes.
    expect(await edit({ spec: `${source}// edited` })).toBe('Not run')
    await page.click('#reset')
    expect(await settled()).toBe('Not run')
    await page.selectOption('#example', 'json.re.ts')
    expect(await settled()).toBe('3 tokens')
    await page.selectOption('#example', { label: 'From a link' })
    await page.waitForSelector('#consent')
    expect([await settled(), await tokens(), logs]).toEqual(['Not run', [], []])

    await page.click('#run')
    expect(await settled()).toBe('5 tokens')
    expect(await tokens()).toEqual(['word été', 'face 😀', 'error "', 'word two', 'error "'])
    await eventually(() => logs).toEqual(['ran'])
    expect(await edit({ input: 'mine' })).toBe('1 token')

    await page.reload()
    expect(await settled()).toBe('Not run')
    expect(await editors()).toEqual({ source, input: 'mine' })
    expect(await stored()).toEqual(DRAFTS_V1)
  })

  test('shares what is in the editors, and asks anew for each link', async () => {
    const permissions = ['clipboard-read', 'clipboard-write']
    const { page, edit, editors, settled } = await open({ hash: LINK_V1.fragment, permissions })
    await page.click('#run')
    await edit({ spec: WORDS, input: 'one 😀 two' })
    await page.click('#share')
    await page.click('#copy')
    await eventually(() => page.textContent('#share-note')).toBe('Copied.')
    await page.keyboard.press('Escape')
    await page.goto(await page.evaluate(() => navigator.clipboard.readText()))
    await page.waitForSelector('#consent')
    expect(await settled()).toBe('Not run')
    expect(await editors()).toEqual({ source: WORDS, input: 'one 😀 two' })
  })

  test('says that a link is damaged, and opens the visitor’s own draft', async () => {
    const { page, settled, stored, tokens } = await open({ hash: LINK_V1.fragment.slice(0, -9), drafts: DRAFTS_V1 })
    expect(await page.innerText('#bad-link')).toContain('This link is damaged')
    expect(await tokens()).toEqual(['all kept 😀↵too'])
    await page.selectOption('#example', 'json.re.ts')
    await settled()
    expect(await page.isVisible('#bad-link')).toBe(false)
    expect(await stored()).toEqual(DRAFTS_V1)
  })

  test('has a syntax reference, whose links lead to headings of the docs', async () => {
    const { page, texts } = await open()
    await page.click('#syntax-tab')
    expect(await page.isVisible('#syntax dl')).toBe(true)
    expect(await texts('#syntax dt')).toContain('"<!--" ~"-->"')
    const links = await page.$$eval('#syntax a', (found) => found.map(({ href }) => href))
    expect(links).toHaveLength(SYNTAX.length)
    for (const link of links) {
      expect(await (await page.request.get(link)).text()).toContain(`id="${new URL(link).hash.slice(1)}"`)
    }
  })

  test('the manual’s links open the examples, or show those that cannot run here', async () => {
    const { page } = await open()
    const index = new URL('manual/examples/README.html', page.url()).href
    await page.goto(index)
    await page.click('a:text-is("large-file.re.ts")')
    expect(await page.textContent('pre')).toBe(fs.readFileSync(path.join(ROOT, 'examples/large-file.re.ts'), 'utf8'))
    await page.goto(index)
    await page.click('a:text-is("lua.re.ts")')
    await eventually(() => page.textContent('#filename')).toBe('lua.re.ts')
  })

  test('fits a phone', async () => {
    const { page } = await open({ viewport: { width: 360, height: 740 }, hash: '#c.re.ts' })
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
    for (const id of ['#spec', '#input', '#tokens']) {
      expect((await page.locator(id).boundingBox()).width).toBeGreaterThan(320)
    }
    await page.selectOption('#example', 'heredoc.re.ts')
    await page.click('#input .token:text-is("$USER")')
    await page.waitForSelector('.outcome')
    const [input, explanation] = await Promise.all(
      ['#input-pane', '#explanation-pane'].map((id) => page.locator(id).boundingBox()),
    )
    expect(explanation.y - input.y - input.height).toBeCloseTo(10)
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
  })
})
