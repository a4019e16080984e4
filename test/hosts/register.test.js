import { expect, test } from 'vitest'
import { scratch } from '../support/scratch.js'
import { mostlySlow } from '../support/slow.js'
import { COMMONJS, LOADERS, PRINTED } from './formats.js'
import { COUNT, node, placeOf, spec } from './hosts.js'

const run = (files, entry = 'main.js') =>
  node(['--enable-source-maps', '--import', 're2ts/register', entry], scratch(files, 'a é #'))

test('runs a TypeScript script that imports a spec, and traces a throw to its line', async () => {
  const main = `import { countWords } from './count.re.js'
    const count: number = countWords('one two')
    console.log(count)
    countWords('!')`
  const { stdout, stderr } = await run({ 'count.re.ts': COUNT, 'main.ts': main }, 'main.ts')
  expect(stdout).toBe('2\n')
  expect(stderr).toContain(`count.re.ts:${placeOf(COUNT, 'new SyntaxError')}`)
})

test('runs a spec as the script itself, from UTF-16, with traces into an included file', async () => {
  const rules = `\n"é" { const text: string = Kind[Kind.A]; throw new RangeError(text) }`
  const source = `\uFEFF${spec('!include "rules.re";', '#!/usr/bin/env node\nenum Kind { A }\n')}scan('é')`
  const { stderr } = await run({ 'a.re.ts': Buffer.from(source, 'utf16le'), 'rules.re': rules }, 'a.re.ts')
  expect(stderr).toContain('RangeError: A')
  expect(stderr).toContain(`rules.re:${placeOf(rules, 'new RangeError')}`)
})

test('runs JavaScript specs of either module format, and prints warnings', async () => {
  const plain = (rules) => spec(rules).replace(/: \w+/g, '')
  const { stdout, stderr } = await run({
    'a.re.js': plain(`"a" { return 1 }\n    "a" { return 0 }`),
    'b.re.cjs': plain(`"a" { return 2 }`).replace('export', 'exports.scan ='),
    'main.js': `import { scan } from './a.re.js?v=1'\nimport b from './b.re.cjs'\nconsole.log(scan('a'), b.scan('a'))`,
  })
  expect(stdout).toBe('1 2\n')
  expect(stderr).toMatch(/a\.re\.js:5:5: warning: .*\[unreachable-rules\]/)
})

test('compiles a spec that is required', async () => {
  const { stdout } = await run(
    {
      'a.re.ts': spec(`"a" { return 1 }`),
      'b.re.cts': spec(`"a" { return 2 }`).replace('export', 'exports.scan ='),
      'main.cjs': `console.log(require('./a.re.ts').scan('a'), require('./b.re.cts').scan('a'))`,
    },
    'main.cjs',
  )
  expect(stdout).toBe('1 2\n')
})

mostlySlow(test, Object.keys(LOADERS))('runs lexers in CommonJS from %s', async (main) => {
  const { stdout, stderr } = await run({ ...COMMONJS, ...LOADERS }, main)
  expect({ stdout, stderr }).toEqual({ stdout: PRINTED, stderr: '' })
})

test('a CommonJS spec has the real `require`, runs once in a circle, warns once, and maps its traces', async () => {
  const source = `'use strict'
    exports.early = 1
    console.log(require('./back.cjs'), require.cache[__filename] === module, (function () { return this })())
    ${spec(`"a" { throw new RangeError() }\n    "a" { }`).replace(/: \w+|export /g, '')}scan('a')`
  const back = `module.exports = require('./a.re.cjs').early`
  const { stdout, stderr } = await run({ 'a.re.cjs': source, 'back.cjs': back }, 'a.re.cjs')
  expect(stdout).toBe('1 true undefined\n')
  expect(stderr.match(/unreachable-rules/g)).toHaveLength(1)
  expect(stderr).toContain(`a.re.cjs:${placeOf(source, 'new RangeError')}`)
})

test.each([
  ['a.re.ts', spec('broken { return 1 }'), /a\.re\.ts:4:5: error: `broken`.*\n4 \| {5}broken/s],
  ['a.re.ts', spec('"a" { const x: = 1 }'), /a\.re\.ts:4:20: error: /],
  ['a.ts', spec('"a" { return 1 }'), /a\.ts:3:3: error: this block would stay a comment.*rename it/],
])('stops at a bad %s, without a stack trace', async (name, source, message) => {
  const { status, stderr } = await run({ [name]: source, 'main.js': `import './${name}'` })
  expect(status).toBe(1)
  expect(stderr).toMatch(message)
  expect(stderr).not.toMatch(/^\s+at /m)
})
