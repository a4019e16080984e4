/** @module-tag slow */
// Tools that watch in their own way.
import { test } from 'vitest'
import { spec } from '../hosts/hosts.js'
import { writeFiles } from '../support/scratch.js'
import { tool } from '../support/tools.js'
import { app, start } from './apps.js'

const rules = (result) => `"a" { return '${result}' }`

/** A watcher may start a little after its first report, so the save is repeated until something is printed. */
async function saveUntil(watcher, folder, files, pattern) {
  const timer = setInterval(() => writeFiles(folder, files), 1500)
  return watcher.until(pattern).finally(() => clearInterval(timer))
}

test('`tsup --watch` follows an include and an imported constant', async () => {
  const folder = app({
    'a.re.ts': `import { lexer } from 're2ts/runtime'\nimport { TYPE } from './type.ts'\n${spec('!include "rules.re";')}
      console.log('scanned', scan('a'), lexer({ [TYPE]: 'a' }).tokenize('a').type(0))`,
    'rules.re': rules('first'),
    'type.ts': `export const TYPE = 'one'`,
    'tsup.config.js': `import re2ts from 're2ts/esbuild'
      export default { entry: ['a.re.ts'], format: 'esm', external: ['re2ts'], esbuildPlugins: [re2ts()], onSuccess: 'node dist/a.re.js' }`,
  })
  const tsup = start(folder, ...tool('tsup'), '--watch')
  await tsup.until(/scanned first one/)
  await saveUntil(tsup, folder, { 'rules.re': rules('second') }, /scanned second one/)
  await saveUntil(tsup, folder, { 'type.ts': `export const TYPE = 'two'` }, /scanned second two/)
})

test('Jest, watching in one process, runs with the new include and the new constant', async () => {
  const folder = app({
    'a.re.ts': `import { lexer } from 're2ts/runtime'\nimport { TYPE } from './type.ts'\n${spec('!include "rules.re";')}
      export const type = lexer({ [TYPE]: 'a' }).tokenize('a').type(0)`,
    'rules.re': rules('first'),
    'type.ts': `export const TYPE = 'one'`,
    'a.test.ts': `import { scan, type } from './a.re.ts'\ntest('a', () => console.log('scanned', scan('a'), type))`,
    'jest.config.js': String.raw`export default { moduleFileExtensions: ['js', 'ts', 're'], transform: { '\\.ts$': 're2ts/jest' } }`,
  })
  const jest = start(
    folder,
    ...tool('jest'),
    '--watchAll',
    '--runInBand',
    '--no-watchman',
    '--cacheDirectory=node_modules/.cache',
  )
  await jest.until(/scanned first one/)
  await saveUntil(jest, folder, { 'rules.re': rules('second') }, /scanned second one/)
  await saveUntil(jest, folder, { 'type.ts': `export const TYPE = 'two'` }, /scanned second two/)
})
