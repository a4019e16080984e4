// Which parts of a file are blocks, and which file an include means.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { parse } from '@babel/parser'
import { JavaScriptScanner, compile } from '#core/internal.ts'
import { afterAll, describe, expect, test } from 'vitest'
import { diagnose, load, wholeInput } from './support/run.js'

describe('comments in TSX are those that Babel finds', () => {
  const STATEMENTS = [
    'type Id = <T>(x: T) => T',
    'type Make = new <T>(x: Array<T>) => T',
    'type Nested = Array<<T>(x: T) => T> | (<T>(x: { a: T }) => <U>(y: U) => T)',
    'interface P { map?<T>(x: T): T }',
    'interface Q { <T>(x: T): T; <T>(x: { a: T }, y: T[]): T\n new <T>(x: T): T }',
    "interface R { <T>(x: T): 'it' }",
    'class C { delete<T>(x: T) { return x } static of<T>(x: T) {} }',
    'const o = { catch<T>(x: T) { return <T>(a)</T> }, return<T>(x: T) {} }',
    'const f = <T /* item */,>(x: T) => x',
    'const f = <T extends{ a: 1 }>(x: T) => x',
    'const f = <const T,>(x: T) => x, g = <T = string,>(x: T) => x',
    'const f = async <\n  T, // first\n  U\n>(x: T) => x',
    'const f = function <T>(x: T) {}, g = function* <T>(x: T) {}',
    'const x = globalThis.f?.<string[]>(1), y = f?.<T>(2)',
    'const x = of<T | null>(1), y = of<T>(2), z = of / 2',
    'const x = (a as B<C>) < d && e > f',
    'for (const x of <T>it\'s</T>) for (const { a } of /"/.exec(b)) ;',
    "const a = <T>(it's /* text */)</T>",
    "const a = <T>({count /* code */}): it's <b>(`)</b></T>",
    'const a = <T extends="x">\'</T>, b = <T extends>\'</T>, c = <T extends />',
    "const a = <const>'</const>, b = </* c */>'</>, c = <T /* c */ a>'</T>",
    "const a = <T>{(f as <T>(x: T) => T)(1)}'</T>",
    "const a = <List<T> a={1} {...b} c='>' d=<i>'</i>>// text</List>",
  ]
  // A closing tag further on must not make an element of what is none.
  const AFTER = '/* a */ const view = <T>don\'t /* b */</T>; /* c */ const text = "/* d */"'

  function comments(text) {
    const scanner = new JavaScriptScanner(text, 0, true)
    const starts = []
    for (let kind; (kind = scanner.next()) !== 'end';) if (kind === 'comment') starts.push(scanner.start)
    return { starts, depth: scanner.depth }
  }

  test.each(STATEMENTS)('%s', (statement) => {
    for (const other of ['', ...STATEMENTS]) {
      const text = `{ ${statement} }\n{ ${other} }\n${AFTER}`
      const tree = parse(text, { plugins: ['jsx', 'typescript'] })
      expect(comments(text), text).toEqual({ starts: tree.comments.map(({ start }) => start), depth: 0 })
    }
  })

  test('after thousands of signatures, each of which could open an element', () => {
    const text = `interface Many { ${'<T>(x: T): T\n'.repeat(20_000)} } /* end */`
    expect(comments(text)).toEqual({ starts: [text.length - 9], depth: 0 })
  })

  test('and a block after a generic function type is compiled', () => {
    const host = 'type Id = <T>(x: T) => T\n'
    const source = `${host}/*!re2c re2c:case-insensitive = 1; */ ${wholeInput('"if" { emit(1) }')} // </T>`
    const { code } = compile(source, { filename: 'spec.re.tsx', language: 'js' })
    expect(new Function(`${code.replace(host, '')}\nreturn scan('IF')`)()).toEqual(['1 IF'])
  })
})

test.each([
  ['js', 'x = `a ${b}', '5', 'template'],
  ['js', 'x = `a ${`b', '10', 'template'],
  ['ts', 'x = 1 /* a', '7', 'comment'],
  ['tsx', 'x = <p><br></p>', '5', 'JSX element'],
])('a %s file that ends in %s is an error only if that hides a block', (extension, host, column, what) => {
  const diagnoseWith = (rest) => diagnose(`/*!re2c */\n${host}${rest}`, { filename: `spec.re.${extension}` })
  expect(diagnoseWith(what === 'comment' ? '\n%{max %}' : '\n/*!max:re2c*/')).toEqual([
    `2:${column} error syntax: this ${what} is never closed, so it would hide the block after it`,
  ])
  expect(diagnoseWith('')).toEqual([])
})

describe('a comment that nearly starts like a block', () => {
  const MESSAGE = 'misspelt-marker: this is only a comment, so it generates nothing; a block starts with exactly'
  test.each(['/* !re2c', '/**!re2c', '/*! re2c', '/*re2c', '/*!re2ts', '/*!RE2C'])('%s', (marker) => {
    const source = `${marker} "a" { } * { } $ { } */`
    expect(diagnose(source)).toEqual([`1:1 warning ${MESSAGE} \`/*!re2c\``])
    expect(diagnose(source, { warnings: { 'misspelt-marker': 'off' } })).toEqual([])
  })

  test('keeps its kind, and may have errors of its own', () => {
    expect(diagnose('/*!max:re2c1 */')).toEqual([`1:1 warning ${MESSAGE} \`/*!max:re2c\``])
    expect(diagnose('/* !re2c\n "a { } */')).toEqual([`1:1 warning ${MESSAGE} \`/*!re2c\``])
  })

  test.each([
    '/*! re2ts v1.0 | MIT */',
    '/** re2c writes this. */',
    '/* re2c */',
    '/* use re2c here */',
    '"/* !re2c */"',
  ])('is not %s', (text) => expect(diagnose(text)).toEqual([]))
})

describe('an include through a symbolic link', () => {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), 're2ts-links-'))
  afterAll(() => fs.rmSync(root, { recursive: true }))
  for (const [name, text] of Object.entries({
    'library/grammar/rules.re': '!include "../common.re";',
    'library/grammar/twin.re': '!include "../same.re";',
    'library/grammar/absent.re': '!include "../only-here.re";',
    'library/grammar/loop.re': '!include "../grammar/loop.re";',
    'library/common.re': 'digit = [0-9];',
    'library/same.re': '!include "common.re";',
    'app/common.re': 'digit = [a-z];',
    'app/same.re': '!include "common.re";',
    'app/only-here.re': 'digit = [a-z];',
  })) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true })
    fs.writeFileSync(path.join(root, name), text)
  }
  fs.symlinkSync('../library/grammar', path.join(root, 'app/linked'))
  const options = { filename: `${root}/app/spec.re.js`, readFile: (file) => fs.readFileSync(file) }
  const including = (file) => wholeInput(`!include "${file}"; digit { emit('digit') }`)

  test.each(['linked/rules.re', 'linked/twin.re'])('reads the file that the system means: %s', (file) => {
    expect(load(including(file), options)('7a')).toEqual(['digit 7', '? a'])
    expect(compile(including(file), options).dependencies).toContain(`${root}/app/linked/../common.re`)
  })

  test('does not fall back on the file that the text of the path means', () => {
    expect(diagnose(including('linked/absent.re'), options)).toEqual([
      expect.stringContaining('cannot find "../only-here.re"'),
    ])
  })

  test('can be a cycle', () => {
    expect(diagnose(including('linked/loop.re'), options)).toEqual([
      expect.stringContaining('these files include each other'),
    ])
  })

  test('and without a link, a file goes by its plain path', () => {
    expect(compile(including('../library/common.re'), options).dependencies).toEqual([`${root}/library/common.re`])
  })

  test('and a `readFile` that throws at unknown names need not know `..`', () => {
    const readFile = (file) => {
      if (file !== 'lib/digit.re') throw new Error('unknown')
      return 'digit = [0-9];'
    }
    expect(load(including('../lib/digit.re'), { filename: 'src/spec.re.js', readFile })('7')).toEqual(['digit 7'])
  })
})
