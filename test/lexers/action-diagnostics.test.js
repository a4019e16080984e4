// What the compiler says of moves, empty matches, keywords, groups, joins, remembered text and back-references.
import { buildLexer, compile, CompileError } from 're2ts'
import { describe, expect, test } from 'vitest'
import { IMPORT } from './support.js'

const r = String.raw

function diagnosticsOf(source) {
  try {
    return compile(IMPORT + source, { filename: 'a.re.ts' }).diagnostics
  } catch (error) {
    if (!(error instanceof CompileError)) throw error
    return error.diagnostics
  }
}

/** `‸` marks the place of the only diagnostic. */
function expectAt(marked, fields, message) {
  const place = { line: 2, column: marked.indexOf('‸') + 1 }
  expect(diagnosticsOf(marked.replace('‸', ''))).toMatchObject([
    { ...fields, ...place, message: expect.stringContaining(message) },
  ])
}

const ERROR = { severity: 'error' }
const ruleWith = (options) => `lexer.states({ main: { a: { ${options} } } })`

test.each([
  ...['0', '-1', '1.5', 'Infinity', `'any'`, 'null'].map((pop) => [
    `match: 'a', pop: ‸${pop}`,
    "`pop` is `true`, a count from 1, or `'all'`",
  ]),
  [`match: 'a', push: ['main', ‸'mian']`, 'there is no state `mian`; did you mean `main`'],
  [`match: 'a', push: [‸['main']]`, 'expected the name of a state, not an array'],
  [`match: 'a', next: ‸['main']`, 'expected the name of a state, not an array'],
  [`match: ‸''`, 'can match empty text, which is no token; remove it, or give the rule `pop`, `next` or `push`'],
  [`match: ‸/$/, pop: false, push: []`, 'can match empty text'],
  [`match: ‸/(a*)/, remember: 1`, 'can match empty text'],
  [`match: ‸/(a*)/, recall: 1`, 'can match empty text'],
  [`match: 'a', pop: true, longer: [‸'a']`, 'the longest match wins anyway; remove `longer`'],

  [r`match: /\w+/, keywords: ‸'if'`, 'expected an array of words, or an object with patterns for each type'],
  [r`match: /\w+/, keywords: ['if', ‸/in/]`, 'for patterns, write `{ keyword: [/…/] }`'],
  [r`match: /\w+/, keywords: { keyword: ‸1 }`, 'a pattern is a string'],
  [r`match: /\w+/, keywords: { keyword: ‸/\bif/ }`, 'remove its assertions'],
  [r`match: /\w+/, keywords: [‸'error']`, 'the keyword `error` would have the same type as other tokens'],
  [r`match: /\w+/, keywords: ['if', ‸'a']`, 'as in `keywords: { keyword: "a" }`, or rename the other'],

  [`match: 'a', groups: ‸['x']`, '`groups` needs a single RegExp; write `match` as one'],
  [`match: [/(a)/, /(b)/], remember: ‸1`, '`remember` needs a single RegExp; write a rule for each pattern'],
  ['match: re`"a"`, recall: ‸1', '`recall` needs a single RegExp'],
  [`match: /(a)/, groups: ‸'x'`, 'expected an array of types, one for each capture group, not a string'],
  [`match: /(a)/, groups: [‸1]`, 'expected the type of a group, or `null`, not the number 1'],
  [`match: /(a)/, groups: ['x', ‸'y']`, '`groups` names group 2, but this RegExp has one capture group'],
  [`match: /(?:a)/, remember: ‸1`, '`remember` names group 1, but this RegExp has no capture groups'],
  [`match: /(a)(b)/, recall: ‸3`, '`recall` names group 3, but this RegExp has 2 capture groups'],
  [`match: /(a)/, remember: ‸0`, '`remember` is the number of a capture group, counted from 1'],
  [`match: /(?<name>a)/, recall: ‸'name'`, '`recall` is the number of a capture group'],
  [`match: /(a){1,2}/, groups: [‸'x']`, 'which is repeated; put the repetition inside the group'],
  [`match: /(?:(a)b)+/, remember: ‸1`, 'which is repeated'],
  [`match: /a(?=(b))/, groups: [‸'x']`, 'which stands in a lookaround; move it out'],
  [`match: /(?<=(b))a/, recall: ‸1`, 'which stands in a lookaround'],
  [`match: /(a(b))/, groups: ['x', ‸'y']`, 'stands inside group 1; give one of the two `null`'],
  [`match: /a(b)?/, remember: ‸1`, 'takes no part in some matches; write a rule for each case'],
  [`match: /a|(b)/, recall: ‸1`, 'takes no part in some matches'],
  [`match: /(a(b))/, recall: ‸1`, 'holds another capture group, an assertion or a back-reference'],
  [r`match: /(a\b)/, recall: ‸1`, 'holds another capture group, an assertion'],

  [`match: /(a)/, keywords: ['x'], groups: ‸['y']`, 'both `keywords` and `groups`; give the keywords a rule'],
  [`match: 'a', keywords: ['x'], join: ‸'y'`, 'both `keywords` and `join`; give the keywords a rule'],
  [`match: /(a)/, groups: ['x'], join: ‸'y'`, 'both `groups` and `join`; write a rule for each part'],
  [`match: 'a', join: 'x', type: ‸'y'`, '`join` names the type, so remove `type`'],
  [`fallback: true, join: 'x', skip: ‸true`, 'both `join` and `skip`'],
  [`match: 'a', join: ‸true`, 'expected the name of a type, not `true`'],
  [`fallback: true, pop: ‸true`, 'a fallback cannot have `pop`, only `skip`, `type` and `join`'],
  [`fallback: true, keywords: ‸['x']`, 'a fallback cannot have `keywords`'],
  [`match: /(a)/, ‸remeber: 1`, 'did you mean `remember`'],

  [r`match: /(a)(=*)‸\2/`, 'at most 256 texts; split the rule in two: one with `remember: 2`'],
  [r`match: /(?=(a))‸\1/`, 'cannot refer back to a group in a lookahead; move the group out'],
  [r`match: /(?<=(a))b‸\1/`, 'cannot refer back to a group in a lookbehind'],
  [r`match: /(a)‸\1/, recall: 1`, 'cannot refer back to recalled text'],
])('refuses the rule { %s }', (options, message) => expectAt(ruleWith(options), ERROR, message))

test.each([
  [`lexer({ a: { match: '', pop: ‸'all' } })`, '`pop` needs states; use `lexer.states`'],
  [`lexer({ a: ‸() => 1 })`, 'use `keywords`, `groups`, or `remember` and `recall`, or else a block'],
  [`lexer({ string: '"', name: { match: /[a-z]+/, keywords: [‸'string'] } })`, 'the keyword `string` would'],
  [`lexer({ a: { match: /(1)/, groups: ['do'] }, b: { match: /[a-z]+/, keywords: [‸'do'] } })`, 'the keyword `do`'],
])('refuses %s', (marked, message) => expectAt(marked, ERROR, message))

test.each([
  `match: 'a', pop: 1, next: 'main', push: []`,
  `match: [/(a){1}/], remember: 1, recall: 1, groups: ['x']`,
  `match: /(a)?(b)|c/, groups: ['x', 'y']`,
  `match: /(a(b)+)(?=(c))/, groups: ['x', null, null]`,
  `match: /((?:a|b)+)/, recall: 1`,
  `match: /[a-z]+/, keywords: ['a'], skip: true`,
  `match: /[a-z]+/, keywords: { error: 'error' }`,
  `match: 'a', join: 'x', skip: false, type: undefined`,
])('takes the rule { %s }', (options) => expect(diagnosticsOf(ruleWith(options))).toEqual([]))

test('reports each wrong rule on its own line', () => {
  const source = `lexer.states({ main: {\n  a: { match: 'a', pop: 0 },\n  b: { match: 'b',\n    recall: 1 },\n} })`
  expect(diagnosticsOf(source).map(({ line, column }) => `${line}:${column}`)).toEqual(['3:25', '5:13'])
})

test('`buildLexer` names the option that is wrong', () => {
  expect(() => buildLexer.states({ s: { a: { match: 'a', pop: 0 } } })).toThrow(/^states\.s\.a\.pop:1:1: error: `pop`/)
  expect(() => buildLexer({ a: { match: /(a)/, groups: [null, 'x'] } })).toThrow(
    /^rules\.a\.groups\[1\]:1:1: .*group 2/,
  )
})

describe('warnings', () => {
  const inner = (rules, options = '{}') => `lexer.states({ main: {}, inner: { ${rules} } }, ${options})`
  const WARNINGS = [
    [
      'empty-match-first',
      inner(`gap: { match: ‸/ */, pop: true }, word: /[a-z]+/`),
      "it wins over the longer match of `word`; move it behind that, make a part of it required, or give it `longer: ['word']`",
    ],
    [
      'empty-match-first',
      inner(`gap: { match: ‸[' ', ''], pop: true, longer: ['a'] }, a: 'a', b: 'b'`),
      'the longer match of `b`',
    ],
    ['empty-circle', `lexer.states({ a: { x: { match: ‸'', push: 'a' } } })`, 'in a circle from `a` to `a`'],
    [
      'empty-circle',
      `lexer.states({ a: { x: { match: ‸'', next: 'b' } }, b: { y: 'y', z: { match: /z*/, next: 'a' } } })`,
      'from `a` to `b` to `a`, and are then ignored; let one of these rules take text',
    ],
    [
      'empty-circle',
      `lexer.states({ a: { x: { match: ‸'', push: ['b', 'b'] } }, b: { y: { match: '', pop: true } } })`,
      'from `a` to `b` to `b` to `a`',
    ],
    ['unreachable-literal', `lexer({ a: { match: /[a-z]+/, keywords: ['if', ‸'IN'] } })`, '"IN" is never a keyword'],
    ['unreachable-literal', `lexer({ a: 'if', b: { match: /[a-z]+/, keywords: [‸'if'] } })`, '`b` never wins with'],
    ['unreachable-literal', `lexer({ a: { match: /[a-z]+/, keywords: { x: /i./, y: ‸'if' } } })`, 'an earlier keyword'],
  ]

  test.each(WARNINGS)('%s: %s', (code, marked, message) => {
    expectAt(marked, { severity: 'warning', code }, message)
    const ignored = marked.replace(/\w+: \{ match: (?!.*match.*‸)(?=.*‸)/, `\n// re2ts-ignore ${code}\n$&`)
    expect(diagnosticsOf(ignored.replace('‸', ''))).toEqual([])
  })

  test.each([
    inner(`word: /[a-z]+/, gap: { match: / */, pop: true }`),
    inner(`gap: { match: / */, pop: true, longer: ['word'] }, word: /[a-z]+/`),
    inner(`gap: { match: / */, pop: true }, word: /[a-z]+/`, `{ order: 'first' }`),
    inner(r`exit: { match: /(?=\))/, pop: true }, any: /./`),
    inner(r`end: { match: /;|$/, pop: true }, word: /[a-z]+/`),
    inner(`same: { match: /( *)/, recall: 1, pop: true }, word: /[a-z]+/`),
    inner(`exit: { match: '', pop: true }`),
    `lexer.states({ a: { x: { match: '', next: 'b' } }, b: { y: { match: /(?=y)/, next: 'a' } } })`,
    `lexer.states({ a: { x: { match: '', next: 'b' } }, b: { y: { match: '', pop: true } } })`,
    `lexer.states({ a: { x: { match: '', next: 'b' } }, b: { y: { match: /( *)/, recall: 1, next: 'a' } } })`,
    `lexer({ a: { match: /[a-z]+/, keywords: { x: [/i./, 'if'], y: ['do', 'do'] } } })`,
    `const keywords = ['if', 'IF']; lexer({ a: { match: /[a-z]+/, keywords }, b: { match: /[A-Z]+/, keywords } })`,
  ])('none for %s', (source) => expect(diagnosticsOf(source)).toEqual([]))
})
