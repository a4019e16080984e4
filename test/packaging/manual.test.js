/** @module-tag slow */
// The pages and examples in the installed package.
import fs from 'node:fs'
import path from 'node:path'
import { expect, inject, test } from 'vitest'
import { deadLinks, localLinks } from '../support/links.js'
import { app } from './apps.js'
import { succeed } from './run.js'

const PACKAGE = path.join(inject('packed').installed, 'node_modules/re2ts')
const FILES = fs.readdirSync(PACKAGE, { recursive: true }).filter((name) => !name.startsWith('node_modules'))
const read = (name) => fs.readFileSync(path.join(PACKAGE, name), 'utf8')

test("the README's first link to a page opens the tutorial", () => {
  expect(read(localLinks(PACKAGE, 'README.md')[0])).toMatch(/^# Tutorial\n/)
})

test.each(FILES.filter((name) => name.endsWith('.md')))('%s has no dead link', (page) => {
  expect(deadLinks(PACKAGE, page)).toEqual([])
})

test('each file that an example imports is there too', () => {
  const imported = FILES.filter((name) => /^examples.*\.ts$/.test(name)).flatMap((name) =>
    [...read(name).matchAll(/(?:from|import) '(\.[^'?]*)/g)].map(([, file]) => path.join(path.dirname(name), file)),
  )
  expect(imported).toContain(path.normalize('examples/css.re.ts'))
  expect(imported.filter((name) => !FILES.includes(name))).toEqual([])
})

test('an example runs when it is copied into an app', async () => {
  const folder = app({
    'jsonc.re.ts': read('examples/jsonc.re.ts'),
    'main.js': `import { jsonc } from './jsonc.re.ts'\nconsole.log(jsonc.tokenize('[12]').text(1))`,
  })
  expect((await succeed(folder, process.execPath, '--import', 're2ts/register', 'main.js')).stdout).toBe('12\n')
})
