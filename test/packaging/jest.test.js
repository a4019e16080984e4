/** @module-tag slow */
import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { COMMONJS } from '../hosts/formats.js'
import { placeOf, spec } from '../hosts/hosts.js'
import {
  AWAITING,
  IMPORTING,
  REQUIRING,
  SCANNED,
  SCANNED_WITH_ACTIONS,
  specsWithActions,
  STATES,
} from '../lexers/small-specs.js'
import { filesOf } from '../support/docs.js'
import { ROOT, writeFiles } from '../support/scratch.js'
import { tool } from '../support/tools.js'
import { app, described, FAULTS, rules, SCANNERS, THROWN_AT } from './apps.js'
import { run } from './run.js'

const [NODE, JEST] = tool('jest')
const ALL_SCRIPTS = { [String.raw`\.[cm]?[jt]sx?$`]: 're2ts/jest' }
const configWith = (settings) => ({ 'jest.config.mjs': `export default ${JSON.stringify(settings)}` })

const SUITE = `import { describeAll, fail } from './all.ts'
test('scans', () => expect(describeAll()).toBe('${described()}'))
test('throws', () => void fail())
`

describe.each([
  ['commonjs', [NODE, JEST]],
  ['module', [NODE, '--experimental-vm-modules', JEST]],
])('in a %s package', (type, command) => {
  const settings = type === 'module' ? { extensionsToTreatAsEsm: ['.ts', '.tsx'] } : {}
  const config = configWith({ ...settings, transform: ALL_SCRIPTS })
  const jest = (folder, ...args) => run(folder, ...command, '--runInBand', '--cacheDirectory=.cache', ...args)

  test('runs specs with no other transformer, maps traces and coverage, and sees a changed include', async () => {
    const format = `test('format', () => expect(typeof require).toBe('${type === 'module' ? 'undefined' : 'function'}'))`
    const folder = app({ ...SCANNERS, ...config, 'all.test.ts': SUITE + format }, type)
    const { stderr } = await jest(folder, '--coverage', '--coverageReporters=json')
    expect(stderr).toContain('1 failed, 2 passed')
    expect(stderr).toMatch(THROWN_AT)
    const coverage = JSON.parse(fs.readFileSync(path.join(folder, 'coverage/coverage-final.json'), 'utf8'))
    const { statementMap, s: counts } = coverage[path.join(folder, 'scan.re.ts')]
    const runsOf = (piece) => {
      const isAtPiece = ({ start }) => `${start.line}:${start.column + 1}` === placeOf(SCANNERS['scan.re.ts'], piece)
      return counts[Object.keys(statementMap).find((id) => isAtPiece(statementMap[id]))]
    }
    expect([`return 'other'`, `return 'end'`].map(runsOf)).toEqual([0, 1])

    writeFiles(folder, { 'rules.re': rules('changed') })
    expect((await jest(folder, '--coverage')).stderr).toContain(`Received: "${described('changed')}"`)
  })

  const loading = { ...IMPORTING, ...(type === 'module' ? AWAITING : REQUIRING) }
  test.each([
    ['a small lexer', loading, SCANNED],
    ['a lexer with actions', specsWithActions(loading), SCANNED_WITH_ACTIONS],
  ])('runs %s, however it is loaded', async (_, specs, scanned) => {
    const suite = Object.keys(specs).map(
      (name, i) => `import * as m${i} from './${name}'\ntest('${name}', () => expect(m${i}.scan()).toBe('${scanned}'))`,
    )
    const { stderr } = await jest(app({ ...specs, ...config, 'all.test.js': suite.join('\n') }, type))
    expect(stderr).toMatch(new RegExp(`Tests: +${suite.length} passed`))
  })

  test('stops at broken and misnamed specs, and prints warnings', async () => {
    const faults = [
      ...Object.values(FAULTS),
      ['dead.re.ts', spec(`"a" { return 1 }\n    "a" { return 2 }`), /dead\.re\.ts:5:5: warning: /],
    ]
    const files = faults.flatMap(([name, source], i) => [
      [name, source],
      [`${i}.test.ts`, `import './${name}'\ntest('loads', () => {})`],
    ])
    const { stderr } = await jest(app({ ...config, ...Object.fromEntries(files) }, type))
    for (const [, , message] of faults) expect(stderr).toMatch(message)
    expect(stderr).toContain('Test Suites: 3 failed, 1 passed')
  })
})

test('takes options, mocks, JSX, UTF-16 and sloppy scripts, and lets a test require the compiler', async () => {
  const folder = app(
    {
      ...SCANNERS,
      ...configWith({ transform: { '\\.[jt]sx?$': ['re2ts/jest', { config: { 'case-insensitive': true } }] } }),
      'view.re.tsx': Buffer.from(`\uFEFF${spec(`"a" { return <b>é</b> }`)}`, 'utf16le'),
      'required.re.js': `const { lexer } = require('re2ts/runtime')\nmodule.exports = lexer({ letter: /[a-z]/ })`,
      'element.jsx': 'module.exports = <b>plain</b>',
      'sloppy.js': 'module.exports = (function () { return this })() !== undefined',
      'all.test.ts': `import { buildLexer, compile } from 're2ts'
        import { LineIndex } from 're2ts/runtime'
        import { scan } from './scan.re.ts'
        import { scan as view } from './view.re'
        import { words } from './words.re.ts'
        jest.mock('./shout.ts', () => ({ shout: () => 'mocked' }))
        test('all', async () => {
          expect([scan('é'), scan('B'), view('a').props.children]).toEqual(['mocked', 'included', 'é'])
          expect(require('./element.jsx').props.children).toBe('plain')
          expect(require('./sloppy.js')).toBe(true)
          expect((await import('./all.ts')).describeAll()).toContain('included')
          expect(compile('/*!max:re2c*/').code).toContain('YYMAXFILL')
          expect(words.tokenize(Buffer.from('é 1')).end(0)).toBe(2)
          expect(require('./required.re.js').tokenize('ab').length).toBe(2)
          expect(buildLexer({ a: 'a' }).tokenize('a').type(0)).toBe('a')
          expect(new LineIndex('a\\nb').locate(2).line).toBe(2)
        })`,
    },
    'commonjs',
  )
  expect((await run(folder, NODE, JEST, '--runInBand', '--cacheDirectory=.cache')).stderr).toMatch(/Tests: +1 passed/)
})

test('runs a lexer in each kind of CommonJS', async () => {
  const names = Object.keys(COMMONJS)
  const suite = `test.each(${JSON.stringify(names)})('%s', (name) => expect(require('./' + name).scan('a')).toBe(2))`
  const config = configWith({ transform: ALL_SCRIPTS })
  const command = [NODE, '--experimental-vm-modules', JEST, '--runInBand', '--cacheDirectory=.cache']
  const { stderr } = await run(app({ ...COMMONJS, ...config, 'all.test.js': suite }, 'commonjs'), ...command)
  expect(stderr).toMatch(new RegExp(`Tests: +${names.length} passed`))
})

test('compares results and documents by their tokens', async () => {
  const suite = `import { editable } from 're2ts/runtime'
    import { DIFFERENT, waysOf } from './equality.js'
    import large from './runtime.re.js'
    import small from './small.re.js'
    describe.each(['toEqual', 'toStrictEqual'])('%s', (matcher) => {
      test.each(Object.entries(waysOf({ large, small, editable })))('%s', (_, scan) => {
        const text = 'a : "b" c '.repeat(40), [read, old] = [scan(text), scan(text)]
        void [read.codes, read.locate?.(1)]
        for (let i = 0; i < 2; i++) large.tokenize('?'.repeat(200_000))
        for (const tokens of [scan(text), read, old]) {
          expect(tokens)[matcher](scan(text))
          expect(tokens).not[matcher](scan(text.replace('c', 'd')))
        }
        for (const [a, b] of Object.values(DIFFERENT)) expect(scan(...a)).not[matcher](scan(...b))
      })
    })`
  const specOf = (entry) => `import { lexer } from 're2ts/${entry}'\nexport default lexer.states(${STATES})`
  const files = {
    ...configWith({ transform: ALL_SCRIPTS }),
    'runtime.re.js': specOf('runtime'),
    'small.re.js': specOf('small'),
    'equality.js': fs.readFileSync(path.join(ROOT, 'test/lexers/equality.js')),
    'all.test.js': suite,
  }
  const { stderr } = await run(app(files, 'commonjs'), NODE, JEST, '--runInBand', '--cacheDirectory=.cache')
  expect(stderr).toMatch(/Tests: +6 passed/)
})

test.each([true, false])('hoists mocks however `jest` is reached, with injectGlobals: %s', async (injectGlobals) => {
  const mock = (jest, types = '') => `${jest}.mock${types}('./shout.ts', () => ({ shout: ${jest}.fn(() => 'mocked') }))`
  const heads = [
    `import { jest } from '@jest/globals'\n${mock('jest')}`,
    `${mock('mocker')};import { jest as mocker } from '@jest/globals'`,
    `import * as all from '@jest/globals'\nconst before = 1\n${mock('all.jest', '<object>')}\n;[before].pop()`,
    `const { jest: mocker } = require('@jest/globals')\n${mock('mocker')}.unmock('./all.ts').useFakeTimers()`,
    ...(injectGlobals ? [mock('jest', '<object>'), `declare const jest: any\n${mock('jest')}`] : []),
  ]
  const TEST = `import { expect, test } from '@jest/globals'\n`
  const suites = [
    ...heads.map(
      (head) => `import { scan } from './scan.re.ts'\n${TEST}${head}\ntest('', () => expect(scan('é')).toBe('mocked'))`,
    ),
    `${TEST}import { jest } from '@jest/globals'
    test('in a block', () => {
      const { shout } = require('./shout.ts'), name = './all.ts'
      ${mock('jest')}
      jest.mock(name, () => 'late')
      expect([shout('é'), require(name)]).toEqual(['mocked', 'late'])
    })`,
    `${TEST}test('another \`jest\`', () => {
      const seen: string[] = [], jest = { mock: (name: string) => seen.push(name) }
      jest.mock('a')
      expect(seen).toEqual(['a'])
    })`,
  ]
  const failing = `import { jest, test } from '@jest/globals'\ntest('', () => { throw new Error('here') })\n${mock('jest')}`
  const files = Object.fromEntries([...suites, failing].map((suite, i) => [`${i}.test.ts`, suite]))
  const folder = app({ ...SCANNERS, ...files, ...configWith({ transform: ALL_SCRIPTS, injectGlobals }) }, 'commonjs')
  const { stderr } = await run(folder, NODE, JEST, '--runInBand', '--cacheDirectory=.cache')
  expect(stderr).toContain(`1 failed, ${suites.length} passed`)
  expect(stderr).toContain(`${suites.length}.test.ts:${placeOf(failing, 'new Error')}`)
})

test('takes the specs beside ts-jest', async () => {
  const compilerOptions = { strict: true, esModuleInterop: true, target: 'es2022', module: 'commonjs', types: [] }
  const files = Object.entries({ ...SCANNERS, 'all.test.ts': `declare const test: any, expect: any\n${SUITE}` })
  const folder = app(
    {
      ...Object.fromEntries(files.map(([name, text]) => [name, text.replaceAll(`.ts'`, `'`)])),
      ...filesOf('docs/plugin.md', 'jest.config.js'),
      'tsconfig.json': JSON.stringify({ compilerOptions: { ...compilerOptions, skipLibCheck: true } }),
    },
    'module',
  )
  const { stderr } = await run(folder, NODE, JEST, '--runInBand', '--cacheDirectory=.cache')
  expect(stderr).toContain('1 failed, 1 passed')
  expect(stderr).toMatch(THROWN_AT)
})
