/** @module-tag slow */
// The README's quick start, followed word for word in the templates of `npm create vite`.
import fs from 'node:fs'
import path from 'node:path'
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest'
import { noBrowser, openBrowser } from '../support/browser.js'
import { blocksOf, filesOf, readPage } from '../support/docs.js'
import { writeFiles } from '../support/scratch.js'
import { tool } from '../support/tools.js'
import { start } from './apps.js'
import { run, succeed } from './run.js'

const { tarball, installed } = inject('packed')
const BLOCKS = blocksOf('README.md')
const COMMANDS = BLOCKS.find(({ language }) => language === 'sh').text
const PRINTED = BLOCKS.find(({ isOutput }) => isOutput).text.trim()
const [, IMPORT] = /Add `(import .*?)` to/.exec(readPage('README.md'))
const FILES = filesOf('README.md', 'vite.config.ts', 'src/words.re.ts')

describe.each([
  ['vanilla-ts', 'src/main.ts'],
  ['react-ts', 'src/main.tsx'],
])('the quick start in %s', (template, main) => {
  const parent = path.join(installed, '..', template)
  const folder = path.join(parent, 'my-app')
  const read = (name) => fs.readFileSync(path.join(folder, name), 'utf8')
  let browser

  beforeAll(async () => {
    // Only the sources of the two packages differ: the locked create-vite, and the tarball.
    const commands = COMMANDS.replace('vanilla-ts', template)
      .replace(/npm create vite@latest (\S+) --/, (_, name) => `"$1" "$2" ${name}`)
      .replace('--save-dev re2ts', '--save-dev --prefer-offline --no-audit "$3"')
    fs.mkdirSync(parent)
    await succeed(parent, 'sh', '-ec', commands, 'sh', ...tool('create-vite'), tarball)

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
    const server = start(folder, 'npm', 'run', script, '--', '--host', '127.0.0.1', '--port', '0')
    const [url] = await server.until(/http:\/\/127\.0\.0\.1:\d+\//)
    const page = await browser.newPage()
    onTestFinished(() => page.close())
    const [lines, errors] = [[], []]
    page.on('console', (message) => lines.push(message.text())).on('pageerror', (error) => errors.push(error))
    await page.goto(url)
    await page.waitForSelector('h1')
    expect(lines).toContain(PRINTED)
    expect(errors).toEqual([])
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
