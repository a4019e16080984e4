// The bundlers' set-ups in the manual, each run as it is written.
import { expect, test } from 'vitest'
import { node } from '../hosts/hosts.js'
import { filesOf } from '../support/docs.js'
import { scratch } from '../support/scratch.js'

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
