/** @module-tag slow */
// The oldest Vite that works, the newest that does not, and the loader outside Turbopack.
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { spec } from '../hosts/hosts.js'
import { ROOT } from '../support/scratch.js'
import { app, described, SCANNERS } from './apps.js'
import { run, succeed } from './run.js'

const MAIN = `import { describeAll } from './all.ts'\nconsole.log(describeAll())\n`

const viteApp = (name) =>
  app({
    ...SCANNERS,
    'main.js': MAIN,
    'config.js': `import re2ts from 're2ts/vite'
      export default { configFile: false, logLevel: 'error', plugins: [re2ts()] }`,
    'build.js': `import { build } from '${name}'
      import config from './config.js'
      await build({ ...config, build: { ssr: 'main.js' } })
      await import('./dist/main.js')`,
    'serve.js': `import { createServer } from '${name}'
      import config from './config.js'
      const server = await createServer({ ...config, server: { middlewareMode: true, ws: false } })
      await server.ssrLoadModule('/main.js').finally(() => server.close())`,
  })

test.each(['build.js', 'serve.js'])('Vite 6 runs %s, and Vite 5 is refused', async (script) => {
  const { stdout, stderr } = await succeed(viteApp('vite6'), process.execPath, script)
  expect(stdout, stderr).toBe(`${described()}\n`)
  const refused = await run(viteApp('vite5'), process.execPath, script)
  expect(refused).toMatchObject({ status: 1, stderr: expect.stringContaining('re2ts needs Vite 6 or later') })
})

test('`re2ts/loader` takes options, reports warnings and leaves `?raw` alone', async () => {
  const source = spec(`"a" { return 1 }\n    "a" { return 2 }`).replace(/: \w+/g, '')
  const webpack = fs.realpathSync(path.join(ROOT, 'test/node_modules/webpack'))
  const folder = app({
    'a.re.js': Buffer.from(`\uFEFF${source}`, 'utf16le'),
    'b.re.js': source,
    'main.js': `import { scan } from './a.re.js'\nimport text from './b.re.js?raw'\nconsole.log(scan('A'), text.length)`,
    'build.cjs': `const rules = [
        { test: /\\.re\\.js$/, loader: 're2ts/loader', options: JSON.parse(process.argv[2]) },
        { resourceQuery: /raw/, type: 'asset/source' },
      ]
      const config = { mode: 'none', entry: './main.js', output: { filename: 'main.cjs' }, module: { rules } }
      require(${JSON.stringify(webpack)})(config, (_, stats) => {
        console.error(stats.toString('errors-warnings'))
        if (!stats.hasErrors()) require('./dist/main.cjs')
      })`,
  })
  const build = (options) => run(folder, process.execPath, 'build.cjs', JSON.stringify(options))
  const { stdout, stderr } = await build({ config: { 'case-insensitive': true } })
  expect(stdout, stderr).toBe(`1 ${source.length}\n`)
  expect(stderr).toContain('a.re.js:5:5: warning: ')
  expect((await build({ include: '*.ts' })).stderr).toContain('re2ts: unknown option `include`')
})
