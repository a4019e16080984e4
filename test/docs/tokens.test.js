import { expect, test } from 'vitest'
import { project } from '../cli/command.js'
import { blocksOf, filesOf, readPage } from '../support/docs.js'

test('the examples of the manual print what it says', async () => {
  const { re2ts } = project(filesOf('docs/command.md', 'script.re.ts', 'input.txt'))
  const examples = blocksOf('docs/command.md').filter(({ language }) => language === 'console')
  expect(examples).toHaveLength(3)
  for (const { text } of examples) {
    const [, command, stdout] = /^\$ re2ts (.*)\n([^]*)/.exec(text)
    expect(await re2ts(command)).toEqual({ status: 0, stdout, stderr: '' })
  }
})

test('the manual has every flag of `re2ts tokens --help`', async () => {
  const flags = (await project().re2ts('tokens --help')).stdout.match(/--[a-z-]+/g)
  expect(flags).toEqual(expect.arrayContaining(['--at', '--lexer', '--state', '--json']))
  expect(flags.filter((flag) => !readPage('docs/command.md').includes(`\`${flag}`))).toEqual([])
})
