/** @module-tag slow */
// The README's quick starts, followed word for word: in an empty folder, and in the templates of `npm create vite`.
import fs from 'node:fs'
import path from 'node:path'
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest'
import { noBrowser, openBrowser } from '../support/browser.js'
import { blocksOf, filesOf, readPage } from '../support/docs.js'
import { writeFiles } from '../support/scratch.js'
import { run, succeed } from './run.js'
import { createViteApp, openApp } from './vite-app.js'

const { installed, tarball } = inject('packed')
const BLOCKS = blocksOf('README.md')
const [FIRST_COMMANDS] = BLOCKS.filter(({ language }) => language === 'sh').map(({ text }) => text)
const COMMANDS = BLOCKS.find(({ text }) => text.startsWith('npm create vite')).text
const outputOf = (name) => BLOCKS[BLOCKS.findIndex(({ file }) => file === name) + 1].text
const PRINTED = outputOf('src/words.re.ts').trim()
const [, IMPORT] = /Add `(import .*?)` to/.exec(readPage('README.md'))
const FILES = filesOf('README.md', 'vite.config.ts', 'src/words.re.ts')

test('the first example runs in an empty folder', async () => {
  const folder = path.join(installed, '../empty')
  writeFiles(folder, filesOf('README.md', 'sum.re.ts'))
  const commands = FIRST_COMMANDS.replace('--save-dev re2ts', '--save-dev --prefer-offline --no-audit "$1"')
  const { stdout } = await succeed(folder, 'sh', '-ec', commands, 'sh', tarball)
  expect(stdout.slice(-outputOf('sum.re.ts').length)).toBe(outputOf('sum.re.ts'))
})

describe.each([
  ['vanilla-ts', 'src/main.ts'],
  ['react-ts', 'src/main.tsx'],
])('the quick start in %s', (template, main) => {
  const parent = path.join(installed, '..', template)
  const folder = path.join(parent, 'my-app')
  const read = (name) => fs.readFileSync(path.join(folder, name), 'utf8')
  let browser

  beforeAll(async () => {
    await createViteApp(parent, COMMANDS.replace('vanilla-ts', template))
    writeFiles(folder, {
      ...FILES,
      [main]: `${IMPORT}\n${read(main)}`,
      ...(fs.existsSync(path.join(folder, 'vite.config.ts')) && {
        'vite.config.ts': `import re2ts from 're2ts/vite'\n${read('vite.config.ts').replace('plugins: [', '$&re2ts(), ')}`,
      }),
    })
    if (!noBrowser) browser = await openBrowser()
  })
  afterAll(() => browser?.close())

  async function expectPageToPrint(script) {
    const { page, seen } = await openApp(browser, folder, script)
    await page.waitForSelector('h1')
    expect(seen.lines).toContain(PRINTED)
    expect(seen.errors).toEqual([])
  }

  test.skipIf(noBrowser)('prints in the page of `npm run dev`', () => expectPageToPrint('dev'))

  test('passes `npm run build` with no warning, and prints in the built page', async () => {
    expect((await succeed(folder, 'npm', 'run', 'build')).output).not.toMatch(/warning|re2ts:/i)
    if (browser) await expectPageToPrint('preview')
  })

  test("passes the template's own `tsc` too", async () => {
    expect(await run(folder, 'npx', 'tsc', '-b')).toMatchObject({ status: 0, stdout: '' })
  })

  test('prints without a bundler', async () => {
    const [, command] = /run `(node --import .*?)`/.exec(readPage('README.md'))
    expect((await succeed(folder, ...command.split(' '))).stdout.trim()).toBe(PRINTED)
  })

  test('`npm run build` checks actions, and warns of a lexer in a plain file', async () => {
    const spec = FILES['src/words.re.ts']
    onTestFinished(() => writeFiles(folder, { 'src/words.re.ts': spec }))
    writeFiles(folder, { 'src/words.re.ts': spec.replace('Number(', 'String(') })
    expect((await run(folder, 'npm', 'run', 'build')).stdout).toMatch(/src\/words\.re\.ts\(\d+,\d+\): error TS2322/)

    writeFiles(folder, {
      'src/words.re.ts': `import './plain.ts'`,
      'src/plain.ts': `import { lexer } from 're2ts/runtime'\nexport const plain = lexer({ a: 'a' })`,
    })
    onTestFinished(() => fs.rmSync(path.join(folder, 'src/plain.ts')))
    const { status, stderr } = await run(folder, 'npm', 'run', 'build')
    expect(status).toBe(0)
    expect(stderr).toContain('src/plain.ts:2:22')
    expect(stderr).toContain('rename it to `plain.re.ts`')
  })
})
