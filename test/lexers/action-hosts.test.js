// A lexer with actions imports what runs it, in the way that its file loads the entry.
import { compile } from 're2ts'
import { expect, test } from 'vitest'
import { buildAndRun, HOSTS, node } from '../hosts/hosts.js'
import { scratch } from '../support/scratch.js'
import { mostlySlow } from '../support/slow.js'
import { bundle } from './bundles.js'
import {
  AWAITING,
  IMPORTING,
  printing,
  REQUIRING,
  SCANNED_WITH_ACTIONS,
  specsWithActions,
  WITH_ACTIONS,
} from './small-specs.js'

const projectOf = (specs) => scratch({ ...specs, 'main.js': printing(Object.keys(specs)) })
const scanned = (specs) => `${SCANNED_WITH_ACTIONS}\n`.repeat(Object.keys(specs).length)

test("Node's loader runs it in every form", async () => {
  const specs = specsWithActions({ ...IMPORTING, ...AWAITING, ...REQUIRING })
  const { stdout, stderr } = await node(['--import', 're2ts/register', 'main.js'], projectOf(specs))
  expect([stdout, stderr]).toEqual([scanned(specs), ''])
})

mostlySlow(
  test,
  HOSTS,
  (host) => host === 'esbuild',
)('%s builds it in every form that it can', async (host) => {
  // Rollup and Vite need a further plugin for CommonJS, and webpack and Rspack a loader for `import … = require`.
  const requiring = Object.entries(REQUIRING).filter(([name]) =>
    host.endsWith('pack') ? name.endsWith('.cjs') : ['esbuild', 'rolldown'].includes(host),
  )
  // Rolldown would split the bundle at `import()`, and is asked for one file.
  const specs = specsWithActions({
    ...IMPORTING,
    ...(host !== 'rolldown' && AWAITING),
    ...Object.fromEntries(requiring),
  })
  const { stdout, stderr, warnings } = await buildAndRun(host, projectOf(specs), { minify: true })
  expect(stdout, stderr).toBe(scanned(specs))
  // Rollup finds packages only through a further plugin.
  expect(warnings.filter((warning) => host !== 'rollup' || !warning.includes('external dependency'))).toEqual([])
})

test('each entry makes its own lexers, also in one file and inside a function', async () => {
  const root = scratch({
    'main.re.js': `import { lexer } from 're2ts/runtime'
      import { lexer as small } from 're2ts/small'
      async function later() {
        const { lexer } = await import('re2ts/runtime')
        return lexer.states(${WITH_ACTIONS})
      }
      const compiled3 = [lexer.states(${WITH_ACTIONS}), lexer({ open: "'" }), small.states(${WITH_ACTIONS}), await later()]
      console.log(compiled3.map((each) => each.tokenize("'")).map((tokens) => tokens.state + ' ' + ('locate' in tokens)).join())`,
  })
  const { stdout, stderr } = await node(['--import', 're2ts/register', 'main.re.js'], root)
  expect(stdout, stderr).toBe("code>text?' true,start true,code>text?' false,code>text?' true\n")
})

const KEYWORDS = String.raw`lexer({ name: { match: /\w+/, keywords: ['if'] }, string: /(["']).*?\1/ })`
const specOf = (entry, call) =>
  `import { lexer } from 're2ts/${entry}'\nexport const used = ${call}\nexport const unused = lexer.states(${WITH_ACTIONS})`

test.each([
  ['runtime', 'keywords and back-references', KEYWORDS, ['kernel']],
  ['runtime', 'actions', `lexer.states(${WITH_ACTIONS})`, ['kernel', 'actions']],
  ['small', 'keywords and back-references', KEYWORDS, []],
  [
    'small',
    'simple moves',
    `lexer.states({ s: { a: { match: /a(?=bc)/, push: ['s'] }, b: { match: 'b', pop: 1 } } })`,
    [],
  ],
  ['small', 'actions', `lexer.states(${WITH_ACTIONS})`, ['actions']],
])('a bundle of re2ts/%s with %s holds only what it needs', async (entry, _, call, parts) => {
  const marks = { kernel: /WebAssembly/, actions: /%37;|\.remember\b|\.contests\b/ }
  const code = await bundle({ 'a.re.js': specOf(entry, call), 'main.js': `export { used } from './a.re.js'` })
  expect(Object.keys(marks).filter((part) => marks[part].test(code))).toEqual(parts)
})

test.each([
  [KEYWORDS, 'compiled'],
  [KEYWORDS.replace('/\\w+', '/\\b\\w+'), 'compiled2'],
  [`lexer({ a: { match: 'a', join: 'b' } })`, 'compiled3'],
])('%s gets the earliest format that can hold it', (call, maker) => {
  const { code } = compile(`import { lexer } from 're2ts/runtime'\n${call}`, { filename: 'a.re.js' })
  expect(code.match(/(?<=\.)compiled\d?(?=\()/g)).toEqual([maker])
})
