// `yytext` and `yystart`.
import { compileInDetail } from '#core/internal.ts'
import { describe, expect, test } from 'vitest'
import { SLOW } from '../support/slow.js'
import { BACKENDS, diagnose, load, words } from './support/run.js'

const spec = (rules, { head = '', inside = '', all = '' } = {}) => `${head}
function scan(yyinput) {
  let yycursor = 0, yycond = 0
  const out = []
  ${inside}
  for (;;) {
    /*!re2c
${rules}
      ${all} * { }
      ${all} $ { return out }
    */
  }
}`
const BOTH = '{ out.push(yytext, yystart) }'
const codeOf = (source) => compileInDetail(source, { filename: 'a.re.js' }).code

describe.each(BACKENDS)('with the back end %s', (backend) => {
  const scan = (source, input) => load(source, { backend })(input)

  test('they are the text of the match and where it starts, also after backing up', () => {
    expect(scan(spec(`[0-9]+ ("." [0-9]+)? | "😀" ${BOTH}`), 'a12.b😀3.5')).toEqual(['12', 1, '😀', 5, '3.5', 7])
  })

  test('a trailing context is no part of the text', () => {
    expect(scan(spec(`[a-z]+ / " "* "(" ${BOTH}`), '1fn  (')).toEqual(['fn', 1])
  })

  test('after `:=>`, a match starts anew', () => {
    expect(scan(spec(`<a> " "+ :=> b\n<b> [a-z]+ => a ${BOTH}`, { all: '<*>' }), '  ab c')).toEqual(['ab', 2, 'c', 5])
  })

  test('hooks have them, and so has a closure that outlives its token', () => {
    const rules = `!pre_rule { out.push(yystart) }\n[a-z]+ { out.push(() => yytext) }`
    const found = scan(spec(rules), 'ab c').map((each) => (typeof each === 'function' ? each() : each))
    expect(found).toEqual([0, 'ab', 2, 3, 'c', 4])
  })

  test('moving the cursor in the action does not change them', () => {
    expect(scan(spec(`"ab" { yycursor--; out.push(\`\${yytext}\`, { yystart }) }`), 'ab')).toEqual([
      'ab',
      { yystart: 0 },
    ])
  })

  test('on an array, the text is a slice of it', () => {
    const [bytes] = scan(spec(`re2c:encoding:utf8 = 1; "é" ${BOTH}`), new TextEncoder().encode('aé'))
    expect(bytes).toEqual(Uint8Array.of(0xc3, 0xa9))
    expect(scan(spec(`re2c:encoding:utf32 = 1; "😀" ${BOTH}`), [1, 0x1f600])).toEqual([[0x1f600], 1])
  })
})

test('they hold with hashed keywords, merged actions and an automaton in a function of its own', SLOW, () => {
  const list = words(1500)
  for (const action of [
    (i) => `out.push(${i}, yytext, yystart)`,
    (i) => `const n = ${i}; out.push(n, yytext, yystart)`,
  ]) {
    const source = spec(`${list.map((word, i) => `"${word}" { ${action(i)} }`).join('\n')}\n[a-z]+ ${BOTH}`)
    expect(codeOf(source)).toMatch(action(0).startsWith('const') ? /function yy_scan/ : /yy_values/)
    expect(load(source)(` ${list[700]} qqqqqqqqqqq`)).toEqual([700, list[700], 1, 'qqqqqqqqqqq', list[700].length + 2])
  }
})

test('only an action that uses one pays for it', () => {
  expect(codeOf(spec(`"a" { out.push({ yytext: 1 }.yytext, 'yystart') }`))).not.toMatch(/yy_start|slice/)
  const code = codeOf(spec(`"a" { out.push(yystart) }\n"b" { out.push(yytext) }\n"c" { }`))
  expect([code.match(/let yystart/g).length, code.match(/\.slice\(/g).length]).toEqual([1, 1])
})

test.each([
  ['a constant of the file', { head: `const yytext = 'mine'` }],
  ['a function that is declared later', { inside: `function yytext() {}; yytext = 'mine'` }],
  ['a part of a pattern', { inside: `const { text: yytext } = { text: 'mine' }` }],
  ['a global that the file sets', { head: `globalThis.yytext = 'mine'` }],
  ['a `var` of another action', {}, `"b" { var yytext = 'mine' }`],
  ['a name from a list', { head: `/*!svars:re2c format = "@@"; */ /*!max:re2c format = "const yytext = 'mine';"; */` }],
])("%s stays the user's own", (_, around, more = '') => {
  try {
    expect(load(spec(`"a" { out.push(yytext) }\n${more}`, around))('ba')).toEqual(['mine'])
  } finally {
    delete globalThis.yytext
  }
})

test('so does a tag, a variable of the action, and a global that only a script or its host code speaks of', () => {
  expect(load(spec(`"a" @yystart "b" { out.push(yystart, yytext) }`))('ab')).toEqual([1, 'ab'])
  expect(codeOf(spec(`"a" { const yytext = 1; out.push(yytext) }`))).not.toContain('let yytext')
  expect(codeOf(spec(`"a" { yytext = 1 }`))).not.toContain('let yytext')
  expect(codeOf(spec(`"a" { out.push(yytext) }`, { head: 'console.log(yytext)' }))).not.toContain('let yytext')
})

test("a property of that name, or another function's variable, is not in the way", () => {
  const head = `const lexer = { yytext: '' }; function other(yytext) { return yytext }`
  expect(load(spec(`"a" { out.push((lexer.yytext = yytext)) }`, { head }))('a')).toEqual(['a'])
})

test('they are declared while another action cannot be parsed', () => {
  expect(codeOf(spec(`"a" { yytext. }`))).toContain('let yytext')
  expect(codeOf(spec(`"a" { yytext. }`, { head: 'let yytext' }))).not.toContain('let yytext =')
})

test.each([
  [`re2c:eof = 0; "a" { out.push(yytext) }`, /^8:30 warning undeclared-variable: .* only in whole-input mode/],
  [`!entry { out.push(yystart) }`, /^8:19 warning undeclared-variable: `!entry` runs before the match/],
])('in a module, %s draws a warning', (rules, expected) => {
  expect(diagnose(spec(rules, { head: 'export {}' }))).toEqual([expect.stringMatching(expected)])
  expect(diagnose(spec(rules))).toEqual([])
})
