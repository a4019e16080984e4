// The tokens to match are those that acorn's parser sees. Its tokenizer alone has to guess at a `/` too.
import { parse, tokenizer } from 'acorn'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { SLOW } from '../support/slow.js'
import { damaged, expectSameList, forAll, loadExample, readInstalled, textOf } from './support.js'

const { Scanner, tokenize } = await loadExample('javascript')

const LABELS = { name: 'name', privateId: 'privateName', string: 'string', regexp: 'regexp' }

function typeOf({ type, value }) {
  if (type.keyword) return 'name'
  if (type.label === 'num') return typeof value === 'bigint' ? 'bigint' : 'number'
  return LABELS[type.label] ?? 'punctuator'
}

/** Runs acorn. It has three tokens for each piece of a template: the text, and the delimiter on each side. */
function acorn(read, text, sourceType) {
  const list = []
  let previous
  let opening
  const onToken = (token) => {
    const { label } = token.type
    if (label === 'template' || label === 'invalidTemplate') {
      opening = previous
      list.pop()
    } else if (opening) {
      const types = text[opening.start] === '`' ? ['template', 'templateHead'] : ['templateTail', 'templateMiddle']
      list.push(`${types[label === '`' ? 0 : 1]} ${opening.start} ${token.end}`)
      opening = undefined
    } else if (label !== 'eof') list.push(`${typeOf(token)} ${token.start} ${token.end}`)
    previous = token
  }
  const comments = []
  const onComment = (_isBlock, _text, start, end) => comments.push(`comment ${start} ${end}`)
  read(text, { ecmaVersion: 'latest', sourceType, onToken, onComment })
  return [...list, ...comments]
}

/** Keywords count as names here, because acorn's differ from the reserved words. */
function actual(text, sourceType) {
  const list = []
  const comments = []
  for (const { type, start, end } of tokenize(text, sourceType)) {
    ;(type === 'comment' ? comments : list).push(`${type === 'keyword' ? 'name' : type} ${start} ${end}`)
  }
  return [...list, ...comments]
}

const check = (text, sourceType = 'script') => expectSameList(actual(text, sourceType), acorn(parse, text, sourceType))
const show = (text, sourceType) =>
  Array.from(tokenize(text, sourceType), ({ type, start, end }) => `${type} ${text.slice(start, end)}`)

/** What acorn makes of a text, or nothing if it finds an error. */
function attempt(read, text, sourceType) {
  try {
    return acorn(read, text, sourceType)
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error
    return undefined
  }
}

test.each([
  ['typescript/lib/_tsc.js', 'script'],
  ['rollup/dist/es/shared/node-entry.js', 'module'],
  ['vite/dist/node/chunks/node.js', 'module'],
  ['chevrotain/lib/chevrotain.min.mjs', 'module'],
  ['css-tree/dist/csstree.js', 'script'],
  ['acorn/dist/acorn.mjs', 'module'],
])('agrees with acorn on %s', SLOW, (file, sourceType) => check(readInstalled(file), sourceType), 30_000)

describe('a slash', () => {
  test.each([
    'a / b / c; a /= b / c; 1 / b / c; "" / b / c; `` / b / c; /a/ / b / c; a[0] / b / c; (a) / b / c',
    'this / b / c; null / b / c; a.if / b / c; a?.return / b / c; a.while(b) / c / d; of / b / c',
    'a = /b/; f(/=/, [/b/]); a ? /b/ : /c/; a => /b/; typeof /b/; [.../b/]; `${/b/}${/c/}`',
    'if (f(a)) /b/; else /c/; while (a) /b/; for (;;) /b/; with (a) /b/; do /a/; while (b) /c/',
    'if /* a */ (b) /c/; a. /* b */ in / c / d',
    'for (a of /b/) /c/; for (of of /b/); for (of / a / b; ; ); for (const [a] of /b/); for (const {a} of /b/);',
    'async function* f() { for await (a of /b/) /c/; await /b/; yield /b/; await (a) / b / c; return /b/ }',
    '{} /a/; function f() {} /a/; class A { #a = this.#a / b / c } /a/',
    'a++ / b / c; a-- / b / c; ++/a/.lastIndex; a\n++/b/.lastIndex; a /*\n*/ --/b/.lastIndex',
    '/[/]\\/[\\]/]/giu',
  ])('%s', (text) => check(text))

  test.each([
    ['x = {} / 2 / y', 'regexp'],
    ['x = function () {} / 2 / y', 'regexp'],
    ['x = class {} / 2 / y', 'regexp'],
    ['yield / 2 / y', 'regexp'],
    ['await / 2 / y', 'regexp'],
    ['let x\n/a/.test(y)', 'punctuator'],
    ['for (let of of /a/);', 'punctuator'],
    ['a: for (;;) { break a\n/a/.test(y) }', 'punctuator'],
  ])('is misread in %j, as the example says, unless a parser helps', (text, guess) => {
    const slash = text.indexOf('/')
    expect([...tokenize(text, 'script')].find(({ start }) => start === slash).type).toBe(guess)

    const scanner = new Scanner(text, 'script')
    const helped = []
    for (let type; (type = scanner.next());) {
      helped.push(`${type === 'keyword' ? 'name' : type} ${scanner.start} ${scanner.end}`)
      if (scanner.end === slash - 1) scanner.expectsOperand = guess !== 'regexp'
    }
    expect(helped).toEqual(acorn(parse, text, 'script'))
  })
})

test('knows the reserved words, but after a dot or with an escape', () => {
  const words = `await break case catch class const continue debugger default delete do else enum export extends false
    finally for function if import in instanceof new null return super switch this throw true try typeof var void while
    with yield`.split(/\s+/)
  expect(show(words.join(' '))).toEqual(words.map((word) => `keyword ${word}`))
  expect(show('let of iff \\u0069f .if').filter((token) => !token.startsWith('name'))).toEqual(['punctuator .'])
})

test('has comments in the style of HTML in a script only', () => {
  const text = '--> a\nb <!--c\n/**/ --> d\ne-->f'
  check(text)
  expect(show(text, 'script').filter((token) => token.startsWith('comment'))).toHaveLength(4)
  check('b <!--c; e-->f', 'module')
})

test('has a hashbang at the start only', () => {
  expect(show('#!a b\n#!c')).toEqual(['comment #!a b', 'invalid #', 'punctuator !', 'name c'])
})

test('goes on after what is no token', () => {
  expect(show('3in 1_ "\\x" @ \'a\n= /[/\n`${)}` `a\\')).toEqual([
    'invalid 3in',
    'invalid 1_',
    'invalid "\\x"',
    'invalid @',
    "invalid 'a",
    'punctuator =',
    'invalid /[/',
    'templateHead `${',
    'punctuator )',
    'templateTail }`',
    'invalid `a\\',
  ])
  expect(show('a /* b')).toEqual(['name a', 'invalid /* b'])
})

const NUMBERS = [...'00178_9..eE+-nxXbBoaf ']
const STRINGS = [
  ...'\\\\\\xu{}0189aF\n\r\u2028😀',
  '\\u{10FFFF}',
  '\\u{110000}',
  '\\u0041',
  '\uD83D',
  '\\"',
  "\\'",
  '\r\n',
]
const PUNCTUATORS = [...'.?=<>!+-*%&|^~:;,[] 5a\n', '<!--', '-->']
const NAMES = [...'a$_1#é𐐀😀·℘\u200D\u00A0\u2003\uFEFF\u180E\u0085\v\u2029 ', '\\u0061', '\\u{10400}', '\\u{61', '\\']
const TEMPLATES = [...'``$\\{}a\n', '${a}', '${{}}', '${`', '`}', '\\u']
const REGEXPS = [...'//[]\\a*\n g', '/*', '*/', '//']
const ALL = [...NUMBERS, ...STRINGS, ...PUNCTUATORS, ...NAMES, ...TEMPLATES, ...REGEXPS, ...'()"\'']

/** acorn's tokenizer leaves some of the numbers that touch a digit or a name, such as `0n0`, to its parser. */
function readTokens(text, options) {
  for (const { type, end } of tokenizer(text, options)) {
    if (type.label === 'num' && /[\w\\]/.test(text[end])) throw new SyntaxError('something touches a number')
  }
}

// A module is strict, which makes early errors of some numbers and escapes.
test.each([
  ['numbers', 'script', textOf(NUMBERS, 8)],
  [
    'strings',
    'script',
    fc.tuple(fc.constantFrom('"', "'"), textOf(STRINGS, 6)).map(([quote, text]) => quote + text + quote),
  ],
  ['names', 'script', textOf(NAMES, 5)],
  ['punctuators', 'script', textOf(PUNCTUATORS, 8)],
  ['punctuators', 'module', textOf(PUNCTUATORS, 8)],
])('random %s in a %s are tokens exactly where they are for acorn', (_, sourceType, texts) =>
  forAll(texts, 4000, (line) => {
    // acorn splits a `?.` at the very end.
    const text = `${line} `
    const expected = attempt(readTokens, text, sourceType)
    const found = actual(text, sourceType)
    if (expected) expectSameList(found, expected)
    else expect(found.join()).toContain('invalid')
  }),
)

test.each([
  ['templates', textOf(TEMPLATES, 8).map((text) => `f\`${text}\``)],
  ['regular expressions and comments', textOf(REGEXPS, 8).map((text) => `/${text}/`)],
  ['damaged files', damaged(readInstalled('graphql/language/blockString.js'), ALL)],
])('agrees on the random %s that parse', (_, texts) =>
  forAll(texts, 500, (text) => {
    fc.pre(attempt(parse, text, 'script') !== undefined)
    check(text)
  }),
)

test('leaves nothing but white space between the tokens of any text', () => {
  forAll(textOf(ALL, 30), 3000, (text) => {
    let rest = ''
    let at = 0
    for (const { start, end } of tokenize(text, 'script')) {
      expect(at <= start && start < end && end <= text.length).toBe(true)
      rest += text.slice(at, start)
      at = end
    }
    expect((rest + text.slice(at)).trim()).toBe('')
  })
})
