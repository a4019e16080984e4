/** @module-tag slow */
// V8 optimises no function of more than 61,440 bytes of bytecode. These tests ask it for the real figure.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { compileInDetail } from '#core/internal.ts'
import { transformSync } from 'esbuild'
import { expect, test } from 'vitest'
import { ROOT, scratch } from '../support/scratch.js'
import { diagnose, words } from './support/run.js'

const LIMIT = 61_440

function measure(source, options) {
  const { code, blocks, diagnostics } = compileInDetail(source, { filename: 'spec.re.ts', ...options })
  const folder = scratch({ 'scan.mjs': `${transformSync(code, { loader: 'ts' }).code}\ntry { scan('') } catch {}` })
  // V8 loses output to a pipe that is full.
  const listing = fs.openSync(path.join(folder, 'listing'), 'w')
  spawnSync(process.execPath, ['--print-bytecode', '--print-bytecode-filter=scan', 'scan.mjs'], {
    cwd: folder,
    stdio: ['ignore', listing],
  })
  fs.closeSync(listing)
  const real = Number(/Bytecode length: (\d+)/.exec(fs.readFileSync(path.join(folder, 'listing'), 'latin1'))[1])
  return { real, estimate: blocks[0].bytecode, warnings: diagnostics.map((diagnostic) => diagnostic.code) }
}

const block = (count, action, more = '') => `/*!local:re2c ${more}
  ${words(count)
    .map((word, i) => `'${word}' { ${action(word, i)} }`)
    .join('\n')}
  [a-zA-Z]+ { continue } * { continue } $ { return } */`
const spec = (...blocks) => `const S: any = {}, T: any = {}, f: any = () => {}
export function scan(yyinput, yycursor = 0, yymarker = 0, yylimit = 0) { for (;;) { ${blocks.join('\n')} } }`

const PULL = 're2c:eof = 0; re2c:YYFILL = "f()";'
const heavy = (word) =>
  `S.text = yyinput.slice(S.at, yycursor); S.last = T.${word}; return { type: T.${word}, text: S.text, at: S.at, end: yycursor, line: S.line, column: S.at - S.from }`

test.each([
  ['the example for C', fs.readFileSync(path.join(ROOT, 'examples/c.re.ts'), 'utf8').replace('tokenize', 'scan')],
  ['direct code', spec(block(70, (_, i) => `return ${i}`)), { backend: 'direct' }],
  [
    'direct code over bytes',
    spec(block(70, (_, i) => `return ${i}`, 're2c:encoding:utf8 = 1;')),
    { backend: 'direct' },
  ],
  ['objects', spec(block(200, heavy))],
  ['calls', spec(block(300, (word) => `return f(T.${word}, yyinput.slice(S.at, yycursor))`, PULL))],
  ['loops and patterns', spec(block(60, (word) => `for (const [a, b] of S.${word}) f(a, b)`, PULL))],
])('the estimate for %s is within a quarter', (_, source, options) => {
  const { real, estimate } = measure(source, options)
  expect(real).toBeGreaterThan(10_000)
  expect(Math.abs(estimate / real - 1)).toBeLessThan(0.25)
})

test.each([
  ['a trailing context', spec(block(260, heavy, '[0-9]+ / " "* ":" { }'))],
  ['m-tags', spec(block(260, heavy, '([0-9] #digit)+ { f(digit) }'))],
  ['YYFILL', spec(block(260, heavy, PULL))],
  ['alike actions', spec(block(3000, (word, i) => `return f('${word}', ${i}, yycursor)`, PULL))],
  ['several blocks', spec(block(200, heavy, PULL), ...Array(6).fill(block(60, (_, i) => `S.kind = ${i}`, PULL)))],
  [
    'much host code',
    spec(
      'S.a = f(S.b, S.c);'.repeat(1200),
      block(60, (_, i) => `S.kind = ${i}`, PULL),
    ),
  ],
])('a function with %s stays optimisable', (_, source) => {
  const { real, warnings } = measure(source)
  expect(real).toBeLessThanOrEqual(LIMIT)
  expect(warnings).toEqual([])
})

test('one that cannot gets a warning, which fails a build only by name', () => {
  const source = spec(block(400, heavy))
  expect(measure(source).real).toBeGreaterThan(LIMIT)
  const warning = /^2:85 warning large-function: .* about \d\d kB of bytecode.* into functions/
  expect(diagnose(source, { warningsAsErrors: true })).toEqual([expect.stringMatching(warning)])
  expect(diagnose(source, { warningsAsErrors: true, warnings: { 'large-function': 'on' } })[0]).toMatch(' error ')
  expect(diagnose(spec(block(400, () => '')), { backend: 'direct' })).toEqual([
    expect.stringContaining('backend = auto'),
  ])
})
