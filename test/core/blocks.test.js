// Several blocks in a file: scopes, reuse, includes, conditions and the blocks that list things.
import { compile } from '#core/index.ts'
import { describe, expect, test } from 'vitest'
import { BACKENDS, diagnose, load, wholeInput } from './support/run.js'

const first = (name, block) => `function ${name}(yyinput) { let yycursor = 0\n${block}\n}`
const REST = '* { return null } $ { return null }'

test('global blocks pass on definitions and configurations, and local blocks do not', () => {
  const source = `/*!re2c word = "ab"; */
    ${first('a', `/*!local:re2c re2c:case-insensitive = 1; own = "x"; word own { return 1 } ${REST} */`)}
    ${first('b', `/*!re2c own = "y"; word own { return 2 } ${REST} */`)}
    /*!ignore:re2c anything { at all */
    const scan = [a('ABX'), b('aby'), b('ABY')]`
  expect(load(source)).toEqual([1, 2, null])
})

test('rules blocks are merged in order, and a local default rule wins', () => {
  const source = `%{rules:one
      "a" { return 'one' } * { return 'inherited' }
    %}
    /*!rules:re2c:two "a" | "b" { return 'two' } $ { return 'end' } */
    ${first('a', `%{\n!use:one; !use:two; * { return 'own' } %}`)}
    ${first('b', `/*!use:re2c * { return 'latest' } */`)}
    const scan = [a('a'), a('b'), a('c'), b('a'), b('c')]`
  expect(load(source)).toEqual(['one', 'two', 'own', 'two', 'latest'])
})

describe('includes', () => {
  const files = {
    'src/host.re': 'const KIND = "number" /*!re2c digit = [0-9]; */ // no line end',
    'lib/rules.re': '!include "more.re";\ndigit+ { emit(KIND) }',
    'lib/more.re': new TextEncoder().encode('\ufeff"é" { emit("accent") }'),
    'src/a.re': '!include "../src/b.re";',
    'src/b.re': '\n!include "a.re";',
    'src/bad.re': '\n  missing { }',
  }
  const options = { filename: 'src/spec.re.js', includePaths: ['lib'], readFile: (path) => files[path] }

  test('are looked up beside the including file, then on the include path', () => {
    const source = `/*!include:re2c "host.re" */ ${wholeInput('!include "rules.re";')}`
    expect(load(source, options)('12é')).toEqual(['number 12', 'accent é'])
    expect(compile(source, options).dependencies).toEqual(['src/host.re', 'lib/rules.re', 'lib/more.re'])
  })

  test('follow Windows paths', () => {
    const readFile = (path) => (path === 'C:\\app\\lib\\x.re' ? '"x" { }' : undefined)
    const { dependencies } = compile(wholeInput('!include "../lib/x.re";'), {
      filename: 'C:\\app\\src\\spec.re.ts',
      readFile,
    })
    expect(dependencies).toEqual(['C:\\app\\lib\\x.re'])
  })

  test('name a cycle, a missing file, and the place of an error', () => {
    expect(diagnose('/*!re2c !include "a.re"; */', options)).toEqual([
      '2:1 error include: these files include each other: src/a.re → src/b.re → src/a.re',
    ])
    expect(diagnose('/*!include:re2c "x.re" */', options)).toEqual([
      '1:1 error include: cannot find "x.re"; looked for src/x.re, lib/x.re',
    ])
    expect(() => compile('/*!re2c !include "bad.re"; */', options)).toThrow(
      'src/bad.re:2:3: error: `missing` is not defined',
    )
  })
})

describe.each(BACKENDS)('conditions with %s', (backend) => {
  const RULES = `
    <> { out.push('setup') }
    <code> "'" :=> text
    <code> [a-z]+ { out.push('name'); continue }
    <text> [^']+ ("'" "'" [^']+)* { out.push('text'); continue }
    <text> "'" => code { continue }
    <!text> { out.push('in text') }
    <code> !entry { out.push('entry') }
    <*> * { continue }
    <*> $ { return out }`
  const EXPECTED = ['entry', 'name', 'entry', 'in text', 'text', 'in text', 'entry']

  test('are detected from the rules', () => {
    const source = `/*!types:re2c*/
      function scan(yyinput, yycond) { let yycursor = 0, out = []; for (;;) /*!re2c ${RULES} */ }
      const result = [scan("a'b''c'", YYC_code), scan('', 0)]`
    expect(load(source, { backend }, 'result')).toEqual([EXPECTED, ['setup', 'entry']])
    expect(() => load(source, { backend })('', 7)).toThrow('no condition 7')
  })

  test('live in the stored state of a push scanner, which can index bytes', () => {
    const source = `/*!conditions:re2c*/
      const out = [], st = { yyinput: new Uint8Array(20), yycursor: 0, yylimit: 0, yystate: YYC_code }
      function lex() {
        for (;;) /*!re2c
          re2c:api = record; re2c:yyrecord = st; re2c:YYPEEK = "[]"; re2c:encoding:utf8 = 1;
          re2c:storable-state = 1; re2c:eof = 0; re2c:YYFILL = "return";
          ${RULES} */
      }
      function scan(bytes) {
        for (const byte of bytes) { lex(); st.yyinput[st.yylimit++] = byte }
        while (!lex());
        return out
      }`
    expect(load(source, { backend })(new TextEncoder().encode("a'é''c'"))).toEqual(EXPECTED)
  })

  test('use constants that the host defines', () => {
    const source = `const YYC_a = 5, YYC_b = 9
      function scan(yyinput, yycond) { let yycursor = 0; /*!re2c <a> * => b { return yycond } <b> * { return 'b' } <*> $ { } */ }`
    expect([5, 9].map((condition) => load(source, { backend })('x', condition))).toEqual([9, 'b'])
  })
})

test('list blocks take a format, a separator and the names of blocks', () => {
  const source = `const scan = {
      max: [/*!max:re2c format = "@@"; */, /*!max:re2c:short format = "@@{max}"; */],
      conditions: { /*!conditions:re2c format = "@@{cond}: @@{num}"; separator = ", "; */ },
      tags: [/*!svars:re2c format = "'@@'"; separator = ","; */],
      groups: /*!maxnmatch:re2c format = "@@"; */,
    }
    /*!re2c re2c:YYFILL = "return"; */
    ${first('a', '/*!local:re2c:short re2c:tags = 1; <y> "a" @t "b" { } <x> * { } */')}
    ${first('b', '/*!re2c re2c:captures = 1; ("abc") ("de") { } */')}`
  expect(load(source)).toEqual({ max: [5, 2], conditions: { YYC_y: 0, YYC_x: 1 }, tags: ['t'], groups: 3 })
})

test('padding is checked at the start and in loops, for the longest way to the next check', () => {
  const source = `function scan(yyinput) {
    let yycursor = 0, yymarker = 0, yylimit = 0, asked = []
    /*!re2c re2c:define:YYFILL = "asked.push(yycursor + ':' + $)"; re2c:define:YYFILL@len = "$";
      "ab" [0-9]+ "cd" { return asked } * { } */
  }`
  for (const backend of BACKENDS) expect(load(source, { backend })('ab12cd')).toEqual(['0:3', '3:2', '4:2'])
})

test('a YYFILL that is not naked is called, and 0 means success', () => {
  const source = `function scan(pieces) {
    let yyinput = '\\0', yycursor = 0, yylimit = 0
    const more = () => (pieces.length === 0 ? 1 : ((yyinput = yyinput.slice(0, -1) + pieces.shift() + '\\0'), (yylimit = yyinput.length - 1), 0))
    /*!re2c re2c:eof = 0; re2c:define:YYFILL = more; re2c:define:YYFILL:naked = 0; [a-z]+ { return yycursor } * { } $ { } */
  }`
  expect(load(source)(['ab', 'c'])).toBe(3)
})

test('trailing context without tags uses the context marker', () => {
  const source = `function scan(text) {
    let at = 0, mark = 0, context = 0
    /*!re2c
      re2c:api = generic; re2c:yyfill:enable = 0; re2c:YYPEEK = "text.charCodeAt(at)"; re2c:YYSKIP = "at++";
      re2c:YYBACKUP = "mark = at"; re2c:YYRESTORE = "at = mark";
      re2c:YYBACKUPCTX = "context = at"; re2c:YYRESTORECTX = "at = context";
      "a"+ / "b"+ ("cc")? { return at } "a"+ / "b"+ "d" { return -at } * { return 0 }
    */
  }`
  for (const backend of BACKENDS) expect(['aabbc', 'aaabd'].map(load(source, { backend }))).toEqual([2, -3])
})

test('header blocks go to a text of their own, which ends with the conditions', () => {
  const source = `/*!header:re2c:on*/const shared = 1/*!header:re2c:off*/
    ${first('scan', `/*!re2c re2c:header = "state.js"; <a, b> * { } <*> $ { } */`)}`
  const { code, header } = compile(source)
  expect(code).not.toContain('shared')
  expect(header.path).toBe('state.js')
  expect(new Function(`${header.code}; return [shared, YYC_b]`)()).toEqual([1, 1])
})

test('a drawing shows the text of the spec only as text', () => {
  const { code } = compile(wholeInput('"</script>\\"\u2028" { }'), { target: 'dot' })
  expect(code).toMatch(/^digraph /)
  expect(code).not.toMatch(/<\/script>|\u2028/)
  for (const line of code.split('\n')) expect(line.replace(/"(?:[^"\\]|\\.)*"/g, '')).not.toContain('"')
})
