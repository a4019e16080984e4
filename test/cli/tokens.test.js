import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { describe, expect, test } from 'vitest'
import { BIN, project, WORDS } from './command.js'

const IMPORT = `import { lexer } from 're2ts/runtime'\n`
const SPEC = `${IMPORT}export const words = lexer({ word: /[a-z]+/, space: { match: /\\s+/, skip: true } })\n`
const NESTED = `${IMPORT}export default lexer.states({
  out: { open: { match: '(', push: 'in' } },
  in: { open: { match: '(', push: 'in' }, word: /[a-z]+/ },
})`
const TWO = `${SPEC}export const all = { digits: lexer({ digit: /\\d/ }) as unknown }\nconsole.log(lexer({ any: /./ }))`
const rowsOf = ({ stdout }) => stdout.match(/.+/g).map((row) => row.split(/ {2,}/))

test('--json lists a pipe, from a given state', async () => {
  const { stdout } = await project({ 'a.re.js': NESTED }).re2ts('tokens a.re.js --json --state out>in', 'a(')
  expect(JSON.parse(stdout)).toEqual([
    { line: 1, column: 1, type: 'word', text: 'a', state: 'in', depth: 1, start: 0, end: 1 },
    { line: 1, column: 2, type: 'open', text: '(', state: 'in', depth: 1, start: 1, end: 2 },
  ])
  expect(JSON.parse((await project({ 'a.re.js': NESTED }).re2ts('tokens a.re.js - --json')).stdout)).toEqual([])
})

test('a small lexer gets its imported rules, and no code is run', async () => {
  const { re2ts, list } = project({
    'a.re.ts': `import fs from 'node:fs'\nimport { lexer } from 're2ts/small'\nimport { rules } from './rules.js'
      fs.writeFileSync('ran', '')\nexport default lexer(rules)`,
    'rules.ts': `export const rules = {\n  space: { match: ' ', skip: true },\n  word: { match: /\\w+/, join: 'text' },\n}`,
  })
  const { stdout } = await re2ts('tokens a.re.ts --at 1:2 --location-format msvc', 'a b')
  expect(stdout).toMatch(/^<stdin>\(1,2\): " " is skipped\n[^]*won +`space` \(rules\.ts\(2,19\)\)/)
  expect(list()).toEqual(['a.re.ts', 'rules.ts'])
})

test.each([
  ['CRLF', 'ab\r\n cd\r\n', ''],
  ['lone CRs', 'ab\r cd', ''],
  ['UTF-16', Buffer.from('\ufeffab\r\n cd', 'utf16le'), ''],
  ['a byte-order mark', '\ufeffab\n cd', expect.stringContaining('in.txt starts with a byte-order mark')],
])('an input with %s has the places that an editor shows', async (_, input, stderr) => {
  const result = await project({ 'a.re.js': SPEC, 'in.txt': input }).re2ts('tokens a.re.js in.txt')
  expect(result.stderr).toEqual(stderr)
  expect(rowsOf(result).map(String)).toEqual(['1:1,start,word,"ab"', '2:2,start,word,"cd"'])
})

test.each([
  ['digits', 'digit'],
  ['4', 'any'],
  ['2:22', 'error'],
])('--lexer %s picks one of several', async (name, type) => {
  expect(rowsOf(await project({ 'a.re.ts': TWO }).re2ts(`tokens a.re.ts --lexer ${name}`, '1'))[0][2]).toBe(type)
})

test.each([
  ['tokens a.re.js none.txt', 1, 'cannot read none.txt: no such file or directory'],
  ['tokens none.re.js in.txt', 1, 'cannot read none.re.js: no such file or directory'],
  ['tokens block.re in.txt', 1, 'block.re has no lexer; its re2c blocks'],
  ['tokens in.txt a.re.js', 1, 'in.txt has no lexer; name the file that calls `lexer`'],
  ['tokens a.re.js latin.txt', 1, 'latin.txt:2:2: error: this file is not valid UTF-8'],
  ['tokens a.re.js in.txt --at 3:1', 1, 'in.txt:3:1: there is no line 3; the input ends at 2:3'],
  ['tokens a.re.js in.txt --at 1:4', 1, 'in.txt:1:4: there is no column 4; line 1 ends at column 3'],
  ['tokens a.re.js in.txt --at 0:1', 2, '`--at` takes a line and a column that count from 1'],
  ['tokens a.re.js in.txt --state x', 1, '`--state`: this lexer has no state `x`; it has `start`'],
  ['tokens two.re.ts in.txt', 2, 'has 3 lexers; choose with `--lexer words` or `--lexer digits` or `--lexer 4`'],
  ['tokens a.re.js in.txt --lexer x', 2, 'has no lexer for `--lexer x`; choose with `--lexer words`'],
  ['tokens a.re.js in.txt -o out', 2, 'takes no `-o`'],
  ['tokens - -', 2, 'cannot both come from standard input'],
  ['tokens', 2, 'needs a spec and an input'],
  ['a.re.js --json', 2, '`--json` is an option of `re2ts tokens SPEC INPUT`'],
])('re2ts %s is refused', async (command, status, message) => {
  const files = { 'a.re.js': SPEC, 'two.re.ts': TWO, 'block.re': WORDS, 'in.txt': 'ab\ncd' }
  const result = await project({ ...files, 'latin.txt': Buffer.from('a\nbé ', 'latin1') }).re2ts(command)
  expect(result).toEqual({ status, stdout: '', stderr: expect.stringContaining(message) })
  expect(result.stderr).not.toMatch(/^ +at /m)
})

test('a file named `tokens` can be compiled, and be a spec', async () => {
  const { re2ts, compileAndRun } = project({ tokens: WORDS })
  expect(await compileAndRun('tokens')).toBe('word ? word')
  expect(await re2ts('tokens')).toEqual(await re2ts('./tokens'))
  expect(rowsOf(await project({ tokens: SPEC }).re2ts('tokens tokens', 'a'))).toEqual([['1:1', 'start', 'word', '"a"']])
})

test.each(['', ' --json', ' --at 1:1', ' --at 1:1 --json'])(
  'texts and names stay text with `tokens%s`',
  async (flags) => {
    const spec = String.raw`${IMPORT}lexer.states({ '\x1b[1m': { '\x9b\u202e': /[^]+/ } })`
    const { stdout } = await project({ 'a.re.js': spec }).re2ts(`tokens a.re.js${flags}`, '\x1b[2J\x7f\x9b\u202e\u2028')
    expect(stdout).toContain(String.raw`\u202e`)
    expect(stdout).not.toMatch(/[^\P{Cc}\n]|[\u202e\u2028]/u)
  },
)

describe('a deep stack', () => {
  const files = { 'a.re.js': NESTED, 'in.txt': '('.repeat(200_000) }

  test('is abridged in an explanation', async () => {
    const { stdout } = await project(files).re2ts('tokens a.re.js in.txt --at 1:200000')
    expect(stdout).toContain('`in`, pushed at 1:199999 by `open` (a.re.js:4:24)')
    expect(stdout).toContain('… 199980 more levels')
  })

  test('is listed until the reader closes the pipe', async () => {
    const child = spawn(process.execPath, [BIN, 'tokens', 'a.re.js', 'in.txt'], { cwd: project(files).cwd })
    const errors = child.stderr.toArray()
    expect(String(await once(child.stdout, 'data'))).toMatch(/^1:1 +out +open +"\("\n/)
    child.stdout.destroy()
    expect([await once(child, 'exit'), await errors]).toEqual([[0, null], []])
  })
})

test('--stats has a row for each lexer', async () => {
  const { stderr } = await project({ 'a.re.ts': TWO }).re2ts('--stats a.re.ts')
  const figure = expect.stringMatching(/^[1-9]\d*$/)
  const row = (name, rules) => [name, rules, figure, figure, '-', '-', 'lexer', figure, '-']
  expect(rowsOf({ stdout: stderr }).slice(1)).toEqual([
    row('a.re.ts:2 (words)', '2'),
    row('a.re.ts:3 (digits)', '1'),
    row('a.re.ts:4', '1'),
  ])
})

test('-d points from a lexer to this command, and changes no code', async () => {
  const { re2ts } = project({ 'a.re.js': SPEC })
  const stderr = expect.stringMatching(/no effect on the lexer at a\.re\.js:2:22; .*`re2ts tokens a\.re\.js INPUT`/)
  expect(await re2ts('-d a.re.js')).toEqual({ ...(await re2ts('a.re.js')), stderr })
})
