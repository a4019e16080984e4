// The set-ups for bundlers and for nearley in the manual, each run as it is written.
import path from 'node:path'
import { expect, test } from 'vitest'
import { node } from '../hosts/hosts.js'
import { filesOf } from '../support/docs.js'
import { ROOT, scratch } from '../support/scratch.js'

const ROLLUP = `import { rollup } from 'rollup'
import config from './rollup.config.js'
await (await rollup(config)).write(config.output)`
const WEBPACK = `import webpack from 'webpack'
import config from './webpack.config.cjs'
webpack({ mode: 'none', ...config }, (error, stats) => console.error(error ?? stats.toString('errors-warnings')))`

test.each([
  ['rollup.config.js', ROLLUP],
  ['build.js', `import './build.js'`],
  ['webpack.config.cjs', WEBPACK],
])('%s builds the program at the top of its page', async (setUp, script) => {
  const files = filesOf('docs/plugin.md', 'main.js', 'words.re.ts', setUp)
  const root = scratch({ ...files, 'run.js': script })
  const { stderr, status } = await node(['run.js'], root)
  expect(status, stderr).toBe(0)
  expect(await node(['dist/main.js'], root)).toEqual({ status: 0, stdout: '2\n', stderr: '' })
})

test('the grammar for nearley compiles, and parses a sum', async () => {
  const root = scratch({
    ...filesOf('docs/runtime.md', 'sum.re.ts', 'grammar.ne'),
    'main.js': `import nearley from 'nearley'
      import grammar from './grammar.ts'
      const parser = new nearley.Parser(nearley.Grammar.fromCompiled(grammar))
      console.log(parser.feed('1 + 23').results.flat(Infinity).join(' '))`,
    'build.js': `import { build } from 'esbuild'
      import re2ts from 're2ts/esbuild'
      await build({ entryPoints: ['main.js'], bundle: true, outfile: 'bundle.cjs', plugins: [re2ts()] })`,
  })
  const nearleyc = path.join(ROOT, 'test/node_modules/nearley/bin/nearleyc.js')
  expect(await node([nearleyc, 'grammar.ne', '--out', 'grammar.ts'], root)).toMatchObject({ status: 0, stderr: '' })
  expect(await node(['build.js'], root)).toMatchObject({ status: 0, stderr: '' })
  expect(await node(['bundle.cjs'], root)).toEqual({ status: 0, stdout: '1 + 23\n', stderr: '' })
})
