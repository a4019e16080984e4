import vm from 'node:vm'
import { compileInDetail, Inspection } from '#core/internal.ts'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { ROOT, scratch } from '../support/scratch.js'
import { countReads, IMPORT } from './support.js'

const sourceOf = (call) => compileInDetail(IMPORT + call, { filename: 'a.re.js' }).lexers[0].source
const explain = (call, input, offset, state) => new Inspection(sourceOf(call), input, state).explain(offset)
const lossesOf = ({ losers }) => losers.map(({ rule, reason, to, end }) => [rule.name, end.offset, reason, to])

test('under first match, a rule loses by its order unless `longer` names it', () => {
  const call = String.raw`lexer({ i: { match: 'i', longer: ['two'] }, word: /\w+/, two: /../ }, { order: 'first' })`
  const { match } = explain(call, 'int', 1)
  expect(match.winner.name).toBe('two')
  expect(lossesOf(match)).toEqual([
    ['i', 1, 'shorter', 'two'],
    ['word', 3, 'not-first', 'i'],
  ])
})

test('empty matches hide later rules until they are stuck', () => {
  const call = `lexer.states({
    a: { go: { match: '', next: 'b' }, other: { match: /(?=x)/, push: 'a' }, x: 'x' },
    b: { stay: { match: /(?=y)/, pop: true }, y: 'y', back: { match: '', next: 'a' } },
  })`
  const { emptyMatches, match } = explain(call, 'xy', 0)
  expect(emptyMatches.map(({ winner, state }) => `${state} ${winner.name}`)).toEqual(['a go', 'b back'])
  expect(lossesOf(emptyMatches[0])).toContainEqual(['x', 1, 'after-empty', 'go'])
  expect(lossesOf(match)).toEqual([
    ['go', 0, 'already-won', null],
    ['other', 0, 'takes-no-text', 'go'],
  ])
  expect(lossesOf(explain(call, 'xy', 1).match)).toContainEqual(['stay', 1, 'changes-nothing', null])
})

test('each level tells where it was entered and what it remembers, also from a given state', () => {
  const call = String.raw`lexer.states({
    'a>': { open: { match: /<([^ ]*) /, remember: 1, push: 'a' } },
    a: { close: { match: /<\/(\w+)>/, recall: 1, pop: true }, on: { match: '!', next: 'a>' } },
  })`
  const { stack } = explain(call, '<%?>@ \n!<b </i>', 11)
  expect(stack).toMatchObject([
    { state: 'a>', text: '', pushed: null, switched: null },
    {
      state: 'a>',
      text: '%?>@',
      pushed: { rule: { name: 'open', file: 'a.re.js', line: 3 }, at: { offset: 0 } },
      switched: { rule: { name: 'on' }, at: { line: 2, column: 1 } },
    },
    { state: 'a', text: 'b', pushed: { at: { offset: 8 } }, switched: null },
  ])
  expect(explain(call, '</i>', 0, 'a>?a@i').match).toMatchObject({ winner: { name: 'close' }, end: { offset: 4 } })
  expect(explain(call, '</i>', 0, 'a>?a@b').match.nearMisses).toMatchObject([
    { rule: { name: 'close' }, recalled: 'b' },
  ])
})

test.each([
  ['/* a 😀', 7],
  ['/* 😀😀\nb */', 7],
  [`/*${'x'.repeat(1000)}\n`, 1002],
  ['/+', undefined],
])('a rule that reads past the winner is reported with where it fails (%#)', (input, offset) => {
  const { match } = explain(String.raw`lexer({ comment: /\/\*.*?\*\//u, slash: '/' })`, input, 0)
  expect(match.nearMisses.map(({ failsAt }) => failsAt.offset)).toEqual(offset ? [offset] : [])
})

test('a rule that would make a RegExp backtrack for ever is no slower', () => {
  const { match } = explain(`lexer({ slow: /(?:a+)+b/, a: /a/ })`, 'a'.repeat(5000), 0)
  expect(match.nearMisses).toMatchObject([{ rule: { name: 'slow' }, failsAt: { offset: 5000 } }])
})

test('a deep stack that empty matches close is read a bounded number of times', () => {
  const source = sourceOf(`lexer.states({
    a: { open: { match: '(', push: 'a' }, long: /x+y/, close: { match: /(?=x)/, pop: true }, x: 'x' } })`)
  const readsFor = (depth) =>
    countReads(() => {
      const inspection = new Inspection(source, '('.repeat(depth) + 'x'.repeat(depth))
      expect([...inspection.tokens()][depth].depth).toBe(depth)
      expect(inspection.explain(depth).emptyMatches).toHaveLength(depth)
    }, 2000 * depth)
  expect(readsFor(8000)).toBeLessThan(6 * readsFor(2000))
})

async function bundleOf(code, options) {
  const absWorkingDir = scratch({ 'main.js': code })
  const settings = { absWorkingDir, entryPoints: ['main.js'], bundle: true, write: false, platform: 'browser' }
  return (await build({ ...settings, ...options })).outputFiles[0].text
}

test('it runs without Node and gives plain data', async () => {
  const call = `lexer({ in: 'in', name: /[a-z]+/ })`
  const code =
    await bundleOf(`import { compileInDetail, Inspection } from ${JSON.stringify(`${ROOT}/dist/core/internal.js`)}
    const { source } = compileInDetail(spec, { filename: 'a.re.js' }).lexers[0]
    globalThis.json = JSON.stringify(new Inspection(source, 'int').explain(0))`)
  const globals = { spec: IMPORT + call, TextDecoder, TextEncoder, atob }
  vm.runInNewContext(code, globals)
  expect(JSON.parse(globals.json)).toStrictEqual(explain(call, 'int', 0))
})

test("none of it is in a user's bundle, even one with the compiler", async () => {
  const code = await bundleOf(`export * from 're2ts'\nexport * from 're2ts/runtime'`, { format: 'esm' })
  expect(code).toContain('function buildLexer')
  expect(code).not.toMatch(/nearMisses|changes-nothing/)
})
