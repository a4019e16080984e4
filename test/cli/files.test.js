import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { text } from 'node:stream/consumers'
import { describe, expect, test } from 'vitest'
import { blocksOf } from '../support/docs.js'
import { writeFiles } from '../support/scratch.js'
import { SLOW } from '../support/slow.js'
import { BIN, BROKEN, program, project, WORDS } from './command.js'

const TYPED = `import type { Nothing } from './types.ts'
enum Kind { Word = 7 }
function first(yyinput: string): Kind | Nothing {
  let yycursor: number = 0
  /*!re2c
    [a-z]+ { return Kind.Word as Kind }
    * { const at: number = yycursor; throw new Error(String(at)) }
    $ { return 0 }
  */
}
console.log(first(process.argv[2] ?? 'ab'))
`
const ANNOTATION = /yy_cursor: number/

test.each([['-'], ['-o -'], ['-o /dev/stdout -']])('standard input to standard output with %s', async (args) => {
  const { re2ts, node } = project()
  const { stdout } = await re2ts(args, WORDS)
  expect((await node([], stdout)).stdout).toBe('word ? word\n')
})

test('an error in standard input is placed in <stdin>', async () => {
  expect(await project().re2ts([], BROKEN)).toMatchObject({ status: 1, stderr: expect.stringMatching(/^<stdin>:6:1/) })
})

describe('the language of the output', SLOW, () => {
  test.each([
    ['a.re -o out.txt', false],
    ['a.re -o out.mts', true],
    ['a.re.js -o out.ts', true],
    ['a.re.ts -o out.txt', true],
    ['a.re.ts -o out.cjs', false],
    ['--lang ts a.re -o out.txt', true],
    ['--lang js a.re.ts -o out.txt', false],
  ])('%s', async (args, isTyped) => {
    const { re2ts, read } = project({ 'a.re': WORDS, 'a.re.js': WORDS, 'a.re.ts': WORDS })
    await re2ts(args)
    expect(ANNOTATION.test(read(args.split(' ').at(-1)))).toBe(isTyped)
  })

  test('a TypeScript spec becomes JavaScript that runs, and maps to the spec', async () => {
    const { compileAndRun, node, at } = project({ 'src/a.re.ts': TYPED })
    expect(await compileAndRun('src/a.re.ts --source-map', 'lib/a.js')).toBe('7')
    expect((await node(['--enable-source-maps', 'lib/a.js', '?'])).stderr).toContain(`(${at('src/a.re.ts')}:7:44)`)
  })

  test('TypeScript that cannot be stripped is an error at its place in the spec', async () => {
    const { re2ts, list } = project({ 'a.re.ts': TYPED.replace('as Kind', 'as +') })
    const { status, stderr } = await re2ts('a.re.ts -o a.js')
    expect(stderr).toMatch(/^a\.re\.ts:6:34: error: .*\n5 \| .*\n6 \| .*as \+/)
    expect([status, list()]).toEqual([1, ['a.re.ts']])
  })
})

describe('--source-map', () => {
  const files = {
    'sr c#1/é.re': program('!include "rules.re";', `'a'`),
    'shared/rules.re': `\n  "a" { throw new Error() }`,
  }
  const args = ['--source-map', '-I', 'shared', 'sr c#1/é.re']

  test('sources are relative to the map, and Node follows them', async () => {
    const { re2ts, node, read, at } = project(files)
    await re2ts([...args, '-o', 'out/deep/a b.js'])
    const { file, sources } = JSON.parse(read('out/deep/a b.js.map'))
    expect([file, sources]).toEqual(['a b.js', ['../../sr c%231/é.re', '../../shared/rules.re']])
    const { stderr } = await node(['--enable-source-maps', 'out/deep/a b.js'])
    expect(stderr).toContain(`${at('shared/rules.re')}:2:15`)
    expect(stderr).toContain(`${at('sr c#1/é.re')}:12:13`)
  })

  test('is inline on standard output', async () => {
    const { re2ts, node, at } = project(files)
    fs.writeFileSync(at('out.js'), (await re2ts(args)).stdout)
    expect((await node(['--enable-source-maps', 'out.js'])).stderr).toContain(`${at('shared/rules.re')}:2:15`)
  })
})

describe('headers', () => {
  const spec = (configuration, type = '') => `import { start } from './state.js'
/*!header:re2c:on*/ export const start${type} = 1 /*!header:re2c:off*/
${program(`${configuration} [a-z] { out.push(start); continue }`, `'a'`)}`

  test('-t is relative to the working folder', async () => {
    expect(await project({ 'a.re': spec('') }).compileAndRun('a.re -t lib/state.js', 'lib/a.js')).toBe('1')
  })

  test('re2c:header is relative to the output, and wins over -t', async () => {
    const { compileAndRun, list } = project({ 'a.re': spec('re2c:header = "state.js";') })
    expect(await compileAndRun('a.re -t state.js', 'lib/a.js')).toBe('1')
    expect(list()).toEqual(['a.re', 'lib'])
  })

  test('a JavaScript header of a TypeScript spec has no types', async () => {
    expect(await project({ 'a.re.ts': spec('', ': number') }).compileAndRun('a.re.ts -t state.js')).toBe('1')
  })

  test('a header without a name is printed', async () => {
    expect((await project({ 'a.re': spec('') }).re2ts('a.re -o a.js')).stdout).toContain('export const start = 1')
  })
})

test('--depfile lists what was read, escaped for make', async () => {
  const { re2ts, read } = project({
    'my spec.re': program('!include "a#$.re"; !include "unicode_categories.re";', `''`),
    'lib/a#$.re': `"a" { continue }`,
  })
  await re2ts(['my spec.re', '-Ilib', '-o', 'out/a.js', '-t', 'out/h.js', '--depfile', 'a.d'])
  expect(read('a.d')).toBe('out/a.js out/h.js: my\\ spec.re lib/a\\#$$.re\nlib/a\\#$$.re:\n')
})

test.each(['words.re', 'a %#$=.re'])(
  'the Makefile in the manual follows %s, and goes on after it is renamed',
  (name) => {
    const { text } = blocksOf('docs/command.md').find(({ language }) => language === 'make')
    const spec = (included) => program(`!include "${included}";`, `'a'`)
    const rules = (result) => `"a" { out.push('${result}'); continue }`
    const Makefile = text.replace('npx re2ts', `'${process.execPath}' '${BIN}'`)
    const { cwd, at } = project({ Makefile, 'a.re': spec(name), [name]: rules('first') })
    function make(changes) {
      for (const file of fs.readdirSync(cwd)) fs.utimesSync(at(file), 1e9, 1e9)
      writeFiles(cwd, changes)
      execFileSync('make', ['-s', 'a.js'], { cwd })
      return execFileSync(process.execPath, ['a.js'], { cwd, encoding: 'utf8' })
    }
    expect(make({})).toBe('first\n')
    expect(make({ [name]: rules('second') })).toBe('second\n')
    fs.renameSync(at(name), at('names.re'))
    expect(make({ 'a.re': spec('names.re') })).toBe('second\n')
  },
)

describe('writing', () => {
  test.each([
    ['broken.re -o out.js', /^broken\.re:6:1: error/],
    ['missing.re -o out.js', /^re2ts: error: cannot read missing\.re: no such file or directory\n$/],
    ['folder -o out.js', /^re2ts: error: cannot read folder: .*directory\n$/],
    ['a.re -o out.js -t folder', /^re2ts: error: cannot write folder: it is a folder\n$/],
    ['a.re -o out.js --depfile a.re/a.d', /^re2ts: error: cannot write a\.re\/a\.d: not a directory\n$/],
    [`a.re -o out.js -t ${'x'.repeat(300)}`, /^re2ts: error: cannot write x+: name too long\n$/],
    ['a.re -o out.js -t ./out.js', /the output and the header are both/],
    ['a.re -o folder/../a.re', /the output folder\/\.\.\/a\.re would overwrite a file that is read/],
    ['a.re -o link.js', /would overwrite/],
    ['a.re -o missing/../a.re', /the output missing\/\.\.\/a\.re would overwrite/],
    ['a.re -o missing/deeper/../../link.js', /would overwrite/],
    ['a.re -o out.js --depfile missing/../folder/rules.re', /the depfile .* would overwrite/],
    ['a.re -o missing/../folder', /it is a folder/],
    ['a.re -o out.js --depfile missing/../out.js.map', /the source map and the depfile are both/],
    ['a.re -o out.js --depfile folder/rules.re', /the depfile folder\/rules\.re would overwrite/],
  ])('a failure changes no file: %s', async (args, message) => {
    const files = {
      'a.re': program('!include "folder/rules.re";', `''`),
      'broken.re': BROKEN,
      'folder/rules.re': '"a" { continue }',
      'out.js': 'old',
    }
    const { re2ts, read, list, at } = project(files)
    fs.symlinkSync('a.re', at('link.js'))
    const before = list()
    const { status, stderr } = await re2ts(`${args} --source-map`)
    expect(stderr).toMatch(message)
    expect([status, list()]).toEqual([1, before])
    expect(Object.keys(files).map(read)).toEqual(Object.values(files))
  })

  test('the file behind standard input is not overwritten', async () => {
    const { cwd, at, read } = project({ 'a.re': WORDS })
    const input = fs.openSync(at('a.re'))
    const child = spawn(process.execPath, [BIN, '-', '-o', 'a.re'], { cwd, stdio: [input, 'ignore', 'ignore'] })
    expect(await once(child, 'close')).toEqual([1, null])
    fs.closeSync(input)
    expect(read('a.re')).toBe(WORDS)
  })

  test('a reader of the old file keeps it whole, and its link and mode stay', async () => {
    const { re2ts, at, node } = project({ 'a.re': WORDS, 'real.js': 'old' })
    fs.chmodSync(at('real.js'), 0o750)
    fs.symlinkSync('real.js', at('link.js'))
    const old = fs.openSync(at('real.js'))
    expect((await re2ts('a.re -o link.js --verbose')).stderr).toBe('re2ts: wrote link.js\n')
    expect(fs.readFileSync(old, 'utf8')).toBe('old')
    fs.closeSync(old)
    expect([fs.readlinkSync(at('link.js')), fs.statSync(at('real.js')).mode & 0o777]).toEqual(['real.js', 0o750])
    expect((await node(['real.js'])).stdout).toBe('word ? word\n')
  })

  test('a `..` after a missing folder leads to its parent, and makes no folder', async () => {
    const { re2ts, list } = project({ 'a.re': WORDS })
    expect((await re2ts('a.re -o missing/../out.js')).status).toBe(0)
    expect(list()).toEqual(['a.re', 'out.js'])
  })

  test('links that lead in a circle through a missing folder are an error', async () => {
    const { re2ts, at } = project({ 'a.re': WORDS })
    fs.symlinkSync('missing/../out.js', at('out.js'))
    expect(await re2ts('a.re -o out.js')).toMatchObject({ status: 1, stderr: expect.stringContaining('in a circle') })
  })

  test.each(['SIGINT', 'SIGTERM'])('%s in the middle of writing leaves the files as they were', async (signal) => {
    const { cwd, at, list, read } = project({ 'a.re': WORDS, 'out.js': 'old' })
    // Nothing reads this pipe, so the run waits there.
    execFileSync('mkfifo', [at('pipe')])
    const child = spawn(process.execPath, [BIN, 'a.re', '-o', 'out.js', '--depfile', 'pipe'], { cwd })
    await expect.poll(() => list().length, { timeout: 30_000 }).toBe(4)
    child.kill(signal)
    expect(await once(child, 'close')).toEqual([null, signal])
    expect([list(), read('out.js')]).toEqual([['a.re', 'out.js', 'pipe'], 'old'])
  })

  test('a pipe that is closed early is no error', async () => {
    const { cwd } = project({ 'a.re': WORDS + `// ${'x'.repeat(2_000_000)}` })
    const child = spawn(process.execPath, [BIN, 'a.re'], { cwd })
    child.stdout.once('data', () => child.stdout.destroy())
    expect(await Promise.all([text(child.stderr), once(child, 'close')])).toEqual(['', [0, null]])
  })
})
