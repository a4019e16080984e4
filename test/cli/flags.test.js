import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { ROOT } from '../support/scratch.js'
import { mostlySlow, SLOW } from '../support/slow.js'
import { BROKEN, program, project, WORDS } from './command.js'

const hit = (pattern) => `${pattern} { out.push('hit'); continue }`

describe('flags that change the scanner', SLOW, () => {
  const groups = `("a" | "ab") ("c" | "bc") { out.push(yypmatch.join()); continue }`
  test.each([
    ['--case-insensitive', hit('"ab"'), `'aB'`, 'hit'],
    ['--case-inverted', hit(`'ab'`), `'aB'`, '? ?'],
    ['-8', hit('"é"'), `Buffer.from('é')`, 'hit'],
    ['-u -8 --utf32', hit('"😀"'), `[0x1f600]`, 'hit'],
    ['-8ux', hit('"😀"'), `'😀'`, 'hit'],
    ['-w', hit('[^a]'), `'😀'`, 'hit hit'],
    ['-P', groups, `'abc'`, '0,3,0,2,2,3'],
    ['--leftmost-captures', groups, `'abc'`, '0,3,0,1,1,3'],
    ['-F', `digit [0-9]\n${hit('{digit}+')}`, `'12'`, 'hit'],
    ['--empty-class match-none', hit('"a" [] | "b"'), `'ab'`, '? hit'],
    ['--encoding-policy=substitute', hit('[\\ud800]'), `'\\ufffd'`, 'hit'],
    ['--input-encoding ascii', hit('"é"'), `'\\xc3\\xa9'`, 'hit'],
    ['--backend table --linear-time', hit('"ab" | "ab"* "c"'), `'abab'`, 'hit hit'],
    ['-cbsgir1 --no-version --loop-switch --fixed-tags none', hit('"a"'), `'a'`, 'hit'],
  ])('%s', async (flags, rules, input, expected) => {
    expect(await project({ 'a.re': program(rules, input) }).compileAndRun(`${flags} a.re`)).toBe(expected)
  })

  test('-f, -T, --api and -d together', async () => {
    const spec = `let t, states = 0
      const yydebug = () => states++
      function scan(yyrecord) {
        /*!re2c re2c:eof = 0; re2c:YYFILL = "return 'more';";
          [a]+ @t [b]+ { return t }  * { return 'error' }  $ { return 'end' } */
      }
      const record = { yyinput: 'aab', yycursor: 0, yylimit: 3, yystate: -1 }
      console.log(scan(record), scan(record), states > 0)`
    expect(await project({ 'a.re': spec }).compileAndRun('-fTd --api record a.re')).toBe('more 2 true')
  })

  test('a block overrides a flag', async () => {
    const spec = program(`re2c:case-insensitive = 0; ${hit('"a"')}`, `'A'`)
    expect(await project({ 'a.re': spec }).compileAndRun('--case-insensitive a.re')).toBe('?')
  })

  test('-I searches folders in order, after that of the spec', async () => {
    const { compileAndRun } = project({
      'a.re': program('!include "one.re"; !include "two.re";', `'12'`),
      'one.re': `"1" { out.push('beside'); continue }`,
      'two.re/not-a-file': '',
      'x/one.re': `"1" { out.push('x'); continue }`,
      'x/two.re': `"2" { out.push('x'); continue }`,
      'y/two.re': `"2" { out.push('y'); continue }`,
    })
    expect(await compileAndRun('-I none -Iy -I x a.re')).toBe('beside y')
  })

  test('a file after -- may look like a flag', async () => {
    const { re2ts, node } = project({ '-W.re': WORDS })
    expect((await re2ts('-oout.js -- -W.re')).status).toBe(0)
    expect((await node(['out.js'])).stdout).toBe('word ? word\n')
  })
})

describe('warnings', () => {
  const { re2ts } = project({ 'a.re.js': program(hit('[z-a] | "\\q" | "*/"'), `''`) })
  const [swapped, escape, comment] = ['swapped-range', 'useless-escape', 'comment-end-in-block']
  test.each([
    ['-c', { [escape]: 'warning', [comment]: 'warning' }],
    ['-W', { [swapped]: 'warning', [escape]: 'warning', [comment]: 'warning' }],
    [`-W -Wno-${escape} -Wno-${comment}`, { [swapped]: 'warning' }],
    [`-Wno-${escape} -W -Wno-${comment}`, { [swapped]: 'warning', [escape]: 'warning' }],
    [`-Werror -W${swapped}`, { [swapped]: 'error', [escape]: 'error', [comment]: 'warning' }],
    [`-Werror -Wno-error-${escape}`, { [escape]: 'warning', [comment]: 'warning' }],
    [`-Werror -Wno-${escape} -W${comment}`, { [comment]: 'error' }],
    [`-Werror-${swapped}`, { [swapped]: 'error', [escape]: 'warning', [comment]: 'warning' }],
  ])('%s', async (flags, expected) => {
    const { status, stderr } = await re2ts(`${flags} a.re.js`)
    const found = [...stderr.matchAll(/^a\.re\.js:6:\d+: (\w+): .* \[(.*)\]$/gm)].map(([, level, code]) => [
      code,
      level,
    ])
    expect(Object.fromEntries(found)).toEqual(expected)
    expect(status).toBe(Object.values(expected).includes('error') ? 1 : 0)
  })
})

mostlySlow(test, [
  ['--sourcemap a.re', 'unknown option `--sourcemap`; did you mean `--source-map`?'],
  ['-cz a.re', 'unknown option `-z`'],
  ['-cW a.re', 'unknown option `-W`'],
  ['-c-s a.re', 'unknown option `-c-s`'],
  ['--constructor a.re', 'unknown option `--constructor`'],
  ['a.re -o', '`-o` needs an argument: FILE'],
  ['a.re -o -W', '`-o` needs an argument: FILE'],
  ['a.re --tags=0', '`--tags` takes no argument'],
  ['a.re --backend fast', '`--backend` takes one of auto, direct, table, not `fast`'],
  ['a.re --max-nesting 1k', '`--max-nesting` takes a whole number, not `1k`'],
  ['a.re -Wno-unreachable-rule', 'did you mean `-Wno-unreachable-rules`?'],
  ['a.re -Wall', '`-W` turns on all warnings'],
  ['a.re b.re', 'there are two input files, a.re and b.re'],
  ['-o out.js', 'no input file'],
  ['a.re --lang rust', '`--lang rust` is not supported'],
  ['a.re -ce', '`-e`: EBCDIC input is not supported'],
  ['a.re --skeleton', '`--skeleton`: Skeleton programs are not supported'],
  ['a.re --syntax js', '`--syntax`: Syntax files are not supported'],
  ['a.re --dump-nfa', '`--dump-nfa`: Dumps'],
  ['a.re --depfile a.d', '`--depfile` needs `-o`'],
  ['a.re --watch', '`--watch` needs `-o`'],
  ['- --watch -o out.js', '`--watch` needs an input file'],
  ['a.re -D --source-map', 'a drawing has no source map'],
])('refuses %s', async (args, message) => {
  const { re2ts, list } = project({ 'a.re': WORDS })
  const { status, stdout, stderr } = await re2ts(args)
  expect(stderr).toContain(message)
  expect(stderr).toMatch(/^re2ts: error: .*\n$/)
  expect([status, stdout, list()]).toEqual([2, '', ['a.re']])
})

test('an error names the flag of its limit, and the flag raises it', async () => {
  const { re2ts, compileAndRun } = project({ 'a.re': program(hit('[xy]* "x" [xy]{5}'), `'xyyyyy'`) })
  const { status, stderr } = await re2ts('--max-dfa-states 20 a.re')
  expect(stderr).toMatch(/^a\.re:6:1: error: .* the limit is 20 .*`--max-dfa-states`/)
  expect(status).toBe(1)
  expect(await compileAndRun('--max-dfa-states=200 a.re')).toBe('hit')
  expect((await re2ts('--max-spec-size 10 a.re')).stderr).toMatch(/the limit is 10 .*`--max-spec-size`/)
})

test('--location-format msvc', async () => {
  const { stderr } = await project({ 'a.re': BROKEN }).re2ts('--location-format msvc a.re')
  expect(stderr).toMatch(/^a\.re\(6,1\): error: .*`nothing`.*\n.*\n6 \| nothing/)
})

test('--stats has a row for each block, and leaves standard output to the code', async () => {
  const second = `function second(yyinput, yycursor) {
    /*!re2c:two re2c:backend = table; "ab" { return 1 } * { return 2 } $ { return 3 } */ }`
  const { re2ts } = project({ 'a.re': WORDS + second })
  const { stdout, stderr } = await re2ts('--stats a.re')
  expect(stdout).toBe((await re2ts('a.re')).stdout)
  const [titles, ...rows] = stderr
    .trim()
    .split('\n')
    .map((line) => line.split(/ {2,}/))
  const blocks = rows.map((row) => Object.fromEntries(titles.map((title, i) => [title, row[i]])))
  const counts = { states: expect.stringMatching(/^[3-9]$/), classes: expect.stringMatching(/^[2-9]$/) }
  expect(blocks).toMatchObject([
    { block: 'a.re:5', rules: '3', backend: 'direct', size: expect.stringMatching(/^\d{3,4}$/), ...counts },
    { block: 'a.re:14 (two)', rules: '3', backend: 'table', ...counts },
  ])
})

test('--emit-dot draws the automaton', async () => {
  const { stdout } = await project({ 'a.re.ts': WORDS }).re2ts('-D --lang js a.re.ts')
  expect(stdout).toMatch(/^digraph .*-> .*a-z.*\}\n$/s)
})

test('--version and --vernum', async () => {
  const { version } = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8'))
  expect(await project().re2ts('--version')).toEqual({ status: 0, stdout: `re2ts ${version}\n`, stderr: '' })
  expect((await project().re2ts('-V')).stdout).toBe('040501\n')
})

test('the manual has every flag of the help', async () => {
  const { status, stdout } = await project().re2ts('-?')
  const manual = fs.readFileSync(path.join(ROOT, 'docs/command.md'), 'utf8')
  const flags = stdout.match(/(?<= )--?[\w?][\w-]*/g).filter((flag) => !flag.startsWith('--dump-'))
  expect([status, flags]).toEqual([0, expect.arrayContaining(['--posix-captures', '--max-nfa-states', '-Werror'])])
  expect(flags.filter((flag) => !manual.includes(`\`${flag}\``) && !manual.includes(`\`${flag} `))).toEqual([])
})

test('check runs the type checker', async () => {
  const { re2ts } = project({
    'tsconfig.json': JSON.stringify({ compilerOptions: { strict: true, types: [], lib: ['es5'] } }),
    'a.re.ts': `export function f(yyinput: string, yycursor: number): number {
/*!re2c
* { return 'text' }
$ { return yycursor }
*/
}`,
  })
  const { status, stdout } = await re2ts('check -p .')
  expect(stdout).toMatch(/^a\.re\.ts\(3,5\): error TS2322/)
  expect(status).toBe(2)
})

test('after U+2028, the command, its map and `re2ts check` all count the same lines', SLOW, async () => {
  const spec = (pattern) => `// one\u2028export const two: string = '\u2028'
export function scan(yyinput: string, yycursor = 0): void {
/*!re2c
${pattern} { throw new Error(yyinput) }
$ { }
*/
}
scan('a')`
  const tsconfig = JSON.stringify({ compilerOptions: { types: [] }, files: ['bad.re.ts'] })
  const { re2ts, node } = project({ 'tsconfig.json': tsconfig, 'bad.re.ts': spec('x'), 'a.re.ts': spec('*') })
  expect((await re2ts('bad.re.ts')).stderr).toMatch(/^bad\.re\.ts:6:1: error/)
  expect((await re2ts('check -p .')).stdout).toMatch(/^bad\.re\.ts\(6,1\): error/)
  await re2ts('a.re.ts -o a.js --source-map')
  expect((await node(['--enable-source-maps', 'a.js'])).stderr).toContain('a.re.ts:6:11)')
})
