// The browser tests of the token table, the explanation and the drawings. browser.test.js runs them.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { text } from 'node:stream/consumers'
import { expect, test } from 'vitest'
import { ROOT, scratch } from '../support/scratch.js'
import { eventually, QUOTES, specOf, WORDS } from './support.js'

const CHOSEN = '#token-rows [aria-current] td'
const token = (content) => `#input .token:text-is(${JSON.stringify(content)})`
const selected = (page) => page.evaluate(() => String(getSelection()))

/** What the command prints after its code frame, with the places of rules as the playground writes them. */
function commandSays(spec, input, at) {
  const cwd = scratch()
  fs.writeFileSync(path.join(cwd, 'spec.re.ts'), spec)
  const args = [path.join(ROOT, 'bin/re2ts.js'), 'tokens', 'spec.re.ts', '--at', at]
  const [first, , , ...rest] = execFileSync(process.execPath, args, { cwd, input, encoding: 'utf8' }).split('\n')
  const lines = rest.filter(Boolean).map((line) => line.replace(/^ {2}|:$/, ''))
  return [first.replace(/^.*?: /, ''), ...lines.map((line) => line.replace(/spec\.re\.ts:(\d+):\d+/g, 'line\u00a0$1'))]
}

export function explainsFiles(open) {
  test('colours, counts, lists and explains a megabyte to its end', async () => {
    const { page, edit, paste, reload, texts } = await open()
    await edit({ spec: QUOTES })
    const input = `${'if words "in a string"\n'.repeat(46_000)}last ? "open`
    expect(input.length).toBeGreaterThan(2 ** 20)
    expect(await paste('#input', input)).toBe('230,004 tokens')
    expect(await texts('#legend li')).toEqual([
      'error1',
      'keyword46,000',
      'name46,001',
      'open46,001',
      'text46,001',
      'close46,000',
    ])
    await page.click(token('last'))
    await eventually(() => texts(CHOSEN)).toEqual(['46001:1', 'name', 'last', 'code', 'name', '1058000–1058004'])
    await eventually(() => texts('.outcome')).toEqual(['"last" is a token of type `name`'])
    expect(await texts('#page, #final-state')).toEqual(['Ends in state code › string', '230,001–230,004 of 230,004'])

    expect(await reload()).toBe('230,004 tokens')
    for (const [button, first] of [
      ['next', '41:1'],
      ['last', '46001:1'],
      ['previous', '45961:1'],
      ['first', '1:1'],
    ]) {
      await page.click(`#${button}-page`)
      expect(await page.textContent('.position')).toBe(first)
    }
  })

  test('colours the end of a block’s input that is one long line', async () => {
    const { page, edit, paste, texts } = await open()
    await edit({ spec: WORDS })
    expect(await paste('#input', `${'word '.repeat(50_000)}last`)).toBe('50,001 tokens')
    // The editor only estimates the height of a line that wraps so often, so one jump may fall short.
    await eventually(async () => {
      await page.keyboard.press('ControlOrMeta+End')
      return page.isVisible(token('last'))
    }).toBe(true)
    await page.click(token('last'))
    await eventually(() => texts(CHOSEN)).toEqual(['1:250001', 'word', 'last', '', '', '250000–250004'])
    expect(await page.isVisible('#explanation')).toBe(false)
  })

  test('a click gives the command’s explanation, with links to the rules', async () => {
    const { page, edit, texts } = await open()
    const input = 'iffy "in\nside" a'
    const explanation = () => texts('#explanation > :not(.note)')
    await edit({ spec: QUOTES, input })
    await page.click(token('side'), { position: { x: 2, y: 5 } })
    await eventually(explanation).toEqual(commandSays(QUOTES, input, '2:1'))
    expect(await texts(CHOSEN)).toEqual(['1:7', 'text', 'in↵side', 'string', 'text', '6–13'])

    // The right edge of a token's last character is still that token.
    const { width } = await page.locator(token('iffy')).boundingBox()
    await page.click(token('iffy'), { position: { x: width - 2, y: 5 } })
    await eventually(explanation).toEqual(commandSays(QUOTES, input, '1:4'))
    expect(await texts('#input .chosen')).toEqual(['iffy'])
    await page.click('#explanation .line:has-text("lost") a')
    await eventually(() =>
      page.evaluate(() => getSelection().anchorNode.parentElement.closest('.cm-line').textContent),
    ).toBe("    keyword: 'if',")

    // It follows an edit of the rules.
    await edit({ spec: QUOTES.replace("'if'", "'iffy'") })
    await eventually(() => texts('.outcome')).toEqual(['"iffy" is a token of type `keyword`'])

    await page.click('#expand')
    await page.click('#token-rows .rule :text-is("close")')
    await eventually(() => selected(page)).toBe(`'`)
    expect(await page.isVisible('#spec')).toBe(true)
  })

  test('the keyboard chooses a place in the input, and a row in the table', async () => {
    const { page, edit, texts } = await open()
    await edit({ spec: QUOTES, input: 'if a\0' })
    await page.focus('#input .cm-content')
    await page.keyboard.press('Home')
    await eventually(() => texts('.outcome')).toEqual(['"if" is a token of type `keyword`'])
    await page.keyboard.press('ArrowRight')
    await page.keyboard.press('ArrowRight')
    await eventually(() => texts('.outcome')).toEqual(['" " is skipped'])
    expect(await texts(CHOSEN)).toEqual([])

    await page.focus('#token-rows button:not([tabindex])')
    await page.keyboard.press('ArrowDown')
    await page.keyboard.press('ArrowDown')
    await eventually(() => texts('.outcome')).toEqual(['"\\u0000" is a token of type `error`'])
    await page.click('#close-explanation')
    expect([await page.isVisible('#explanation'), await texts('.chosen')]).toEqual([false, []])
  })

  test('shows the state at the end of the input, and explains it', async () => {
    const { page, edit, texts } = await open()
    await edit({ spec: QUOTES, input: '"shut"' })
    await eventually(() => page.innerText('#final-state')).toBe('Ends in state code')
    await edit({ input: 'a "open' })
    await eventually(() => page.innerText('#final-state')).toBe('Ends in state code › string')
    await page.click('#final-state')
    await eventually(() => texts('#explanation > :not(.note)')).toEqual(commandSays(QUOTES, 'a "open', '1:8'))
  })

  test('explains the lexer that has run, and says where a function gives other tokens', async () => {
    const { page, edit, texts } = await open()
    const two = `import { lexer } from 're2ts/runtime'
const first = lexer({ digits: /\\d+/ })
const second = lexer({ letters: /[a-z]+/, dash: '-' })\n`
    await edit({ spec: `${two}export { second as renamed }`, input: 'a-b' })
    await page.click(token('b'))
    await eventually(() => texts('#explanation :is(.outcome, .note)')).toEqual(['"b" is a token of type `letters`', ''])

    const filter = `[...second.tokenize(text)].map((token) => (token.type === 'dash' ? { ...token, type: 'mine' } : token))`
    await edit({ spec: `${two}export const tokenize = (text: string) => ${filter}` })
    await eventually(() => page.textContent('#explanation .note')).toContain('other tokens than the lexer')
    expect(await texts('#token-rows .rule')).toEqual(['letters', '', 'letters'])
    expect(await page.isVisible('#final-state')).toBe(false)
  })

  test('filters by type, goes from error to error, and never folds errors away', async () => {
    const { page, edit, texts, tokens } = await open()
    const letters = [...'abcdefghijklmnopqrst']
    const rules = `${letters.map((letter) => `${letter}: '${letter}'`)}, badDigit: /\\d/, badge: '#'`
    const spec = `import { lexer } from 're2ts/runtime'\nexport default lexer({ ${rules} })`
    await edit({ spec, input: `${letters.join('')}#?${'a'.repeat(300)}7t` })
    const legend = await texts('#legend li')
    expect([legend[0], legend[1], legend.at(-1)]).toEqual(['error1', 'badDigit1', 'and 5 more'])

    await page.selectOption('#type-filter', { label: 't (2)' })
    expect(await texts('.position')).toEqual(['1:20', '1:324'])
    await page.click('#legend button:has-text("error")')
    expect(await tokens()).toEqual(['error ?'])
    for (const place of ['1:22', '1:323', '1:22']) {
      await page.click('#next-error')
      expect((await texts(CHOSEN))[0]).toBe(place)
    }
    expect(await page.textContent('#page')).toBe('1–200 of 324')
    await edit({ input: 'a#' })
    expect(await page.isVisible('#next-error')).toBe(false)
  })

  test('searches both editors, beyond the text in view', async () => {
    const { page, edit, paste, texts } = await open()
    await edit({ spec: `${QUOTES}${'\n'.repeat(500)}// needle` })
    await page.keyboard.press('ControlOrMeta+Home')
    await page.keyboard.press('ControlOrMeta+f')
    await page.keyboard.type('needle')
    await page.keyboard.press('Enter')
    await eventually(() => texts('#spec .cm-searchMatch-selected')).toEqual(['needle'])

    await paste('#input', `${'hay\n'.repeat(2000)}pin${'\nhay'.repeat(2000)}`)
    await page.click('#find-in-input')
    await page.keyboard.type('pin')
    await page.keyboard.press('Enter')
    await eventually(() => texts('#input .cm-searchMatch-selected')).toEqual(['pin'])
    expect((await texts(CHOSEN))[0]).toBe('2001:1')
  })

  test('draws every example', async () => {
    const { page, labels } = await open()
    await page.click('#automaton-tab')
    const offered = await page.$$eval('#example option', (options) => options.map(({ value }) => value))
    for (const filename of offered.filter((name) => name !== 'own.re.ts')) {
      await page.selectOption('#example', filename)
      await page.waitForSelector(`body:has(#filename:text-is("${filename}")) #automaton:not(.stale)`)
      expect(await page.textContent('#no-drawing'), filename).toBe('')
      await eventually(async () => (await labels()).length).toBeGreaterThan(4)
    }
  }, 600_000)

  test('draws one state or one rule, and offers the whole automaton as a file', async () => {
    const { page, edit, labels, texts } = await open()
    const rules = async () =>
      [...new Set((await labels()).flatMap((label) => /^\d+: (\w+)/.exec(label)?.[1] ?? []))].sort()
    await edit({ spec: QUOTES })
    await page.click('#automaton-tab')
    await page.selectOption('#part', 'state string')
    await eventually(rules).toEqual(['close', 'error', 'text'])
    await page.selectOption('#part', 'rule open')
    await eventually(rules).toEqual(['open'])

    // A word of n letters takes an edge for each, and the start and the errors take one each.
    const word = (length) =>
      `import { lexer } from 're2ts/runtime'\nexport default lexer({ word: '${'a'.repeat(length)}' })`
    await edit({ spec: word(248) })
    await eventually(() => texts('#part > option, #part-note')).toEqual(['Whole automaton', ''])
    await eventually(rules).toEqual(['error', 'word'])
    await edit({ spec: word(249) })
    await eventually(() => texts('#part > option')).toEqual([])
    await page.selectOption('#part', 'state lexer at line 2')
    await eventually(() => page.textContent('#part-note')).toBe('60 of 251 edges; dashed states have more')
    const [download] = await Promise.all([page.waitForEvent('download'), page.click('#save-dot')])
    expect((await text(await download.createReadStream())).match(/ -> /g)).toHaveLength(251)
  })

  test('gives a missing brace its line', async () => {
    const { edit, texts } = await open()
    const problems = async (spec) => (await edit({ spec }), texts('#problems :is(.message, .place)'))
    const lacks = expect.stringContaining('seems to lack its `}`')
    expect(await problems(WORDS.replace(/\}$/, ''))).toEqual([lacks, 'line 1'])
    expect(await problems(`// {\nconst brace = '{'\n${WORDS.replace('  }\n}', '}')}`)).toEqual([lacks, 'line 5'])
    // An error before the end may have another cause, so it is listed too.
    const twice = `${specOf('"a" { const x = = 1 }').replace('  }\n}', '}')}\nexport const more = 1`
    expect(await problems(twice)).toEqual([lacks, 'line 3', expect.stringMatching(/^SyntaxError/), 'line 6'])
    expect(await problems(`${WORDS}\nconsole.log(1,\n\n`)).toEqual([expect.stringMatching(/^SyntaxError/), 'line 12'])
  })

  test('marks old tokens and an old drawing until the new ones have come', async () => {
    const { page, edit, labels, replace, settled, texts, tokens } = await open()
    const labelOf = (id) => page.$eval(id, (panel) => getComputedStyle(panel, '::after').content)
    await edit({ spec: WORDS, input: 'one' })
    await page.click('#automaton-tab')
    await eventually(labels).toContain('[a-z]')
    expect([await labelOf('#tokens'), await labelOf('#automaton')]).toEqual(['none', 'none'])

    // Each run has a new worker, so the run waits for as long as that does not load.
    let release
    const released = new Promise((resolve) => (release = resolve))
    await page.route('**/run.worker*', (route) => released.then(() => route.continue()))
    await page.click('#tokens-tab')
    await replace('#spec', specOf(`[0-7] { continue }`))
    await replace('#input', 'new one')
    expect([await labelOf('#tokens'), await labelOf('#automaton')]).toEqual(['"Out of date"', '"Out of date"'])
    expect(await tokens()).toEqual(['word one'])
    release()
    await settled()
    await page.click('#automaton-tab')
    await eventually(labels).toContain('[0-7]')
    expect([await labelOf('#tokens'), await labelOf('#automaton'), await texts('.token')]).toEqual(['none', 'none', []])
  })

  test('keeps CRLF in the input, and says that the spec’s has changed', async () => {
    const { page, paste, reload, settled, stored, tokens } = await open()
    await paste('#spec', QUOTES)
    expect(await page.isVisible('#line-ends')).toBe(false)
    await paste('#spec', QUOTES.replaceAll('\n', '\r\n'))
    expect(await page.innerText('#line-ends')).toBe('CRLF became LF')

    await paste('#input', '"a\r\nb"')
    await reload()
    expect(await tokens()).toEqual(['open "', 'text a\\r↵b', 'close "'])
    await page.focus('#input .cm-content')
    await page.keyboard.press('End')
    await page.keyboard.type('xy')
    await settled()
    expect((await stored())['re2ts-playground:lexer.re.ts:input']).toBe('"axy\r\nb"')
  })
}
