/** @module-tag slow */
// The tutorial, followed from its own text in a fresh Vite app.
import fs from 'node:fs'
import path from 'node:path'
import { afterAll, beforeAll, beforeEach, expect, inject, test } from 'vitest'
import { noBrowser, openBrowser } from '../support/browser.js'
import { blocksOf, filesIn, filesOf, readPage } from '../support/docs.js'
import { writeFiles } from '../support/scratch.js'
import { run, succeed } from './run.js'
import { createViteApp, openApp } from './vite-app.js'

const PAGE = 'docs/tutorial.md'
const BLOCKS = blocksOf(PAGE)
const COMMANDS = BLOCKS.find(({ language }) => language === 'sh').text
const [, IN_A_TERMINAL] = /run `(node --import .*?)`/.exec(readPage(PAGE))

/** Each output that the page shows, with the files that the reader has saved by then, and those that are new. */
const STEPS = BLOCKS.flatMap((block, index) => (block.isOutput ? index : [])).map((end, step, ends) => ({
  number: step + 1,
  files: filesIn(BLOCKS.slice(0, end)),
  newFiles: filesIn(BLOCKS.slice(ends[step - 1] ?? 0, end).filter(({ file }) => file !== 'vite.config.ts')),
  output: BLOCKS[end].text,
}))

const parent = path.join(inject('packed').installed, '../tutorial')
const folder = path.join(parent, /^cd (.*)/m.exec(COMMANDS)[1])
const [sources, template] = [path.join(folder, 'src'), path.join(parent, 'template')]
const shell = (command) => run(folder, 'sh', '-c', command)
let browser

beforeAll(async () => {
  await createViteApp(parent, COMMANDS)
  writeFiles(folder, filesOf('docs/tutorial.md', 'vite.config.ts'))
  fs.cpSync(sources, template, { recursive: true })
  if (!noBrowser) browser = await openBrowser()
})
afterAll(() => browser?.close())

// The files of a later step do not fit the lexer of an earlier one.
beforeEach(() => {
  fs.rmSync(sources, { recursive: true })
  fs.cpSync(template, sources, { recursive: true })
})

async function expectConsoleToShow(seen, output) {
  const shown = () => ({ output: seen.lines.map((line) => `${line}\n`).join(''), errors: seen.errors })
  await expect.poll(shown, { timeout: 60_000 }).toEqual({ output, errors: [] })
}

test('each listing names its file in its first line, since a reader sees no info string', () => {
  const listings = BLOCKS.filter(({ language }) => language === 'ts')
  expect(listings.map(({ text }) => text.split('\n')[0])).toEqual(listings.map(({ file }) => `// ${file}`))
})

test.skipIf(noBrowser)('the open page of `npm run dev` shows each output in turn', { timeout: 300_000 }, async () => {
  const { seen } = await openApp(browser, folder, 'dev')
  for (const { newFiles, output } of STEPS) {
    await expect.poll(() => seen.isListening, { timeout: 60_000 }).toBe(true)
    writeFiles(folder, newFiles)
    await expectConsoleToShow(seen, output)
  }
})

test.each(STEPS)('step $number builds with no warning, and prints its output in a terminal', async (step) => {
  writeFiles(folder, step.files)
  expect((await succeed(folder, 'npm', 'run', 'build')).output).not.toMatch(/warning|re2ts:/i)
  expect(await shell(IN_A_TERMINAL)).toMatchObject({ status: 0, stdout: step.output, stderr: '' })
})

test('the command that explains a token prints what the page shows', async () => {
  const index = BLOCKS.findIndex(({ language }) => language === 'console')
  const [, command, stdout] = /^\$ (.*)\n([^]*)/.exec(BLOCKS[index].text)
  writeFiles(folder, filesIn(BLOCKS.slice(0, index)))
  expect(await shell(command)).toMatchObject({ status: 0, stdout, stderr: '' })
})

test.skipIf(noBrowser)('the finished language runs in the page of `npm run preview`', async () => {
  const { files, output } = STEPS.find(({ newFiles }) => 'src/statements.ts' in newFiles)
  writeFiles(folder, files)
  await succeed(folder, 'npm', 'run', 'build')
  await expectConsoleToShow((await openApp(browser, folder, 'preview')).seen, output)
})

test('a misspelt type of token is a type error, and plain `tsc` does not know the conditions', async () => {
  const { files } = STEPS.at(-1)
  writeFiles(folder, { ...files, 'src/expressions.ts': files['src/expressions.ts'].replace("'number'", "'nubmer'") })
  expect((await shell('npm run build')).stdout).toMatch(/src\/expressions\.ts\(\d+,\d+\): error .*nubmer/)

  writeFiles(folder, files)
  expect((await shell('npx tsc')).stdout).toContain("Cannot find name 'YYC_times'")
})
