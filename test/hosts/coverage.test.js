// A rule's line is covered exactly when its action has run, and the automaton counts for nothing.
import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { words } from '../core/support/run.js'
import { run } from '../packaging/run.js'
import { ROOT, scratch } from '../support/scratch.js'
import { mostlySlow } from '../support/slow.js'
import { tool } from '../support/tools.js'

/** Each line that should be counted ends in `// yes` if it runs and in `// no` if it does not. */
const SMALL = String.raw`import { lexer } from 're2ts/runtime'
const letters = ['a', 'b'] // yes
export const words = lexer({ word: letters }) // yes
export function scan(yyinput: string): unknown {
  let yycursor = 0, yycond = 0, count = 0 // yes
  for (;;) { // yes
    /*!re2c
      <code> [0-9]+            { count += yytext.length > 1 ? 2 : 1 } // yes
      <code> [0-9]+ "." [0-9]+ { return 'fraction' } // no
      <code> [\p{L}]+          { } // yes
      <code> "-"               { } // no
      <code> ["] :=> text // yes
      <code> ['] :=> text // no
      <text> ["] => code { // yes
        count++ // yes
      }
      <text> "\\" { // no
        count-- // no
      }
      !include "more.re";
      <*> *                    { continue } // yes
      <*> $                    { return count } // yes
    */
  }
}
`
const MORE = `<code> "+" { count++ } // yes\n<code> "*" { count-- } // no\n`
const KEYWORDS = words(1200).map((word) => `_${word}`)
const LARGE = `export function scan(yyinput: string): unknown {
  let yycursor = 0 // yes
  /*!re2c
${KEYWORDS.map((word, i) => `    "${word}" { return ${i} } // ${i % 3 === 0 ? 'yes' : 'no'}`).join('\n')}
    [_a-z]+ { return 'name' } // no
    * { return 'other' } // no
    $ { return 'end' } // no
  */
}
`
const untyped = (text) => text.replace(/: (?:string|unknown)/g, '')
const SPECS = {
  'small.re.ts': SMALL,
  'plain.re.js': untyped(SMALL).replace('more', 'other'),
  'large.re.ts': LARGE,
  'more.re': MORE,
  'other.re': MORE,
}
const SUITE = `import { scan as small } from './small.re.ts'
import { scan as plain } from './plain.re.js'
import { scan as large } from './large.re.ts'
test('scans', () => {
  for (const scan of [small, plain]) expect(scan('1 1. é+"x"')).toBe(4)
  ;${JSON.stringify(KEYWORDS.filter((_, i) => i % 3 === 0))}.forEach((word) => large(word))
})`

const VITEST = [process.execPath, path.join(ROOT, 'test/node_modules/vitest/vitest.mjs'), 'run', '--coverage']
const vitest = (provider) => [...VITEST, `--coverage.provider=${provider}`, '--coverage.reporter=lcovonly']
const JEST = [...tool('jest'), '--runInBand', '--cacheDirectory=.cache', '--coverage', '--coverageReporters=lcovonly']
const CONFIGS = {
  'vitest.config.js': `import re2ts from 're2ts/vite'\nexport default { plugins: [re2ts()], test: { globals: true, include: ['all.check.js'] } }`,
  'jest.config.js': String.raw`export default { testMatch: ['**/all.check.js'], transform: { '\\.(re\\.ts|re\\.js|check\\.js)$': 're2ts/jest' } }`,
  'package.json': '{ "type": "module" }',
}

mostlySlow(describe, [
  ['Vitest with V8', vitest('v8')],
  ['Vitest with Istanbul', vitest('istanbul')],
  ['Jest', JEST],
])('%s', (_, command) => {
  test("counts each rule that has run, and only the user's own branches and functions", async () => {
    const root = scratch({ ...SPECS, ...CONFIGS, 'all.check.js': SUITE })
    fs.mkdirSync(path.join(root, 'node_modules'))
    fs.symlinkSync(ROOT, path.join(root, 'node_modules/re2ts'), 'junction')
    const { status, output } = await run(root, ...command)
    expect(status, output).toBe(0)
    const records = fs.readFileSync(path.join(root, 'coverage/lcov.info'), 'utf8').split('end_of_record')
    for (const [name, source] of Object.entries(SPECS)) {
      const record = records.find((each) => each.includes(`SF:${name}\n`)) ?? ''
      const counted = Array.from(
        record.matchAll(/^DA:(\d+),(\d+)/gm),
        ([, line, count]) => `${line} ${count > 0 ? 'yes' : 'no'}`,
      )
      const marked = source
        .split('\n')
        .flatMap((text, i) => (/\/\/ (yes|no)$/.test(text) ? `${i + 1} ${text.split(' ').at(-1)}` : []))
      // Jest counts the statements that make CommonJS of imports and exported functions.
      const isExport = (each) => command === JEST && source.split('\n')[parseInt(each) - 1].match(/^(?:import|\}$)/)
      expect(
        counted.filter((each) => !isExport(each)),
        name,
      ).toEqual(marked)
      const [branches, functions] = ['BRF', 'FNF'].map((field) => Number(new RegExp(`${field}:(\\d+)`).exec(record)[1]))
      expect([branches, functions], name).toEqual([source.includes('? 2') ? 2 : 0, source.includes('function') ? 1 : 0])
    }
  })
})
