// The examples of the reference pages that need more than running a program.
import { expect, test } from 'vitest'
import { project } from '../cli/command.js'
import { blocksOf, filesOf } from '../support/docs.js'
import { ROOT, writeFiles } from '../support/scratch.js'
import { SLOW } from '../support/slow.js'

test.each([
  ['docs/language.md', 'late-end.re'],
  ['docs/language.md', 'twice.re'],
  ['docs/limits.md', 'count.re'],
])('%s shows the error that the command gives for %s', async (page, spec) => {
  const prompt = `$ re2ts ${spec}\n`
  const shown = blocksOf(page).find(({ text }) => text.startsWith(prompt))
  const { status, stderr } = await project(filesOf(page, spec)).re2ts(spec)
  expect([status, stderr.trimEnd()]).toEqual([1, shown.text.slice(prompt.length).trimEnd()])
})

test('plain tsc takes the manual’s own constants for conditions, and rejects a `conditions` block', SLOW, async () => {
  const name = 'src/quotes.re.ts'
  const spec = filesOf('docs/typescript.md', name)[name]
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: 'nodenext', types: [] }
  const { cwd, node, re2ts } = project({ [name]: spec, 'tsconfig.json': JSON.stringify({ compilerOptions }) })
  const tsc = () => node([`${ROOT}/node_modules/typescript/bin/tsc`, '--pretty', 'false'])
  const passed = { status: 0, stdout: '', stderr: '' }
  expect(await tsc()).toEqual(passed)
  expect(await re2ts('check')).toEqual(passed)

  writeFiles(cwd, { [name]: spec.replace(/(?:const YYC_.*\n)+/, '/*!conditions:re2c*/\n') })
  expect((await tsc()).stdout).toContain("TS2304: Cannot find name 'YYC_code'")
  expect(await re2ts('check')).toEqual(passed)
})

test('the set-up for Vite builds the program at the top of its page', async () => {
  const { node } = project({
    ...filesOf('docs/plugin.md', 'main.js', 'words.re.ts', 'vite.config.js'),
    'build.js': `import { build } from 'vite'
      await build({ logLevel: 'warn', build: { ssr: 'main.js' } })`,
  })
  expect(await node(['build.js'])).toEqual({ status: 0, stdout: '', stderr: '' })
  expect(await node(['dist/main.js'])).toEqual({ status: 0, stdout: '2\n', stderr: '' })
})
