import { describe, expect, test } from 'vitest'
import { BACKENDS, diagnose, load, loadCounting, wholeInput, words } from './support/run.js'

const RULES = '"ab" { return 1 } ("ab")* "c" { return 2 } "x" / "yy" { return 3 } * { return 4 } $ { return 0 }'
const pull = (config) =>
  `function scan(yyrecord) { /*!re2c re2c:api = record; re2c:linear-time = 1; ${config} ${RULES} */ }`

function drain(next, record) {
  const kinds = []
  for (let kind; (kind = next(record)) !== 0;) kinds.push(kind)
  return kinds
}

describe.each(BACKENDS)('%s', (backend) => {
  test('forgets when the input changes or the cursor goes back', () => {
    const next = load(pull(''), { backend })
    const record = { yyinput: `${'ab'.repeat(50)}xyy${'ab'.repeat(50)}c`, yycursor: 0 }
    const expected = [...Array(50).fill(1), 3, 4, 4, 2]
    for (let i = 0; i < expected.length; i++) expect(next(record)).toBe(expected[i])
    expect(drain(next, { ...record, yycursor: 0 })).toEqual(expected)
    expect([0, 2, 4].map((yycursor) => next({ ...record, yycursor }))).toEqual([1, 1, 1])
    expect(next({ yyinput: `${'ab'.repeat(50)}c`.padEnd(record.yyinput.length), yycursor: 6 })).toBe(2)
  })

  test('forgets when an array is filled anew', () => {
    const next = load(pull('re2c:encoding:utf8 = 1;'), { backend })
    const record = { yyinput: new TextEncoder().encode(`${'ab'.repeat(50)}!`), yycursor: 0 }
    expect([next(record), next(record), next(record)]).toEqual([1, 1, 1])
    record.yyinput[100] = 'c'.charCodeAt(0)
    expect(drain(next, { ...record, yycursor: 0 })).toEqual([2])
  })
})

test('trailing context of variable length is refused by name', () => {
  expect(diagnose('/*!re2c "a" / "a"* "b" { } * { } $ { } */', { linearTime: true })).toEqual([
    expect.stringMatching(/^1:15 error unsupported: `re2c:linear-time`/),
  ])
})

/** A scanner that gives its tokens, and how often it has read each character. */
function counting(source, options) {
  const { scan, reads } = loadCounting(source, options)
  return (text) => {
    const before = reads()
    return [scan(text).join('|'), (reads() - before) / text.length]
  }
}

const COMMENT = '"/*" ~("*" "/") { emit("comment") }'
const keywords = (count) =>
  words(count)
    .map((word) => `"${word}" { emit("${word}") }`)
    .join('\n')

describe.each(BACKENDS)('by default, with %s', (backend) => {
  test.each([
    ['comments', COMMENT, '/* a '],
    ['strings', String.raw`["] ([^"\\] | "\\" [^])* ["] { emit("string") }`, '"\\'],
    ['one loop after another', '"<" [<a]* "=" [<a=]* ">" { emit("tag") }', '<a='],
    ['a loop with tags', '"<" (@a [<a] #b)* ">" { emit(a, b) }', '<a'],
    ['a loop before the end', '"<" [<a]* "!" $ { emit("last") }', '<a'],
    ['a loop of a trailing context', '"<" / [<a]* ">" { emit("open") }', '<a'],
    ['Unicode names', String.raw`([\p{L}]+ ".")+ "!" { emit("path") } [\p{L}]+ { emit("name") }`, '𐐨é.'],
    ['hashed keywords', `${keywords(300)} [a-z]+ { emit("name") } ${COMMENT}`, `/* ${words(1)} `],
  ])('%s that never end are read a few times', (_, rules, piece) => {
    const text = piece.repeat(1500)
    const [tokens, reads] = counting(wholeInput(rules), { backend })(text)
    const [expected, quadratic] = counting(wholeInput(`re2c:linear-time = 0; ${rules}`), { backend })(
      text.slice(0, 200 * piece.length),
    )
    expect(tokens.startsWith(expected)).toBe(true)
    expect(quadratic).toBeGreaterThan(40)
    expect(reads).toBeLessThan(15)
  })

  test('an ordinary text is read once, also after one that was remembered', () => {
    const scan = counting(wholeInput(COMMENT), { backend })
    scan('/* a '.repeat(200))
    expect(scan('/* a */'.repeat(200))[1]).toBeLessThan(1.5)
  })

  test('an object that only acts as a string is not remembered', () => {
    const next = load(pull('').replace('re2c:linear-time = 1;', ''), { backend })
    let text = `${'ab'.repeat(50)}!`
    const record = { yyinput: { length: text.length, charCodeAt: (at) => text.charCodeAt(at) }, yycursor: 0 }
    expect([next(record), next(record), next(record)]).toEqual([1, 1, 1])
    text = text.replace('!', 'c')
    expect(next(record)).toBe(2)
  })
})

test('a token that passes from direct code to the tables is not taken for a failed one', () => {
  const rules = String.raw`re2c:linear-time = 1; re2c:encoding:utf8 = 1;
    ["] [^"\n]* ["] { emit("string") } ["] [\p{L}]+ "!" { } [\p{L} \n] { }`
  const scan = load(wholeInput(rules, 'Buffer.from(text)'))
  const open = `"${'never closed '.repeat(9)}\n`
  expect(
    scan(`${open.repeat(4)}"e" "é" "é é"`)
      .map((token) => token.split(' ')[0])
      .join(),
  ).toBe('?,?,?,?,string,string,string')
})

describe('quadratic-rollback', () => {
  const linesOf = (rules, config = 're2c:linear-time = 0;') =>
    diagnose(`/*!re2c ${config}\n${rules.join(' { }\n')} { }\n* { } $ { } */`, {
      warnings: { 'quadratic-rollback': 'on' },
    })

  test('names each rule with an input', () => {
    expect(linesOf(['"<" [^>]* ">"', '"ab"', '("ab")* "c"', '"<" [^>]* ">>"', '["] [^"]* ["]'])).toEqual([
      expect.stringMatching(/^2:1 warning quadratic-rollback: input that repeats "<\w" .* set `re2c:linear-time = 1`/),
      expect.stringMatching(/^4:1 warning quadratic-rollback: input that repeats "(ab)+" /),
      expect.stringMatching(/^5:1 warning quadratic-rollback: input that repeats "<\w" /),
    ])
  })

  test('is silent where no tokens lead back to the start of the rule', () => {
    expect(linesOf(['"/*" [^*]* "*"', '["] [^"]* ["]'])).toEqual([])
    expect(linesOf(['"<" [<a]* ">"', '[<a]+'])).toEqual([])
    expect(linesOf(['"<" [^>]* ">"', '"<" [^>]*'])).toEqual([])
  })

  test('finds an input that passes through another condition', () => {
    const source = '/*!re2c re2c:eof = 0;\n<a> "<" [<x]* ">" { }\n<a> "<" :=> b <b> "xx" :=> a <*> * { } <*> $ { } */'
    expect(diagnose(source, { warnings: { 'quadratic-rollback': 'on' } })).toEqual([
      expect.stringMatching(/^2:1 .* repeats "<xx" /),
    ])
  })

  test('knows which blocks are linear', () => {
    const rules = ['"<" [^>]* ">"']
    expect(linesOf(rules, '')).toEqual([])
    expect(linesOf(rules, 're2c:encoding:utf8 = 1; re2c:linear-time = 1;')).toEqual([])
    expect(linesOf(rules, 're2c:encoding:utf8 = 1;')).toEqual([expect.stringContaining('linear-time = 1')])
    expect(linesOf(rules, 're2c:eof = 0;')).toEqual([expect.stringMatching(/fails; add a rule/)])
  })

  test('names a trailing context that is read again and again, and no other', () => {
    expect(linesOf(['"a" / "a"* "b"', '[x-z]+ / " "* "("', '"c" / "cc"'], '')).toEqual([
      expect.stringMatching(/^2:1 .* repeats "a+" .* trailing context/),
    ])
  })

  test('is not among all of the warnings of re2c', () => {
    expect(diagnose('/*!re2c re2c:eof = 0; "<" [^>]* ">" { } * { } $ { } */', { warnings: { all: 'on' } })).toEqual([])
  })
})
