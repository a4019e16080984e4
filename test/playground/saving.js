// The browser tests of drafts. browser.test.js runs them.
import { expect, test } from 'vitest'
import { KEPT_V1, LINK_V1 } from './stored.js'
import { eventually, specOf, WORDS } from './support.js'

const keyOf = (name, part) => `re2ts-playground:${name}.re.ts:${part}`
const ENDLESS = specOf(`"b" { console.log('looping'); for (;;); }`)

/** A write reaches another tab's process a moment later. */
const sees = (tab, key, text) => eventually(async () => (await tab.stored())[key]).toBe(text)

/** Leaves the local storage with no room for one more character. */
const fillStorage = (page) =>
  page.evaluate(() => {
    for (let filler = '', size = 1 << 23; size > 0; size >>= 1) {
      try {
        localStorage.setItem('filler', filler + 'x'.repeat(size))
        filler += 'x'.repeat(size)
      } catch {
        // Half as much may fit.
      }
    }
  })

export function keepsWork(open) {
  test('a second tab saves only what is edited in it', async () => {
    const first = await open()
    const second = await first.newTab()
    await first.edit({ spec: WORDS })
    const mine = { [keyOf('lexer', 'source')]: WORDS }
    await sees(second, keyOf('lexer', 'source'), WORDS)

    await second.page.click('#reset')
    await second.edit({ input: 'theirs' })
    await second.page.selectOption('#example', 'json.re.ts')
    await second.settled()
    await second.page.evaluate((hash) => (location.hash = hash), LINK_V1.fragment)
    await second.page.waitForSelector('#consent')
    expect(await second.stored()).toEqual({ ...mine, [keyOf('lexer', 'input')]: 'theirs' })

    // An example that is opened again has what the other tab has saved.
    await second.page.selectOption('#example', 'lexer.re.ts')
    await eventually(second.editors).toEqual({ source: WORDS, input: 'theirs' })
    expect(await second.texts('#kept li')).toEqual([])
  })

  test('keeps both texts where two tabs edit the same part, however often they take turns', async () => {
    const first = await open()
    const second = await first.newTab()
    const key = keyOf('lexer', 'input')
    for (const [tab, other, input] of [
      [first, second, 'one'],
      [second, first, 'two'],
      [first, second, 'one more'],
      [second, first, 'two more'],
    ]) {
      await tab.edit({ input })
      await sees(other, key, input)
    }
    for (const { texts } of [first, second]) {
      await eventually(() => texts('#kept .what')).toEqual([
        'Two tabs have edited this input, and both texts are kept.',
      ])
    }
    await second.page.close()
    await first.reload()
    expect((await first.editors()).input).toBe('two more')
    for (const input of ['one more', 'two more']) {
      await first.page.click('#kept .restore')
      expect((await first.editors()).input).toBe(input)
    }
    await first.page.click('#kept .discard')
    expect(await first.stored()).toEqual({ [key]: 'two more' })
  })

  test('a reload keeps what has just been typed, also during an endless loop', async () => {
    const { page, editors, reload, replace } = await open()
    await replace('#input', 'a')
    await replace('#spec', ENDLESS)
    await reload()
    expect(await editors()).toEqual({ source: ENDLESS, input: 'a' })

    await Promise.all([page.waitForEvent('console'), replace('#input', 'b')])
    // A reload is no crash, so the spec runs again.
    await Promise.all([page.waitForEvent('console'), page.reload()])
    expect(await editors()).toEqual({ source: ENDLESS, input: 'b' })
  })

  test('asks before it runs a spec again that the tab has crashed in', async () => {
    const { page, edit, editors, reload, replace, settled } = await open()
    // A tab that crashes leaves its session storage as it is during the run.
    const duringRun = page.waitForFunction(() => sessionStorage.length > 0 && JSON.stringify(sessionStorage))
    await replace('#input', 'b')
    await replace('#spec', ENDLESS)
    const left = JSON.parse(await (await duringRun).jsonValue())
    await edit({ input: 'a' })
    expect(await reload()).toBe('0 tokens')

    await page.evaluate((items) => Object.assign(sessionStorage, items), left)
    expect(await reload()).toBe('Not run')
    expect(await page.innerText('#consent')).toMatch(/^The tab crashed/)
    expect(await editors()).toEqual({ source: ENDLESS, input: 'a' })
    await page.click('#run')
    expect(await settled()).toBe('0 tokens')
    expect(await reload()).toBe('0 tokens')
  })

  test('says when the storage is full, holds the edits, and saves them when the page is left', async () => {
    const { page, edit, editors, reload } = await open()
    await fillStorage(page)
    expect(await edit({ spec: WORDS, input: 'no room' })).toBe('2 tokens')
    expect(await page.innerText('#unsaved')).toContain('Your edits to “A first lexer” are not saved')
    await page.selectOption('#example', 'json.re.ts')
    await eventually(() => page.textContent('#filename')).toBe('json.re.ts')
    expect(await page.isVisible('#unsaved')).toBe(true)
    await page.selectOption('#example', 'lexer.re.ts')
    await eventually(editors).toEqual({ source: WORDS, input: 'no room' })

    const [dialog] = await Promise.all([page.waitForEvent('dialog'), page.close({ runBeforeUnload: true })])
    expect(dialog.type()).toBe('beforeunload')
    await dialog.dismiss()

    await page.evaluate(() => localStorage.removeItem('filler'))
    await reload()
    expect(await editors()).toEqual({ source: WORDS, input: 'no room' })
    expect(await page.isVisible('#unsaved')).toBe(false)
  })

  test('with no room for both texts, leaves the other tab’s where it is', async () => {
    const first = await open()
    const second = await first.newTab()
    await first.edit({ input: 'the first tab’s long text' })
    await sees(second, keyOf('lexer', 'input'), 'the first tab’s long text')
    await fillStorage(second.page)
    await second.edit({ input: 'short' })
    expect(await second.page.isVisible('#unsaved')).toBe(true)
    expect((await second.stored())[keyOf('lexer', 'input')]).toBe('the first tab’s long text')

    await first.page.evaluate(() => localStorage.removeItem('filler'))
    await sees(first, keyOf('lexer', 'input'), 'short')
    await eventually(() => second.texts('#unsaved, #kept .what')).toEqual(['', expect.stringContaining('both texts')])
  })

  test('runs and undoes a Reset where storage is switched off', async () => {
    const { page, edit, editors, reload } = await open()
    await page.addInitScript(() => {
      for (const name of ['localStorage', 'sessionStorage']) {
        Object.defineProperty(window, name, {
          get() {
            throw new DOMException('denied', 'SecurityError')
          },
        })
      }
    })
    await reload()
    expect(await edit({ spec: WORDS, input: 'mine' })).toBe('1 token')
    expect(await page.isVisible('#unsaved')).toBe(true)
    await page.click('#reset')
    await page.click('#kept .restore')
    expect(await editors()).toEqual({ source: WORDS, input: 'mine' })
  })

  test('undoes a Reset, also after another Reset, a reload and further edits', async () => {
    const { page, edit, editors, reload, stored, texts } = await open()
    const example = await editors()
    await edit({ spec: WORDS, input: 'pasted' })
    await page.click('#reset')
    await page.click('#reset')
    await reload()
    expect(await editors()).toEqual(example)
    expect(await texts('#kept .what')).toEqual(['Reset has put your spec and input aside.'])

    await edit({ input: 'later' })
    await page.getByRole('button', { name: 'Undo' }).press('Enter')
    expect(await editors()).toEqual({ source: WORDS, input: 'pasted' })
    expect(await stored()).toMatchObject({ [keyOf('lexer', 'source')]: WORDS, [keyOf('lexer', 'input')]: 'pasted' })
    // The focus has moved to the notice of the text that Undo has replaced.
    await page.keyboard.press('Enter')
    expect(await editors()).toEqual({ source: WORDS, input: 'later' })
  })

  test('opens a kept text of version 1, and passes over a damaged one', async () => {
    const damaged = { [keyOf('json', 'kept:1')]: '{"sour', [keyOf('json', 'kept:2')]: 'null' }
    const { page, stored, texts } = await open({ drafts: { ...KEPT_V1, ...damaged } })
    expect(await texts('#kept .restore')).toEqual(['Undo'])
    await page.click('#kept .restore')
    expect(await stored()).toEqual({
      [keyOf('json', 'source')]: '// mine',
      [keyOf('json', 'input')]: 'é\r\n',
      ...damaged,
    })
  })

  test('offers an empty spec', async () => {
    const { page, edit, reload, settled, texts, tokens } = await open()
    await page.selectOption('#example', { label: 'Your own spec' })
    await page.waitForSelector('#spec .cm-placeholder')
    expect([await settled(), await texts('#problems li'), await texts('#input .cm-line')]).toEqual([
      'Not run',
      [],
      [''],
    ])
    await edit({ spec: WORDS, input: 'mine' })
    await reload()
    expect(await tokens()).toEqual(['word mine'])
  })

  test('the plain address opens what was last in use, and a reload stays with its tab’s example', async () => {
    const nameIn = ({ page }) => page.textContent('#filename')
    const first = await open({ drafts: { [keyOf('starter', 'input')]: 'edited' }, hash: '#lexer.re.ts' })
    const second = await first.newTab()
    expect(await nameIn(second)).toBe('lexer.re.ts')

    await first.page.selectOption('#example', 'json.re.ts')
    await first.page.evaluate((hash) => (location.hash = hash), LINK_V1.fragment)
    await first.page.waitForSelector('#consent')
    expect(await nameIn(await first.newTab())).toBe('json.re.ts')
    await second.edit({ input: 'typed last' })
    expect(await nameIn(await first.newTab())).toBe('lexer.re.ts')

    await first.newTab('#c.re.ts')
    await second.reload()
    expect(await nameIn(second)).toBe('lexer.re.ts')
  })

  test('without a note of the last use, opens the first example that has a draft', async () => {
    const opened = async (drafts) => (await open({ drafts })).page.textContent('#filename')
    expect(await opened({ 're2ts-playground:last': 'gone.re.ts', [keyOf('json', 'input')]: '1' })).toBe('lexer.re.ts')
    expect(await opened({ [keyOf('starter', 'input')]: '' })).toBe('starter.re.ts')
    expect(await opened({ [keyOf('starter', 'source')]: WORDS, [keyOf('lexer', 'input')]: 'a' })).toBe('lexer.re.ts')
  })
}
