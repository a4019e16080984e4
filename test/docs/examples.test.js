// Every JavaScript or TypeScript block in the docs is a file, named by `file=` in its info string, that has to run.
// A `text output` block after it is what it has to print. Without one it prints nothing, and something else has to use it.
// A page may show several versions of a file. Each program then runs with the latest version above it.
import { execFile } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { promisify } from 'node:util'
import { build } from 'esbuild'
import re2ts from 're2ts/esbuild'
import { describe, expect, test } from 'vitest'
import { page as reference } from '../../scripts/reference.js'
import { blocksOf, filesIn, readPage } from '../support/docs.js'
import { deadLinks } from '../support/links.js'
import { ROOT, scratch } from '../support/scratch.js'

const PAGES = [
  'README.md',
  'examples/README.md',
  ...fs
    .readdirSync(path.join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]
/** These take set-ups from the pages, and run them with their hosts. */
const TESTS = ['docs', 'packaging'].flatMap((folder) =>
  fs.readdirSync(path.join(ROOT, 'test', folder)).map((name) => readPage(`test/${folder}/${name}`)),
)
const SCRIPT_LANGUAGE = /^(?:[jt]sx?|javascript|typescript)$/

describe.each(PAGES)('%s', (page) => {
  const blocks = blocksOf(page)
  const programs = blocks.flatMap((block, i) =>
    SCRIPT_LANGUAGE.test(block.language)
      ? { ...block, index: i, output: blocks[i + 1]?.isOutput ? blocks[i + 1].text : undefined }
      : [],
  )

  test.each(programs)('$file runs', async ({ file, index, output }) => {
    expect(file, 'the block has no file name').toBeDefined()
    const folder = scratch({ ...filesIn(blocks), ...filesIn(blocks.slice(0, index + 1)) })
    const format = file.endsWith('.cjs') ? 'cjs' : 'esm'
    const outfile = path.join(folder, format === 'cjs' ? 'bundle.cjs' : 'bundle.mjs')
    const options = { bundle: true, format, platform: 'node', packages: 'external', logLevel: 'silent' }
    const { warnings } = await build({
      ...options,
      absWorkingDir: folder,
      entryPoints: [file],
      outfile,
      plugins: [re2ts()],
    })
    expect(warnings).toEqual([])
    const { stdout } = await promisify(execFile)(process.execPath, [outfile], {
      cwd: folder,
      env: {
        ...process.env,
        FORCE_COLOR: '0',
        NO_COLOR: undefined,
        NODE_PATH: path.join(ROOT, 'test/tools/node_modules'),
      },
    })
    expect(stdout).toBe(output ?? '')
  })

  test('has no program whose result nothing checks', () => {
    const isImported = (file) =>
      programs.some(({ text, output }) => output && text.includes(`'./${path.parse(file).name}.`))
    const isTaken = (file) => TESTS.some((text) => text.includes(`filesOf('${page}'`) && text.includes(`'${file}'`))
    const unchecked = programs.filter(({ file, output }) => !output && !isImported(file) && !isTaken(file))
    expect(unchecked.map(({ file }) => file)).toEqual([])
  })

  test('has no broken links', () => {
    expect(deadLinks(ROOT, page)).toEqual([])
  })
})

test('the configuration page follows the tables; run scripts/reference.js to update it', () => {
  expect(readPage('docs/configuration.md')).toBe(reference)
})
