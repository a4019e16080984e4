// A plan may share, merge and move code only where the program cannot tell.
import { compileInDetail } from '#core/internal.ts'
import { describe, expect, test } from 'vitest'
import { BACKENDS, load, loadCounting, words } from './support/run.js'

const WORDS = words(600)
const [FIRST, SECOND] = WORDS
const rules = (write, list = WORDS) => list.map(write).join('\n')
const codeOf = (source, options) => compileInDetail(source, { filename: 'spec.re.js', ...options }).code

/** A scanner that goes on until an action returns. `out` is for the actions to fill. */
const spec = (statements, locals = '') => `/*!conditions:re2c*/
function scan(yyinput) {
  const out = []
  let yycursor = 0, yymarker = 0, yycond = 0, yylimit = yyinput.length - 1
  ${locals}
  for (;;) {
    /*!re2c ${statements} */
  }
}`
const ENDS = '* { } $ { return out }'
const ALL_END = '<*> * { } <*> $ { return out }'

describe.each(BACKENDS)('a rule of several conditions, with %s,', (backend) => {
  test.each([
    ['pre_rule', ['a', 'x', 'a', 'b', 'x']],
    ['post_rule', ['x', 'a', 'a', 'x', 'b']],
  ])('runs the %s of each', (hook, expected) => {
    const hooks = `<a> !${hook} { out.push('a') } <b> !${hook} { out.push('b') }`
    const scan = load(spec(`${hooks} <a, b> "x" { out.push('x') } <a> ">" => b { } ${ALL_END}`), { backend })
    expect(scan('x>x').slice(0, 5)).toEqual(expected)
  })

  test('keeps a push scanner in its condition', () => {
    const push = 're2c:storable-state = 1; re2c:eof = 0; re2c:YYFILL = "return out";'
    const statements = `${push} <a, b> "x" { } <a> ">" => b { } <a> "?" { out.push('a') } <b> "?" { out.push('b') } ${ALL_END}`
    expect(load(spec(statements, 'let yystate = -1'), { backend })('x?>x?\0')).toEqual(['a', 'b'])
  })

  test('reads the tags of each', () => {
    const statements = `<a, b> [0-9]+ @unit [a-z]* { out.push(unit) } <b> [0-9]+ @x "a"+ "!" { } <a> ">" => b { } ${ALL_END}`
    expect(load(spec(statements), { backend })('1a>22aa 3')).toEqual([1, 5, 9])
  })

  test('gives back a trailing context that it shares with other rules in one of them', () => {
    const context = String.raw`/ [^\p{L}]`
    const others = rules((word) => `<b> "${word}" ${context} { }`, WORDS.slice(1, 30))
    const statements = `<a, b> "${FIRST}" ${context} { if (out.push(yycursor) > 3) return out } ${others} <a> ">" => b { } ${ALL_END}`
    const { length } = FIRST
    expect(load(spec(statements), { backend })(`${FIRST}😀>${FIRST}😀${FIRST}.`)).toEqual([
      length,
      2 * length + 3,
      3 * length + 5,
    ])
  })

  test('throws past the end in the condition where it matches zeros', () => {
    const statements = `re2c:yyfill:enable = 0; <a> [\\x00] { return out } <a> ">" => b { }
      <a, b> * { if (out.push(yycursor) > 100) throw new Error('endless') }`
    expect(() => load(spec(statements), { backend })('x>x')).toThrow(RangeError)
  })

  test('has the keywords of each looked up', () => {
    const keywords = (condition, list) => rules((word) => `<${condition}> "${word}" { out.push('${condition}') }`, list)
    const statements = `${keywords('a', WORDS.slice(0, 100))} ${keywords('b', WORDS.slice(100, 200))}
      <a, b> [a-z]+ { out.push('name') } <a> ">" => b { } ${ALL_END}`
    const both = `${FIRST} ${WORDS[100]}`
    expect(load(spec(statements), { backend })(`${both}>${both}`)).toEqual(['a', 'name', 'name', 'b'])
  })
})

describe('alike actions that are merged', () => {
  const action = (i) => `{ out.push(String(${i}).trim().toLowerCase().valueOf()) }`
  const copiesIn = (source, options) => codeOf(source, options).split('toLowerCase').length - 1
  function merged(statements, locals) {
    expect(copiesIn(spec(statements, locals))).toBeLessThan(10)
    return load(spec(statements, locals))
  }
  const inTwo = rules((word, i) => `<${i % 2 ? 'b' : 'a'}> "${word}" ${action(i)}`)

  test.each([
    ['pre_rule', ['0', 'b', '1', 'b']],
    ['post_rule', ['0', '1', 'b']],
  ])('keep the %s of their conditions', (hook, expected) => {
    const scan = merged(`${inTwo} <b> !${hook} { out.push('b') } <a> ">" :=> b ${ALL_END}`)
    expect(scan(`${FIRST}>${SECOND}`)).toEqual(expected)
  })

  test('keep their next conditions', () => {
    const scan = merged(`${rules((word, i) => `<a> "${word}" ${i % 2 ? '=> b' : ''} ${action(i)}`)}
      <b> "?" { out.push('b') } ${ALL_END}`)
    expect(scan(`${FIRST}?${SECOND}?`)).toEqual(['0', '1', 'b'])
  })

  test('leave out one that has tags', () => {
    const tagged = 're2c:yyfill:enable = 0; [0-9]+ / [a-z]+ ";"'
    const scan = merged(
      `${rules((word, i) => `"${word}" ${action(i)}`)} ${tagged} ${action(999)} [\\x00] { return out } * { }`,
    )
    expect(scan(`12${SECOND};\0`)).toEqual(['999', '1'])
  })

  test('leave out the rule for the end, which alone forgets the input', () => {
    const give = (i) => `{ return String(${i}).trim().toLowerCase().valueOf() }`
    const source = `function scan(yyrecord) { /*!re2c re2c:api = record;
      ${rules((word, i) => `"${word}" ${give(i)}`)} "<"+ ">" { return 'closed' } * { return 'other' } $ ${give(999)} */ }`
    expect(copiesIn(source)).toBeLessThan(10)
    const { scan, reads } = loadCounting(source)
    const yyinput = `${'<'.repeat(200)}${SECOND}`
    const tokenAt = (yycursor) => scan({ yyinput, yycursor })
    function remembers() {
      const before = reads()
      expect(tokenAt(0)).toBe('other')
      return reads() - before < 200
    }
    expect([0, 1, 2, 200].map(tokenAt)).toEqual(['other', 'other', 'other', '1'])
    expect(remembers()).toBe(true)
    expect(tokenAt(yyinput.length)).toBe('999')
    expect(remembers()).toBe(false)
  })

  test('stay apart for a type checker', () => {
    expect(copiesIn(spec(`${inTwo} ${ALL_END}`), { verbatimActions: true })).toBe(WORDS.length)
  })
})

describe('a block with many actions', () => {
  const MANY = `${rules((word) => `"${word}" { out.push(out.${word} ?? '${word}') }`)} [a-z]+ { out.push('name') }`
  const isOutlined = (source) => /^function yy_scan/m.test(codeOf(source))
  const OPTIONAL = '[0-9]+ (@dot "." [0-9]+)? "%"* { out.push(dot) }'

  test.each([
    ['-2', -2, true],
    ['NONE', 'none', false],
    ['NONE + 1', 'none1', false],
    ['-1 - NONE.length', -5, false],
  ])('gives a tag that did not match the value %s', (negative, value, outlined) => {
    const source = spec(`re2c:tags:negative = "${negative}"; ${MANY} ${OPTIONAL} ${ENDS}`, "const NONE = 'none'")
    expect(load(source)(`1.5 7 ${FIRST}`)).toEqual([1, value, FIRST])
    expect(isOutlined(source)).toBe(outlined)
  })

  test("runs the user's m-tags", () => {
    const config = 're2c:YYMTAGP = "@@ = [...@@, yycursor]"; re2c:YYMTAGN = "@@ = [...@@, -1]";'
    const source = spec(
      `${config} ${MANY} (#digit [0-9])+ { out.push(digit) } ${ENDS}`,
      '/*!mtags:re2c format = "let @@ = [];"; */',
    )
    expect(load(source)(`${FIRST} 12`)).toEqual([FIRST, [FIRST.length + 1, FIRST.length + 2]])
  })

  test('calls YYFILL in the middle of a keyword, and may lose its start', () => {
    const locals = `const rest = [...yyinput]
      yyinput = '\\0', yylimit = 0
      function fill() {
        if (rest.length === 0) return false
        const kept = Math.min(yycursor, yymarker)
        yyinput = yyinput.slice(kept, -1) + rest.shift() + '\\0'
        yycursor -= kept, yymarker -= kept, yylimit = yyinput.length - 1
        return true
      }`
    const scan = load(spec(`re2c:eof = 0; re2c:YYFILL = "fill()"; ${MANY} ${ENDS}`, locals))
    expect(scan(`${FIRST} ${SECOND}zz ${SECOND}`)).toEqual([FIRST, 'name', SECOND])
  })

  test('reads through the generic API', () => {
    const config = `re2c:api = generic; re2c:yyfill:enable = 0; re2c:YYPEEK = "units[at]"; re2c:YYSKIP = "at++";
      re2c:YYBACKUP = "saved = at"; re2c:YYRESTORE = "at = saved";`
    const source = spec(
      `${config} ${MANY} [\\x00] { return out } * { }`,
      'let units = Buffer.from(yyinput), at = 0, saved',
    )
    expect(load(source)(`${FIRST} ${SECOND}zz\0`)).toEqual([FIRST, 'name'])
  })

  test('calls YYDEBUG for each character of a keyword', () => {
    const source = spec(
      `re2c:debug-output = 1; ${MANY} * { } $ { return [out, seen.size] }`,
      'const seen = new Set(), yydebug = (state) => seen.add(state)',
    )
    const [out, states] = load(source)(FIRST)
    expect(out).toEqual([FIRST])
    expect(states).toBeGreaterThan(FIRST.length)
  })

  test('backtracks to a keyword that is hashed', () => {
    const source = spec(`${MANY} [a-z]+ "..." { out.push('spread') } [a-z]+ "^" [^] { } ${ENDS}`)
    expect(compileInDetail(source).blocks[0].hashedKeywords).toBe(WORDS.length)
    expect(load(source)(`${FIRST}.. ${SECOND}... ${SECOND}zz.`)).toEqual([FIRST, 'spread', 'name'])
    expect(load(source)(`${FIRST}^`)).toEqual([FIRST])
  })
})
