/** @module-tag slow */
import { compileInDetail } from '#core/internal.ts'
import { describe, expect, test } from 'vitest'
import { BACKENDS, diagnose, load, wholeInput, words } from './support/run.js'

const block = (statements) => `/*!re2c\n"ok" { }\n${statements}\n* { } $ { } */`
const doubling = Array.from({ length: 40 }, (_, i) => `d${i + 1} = d${i} d${i};`).join(' ')

test.each([
  ['an exponential DFA', '[xy]* "x" [xy]{24} { }', '3:1', 'dfaStates'],
  ['an exponential DFA with tags', '[xy]* @a "x" ([xy] @b){24} [xy]? { }', '3:1', 'dfaStates'],
  ['an exponential search', '~("x" [xy]{24}) { }', '3:1', 'dfaStates'],
  ['deep searches', `${'~'.repeat(100_000)}"a" { }`, '3:501', 'nesting'],
  ['huge kernels', '("a"?){20000} "b" { }', '3:1', 'dfaStates'],
  ['a billion states', '(("a"{1000}){1000}){1000} { }', '3:1', 'nfaStates'],
  ['a billion empty steps', '((""{1000}){1000}){1000} "a" { }', '3:1', 'nfaStates'],
  ['deep parentheses', `${'('.repeat(100_000)}"a"${')'.repeat(100_000)} { }`, '3:501', 'nesting'],
  ['definitions that double', `d0 = "a"; ${doubling}\nd40 { }`, '4:1', 'nfaStates'],
  ['a huge count', '"a"{99999999999} { }', '3:4', 'repetition'],
])('%s is refused at its rule, with the limit', (_, statements, place, limit) => {
  expect(diagnose(block(statements))).toEqual([
    expect.stringMatching(new RegExp(`^${place} error limit: .*\`limits.${limit}\``)),
  ])
})

describe('the rule that is blamed', () => {
  const keywords = words(400)
    .map((word) => `'${word}' { }`)
    .join('\n')
  test.each([
    ['among keywords', `${keywords}\n[a-z]* "x" [a-z]{24} @t [a-z]* { }`, { dfaStates: 20_000 }, '403:1'],
    ['before the one that passes the limit', `"a"{1,2480} { }\n[b-z]{1,50} { }`, { nfaStates: 5000 }, '3:1'],
    [
      'before the one that passes it as it is written out',
      `"${'a'.repeat(1950)}" { }\n${keywords}`,
      { nfaStates: 1000 },
      '3:1',
    ],
  ])('is the cause, %s', (_, statements, limits, place) => {
    expect(diagnose(block(statements), { limits })).toEqual([
      expect.stringMatching(`^${place} error limit: this rule needs`),
    ])
  })
  test('is only the largest where no one rule is the cause', () => {
    expect(diagnose(block(`${keywords}\n"${'long'.repeat(5)}" { }`), { limits: { dfaStates: 500 } })).toEqual([
      expect.stringMatching(/^403:1 error limit: the rules of this block together need too many DFA states/),
    ])
  })
})

describe('ordinary specs compile with the default limits', () => {
  const NAME = '[\\p{L}_] [\\p{L}_0-9]*'
  const keywords = (count, context = '') =>
    words(count)
      .map((word, i) => `'${word}' ${context} { emit(${i}) }`)
      .join('\n')
  const kindsInUtf8 = (statements, text) =>
    load(wholeInput(`re2c:encoding:utf8 = 1; ${statements} " " { }`, 'Buffer.from(text)'))(text).map(
      (token) => token.split(' ')[0],
    )

  test('keywords, a Unicode name and a trailing context', () => {
    const word = words(400)[7]
    const statements = `${keywords(400)} ${NAME} / " "* "(" { emit('call') } ${NAME} { emit('name') }`
    expect(kindsInUtf8(statements, `${word} ${word}é é ( ${word}(`)).toEqual(['7', 'name', 'call', '?', 'call', '?'])
  })

  test('keywords with a Unicode boundary, which stands in the automaton once', () => {
    const word = words(500)[7]
    const statements = `${keywords(500, '/ [^\\p{ID_Continue}]')} ${NAME} { emit('name') }`
    expect(kindsInUtf8(statements, `${word} ${word}𐐀 ${word}× ${word}· ${word}`).join(' ')).toBe(
      '7 name 7 ? ? name ? ? name',
    )
    expect(
      load(wholeInput(statements))(`${word}😀${word}\ud801${word}𐐀`)
        .map((token) => token.split(' ')[0])
        .join(' '),
    ).toBe('7 ? ? 7 ? name')
    expect(compileInDetail(wholeInput(statements)).blocks[0].states).toBeLessThan(4000)
  })

  test('and such a keyword is reported only if it never matches', () => {
    const statements = `${keywords(20, '/ [^\\p{ID_Continue}]')} [a-z]+ { }`
    expect(diagnose(wholeInput(statements))).toEqual([])
    expect(
      diagnose(
        wholeInput(
          `"${words(20)[7][0]}" [a-zA-Z]* [^] { } "${words(20)[7][0].toUpperCase()}" [a-zA-Z]* [^] { }\n${statements}`,
        ),
      ),
    ).toEqual(
      words(20).flatMap((word, i) =>
        word[0] === words(20)[7][0] ? expect.stringMatching(`^${9 + i}:1 warning unreachable-rules`) : [],
      ),
    )
  })

  test.each([
    ['re2c:posix-captures = 1; (([^,\\n]*) ","?){1,30} "\\n"', 'a,bc\n', '0,5,2,4,2,4'],
    ['re2c:captures = 1; (([a-z]+) " "*){1,50}', 'ab cd ', '0,6,3,6,3,5'],
    ['re2c:posix-captures = 1; "x" ((([a])*)*[a]*){0,50}', 'xaa', '0,3,1,3,1,3,2,3'],
    ['re2c:posix-captures = 1; "x" ((([^c]){0,10}|[a]?)*){0,10}', 'xab', '0,3,1,3,1,3,2,3'],
    ['re2c:posix-captures = 1; "x" ((""){0,100}){0,100}', 'x', '0,1,1,1,1,1'],
  ])('captures under a count: %s', (rule, input, groups) => {
    expect(load(wholeInput(`${rule} { emit(yypmatch) }`))(input)).toEqual([`${groups} ${input}`])
  })

  test('a hundred optional tags', () => {
    const all = words(100)
    const rule = `${all.map((word, i) => `(@t${i} "${word} ")?`).join(' ')} (@last #each "!")? ";"`
    const source = wholeInput(`${rule} { emit([t0, t1, t2, t98, t99, last, each]) }`)
    const [first, second] = [`${all[1]} ${all[99]} ;`, `${all[0]} !;`]
    const [start, end] = [first.length, first.length + second.length]
    expect(load(source)(first + second)).toEqual([
      `-1,0,-1,-1,${all[1].length + 1},-1,-1 ${first}`,
      `${start},-1,-1,-1,-1,${end - 2},${end - 2} ${second}`,
    ])
    expect(compileInDetail(source).code.length).toBeLessThan(400_000)
  })
})

test('constant rules are hashed with tags at fixed places', () => {
  const all = words(100)
  const source = wholeInput(
    `${all.map((word, i) => `"${word}" @t / "_" { emit(${i}, t) }`).join('\n')} [a-z_]+ { emit('name') }`,
  )
  expect(compileInDetail(source).blocks[0].hashedKeywords).toBe(100)
  const { length } = all[7]
  expect(load(source)(`${all[7]}_.${all[7]}`)).toEqual([`7 ${all[7]} ${length}`, 'name _', '? .', `name ${all[7]}`])
})

test('limits can be moved', () => {
  expect(diagnose(block('"a"{9} { }'), { limits: { repetition: 8 } })[0]).toMatch('the limit is 8')
  expect(diagnose(block(''), { limits: { specSize: 10 } })[0]).toMatch('`limits.specSize`')
  expect(
    diagnose(block('!include "a";'), { limits: { includes: 3 }, readFile: (path) => `!include "${path}a";` })[0],
  ).toMatch('`limits.includes`')
  const deep = (depth) => block(`${'('.repeat(depth)}"a"${')'.repeat(depth)} { }`)
  expect(diagnose(deep(600), { limits: { nesting: 700 } })).toEqual([])
  expect(diagnose(deep(100_000), { limits: { nesting: Infinity } })[0]).toMatch('too large for the JavaScript engine')
})

describe.each(BACKENDS)('%s', (backend) => {
  const kinds = (statements, input) =>
    load(wholeInput(statements), { backend })(input).map((token) => token.split(' ')[0])

  test('a long repetition', () => {
    expect(kinds('"a"{20000} { emit("long") }', 'a'.repeat(20_002))).toEqual(['long', '?', '?'])
  })

  test('an automaton that is mostly joins', () => {
    const scan = load(wholeInput('[xy]{0,14} "x" [xy]{0,14} { emit("match") }'), { backend })
    const text = `${'y'.repeat(15)}x${'y'.repeat(15)}`
    expect(scan(text)).toEqual(['? y', `match ${text.slice(1, -1)}`, '? y'])
  })

  test('a large loop with many entries', () => {
    expect(kinds('[xy]* "x" [xy]{8} { emit("match") }', `yxxy${'y'.repeat(8)}`)).toEqual(['match', '?'])
  })

  test.each([
    ['alike', (i) => `emit(${i})`],
    ['different', (i) => `const n${i} = ${i}; emit(n${i})`],
  ])('5,000 rules with %s actions', (_, action) => {
    const all = words(5000)
    const rules = all.map((word, i) => `${i % 2 ? `'${word}'` : `"${word}"`} { ${action(i)} }`).join('\n')
    const input = all.map((word) => `${word} ${word.toUpperCase()} ${word}0`).join(' ')
    const expected = all.flatMap((_word, i) => [String(i), i % 2 ? String(i) : 'name', 'name'])
    expect(kinds(`${rules}\n[a-zA-Z0-9]+ { emit("name") } " " { }`, input)).toEqual(expected)
  })

  test('5,000 words that nothing else matches', () => {
    const all = words(5000)
    expect(kinds(`${all.map((word, i) => `"${word}" { emit(${i}) }`).join('\n')} " " { }`, all.join(' '))).toEqual(
      all.map((_, i) => String(i)),
    )
  })

  test('a token of ten million characters', () => {
    expect(kinds('["] ([^"\\\\] | [\\\\] .)* ["] { emit("string") }', `"${'abcdefgh\\n'.repeat(1e6)}"`)).toEqual([
      'string',
    ])
  })
})

test('auto keeps small automata direct, and moves out only what does not fit', () => {
  const stats = (statements) => compileInDetail(wholeInput(statements)).blocks[0]
  const keywords = (count) =>
    words(count)
      .map((word, i) => `"${word}" { emit(${i}) }`)
      .join('\n')
  expect(stats(`${keywords(30)} [a-z]+ { }`)).toMatchObject({ backend: 'direct', hashedKeywords: 0 })
  expect(stats(`${keywords(3000)} [a-z]+ { }`)).toMatchObject({ backend: 'direct', hashedKeywords: 3000 })
  const listed = words(3000)
    .map((word) => `'${word}'`)
    .join(' | ')
  expect(stats(`${listed} { } [a-zA-Z]+ { }`)).toMatchObject({ backend: 'direct', hashedKeywords: 3000 })
  expect(stats(keywords(3000))).toMatchObject({ backend: 'mixed', hashedKeywords: 0 })
  expect(stats('[\\p{ID_Start}] [\\p{ID_Continue}]* { }')).toMatchObject({ backend: 'mixed' })
})

test('hashed keywords keep their priorities', () => {
  const filler = words(2000)
    .map((word) => `"${word}" { emit("filler") }`)
    .join('\n')
  const rules = `"End" { emit("exact") } 'end' { emit("any") } "x_1" { emit("first") } [a-z] "_" [0-9] { emit("pattern") } "y_1" { emit("late") }
    "last" $ { emit("at end") } "last" { emit("last") } "[]" { emit("brackets") } ${filler} [a-zA-Z_0-9]+ | [[{] [\\]}] { emit("name") } " " { }`
  const kinds = load(wholeInput(rules))('End END x_1 y_1 [] {} last last').map((token) => token.replace(/ \S+$/, ''))
  expect(kinds).toEqual(['exact', 'any', 'first', 'pattern', 'brackets', 'name', 'last', 'at end'])
})
