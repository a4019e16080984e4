import { compileInDetail } from '#core/internal.ts'
import { describe, expect, test } from 'vitest'
import { scratch } from '../support/scratch.js'
import { mostlySlow } from '../support/slow.js'
import { buildAndRun, errorsOf, HOSTS, placeOf, spec } from './hosts.js'

mostlySlow(describe, HOSTS)('%s', (host) => {
  test('refuses a syntax error in an action, which `action-syntax` places', async () => {
    const source = spec('[a-z]+ "!" { return 1 }\n    "?" { const kind: = 1 }')
    const root = scratch({ 'a.re.ts': source, 'main.js': `import { scan } from './a.re.ts'\nscan('a')` })
    const options = { warnings: { 'action-syntax': 'error' } }
    const place = `a.re.ts:${placeOf(source, '= 1 }')}: `
    expect(await errorsOf(host, root, { options })).toMatch(new RegExp(`${place}.*Unexpected token.*action-syntax`))

    const ownErrors = await errorsOf(host, root)
    expect(ownErrors).toMatch(/Unexpected (?:token|"=")/)
    expect(ownErrors).toContain('const kind: = 1')
  })

  test('builds a spec whose cursor is a global from elsewhere', async () => {
    const root = scratch({
      'a.re.ts': spec('"a" { return yycursor }').replace('let yycursor = 0', ''),
      'main.js': `import { scan } from './a.re.ts'\nglobalThis.yycursor = 1\nconsole.log(scan('ba'))`,
    })
    const { stdout, warnings } = await buildAndRun(host, root, { options: { warningsAsErrors: true } })
    expect(stdout).toBe('2\n')
    expect(warnings).toEqual([expect.stringContaining('[cursor]')])
  })
})

function faultOf(rules, filename = 'a.re.js', head = 'function') {
  const source = `class A { #a; scan = ${head} (yyinput, yycursor) { for (;;) /*!re2c\n${rules}\n* { } $ { } */ } }`
  const { diagnostics } = compileInDetail(source, { filename, checksActions: true })
  const found = diagnostics.find(({ code }) => code === 'action-syntax')
  return found && `${found.line}:${found.column} ${found.message}`
}

test.each([
  ['"a" { f(1 2) }', /^2:11 Unexpected token.*, in an action$/],
  ['"a" { let a b }', /^2:12 Missing semicolon/],
  ['"a" := return 1 +', /^2:18 Unexpected token/],
  ['"a" { break nowhere }', /^2:7 Unsyntactic break/],
  ['"a" { await f() }', /^2:7 .*await/],
  ['!pre_rule { if }', /^2:16 Unexpected token/],
])('the action in %s draws a warning at its place', (rules, expected) => {
  expect(faultOf(rules)).toMatch(expected)
})

test.each(['js', 'jsx', 'mjs', 'cjs', 'ts', 'tsx', 'mts', 'cts'])(
  'the actions of a .re.%s file are checked',
  (ending) => {
    expect(faultOf('"a" { f(1 2) }', `a.re.${ending}`)).toMatch(/^2:11 Unexpected token/)
  },
)

test('so is the code after JSX and types, and inside JSX', () => {
  expect(faultOf('"a" { return <b>{yycursor as number}</b> + }', 'a.re.tsx')).toMatch(/^2:44 Unexpected token/)
  expect(faultOf('"a" { return <b>{1 2}</b> }', 'a.re.tsx')).toMatch(/^2:20 Unexpected token/)
})

test.each([
  ['"a" { yield await this.#a; continue }', 'a.re.js', 'async function*'],
  ['"a" { return <b>{yycursor as number}</b> }', 'a.re.tsx'],
  ['"a" { return <number>yycursor }', 'a.re.ts'],
  ['"a" { const at: ?number = (yycursor: any) }', 'a.re.js'],
  ['"a" { return yycursor |> f(%) }', 'a.re.js'],
  ['"a" { } "a" { never matched }', 'a.re.js'],
])('the action in %s is left to the host', (...values) => {
  expect(faultOf(...values)).toBeUndefined()
})
