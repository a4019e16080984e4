// The plugin beside other plugins and loaders.
import fs from 'node:fs'
import typescript from '@rollup/plugin-typescript'
import { build } from 'esbuild'
import esbuild from 'rollup-plugin-esbuild'
import { describe, expect, test } from 'vitest'
import { scratch } from '../support/scratch.js'
import { buildAndRun, errorsOf, outputOf, placeOf, plugin, spec } from './hosts.js'

const RULES = `"b" { const text: string = shout('b'); throw new RangeError(text) }`
const SOURCE = spec(
  `"a" { const token: Token = { text: shout('a') }; return token.text }\n    !include "rules.re";`,
  `import { shout, Token } from './shout.js'\n`,
)
const project = () =>
  scratch({
    'a.re.ts': SOURCE,
    'rules.re': RULES,
    'shout.js': 'export const shout = (text) => text.toUpperCase()',
    'shout.d.ts': 'export function shout(text: string): string\nexport interface Token { text: string }',
    'tsconfig.json': JSON.stringify({
      compilerOptions: { target: 'es2022', module: 'esnext', lib: ['es5'], types: [], sourceMap: true },
    }),
    'main.js': `import { scan } from './a.re.ts'\nconsole.log(scan('a'))\nscan('b')`,
  })

function expectToWork({ stdout, stderr }) {
  expect(stdout).toBe('A\n')
  expect(stderr).toContain('RangeError: B')
  expect(stderr).toContain(`rules.re:${placeOf(RULES, 'new RangeError')}`)
}

describe.each(['before', 'after'])('Rollup with a TypeScript plugin listed %s re2ts', (position) => {
  test('rollup-plugin-esbuild', async () => {
    expectToWork(await buildAndRun('rollup', project(), { [position]: [esbuild({ tsconfig: false })] }))
  })

  test('@rollup/plugin-typescript', async () => {
    const root = project()
    const plugin = typescript({ tsconfig: `${root}/tsconfig.json`, filterRoot: root })
    expectToWork(await buildAndRun('rollup', root, { [position]: [plugin] }))
  })
})

test.each([
  ['webpack', { loader: 'esbuild-loader', options: { target: 'es2022' } }],
  [
    'rspack',
    { loader: 'builtin:swc-loader', options: { jsc: { parser: { syntax: 'typescript' }, target: 'es2022' } } },
  ],
])('%s with a TypeScript loader', async (host, use) => {
  expectToWork(await buildAndRun(host, project(), { rules: [{ test: /\.ts$/, ...use }] }))
})

describe.each(['rollup', 'webpack'])('the built-in type stripping in %s', (host) => {
  const main = `import { scan } from './a.re.ts'\nconsole.log(scan('a'))`

  test('drops imports of types and keeps those that only actions use', async () => {
    expectToWork(await buildAndRun(host, project()))
  })

  test('places a syntax error in its action', async () => {
    const rules = `\n"a" { const x: = 1 }`
    const root = scratch({ 'a.re.ts': spec('!include "rules.re";'), 'rules.re': rules, 'main.js': main })
    expect(await errorsOf(host, root)).toContain(`rules.re:${placeOf(rules, '= 1')}: `)
  })

  test('refuses a namespace with values, and accepts one with types', async () => {
    const types = 'namespace T { export interface A { a: 1 } }\ndeclare namespace D { const d: 1 }\n'
    const accepted = scratch({ 'a.re.ts': spec(`"a" { return 1 }`, types), 'main.js': main })
    expect((await buildAndRun(host, accepted)).stdout).toBe('1\n')
    const source = spec(`"a" { return N.one }`, `${types}export namespace N { export const one = 1 }\n`)
    const errors = await errorsOf(host, scratch({ 'a.re.ts': source, 'main.js': main }))
    expect(errors).toMatch(/a\.re\.ts:3:8: .*cannot compile a namespace/s)
  })
})

test("Rollup compiles a spec's JSX by its own `jsx` option", async () => {
  const root = scratch({
    'a.re.tsx': spec(`"a" { return <b>it's {yycursor as number}</b> }`, `import * as React from './react.js'\n`),
    'react.js': `export const createElement = (tag, _, ...children) => tag + ':' + children.join('')`,
    'main.js': `import { scan } from './a.re.tsx'\nconsole.log(scan('a'))`,
  })
  expect((await buildAndRun('rollup', root, { input: { jsx: { mode: 'classic' } } })).stdout).toBe("b:it's 1\n")
})

test("Rollup leaves a spec's types to a TypeScript plugin, which knows namespaces", async () => {
  const root = scratch({
    'a.re.ts': spec(`"a" { return N.one }`, 'namespace N { export const one = 1 }\n'),
    'main.js': `import { scan } from './a.re.ts'\nconsole.log(scan('a'))`,
  })
  expect((await buildAndRun('rollup', root, { after: [esbuild({ tsconfig: false })] })).stdout).toBe('1\n')
})

describe.each(['rollup', 'rolldown', 'vite8', 'vite7'])('%s with a plugin that loads the spec first', (host) => {
  const files = {
    'a.re.ts': spec(`"a" { return 'disk' }`),
    'main.js': `import { scan } from './a.re.ts'\nconsole.log(scan('a'))`,
  }
  const loading = (change) => ({
    name: 'first',
    enforce: 'pre',
    load: { order: 'pre', handler: (id) => (id.endsWith('.re.ts') ? change(fs.readFileSync(id, 'utf8')) : null) },
  })

  test('compiles what that plugin gives', async () => {
    const before = [loading((text) => text.replace('disk', 'patched'))]
    expect((await buildAndRun(host, scratch(files), { before })).stdout).toBe('patched\n')
  })

  test('stops if that plugin drops the blocks', async () => {
    const before = [loading((text) => text.replace(/\/\*.*\*\//s, ''))]
    expect(await errorsOf(host, scratch(files), { before })).toMatch(/a\.re\.ts:3:3: .*list re2ts before that plugin/s)
  })
})

test('esbuild stops and leaves no output if an earlier plugin takes a spec', async () => {
  const root = project()
  const load = ({ path }) => ({ contents: fs.readFileSync(path), loader: 'ts' })
  const greedy = { name: 'greedy', setup: (build) => build.onLoad({ filter: /\.ts$/ }, load) }
  expect(await errorsOf('esbuild', root, { before: [greedy] })).toMatch(/a\.re\.ts:4:3: .*put re2ts first/)
  expect(fs.existsSync(outputOf('esbuild', root))).toBe(false)
  expectToWork(await buildAndRun('esbuild', root, { after: [greedy] }))
})

test('esbuild stops at a block in `stdin`', async () => {
  const stdin = { contents: spec('"a" {}'), loader: 'ts' }
  const building = build({ stdin, write: false, logLevel: 'silent', plugins: [await plugin('esbuild')] })
  await expect(building).rejects.toThrow(/<stdin>:3:2: .*would stay a comment/)
})

describe.each(['webpack', 'rspack'])('%s', (host) => {
  const source = spec(`"a" { return 1 }`)

  test('stops if an import turns the loaders off', async () => {
    const main = `import { scan } from '!!esbuild-loader!./a.re.ts'\nscan('a')`
    expect(await errorsOf(host, scratch({ 'a.re.ts': source, 'main.js': main }))).toMatch(/a\.re\.ts:3:3: .*`!!`/s)
  })

  test('leaves `?raw` alone and compiles under any other query', async () => {
    const main = `import text from './a.re.ts?raw'
      import { scan } from './a.re.ts?v=1'
      console.log(JSON.stringify([text, scan('a')]))`
    const rules = [{ resourceQuery: /raw/, type: 'asset/source' }]
    const { stdout } = await buildAndRun(host, scratch({ 'a.re.ts': source, 'main.js': main }), { rules })
    expect(JSON.parse(stdout)).toEqual([source, 1])
  })
})
