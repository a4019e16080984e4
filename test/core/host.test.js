// How generated code fits into the code around it.
import { compile } from '#core/index.ts'
import { describe, expect, test } from 'vitest'
import { BACKENDS, load, wholeInput, words } from './support/run.js'

describe.each(BACKENDS)('%s', (backend) => {
  const run = (source, ...values) => load(source, { backend })(...values)

  test.each([3, 12, 400])('unlabelled break and continue bind to the host loop, with %i more rules', (count) => {
    const rules = words(count).map((word, i) => `"${word}" { out.push(${i}); if (out.length > 2) break; continue }`)
    const source = `function scan(yyinput) {
      const out = []
      let yycursor = 0
      for (;;) {
        /*!re2c
          ${rules.join('\n')}
          [ ]+ { continue }
          "!" { break }
          * { out.push('?') }
          $ { return 'end' }
        */
        out.push('after')
      }
      return out
    }`
    const [a, b] = words(count)
    expect(run(source, `${b}  ?!${a}`)).toEqual([1, '?', 'after'])
    expect(run(source, `${a} ${a} ${b} ${b}`)).toEqual([0, 0, 1])
  })

  test('yield, await and this work in actions', async () => {
    const source = `class Lexer {
      prefix = '#'
      async *tokens(yyinput) {
        for (let yycursor = 0; ; ) /*!re2c [a-z]+ { yield this.prefix + (await yycursor) } * { } $ { return } */
      }
    }`
    const tokens = []
    for await (const token of new (load(source, { backend }, 'Lexer'))().tokens('ab c')) tokens.push(token)
    expect(tokens).toEqual(['#2', '#4'])
  })

  test('a jump that may not run leaves the way out of the block open', () => {
    const scan = load(
      wholeInput(
        `"a" { if (start > 0) continue }\n"b" { if (start) emit('b')\nelse\ncontinue }\n"c" { while (false) return }`,
      ),
      { backend },
    )
    expect(scan('abc')).toEqual(['b b'])
  })

  test('a scanner can be called above its definition, under a directive', () => {
    const source = `'use client'\nconst early = scan('ab_1 ')\n${wholeInput(`[a-z_0-9A-Z]+ { emit('name') }`)}`
    expect(load(source, { backend }, 'early')).toEqual(['name ab_1', '?  '])
    expect(compile(source, { backend }).code).toMatch(/^'use client'\n/)
  })

  test('a block ends the statement before it', () => {
    expect(run(`function scan(yyinput) { let yycursor = 0 /*!re2c\n * { return 1 } $ { return 0 } */ }`, 'a')).toBe(1)
  })

  test('an entry action may move the cursor', () => {
    expect(run(wholeInput(`!entry { if (yyinput[yycursor] === ' ') yycursor++ }\n"a" { emit('a') }`), ' a')).toEqual([
      'a  a',
    ])
  })

  test('input that no rule matches throws', () => {
    expect(() => run(`function scan(yyinput) { let yycursor = 0; /*!re2c "ab" { } $ { } */ }`, 'ax')).toThrow('no rule')
  })

  describe('without its sentinel', () => {
    const scanner = (rules) => `function scan(yyinput) {
      let yycursor = 0, yymarker = 0, count = 0
      for (;;) /*!re2c re2c:yyfill:enable = 0; ${rules} */
    }`
    test('the end of the string counts as one', () => {
      expect(run(scanner('[a-z]+ { count++ } "#" .* { count++ } [\\x00] { return count } * { }'), 'ab cd #e')).toBe(3)
    })
    test('a scanner that skips it throws', () => {
      expect(() => run(scanner('[a-z]+ { count++ } * { continue }'), 'ab')).toThrow(RangeError)
    })
    test('a rule that can never stop throws', () => {
      expect(() => run(scanner('"<" [^]* ">" { return 1 } * { return 0 }'), '<a')).toThrow(RangeError)
    })
  })

  test('debug output reports each state', () => {
    const source = `const seen = [], yydebug = (state) => seen.push(state)
      function scan(yyinput) { let yycursor = 0; /*!re2c re2c:debug-output = 1; "a"+ "b" { return seen } * { } $ { } */ }`
    const seen = run(source, 'aaab')
    expect(seen).toHaveLength(5)
    expect(seen[2]).toBe(seen[3])
  })
})

describe('markers are found lexically', () => {
  const MARKER = '/*!re2c oops */'
  const BLOCK = 'function scan(yyinput) { let yycursor = 0; /*!re2c * { return 1 } $ { return 0 } */ }'
  test.each([
    ['js', `const a = '${MARKER}', b = "\\"${MARKER}"`],
    ['js', `const a = \`${MARKER} \${{ a: \`${MARKER}\` }.a} ${MARKER}\``],
    ['js', `// ${MARKER}\n/* ${MARKER}`],
    ['js', `if (a) /[/*!re2c '"]/.test(b); x = y++ / 2; z = "/" + '${MARKER}'`],
    ['js', `function f() {} /'/.test(b); a = { b: 1 } / 2 + "/${MARKER}"; a.return / 2 + "/${MARKER}"`],
    ['js', 'a = b %{ valueOf: () => 1 }'],
    ['ts', `const a = <T>(b! / 2) + "/${MARKER}"`],
    ['tsx', `const a = <p title="it's">don't ${MARKER} {b > 1 && <><br />\`</>} http://x</p>`],
    ['tsx', `const f = <T,>(a: T) => a, g = <T extends U>(a: T) => a; let h: <T>(a: T) => T; i = <List<T> a={1} />`],
  ])('%s: %s', (extension, host) => {
    const { code } = compile(`${host}\n${BLOCK}`, { filename: `spec.re.${extension}`, language: 'js' })
    expect(code.startsWith(`${host}\n`)).toBe(true)
    expect(new Function(`${code.slice(host.length)}\nreturn scan('a')`)()).toBe(1)
  })

  test('and inside the expressions of templates and JSX', () => {
    expect(load(`const scan = \`a\${(${BLOCK})('a')}\``)).toBe('a1')
    expect(compile(`<a b={${BLOCK}}>{${BLOCK}}</a>`, { filename: 'spec.re.tsx' }).code).not.toContain('re2c')
  })
})
