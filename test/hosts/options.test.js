import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { createFileFilter } from '../../packages/unplugin/src/common/filter.ts'
import { fileOf } from '../../packages/unplugin/src/common/names.ts'
import { scratch } from '../support/scratch.js'
import { errorsOf, plugin, spec } from './hosts.js'

describe.each(['vite', 'rollup', 'rolldown', 'esbuild', 'webpack', 'rspack'])('re2ts/%s', (host) => {
  test.each([
    [{ backnd: 'table' }, 'unknown option `backnd`; did you mean `backend`?'],
    [{ filename: 'a.ts' }, 'unknown option `filename`; use one of include, exclude'],
    [{ linearTime: 'yes' }, 'the option `linearTime` must be true or false'],
    [{ includePaths: 'lib' }, 'the option `includePaths` must be an array of folders'],
    [{ include: [() => true] }, 'the option `include` must be a glob, a RegExp or an array of them'],
    ['*.re.ts', 'the options must be an object'],
  ])('refuses %j', async (options, message) => {
    await expect(plugin(host, options)).rejects.toThrow(message)
  })
})

test('a bad value inside an option stops the build', async () => {
  const root = scratch({ 'a.re.ts': spec('"a" {}'), 'main.js': `import './a.re.ts'` })
  const errors = await errorsOf('esbuild', root, { options: { warnings: { 'unreachable-rule': 'off' } } })
  expect(errors).toContain('did you mean `unreachable-rules`?')
})

test.each([
  [{}, 'C:\\my app\\src\\lexer.re.ts', true],
  [{}, '/app/.hidden/lexer.re.mts', true],
  [{}, '/app/lexer.ts', false],
  [{}, '/app/score.ts', false],
  [{ exclude: '**/old/**' }, 'C:\\app\\old\\lexer.re.ts', false],
  [{ include: /src\/.*\.ts$/g }, 'C:\\app\\src\\lexer.ts', true],
  [{ include: 'src/*.ts' }, path.resolve('src/lexer.ts'), true],
  [{ include: 'src/*.ts' }, path.resolve('lib/src/lexer.ts'), false],
  [{ include: '../*/src/*.ts' }, path.resolve('../other/src/lexer.ts'), true],
  [{ include: './src/*.{js,ts}' }, path.resolve('src/.lexer.ts'), true],
  [{ include: [] }, '/app/lexer.re.ts', false],
])('%o selects %s: %s', (options, file, selected) => {
  const selects = createFileFilter(options)
  expect([selects(file), selects(file)]).toEqual([selected, selected])
})

test.each([
  ['C:\\app\\a.re.ts?v=1', 'C:\\app\\a.re.ts'],
  ['/a.re.ts?worker_file&type=module', '/a.re.ts'],
  ['/a.re.ts?import&raw', undefined],
  ['/a.re.ts?url', undefined],
  ['/a.re.ts?worker&inline', undefined],
  ['\0/a.re.ts?commonjs-proxy', undefined],
])('the module %j has the code of %j', (id, file) => {
  expect(fileOf(id)).toBe(file)
})
