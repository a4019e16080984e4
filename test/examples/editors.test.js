/** @module-tag slow */
import fs from 'node:fs'
import path from 'node:path'
import { createServer } from 'vite'
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { noBrowser, openBrowser } from '../support/browser.js'
import { ROOT, scratch } from '../support/scratch.js'

const root = path.join(ROOT, 'examples/editors')
const probePlugin = {
  name: 'probe',
  resolveId: (id) => (id === '/probe.js' ? path.join(root, id) : undefined),
  load: (id) =>
    id.endsWith('/probe.js') ? fs.readFileSync(new URL('fixtures/probe.js', import.meta.url), 'utf8') : undefined,
}

const PLAIN = 'rgb(0, 0, 0)'
/** Monaco's own colour for a bracket that closes nothing. */
const UNMATCHED = 'rgba(255, 18, 18, 0.8)'
const COLOURS = {
  comment: 'rgb(106, 115, 125)',
  'at-keyword': 'rgb(130, 56, 201)',
  ident: 'rgb(28, 98, 203)',
  function: 'rgb(0, 118, 127)',
  hash: 'rgb(187, 42, 127)',
  string: 'rgb(28, 122, 61)',
  'bad-string': 'rgb(201, 42, 58)',
  number: 'rgb(179, 77, 0)',
  dimension: 'rgb(179, 77, 0)',
}
const RULE = 'a { top: 1px; content: "😀 b"; color: #fff }'
const rules = (count, separator = '\n') => Array(count).fill(RULE).join(separator)
const BRACKETS = '/* 1) reset */ li::after { content: ")" }'
/** A family: eleven code units, which an emoji font draws as wide as two letters. */
const JOINED_EMOJI = '👨‍👩‍👧‍👦'
/** Scotland's: fourteen code units, which make one sign in any font. */
const FLAG = '🏴\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}'
const ACCENTED = `e${'\u0301'.repeat(30)}`
const eventually = (read) => expect.poll(read, { timeout: 30_000 })

describe.skipIf(noBrowser)('the editors’ page', () => {
  let browser, server, page, probe
  const errors = []
  beforeAll(async () => {
    browser = await openBrowser()
    const address = { host: '127.0.0.1', port: 0, watch: null }
    server = await createServer({
      root,
      logLevel: 'error',
      cacheDir: scratch(),
      plugins: [probePlugin],
      server: address,
    })
    await server.listen()
    page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'] })
    page.setDefaultTimeout(90_000)
    page.on('pageerror', (error) => errors.push(error.stack))
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
  })
  afterAll(async () => {
    await browser?.close()
    await server?.close()
  })
  afterEach(() => expect(errors.splice(0)).toEqual([]))

  /** Without a text, the editor is as the page sets it up. Monaco is slow to load, so other tests share the page. */
  async function open(name, text, options) {
    await page.setViewportSize({ width: 1280, height: 500 })
    if (text === undefined || !probe) {
      await page.goto(server.resolvedUrls.local[0])
      probe = await page.evaluateHandle('import("/probe.js")')
    }
    const call = (...values) => probe.evaluate((module, [key, ...rest]) => module[key](...rest), values)
    const run = (...values) => call('run', name, ...values)
    const screen = () => call('screen', name)
    if (text !== undefined) await run('open', text, options)

    return {
      keyboard: page.keyboard,
      run,
      screen,
      takeWork: () => call('takeWork'),
      coloursWhileScrolling: (place) => call('coloursWhileScrolling', name, place),
      select: (...ranges) => run('select', ranges),
      /** The visible characters in the colour of this type. */
      async shownAs(type) {
        const found = (await screen()).filter(({ colour }) => colour === COLOURS[type])
        return found.map(({ character }) => character).join('')
      },
      expectRightColours: () =>
        eventually(async () => {
          const all = await screen()
          const wrong = all.filter(({ type, colour }) => colour !== (COLOURS[type] ?? PLAIN))
          return all.length > 0 ? wrong.slice(0, 3) : 'an empty screen'
        }).toEqual([]),
    }
  }

  describe.each(['codemirror', 'monaco'])('%s', (name) => {
    test('follows typing, and a comment over several lines as it is opened and closed', async () => {
      const { keyboard, run, select, shownAs, expectRightColours } = await open(name)
      await expectRightColours()
      await run('setText', 'a\n1px\nb\n')
      await select([8])
      await keyboard.type('@c 2')
      await eventually(() => shownAs('at-keyword')).toBe('@c')
      expect([await shownAs('ident'), await shownAs('number')]).toEqual(['ab', '1px2'])

      await select([1])
      await keyboard.type('/*')
      await eventually(() => shownAs('comment')).toBe('/*1pxb@c2')
      await select([9])
      await keyboard.type('*/')
      await eventually(() => shownAs('comment')).toBe('/*1pxb*/')
      expect([await shownAs('ident'), await shownAs('at-keyword'), await shownAs('number')]).toEqual(['a', '@c', '2'])
    })

    test.each(['\n', '\r\n'])('follows several cursors, undo and paste, with line ends %j', async (lineEnd) => {
      const { keyboard, run, select, shownAs, expectRightColours } = await open(name, rules(5, lineEnd))
      const text = await run('text')
      await select(...Array.from(text.matchAll(/1px/g), ({ index }, i) => [index, index + (i % 4)]))
      await keyboard.type('@z ')
      await eventually(() => shownAs('at-keyword')).toBe('@z'.repeat(5))
      await expectRightColours()

      await page.evaluate(() => navigator.clipboard.writeText('/* x\r\ny\n*/ 7'))
      await keyboard.press('ControlOrMeta+v')
      await eventually(() => shownAs('comment')).toBe('/*xy*/'.repeat(5))
      await expectRightColours()

      while ((await run('text')) !== text) {
        await keyboard.press('ControlOrMeta+z')
        await expectRightColours()
      }
      await keyboard.press('ControlOrMeta+a')
      await keyboard.press('Delete')
      await keyboard.type('#a')
      await eventually(() => shownAs('hash')).toBe('#a')
    })

    test.each([
      ['1 MB of lines', rules(25_000), {}],
      ['one long line', rules(5000, ' '), {}],
      ['one wrapped line', rules(5000, ' '), { wrap: true }],
    ])('in %s, a key paints only the screen, and scrolling paints the rest', async (_, text, options) => {
      const { keyboard, screen, select, shownAs, takeWork, expectRightColours } = await open(name, text, options)
      // Monaco draws only the first 10,000 characters of a line that it does not wrap.
      const rule = text.includes('\n') || options.wrap ? 3000 : 100
      const goTo = async (index) => {
        // The first step brings the text after the cursor into view.
        for (const ahead of [20, 0]) {
          await select([index * (RULE.length + 1) + ahead])
          await screen()
        }
      }
      await goTo(rule)
      await expectRightColours()
      await takeWork()
      await keyboard.press('@')
      const { painted, read } = await takeWork()
      // Each text has over 90,000 tokens.
      expect(painted).toBeGreaterThan(0)
      expect(painted).toBeLessThan(20_000)
      expect(read).toBeLessThan(50_000)
      await eventually(() => shownAs('at-keyword')).toBe('@a')

      await keyboard.type('x/*')
      await expectRightColours()
      await page.hover(`#${name}`)
      for (let turn = 0; turn < 3; turn++) {
        await page.mouse.wheel(0, 1007)
        await expectRightColours()
      }
      await goTo(rule + 80)
      await eventually(() => shownAs('hash')).toBe('')
      await keyboard.type('*/ #1 ')
      await eventually(() => shownAs('hash')).toContain('#1')
      await expectRightColours()
    })

    test('paints what a larger window or a fold brings into view', async () => {
      const { run, select, shownAs, expectRightColours } = await open(
        name,
        `b {\n  ${rules(200, '\n  ')}\n}\n@end\n${rules(200)}`,
      )
      await select([0])
      await expectRightColours()
      await page.setViewportSize({ width: 1400, height: 1300 })
      await expectRightColours()
      await run('foldFirstBlock')
      await eventually(() => shownAs('at-keyword')).toBe('@end')
      await expectRightColours()
    })

    test('colours brackets as the tokens that they stand in', async () => {
      const { shownAs, expectRightColours } = await open(name, BRACKETS)
      await expectRightColours()
      expect([await shownAs('comment'), await shownAs('string')]).toEqual(['/*1)reset*/', '")"'])
    })

    test.each([
      ['a dozen joined emoji', JOINED_EMOJI.repeat(12)],
      ['a dozen flags', FLAG.repeat(12)],
      ['combining marks', ACCENTED.repeat(20)],
    ])('paints the text after %s', async (_, narrow) => {
      const { shownAs, expectRightColours } = await open(name, `"${narrow}" #end ${rules(9, ' ')}`)
      await eventually(() => shownAs('hash')).toContain('#end')
      await expectRightColours()
    })

    test.each([{}, { wrap: true }])('paints a half-visible row above and below a fold, with %j', async (options) => {
      const text = `@top {\n  ${rules(200, '\n  ')}\n}#end\n${rules(200)}`
      const { run, select, shownAs, expectRightColours } = await open(name, text, options)
      await select([0])
      await run('foldFirstBlock')
      await eventually(() => shownAs('hash')).toContain('#end')
      const row = await run('rowHeight')
      await run('scrollTo', { top: row / 2 })
      await expectRightColours()
      expect(await shownAs('at-keyword')).toBe('@top')

      await run('scrollTo', { top: 0 })
      await page.locator(`#${name}`).evaluate(({ style }, height) => (style.height = `${height}px`), 1.7 * row)
      onTestFinished(() => page.locator(`#${name}`).evaluate(({ style }) => (style.height = '')))
      await run('setText', text.replace('@top {', '@top {{'))
      await run('foldFirstBlock')
      await eventually(() => shownAs('hash')).toBe('#end')
      await expectRightColours()
    })

    test('shows no plain text in any frame of a smooth scroll', async () => {
      const names = Array(250)
        .fill(`${'a'.repeat(29)} `.repeat(20))
        .join('\n')
      const { coloursWhileScrolling, expectRightColours } = await open(name, names)
      await expectRightColours()
      for (const place of [{ top: 900 }, { top: 3500 }, { left: 3500 }, { top: 2500, left: 0 }]) {
        expect(await coloursWhileScrolling(place), JSON.stringify(place)).toEqual([COLOURS.ident])
      }
    })

    test('paints the place far along a line that the cursor jumps to', async () => {
      const text = `${rules(150, ' ')} @end ${RULE}`
      const { select, shownAs, expectRightColours } = await open(name, text)
      await expectRightColours()
      await select([text.indexOf('@end') + 20])
      await eventually(() => shownAs('at-keyword')).toBe('@end')
      await expectRightColours()
    })

    test('follows an edit with which the app answers an edit', async () => {
      const { keyboard, run, select, shownAs, expectRightColours } = await open(name, RULE)
      await select([RULE.length])
      await run('prependAfterEdit', '/* x */ ')
      await keyboard.type('1')
      await eventually(() => shownAs('comment')).toBe('/*x*/')
      await expectRightColours()
    })

    test('leaves no colours behind', async () => {
      const { keyboard, run, screen, select, takeWork, expectRightColours } = await open(name, RULE)
      await expectRightColours()
      await run('stop')
      await takeWork()
      await select([0])
      await keyboard.type('b')
      expect(new Set((await screen()).map(({ colour }) => colour))).toEqual(new Set([PLAIN]))
      expect((await takeWork()).painted).toBe(0)
    })
  })

  test('monaco follows a change of line ends, its undo, and the loss of its model', async () => {
    const { keyboard, run, select, expectRightColours } = await open('monaco', rules(5, '\r\n'))
    await select([0])
    await keyboard.type('#')
    await run('useLineFeeds')
    await expectRightColours()
    await keyboard.press('ControlOrMeta+z')
    expect(await run('text')).toContain('\r\n')
    await expectRightColours()
    await run('closeModel')
    await run('open', RULE)
    await expectRightColours()
  })

  test('monaco applies the edit once if an earlier listener edits a new model', async () => {
    const { run, shownAs, expectRightColours } = await open('monaco', 'a')
    await run('prependToNextModel', '/* x */ ')
    await run('swapModel', RULE)
    await expectRightColours()
    expect(await shownAs('comment')).toBe('/*x*/')
  })

  test('monaco stays in step if an earlier listener swaps the model during an edit', async () => {
    const { keyboard, run, select, expectRightColours } = await open('monaco', RULE)
    await select([0])
    await run('swapModelAfterEdit', rules(2))
    await keyboard.type('#')
    await expectRightColours()
  })

  test('monaco’s own bracket colours stay off through new settings, and come back afterwards', async () => {
    const { run, screen, expectRightColours } = await open('monaco', BRACKETS)
    await run('configure', { tabSize: 3 })
    await run('setText', `${BRACKETS} `)
    await expectRightColours()
    expect(await run('swapModel', '())')).toBe(true)
    await expectRightColours()
    await run('stop')
    await eventually(async () => (await screen()).map(({ colour }) => colour)).toEqual([PLAIN, PLAIN, UNMATCHED])
    await run('start')
    await expectRightColours()
  })

  test.each([
    ['a font with narrow letters', { fontFamily: 'sans-serif' }, "'' ".repeat(400)],
    ['rows that are wider than the window', { wordWrap: 'wordWrapColumn', wordWrapColumn: 900 }, rules(2000, ' ')],
    [
      'wrapped rows of combining marks',
      { wrap: true, wrappingStrategy: 'advanced' },
      `a "${ACCENTED.repeat(3)}" `.repeat(300),
    ],
  ])('monaco paints %s', async (_, options, text) => {
    const { run, expectRightColours } = await open('monaco', text, options)
    await expectRightColours()
    await run('scrollTo', { top: (await run('rowHeight')) / 2 })
    await expectRightColours()
  })

  test('monaco paints a line without ASCII only as far as it is drawn', async () => {
    const { run, takeWork, expectRightColours } = await open('monaco', `@a\n${'é×'.repeat(50_000)}`)
    await expectRightColours()
    await takeWork()
    await run('scrollTo', { top: 1 })
    const { painted } = await takeWork()
    expect(painted).toBeGreaterThan(1000)
    expect(painted).toBeLessThan(50_000)
  })

  test('monaco paints the row after hidden first lines', async () => {
    const { run, shownAs, expectRightColours } = await open('monaco', `${rules(50)}\n@first\n${rules(50)}`)
    await run('hideFirstLines', 50)
    await run('scrollTo', { top: (await run('rowHeight')) / 2 })
    await eventually(() => shownAs('at-keyword')).toBe('@first')
    await expectRightColours()
  })

  test('codemirror does not mark a bracket in a comment as unmatched', async () => {
    const { run, select, expectRightColours } = await open('codemirror')
    await run('setText', BRACKETS)
    await select([BRACKETS.indexOf(')') + 1])
    await expectRightColours()
    expect(await page.locator('.cm-nonmatchingBracket').count()).toBe(0)
  })

  test.each([
    ['one above the other on a phone', 390, true],
    ['side by side on a desktop', 1280, false],
  ])('the editors stand %s', async (_, width, isStacked) => {
    await open('monaco', RULE)
    await page.setViewportSize({ width, height: 800 })
    const [first, second] = [
      await page.locator('#codemirror').boundingBox(),
      await page.locator('#monaco').boundingBox(),
    ]
    expect([second.y > first.y + first.height, second.x > first.x + first.width]).toEqual([isStacked, !isStacked])
    expect(Math.min(first.width, second.width, first.height, second.height)).toBeGreaterThan(300)
    await eventually(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(width)
  })
})
