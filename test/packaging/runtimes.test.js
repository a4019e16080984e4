/** @module-tag slow */
// `re2ts/register` outside plain Node 20, which test/hosts covers.
import { describe, expect, test } from 'vitest'
import { COMMONJS, LOADERS, PRINTED } from '../hosts/formats.js'
import { spec } from '../hosts/hosts.js'
import { filesOf } from '../support/docs.js'
import { writeFiles } from '../support/scratch.js'
import { BUN, DENO, NODE_24, tool } from '../support/tools.js'
import { app, described, FAULTS, rules, SCANNERS, start, THROWN_AT } from './apps.js'
import { run, succeed } from './run.js'

const MAIN = `import { describeAll, fail } from './all.ts'\nconsole.log(describeAll())\nfail()\n`
const untyped = (text) => text.replace(/: \w+/g, '')

const REGISTER = ['--import', 're2ts/register']
const TSX = ['--import', 'tsx']
const withTsx = (version, node) =>
  ['commonjs', 'module'].flatMap((type) => [
    [`Node ${version}, tsx first`, type, [node, ...TSX, ...REGISTER]],
    [`Node ${version}, tsx last`, type, [node, ...REGISTER, ...TSX]],
  ])

const WITH_TSX = [...withTsx(process.versions.node, process.execPath), ...(NODE_24 ? withTsx(24, NODE_24) : [])]

const RUNTIMES = [
  ['Bun', 'module', [BUN, '--preload', 're2ts/register']],
  ['Deno', 'module', [DENO, 'run', '--allow-read', '--allow-env', '--preload', 'npm:re2ts/register']],
  ['the tsx command', 'commonjs', [...tool('tsx'), ...REGISTER]],
  ...WITH_TSX,
  ...(NODE_24 ? [['Node 24', 'module', [NODE_24, '--enable-source-maps', ...REGISTER]]] : []),
]

describe.each(RUNTIMES)('%s, in a %s package', (host, type, command) => {
  test('runs specs, and traces a throw to its place', async () => {
    const main = `import { scan } from './plain.re.js'\nconsole.log(scan('a'))\n${MAIN}`
    const folder = app({ ...SCANNERS, 'plain.re.js': untyped(spec(`"a" { return 'js' }`)), 'main.ts': main }, type)
    const { stdout, stderr } = await run(folder, ...command, 'main.ts')
    expect(stdout, stderr).toBe(`js\n${described()}\n`)
    expect(stderr).toMatch(THROWN_AT)
  })

  // Deno reads the exports of imported CommonJS from the file itself, and refuses `export` in a `.cts` file.
  const loaders = Object.keys(LOADERS).filter((name) => host !== 'Deno' || name !== 'imports.mjs')
  test.each(loaders)('runs lexers in CommonJS from %s', async (main) => {
    const { stdout, stderr } = await run(app({ ...COMMONJS, ...LOADERS }, type), ...command, main)
    expect(stdout, stderr).toBe(PRINTED)
  })

  test.each(Object.keys(FAULTS))('stops at %s', async (fault) => {
    const [name, source, message] = FAULTS[fault]
    const main = `import { scan } from './${name}'\nconsole.log(scan('a'))`
    const { status, stderr } = await run(app({ [name]: source, 'main.ts': main }, type), ...command, 'main.ts')
    expect(stderr).toMatch(message)
    expect(stderr).not.toContain('re2ts/dist')
    expect(status).toBe(1)
  })
})

test.each(WITH_TSX.filter(([, type]) => type === 'commonjs'))(
  '%s: in a %s package, a spec can be the script, or be imported',
  async (_, type, command) => {
    const folder = app(
      {
        ...SCANNERS,
        'main.re.ts': `${spec(`"a" { return describeAll() }`, `import { describeAll } from './all'\n`)}if (require.main === module) console.log(scan('a'))`,
        'typed.re.cts': spec(`"a" { return 'cts' }`),
        'main.mts': `import { scan } from './scan.re.ts'\nimport * as typed from './typed.re.cts'
        console.log(scan('é'), typed.scan('a'))`,
      },
      type,
    )
    expect((await succeed(folder, ...command, 'main.re.ts')).stdout).toBe(`${described()}\n`)
    expect((await succeed(folder, ...command, 'main.mts')).stdout).toBe('É cts\n')
  },
)

describe('Bun', () => {
  const BUNFIG = filesOf('docs/plugin.md', 'bunfig.toml')

  test('`bun test` takes the set-up from bunfig.toml', async () => {
    const suite = `import { expect, test } from 'bun:test'
      import { describeAll } from './all'
      test('scans', () => expect(describeAll()).toBe('${described()}'))`
    const { stderr } = await succeed(app({ ...SCANNERS, ...BUNFIG, 'all.test.ts': suite }), BUN, 'test')
    expect(stderr).toContain('1 pass')
  })

  test('keeps the meaning of a spec that needs its compiler, or is not ASCII', async () => {
    const specs = {
      'namespace.re.ts': spec(`"a" { return N.one }`, 'namespace N { export const one = 1 }\n'),
      'required.re.ts': spec(`"a" { return require('node:path').posix.sep }`),
      'common.re.cjs': untyped(spec(`"a" { return 'cjs' }`)).replace('export', 'exports.scan ='),
      'template.re.ts': spec('"a" { return String.raw`é😀`.length + String(/^é$/.test("é")) }'),
      'quoted.re.ts': spec(`"a" { return 'é😀'.length } // é`, '#!/usr/bin/env bun\n'),
      'escaped.re.ts': spec(`"a" { return '\\é' }`),
    }
    const names = Object.keys(specs)
    const main = `${names.map((name, i) => `import { scan as scan${i} } from './${name}?v=1'`).join('\n')}
      import text from './escaped.re.ts?raw'
      console.log(${names.map((_, i) => `scan${i}('a')`)}, text.includes('/*!re2c'))`
    const { stdout } = await succeed(app({ ...specs, ...BUNFIG, 'main.ts': main }), BUN, 'run', 'main.ts')
    expect(stdout).toBe('1 / cjs 3true 3 é true\n')
  })

  test('maps a spec that is the script and exports nothing', async () => {
    const script = `${SCANNERS['scan.re.ts'].replace('export ', '')}scan('!')`
    expect((await run(app({ ...SCANNERS, ...BUNFIG, 'main.re.ts': script }), BUN, 'main.re.ts')).stderr).toMatch(
      THROWN_AT,
    )
  })

  test('`--watch` runs again when an included file changes', async () => {
    const folder = app({ ...SCANNERS, ...BUNFIG, 'main.ts': MAIN.replace('fail()', '') })
    const bun = start(folder, BUN, '--watch', 'main.ts')
    await bun.until(described())
    writeFiles(folder, { 'rules.re': rules('changed') })
    await bun.until(described('changed'))
  })
})
