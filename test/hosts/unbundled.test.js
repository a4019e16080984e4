// One run of the checkout in each host that has no bundler. test/packaging has the rest, on the packed package.
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { described, SCANNERS } from '../packaging/apps.js'
import { run } from '../packaging/run.js'
import { ROOT, scratch } from '../support/scratch.js'
import { BUN, DENO, tool } from '../support/tools.js'

const REGISTER = path.join(ROOT, 'dist/unplugin/register.js')
const MAIN = `import { describeAll } from './all.ts'\nconsole.log(describeAll())\n`

function project(files) {
  const folder = scratch({ ...SCANNERS, 'package.json': '{ "type": "module" }', ...files })
  fs.mkdirSync(path.join(folder, 'node_modules'))
  fs.symlinkSync(ROOT, path.join(folder, 'node_modules/re2ts'), 'junction')
  return folder
}

test.each([
  ['tsx', [...tool('tsx'), '--import', 're2ts/register']],
  ['Bun', [BUN, '--preload', 're2ts/register']],
  ['Deno', [DENO, 'run', '--allow-read', '--allow-env', '--preload', REGISTER]],
])('%s runs a block and a lexer', async (_, command) => {
  const { stdout, stderr } = await run(project({ 'main.ts': MAIN }), ...command, 'main.ts')
  expect(stdout, stderr).toBe(`${described()}\n`)
})

test('so does Jest', async () => {
  const folder = project({
    'jest.config.js': `export default { transform: { '\\\\.ts$': 're2ts/jest' } }`,
    'all.test.ts': `import { describeAll } from './all.ts'\ntest('scans', () => expect(describeAll()).toBe('${described()}'))`,
  })
  const { stderr } = await run(folder, ...tool('jest'), '--runInBand', '--cacheDirectory=.cache')
  expect(stderr).toMatch(/Tests: +1 passed/)
})
