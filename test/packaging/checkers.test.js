/** @module-tag slow */
// Tools that read a spec with its blocks as comments, set up as docs/typescript.md says.
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { filesOf } from '../support/docs.js'
import { writeFiles } from '../support/scratch.js'
import { tool } from '../support/tools.js'
import { app } from './apps.js'
import { run, succeed } from './run.js'

const documented = (...names) => filesOf('docs/typescript.md', ...names)
const SPEC = documented('src/number.re.ts')
const read = (folder, name) => fs.readFileSync(path.join(folder, name), 'utf8')

test.each([
  ['tsup', [...tool('tsup'), 'src/number.re.ts', '--dts-only']],
  ['tsc', [...tool('typescript', 'tsc'), '--declaration', '--emitDeclarationOnly', '--outDir', 'dist']],
])('%s writes the declarations of a spec, and rejects it without the `throw`', async (_, command) => {
  const compilerOptions = { strict: true, allowUnreachableCode: false, module: 'nodenext', lib: ['es2022'], types: [] }
  const folder = app({ ...SPEC, 'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }) })
  await succeed(folder, ...command)
  const [written] = fs.readdirSync(path.join(folder, 'dist'))
  expect(read(folder, `dist/${written}`)).toContain('function isNumber(yyinput: string): boolean')
  writeFiles(folder, { 'src/number.re.ts': SPEC['src/number.re.ts'].replace(/throw .*/, '') })
  expect((await run(folder, ...command)).output).toContain('TS2355')
})

test('under ts-jest alone, the `throw` passes the check and tells that the block was not compiled', async () => {
  const compilerOptions = { strict: true, esModuleInterop: true, lib: ['es2022'], types: [] }
  const files = {
    ...SPEC,
    'jest.config.json': JSON.stringify({ transform: { '\\.ts$': 'ts-jest' } }),
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'a.test.js': `test('scans', () => void require('./src/number.re.ts').isNumber('1'))`,
  }
  const { stderr } = await run(app(files, 'commonjs'), ...tool('jest'), '--runInBand', '--cacheDirectory=.cache')
  expect(stderr).toMatch(/● scans\s+re2ts did not compile this block/)
})

test("with the override, Biome's fixes leave specs alone, and it has no complaint about them", async () => {
  const hidden = `import { helper } from './helper.ts'
import { Failure } from './failure.ts'

export class Scanner {
  #depth = 0;
  *scan(yyinput: string): Generator<Failure> {
    let yycursor = 0
    let tag
    next: for (;;) {
      /*!re2c re2c:tags = 1; "a" @tag { yield new Failure(helper(tag), this.#depth); continue next } * { break } $ { break } */
    }
    return
  }
}
`
  const lint = async (settings) => {
    const folder = app({ ...SPEC, 'hidden.re.ts': hidden, ...settings })
    const { output } = await run(
      folder,
      ...tool('@biomejs/biome', 'biome'),
      'lint',
      '--write',
      '--unsafe',
      'src',
      'hidden.re.ts',
    )
    return { output, fixed: read(folder, 'hidden.re.ts') }
  }
  expect((await lint({ 'biome.json': '{}' })).fixed).toContain('const _yycursor')
  const { output, fixed } = await lint(documented('biome.json'))
  expect(fixed).toBe(hidden)
  expect(output).not.toContain('lint/')
})

test("tsup compiles a spec with esbuild's plugin", async () => {
  const folder = app({
    ...SPEC,
    'tsup.config.js': `import re2ts from 're2ts/esbuild'
      export default { entry: ['src/number.re.ts'], format: 'esm', esbuildPlugins: [re2ts()] }`,
    'use.js': `import { isNumber } from './dist/number.re.js'\nconsole.log(isNumber('12'), isNumber('1x'))`,
  })
  await succeed(folder, ...tool('tsup'))
  expect((await succeed(folder, process.execPath, 'use.js')).stdout).toBe('true false\n')
})
