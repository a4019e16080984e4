// Generated code leaves the meaning of the user's module alone.
import vm from 'node:vm'
import { compile } from '#core/index.ts'
import { transformSync } from 'esbuild'
import { describe, expect, test } from 'vitest'
import { BACKENDS, diagnose, load, wholeInput, words } from './support/run.js'

const codeOf = (source, options) => compile(source, { filename: 'spec.re.js', ...options }).code
const NAME = '[a-zA-Z_] [a-zA-Z_0-9]* { emit("name") }'

describe.each(BACKENDS)('%s', (backend) => {
  const GLOBALS = 'Object Math Error RangeError TypeError Uint8Array Uint16Array Int32Array Array undefined'.split(' ')
  const declared = `const ${GLOBALS.map((name) => `${name} = 0`).join()}\n`

  test('globals may be shadowed', () => {
    const keywords = words(400).map((word, i) => `"${word}" { emit(${i}) }`)
    const scan = load(declared + wholeInput(`${keywords.join('\n')} ${NAME} "<" [^>]* ">" { }`), { backend })
    expect(scan(`${words(8)[7]} x_1`)).toEqual([`7 ${words(8)[7]}`, '?  ', 'name x_1'])
    expect(scan('<'.repeat(200))).toHaveLength(200)
  })

  test.each([
    ['"a" { } $ { }', Error, 'no rule'],
    ['re2c:yyfill:enable = 0; [^]* "!" { } * { }', RangeError, 'ran past'],
    ['re2c:encoding:utf8 = 1; * { } $ { }', TypeError, 'Uint8Array'],
    ['re2c:eof = 0; re2c:YYPEEK = "at"; * { } $ { }', TypeError, 'Uint8Array'],
  ])('and the scanner still throws real errors: %s', (rules, type, message) => {
    const scan = load(`${declared}function scan(yyinput, yycursor = 0, yymarker = 0) { /*!re2c ${rules} */ }`, {
      backend,
    })
    expect(() => scan('b')).toThrow(type)
    expect(() => scan('b')).toThrow(message)
  })

  test('classic scripts can share a page', () => {
    const page = vm.createContext()
    vm.runInContext(codeOf(wholeInput(NAME).replace('scan', 'first'), { backend }), page)
    vm.runInContext(codeOf(wholeInput('[aeiou_0-9%]+ { emit("vowels") }').replace('scan', 'second'), { backend }), page)
    expect(vm.runInContext(`first('xyz') + ', ' + second('a%e')`, page)).toBe('name xyz, vowels a%e')
  })
})

test('`globalThis` may be shadowed too', () => {
  expect(load(`const globalThis = 0, isObject = Object.is\n${wholeInput(NAME)}`)('ab')).toEqual(['name ab'])
})

describe('a directive stays one', () => {
  const STRICT = 'const isStrict = (function () { return this === undefined })()'
  test.each([
    `/*!re2c digit = [0-9]; */\n'use strict'\n${STRICT}`,
    `// A comment.\n/*!ignore:re2c*/ /*!rules:re2c "a" { } */ 'use client'; /*!re2c a = "a"; */ "use strict"\n${STRICT}`,
    `/*!max:re2c*/\n/*!conditions:re2c*/ 'use strict'\n${STRICT}; YYMAXFILL`,
    `const isStrict = (function () {\n/*!max:re2c*/\n'use strict'\nreturn this === undefined && YYMAXFILL > 0 })()`,
  ])('%s', (head) => {
    const code = codeOf(`${head}\n${wholeInput(NAME)}`)
    expect(new Function(`${code}\nreturn [isStrict, scan('ab')]`)()).toEqual([true, ['name ab']])
  })

  test('and a string that is none stays where it is', () => {
    expect(load(`const scan = [/*!max:re2c format = "@@,"; */ 'use it'\n]`)).toEqual([1, 'use it'])
  })
})

test.each([
  ['return /*!re2c re2c:api = simple; */ 1', 1],
  ['return/*!ignore:re2c*/1', 1],
  ['return 3 -/*!re2c a = "a"; */-1', 4],
  ['return /*!re2c\n a = "a"; */ 1', undefined],
  ['return /*!ignore:re2c\n*/ 1', undefined],
])('a block that generates nothing is the comment that it looks like: %s', (body, expected) => {
  expect(load(`function scan() { ${body} }`)()).toBe(expected)
})

test('merged actions run once, with their own literals, when types are stripped', () => {
  const all = words(900)
  const source = wholeInput(
    `${all.map((word, i) => `"${word}" { emit('${word}!', ${i}, [${i}]) }`).join('\n')} " " { }`,
  )
  const { code } = transformSync(codeOf(source, { filename: 'spec.re.ts' }), { loader: 'ts' })
  expect(code).toContain('yy_values')
  expect(new Function(`${code}; return scan`)()(all.join(' '))).toEqual(
    all.map((word, i) => `${word}! ${word} ${i} ${i}`),
  )
})

describe('the cursor', () => {
  const spec = (head, inside = '', config = '') =>
    `${head}\nexport function scan(yyinput) {\n  ${inside}\n  /*!re2c ${config} * { } $ { } */\n}`

  test.each([
    [spec('', 'const yycursor = 0'), /^3:9 warning cursor: the block at line 4 moves `yycursor`.*`let`/],
    [spec('const { a: [at] } = x', '', 're2c:YYCURSOR = at;'), /^1:13 warning cursor: .* moves `at`/],
    [spec('import { yycursor } from "x"'), /^1:10 warning cursor/],
    [spec(''), /^4:3 warning cursor: this block needs the variable `yycursor`; add `let yycursor = 0`/],
    [spec('function other() { let yycursor = 0 }', '{ let yycursor }'), /^4:3 warning cursor/],
  ])('draws a warning in %s', (source, expected) => {
    expect(diagnose(source)).toEqual([expect.stringMatching(expected)])
  })

  test.each([
    spec('const yycursor = 0', 'let yycursor = 1'),
    spec('const yycursor = 0', '{ var yycursor }'),
    spec('const yycursor = 0').replace('yyinput', '{ yyinput, yycursor }'),
    spec('globalThis.yycursor = 0'),
    spec('const a = 1').replace('export ', ''),
    spec('const yycursor = 0', '', 're2c:api = record;'),
    spec('', '', 're2c:YYCURSOR = "this.at";'),
    spec('/*!max:re2c format = "let yycursor = 0;"; */'),
    spec('/*!include:re2c "state.re" */'),
  ])('is accepted in %s', (source) => {
    expect(diagnose(source, { readFile: () => 'let yycursor = 0' })).toEqual([])
  })
})
