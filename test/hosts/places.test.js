// What a host itself says about a spec has the spec's own file, line and text.
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { run } from '../packaging/run.js'
import { ROOT, scratch } from '../support/scratch.js'
import { mostlySlow, SLOW } from '../support/slow.js'
import { BUN } from '../support/tools.js'
import { spec } from './hosts.js'
import { FAULTS, projectWith, expectPlace } from './misplaced.js'

const OPTIONS = `{ warnings: { 'action-syntax': 'off' } }`
const PRINT = `const print = ({ message, loc, frame }) => console.log(message, loc ? loc.file + ':' + loc.line : '', '\\n' + (frame ?? ''))`

const rollupLike = (name) => `import { ${name} } from '${name}'
  import re2ts from 're2ts/${name}'
  ${PRINT}
  await ${name}({ input: entry, plugins: re2ts(${OPTIONS}), onwarn: print }).then((bundle) => bundle.generate({})).catch(print)`

const vite = (name, build) => `import { build, createBuilder } from '${name}'
  import re2ts from 're2ts/vite'
  const config = { configFile: false, logLevel: 'warn', plugins: [re2ts(${OPTIONS})], build: { lib: { entry, formats: ['es'] } } }
  await ${build}.catch(({ message }) => console.log(message))`

const esbuild = (settings) => `import { build } from 'esbuild'
  import re2ts from 're2ts/esbuild'
  await build({ entryPoints: [entry], bundle: true, write: false, ${settings} plugins: [re2ts(${OPTIONS})] }).catch(() => {})`

const webpackLike = (name, from, loader) => `import bundler from '${from}'
  import re2ts from 're2ts/${name}'
  const rules = [${loader ? `{ test: /\\.ts$/, loader: '${loader}' }` : ''}]
  bundler({ mode: 'development', entry: './' + entry, module: { rules }, plugins: [re2ts(${OPTIONS})] }, (error, stats) =>
    console.log(error ?? stats.toString('errors-warnings')))`

/** Each prints what a user would see in the terminal. The last part names the faults that the host prints first as it finds them. */
const BUILDS = [
  ['esbuild', esbuild('')],
  ['the command of Vite 8', vite('vite', 'createBuilder(config, null).then((builder) => builder.buildApp())')],
  ["Vite 8's `build`", vite('vite', 'build(config)'), ['a missing export']],
  ['Vite 7', vite('vite7', 'build(config)')],
  ['Rollup', rollupLike('rollup')],
  ['Rolldown', rollupLike('rolldown'), ['a missing export']],
  [
    'esbuild with its full log',
    esbuild(`logLevel: 'info',`),
    ['a missing import', 'a missing package', 'a missing export', 'a warning'],
  ],
  ['webpack', webpackLike('webpack', 'webpack')],
  ['webpack with a loader', webpackLike('webpack', 'webpack', 'esbuild-loader')],
  ['Rspack', webpackLike('rspack', '@rspack/core')],
  ['Rspack with a loader', webpackLike('rspack', '@rspack/core', 'builtin:swc-loader')],
]

async function printedBy(script, root, entry) {
  const { output } = await run(
    root,
    process.execPath,
    '--input-type=module',
    '-e',
    `const entry = '${entry}'\n${script}`,
  )
  return output
}

const CASES = Object.keys(FAULTS).flatMap((fault) => ['ts', 'js'].map((ending) => [fault, ending]))

mostlySlow(
  describe,
  BUILDS,
  (_, index) => index < 2,
)('%s', (host, script, printedTwice = []) => {
  // Rspack does not look for a second declaration.
  const cases = CASES.filter(([fault]) => !host.startsWith('Rspack') || !fault.endsWith('twice'))
  mostlySlow(
    test.concurrent,
    cases,
    ([fault, ending]) => ending === 'ts' && /typo|missing import/.test(fault),
  )('places %s in a .re.%s file', async (fault, ending) => {
    const { root, entry, place } = projectWith(fault, ending)
    const printed = await printedBy(script, root, entry)
    expect(printed.includes('In your own files:')).toBe(printedTwice.includes(fault))
    expectPlace(printed.split('In your own files:').at(-1), place)
  })

  test('places an import at the top at once, above the tables', SLOW, async () => {
    const source = spec(String.raw`[\p{L}]+ { return nope }`, `import { nope } from "./other.js";\n`)
    const root = scratch({ 'a.re.ts': source, 'other.js': 'export {}' })
    const printed = await printedBy(script, root, 'a.re.ts')
    expect(printed).not.toContain('In your own files:')
    // webpack points at the use, and the others at the import.
    const line = /pack/.test(host) ? 5 : 1
    expectPlace(printed, { file: 'a.re.ts', line, text: source.split('\n')[line - 1].trim() })
  })

  test("leaves another file's messages as they are", SLOW, async () => {
    const root = scratch({
      'a.re.ts': spec(`"a" { return 1 }`, `import './b.js'\n`),
      'b.js': '\n\nexport const b = = 1\n',
    })
    const printed = await printedBy(script, root, 'a.re.ts')
    expect(printed).toMatch(/\b3 ?[|│:] +export const b = = 1/)
    expect(printed).not.toMatch(/a\.re\.ts:\d/)
  })
})

mostlySlow(describe, [
  ['Node', [process.execPath, '--import', 're2ts/register']],
  ['Bun', [BUN, '--preload', path.join(ROOT, 'dist/unplugin/register.js')]],
])('%s', (host, command) => {
  mostlySlow(
    test,
    CASES.filter(([fault]) => /typo/.test(fault) || (host === 'Node' && /twice/.test(fault))),
  )('places %s in a .re.%s file', async (fault, ending) => {
    const { root, entry, place } = projectWith(fault, ending)
    const { stderr, status } = await run(root, ...command, entry)
    expectPlace(stderr, place)
    expect([status, stderr.includes(': error: ')]).toEqual([1, true])
  })
})

describe('the host decides what is valid', SLOW, () => {
  const source =
    spec(`"a" { return 1 }`, `import value from './made-up.js'\n`) + 'export const piped = value |> String\n'
  const helper = (
    enforce,
  ) => `{ name: 'helper', enforce: ${enforce}, resolveId: (id) => (id === './made-up.js' ? '\\0made' : null),
    load: (id) => (id === '\\0made' ? 'export default 7' : null),
    transform: (code) => ({ code: code.replace('value |> String', 'String(value)'), map: null }) }`

  test.each([
    ['Rolldown', rollupLike('rolldown').replace(`re2ts(${OPTIONS})`, `[re2ts(), ${helper()}]`)],
    ['Vite', vite('vite', 'build(config)').replace(`re2ts(${OPTIONS})`, `re2ts(), ${helper(`'pre'`)}`)],
  ])('in %s, a later plugin may add syntax and modules', async (_, script) => {
    expect(await printedBy(script, scratch({ 'a.re.ts': source }), 'a.re.ts')).toBe('')
  })

  test('in Rolldown, so is a sloppy script, a missing file of types and an optional `require`', async () => {
    const root = scratch({
      'a.re.ts': spec(`"a" { return 1 as One }`, `import { One } from './types'\nimport './b.re.cjs'\n`),
      'b.re.cjs': `try { require('./optional.js') } catch {}\nif (exports.done) return`,
    })
    expect(await printedBy(rollupLike('rolldown'), root, 'a.re.ts')).toBe('')
  })
})

describe("esbuild's log", () => {
  const log = (script) => {
    const { root } = projectWith('a warning', 'ts')
    return printedBy(
      `import * as esbuild from 'esbuild'\nimport re2ts from 're2ts/esbuild'
      const options = { entryPoints: [entry], bundle: true, write: false, plugins: [re2ts()] }\n${script}`,
      root,
      'a.re.ts',
    )
  }
  const count = (text, part) => text.split(part).length - 1

  test('follows `logLevel` and `logLimit`, and leaves the options as they were', async () => {
    expect(await log(`await esbuild.build({ ...options, logLevel: 'error' })`)).toBe('')
    expect(await log(`await esbuild.build({ ...options, logLevel: 'silent' })`)).toBe('')
    expect(count(await log(`await esbuild.build({ ...options, logLimit: 1 })`), '[WARNING]')).toBe(1)
    const twice = await log(`await esbuild.build(options); await esbuild.build(options); console.log(options.logLevel)`)
    expect([count(twice, '[direct-eval]'), count(twice, 'undefined')]).toEqual([2, 1])
  })

  test("has each message once in each build, also another plugin's last one", SLOW, async () => {
    const printed = await log(`options.plugins.push(re2ts({ include: /none/ }),
        { name: 'late', setup: (build) => build.onEnd(() => ({ errors: [{ text: 'too late' }] })) })
      const context = await esbuild.context(options)
      for (const round of [1, 2]) await context.rebuild().catch(() => {})
      await context.dispose()`)
    expect([count(printed, '[direct-eval]'), count(printed, 'too late')]).toEqual([2, 2])
  })
})

test.each(BUILDS)('%s prints no control character of a name or a line', SLOW, async (_, script) => {
  const root = scratch({
    'a.re.js': `/*!include:re2c "\x1b[2J.re" */`,
    '\x1b[2J.re': `/*!re2c "\x1b[1m" missing { } */`,
  })
  const printed = await printedBy(script, root, 'a.re.js')
  expect(printed).toContain('`missing` is not defined')
  expect(printed).not.toMatch(/\x1b\[(?:2J|1m")/)
})
