// No cache and no folder makes a host use the wrong scanner, or refuse the right one.
import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { ROOT, scratch, writeFiles } from '../support/scratch.js'
import { mostlySlow, SLOW } from '../support/slow.js'
import { node, spec } from './hosts.js'

const script = (root, code) => node(['--input-type=module', '-e', code], root)

mostlySlow(describe, [
  ['webpack', 'webpack', `cache: { type: 'filesystem', cacheDirectory: process.cwd() + '/cache' }`],
  [
    'rspack',
    '@rspack/core',
    `cache: true, experiments: { cache: { type: 'persistent', storage: { type: 'filesystem', directory: process.cwd() + '/cache' } } }`,
  ],
])("%s's cache on disk", (host, from, cache) => {
  test('is used, unless an option or the version of re2ts has changed', async () => {
    const root = scratch({
      'a.re.ts': spec(`"if" { return 'keyword' } !include "mark.re";`),
      'mark.re': '',
      'main.js': `import { scan } from './a.re.ts'\nconsole.log(scan('IF'))`,
    })
    const copy = path.join(root, 'node_modules/re2ts')
    for (const name of ['dist/core', 'dist/host', 'dist/runtime', 'dist/unplugin', 'package.json']) {
      fs.cpSync(path.join(ROOT, name), path.join(copy, name), { recursive: true })
    }
    // webpack does not trust the time of a file that has just been written.
    for (const name of ['a.re.ts', 'mark.re', 'main.js']) fs.utimesSync(path.join(root, name), 1e9, 1e9)
    async function build(isCaseless) {
      const { stdout, stderr } = await script(
        root,
        `import bundler from '${from}'
        import re2ts from 're2ts/${host}'
        import fs from 'node:fs'
        const { readFileSync } = fs
        fs.readFileSync = (file, ...rest) => (/mark\\.re$/.test(file) && console.log('compiled'), readFileSync(file, ...rest))
        const plugins = [re2ts({ config: { 'case-insensitive': ${isCaseless} } })]
        const compiler = bundler({ mode: 'development', entry: './main.js', output: { filename: 'out.cjs' }, ${cache}, plugins })
        await new Promise((done) => compiler.run(() => compiler.close(done)))
        // Rspack goes on writing its cache after \`close\`.
        if (compiler.rspack) await new Promise((done) => setTimeout(done, 2000))
        await import('./dist/out.cjs')`,
      )
      return stdout + stderr
    }
    expect(await build(false)).toBe('compiled\nother\n')
    expect(await build(false)).toBe('other\n')
    expect(await build(true)).toBe('compiled\nkeyword\n')
    const manifest = path.join(copy, 'package.json')
    fs.writeFileSync(manifest, JSON.stringify({ ...JSON.parse(fs.readFileSync(manifest, 'utf8')), version: '9.0.0' }))
    expect(await build(true)).toBe('compiled\nkeyword\n')
  })
})

test("Vitest's cache on disk does not hide a changed include", SLOW, async () => {
  const root = scratch({
    'a.re.ts': spec('!include "rules.re";'),
    'a.check.js': `import { test } from 'vitest'\nimport { scan } from './a.re.ts'\ntest('a', () => console.log('scanned', scan('a')))`,
    'vitest.config.js': `import re2ts from 're2ts/vite'
      const experimental = { fsModuleCache: true, fsModuleCachePath: import.meta.dirname + '/cache' }
      export default { plugins: [re2ts()], test: { include: ['a.check.js'], reporters: 'verbose', experimental } }`,
  })
  for (const result of ['first', 'second']) {
    writeFiles(root, { 'rules.re': `"a" { return '${result}' }` })
    const { stdout } = await node([path.join(ROOT, 'test/node_modules/vitest/vitest.mjs'), 'run'], root)
    expect(stdout).toContain(`scanned ${result}`)
  }
})

describe("esbuild's guard", () => {
  const FILES = {
    'app/a.re.ts': spec('"a" { return 1 }'),
    'app/misnamed.ts': spec('"a" { return 1 }'),
    'other/empty': '',
  }
  const build = (root, before, settings) =>
    script(
      path.join(root, 'app'),
      `import { build } from 'esbuild'
      import re2ts from 're2ts/esbuild'
      ${before}
      for (const entry of ['a.re.ts', 'misnamed.ts']) {
        await build({ ${settings} entryPoints: [entry], outdir: 'out', logLevel: 'silent', plugins: [re2ts()] }).then(
          () => console.log('built'), ({ errors }) => console.log(errors[0].id))
      }`,
    )

  test.each([
    ['in a folder that is reached through a link', '', `absWorkingDir: process.cwd() + '/../link',`],
    ['after `process.chdir`', `process.chdir('../other')`, ''],
  ])('tells a right build from a wrong one %s', async (_, before, settings) => {
    const root = scratch(FILES)
    fs.symlinkSync('app', path.join(root, 'link'))
    expect((await build(root, before, settings)).stdout).toBe('built\nnot-compiled\n')
    expect(fs.readdirSync(path.join(root, 'app/out'))).toEqual(['a.re.js'])
  })
})
