import { buildLexer, compile } from 're2ts'
import { lexer, nearleyLexer, streamTokens } from 're2ts/runtime'
import { describe, expect, test } from 'vitest'
import { collect } from '../runtime/scanners.js'
import { IMPORT, load, show, tablesOf, utf8 } from './support.js'

const r = String.raw

describe('first match', () => {
  test.each([
    ['an earlier rule wins, however short', r`{ nl: '\n', space: /\s+/ }`, '\n \n', 'nl:\n space: \n'],
    ['an array still gives its longest', `{ a: ['=', '=='], b: '===' }`, '===', 'a:== a:='],
    ['a rule that fails late gives way', `{ a: 'abc', b: /[a-z]/ }`, 'ababc', 'b:a b:b a:abc'],
    [
      '`longer` yields to a longer match only',
      r`{ in: { match: 'in', longer: ['name'] }, name: /\w+/ }`,
      'in-int',
      'in:in error:- name:int',
    ],
    [
      'of the named rules, the earlier wins a tie',
      `{ a: { match: 'a', longer: ['c', 'b'] }, b: 'ab', c: /a./ }`,
      'abac',
      'b:ab c:ac',
    ],
    [
      '`longer` counts only for the first rule',
      `{ a: { match: 'a', longer: ['b'] }, b: { match: 'ab', longer: ['c'] }, c: 'abc' }`,
      'abc',
      'b:ab error:c',
    ],
    [
      'a named rule outlasts one in between',
      `{ a: { match: 'aab', longer: ['c'] }, b: 'a', c: /a+b+/ }`,
      'aabbab',
      'c:aabb b:a error:b',
    ],
  ])('%s', (_, rules, text, wanted) => {
    expect(show(load(`lexer(${rules}, { order: 'first' })`).tokenize(text)).join(' ')).toBe(wanted)
  })

  test('is not the default, and `buildLexer` takes it', () => {
    const rules = { a: 'a', b: 'ab' }
    const found = [{}, { order: 'longest' }, { order: 'first' }].map((options) =>
      buildLexer(rules, options).tokenize('ab').type(0),
    )
    expect(found).toEqual(['b', 'b', 'a'])
    expect(buildLexer.states({ main: rules }, { order: 'first' }).tokenize('ab').type(0)).toBe('a')
    expect(() => buildLexer(rules, { order: 'last' })).toThrow("`order` is `'longest'` or `'first'`")
  })
})

test('several rules can give one type', () => {
  const built = buildLexer({ plus: { match: '+', type: 'sign' }, sign: '-', bad: { match: '?', type: 'error' } })
  expect([built.types, show(built.tokenize('+-?'))]).toEqual([
    ['error', 'sign'],
    ['sign:+', 'sign:-', 'error:?'],
  ])
})

describe('a fallback', () => {
  const built = buildLexer({ rest: { fallback: true, type: 'text' }, open: '{{', tag: /<\w+>/ })

  test('takes each run that no rule matches in, wherever it is written', () => {
    expect(show(built.tokenize('a{b<c{{{<d>😀'))).toEqual(['text:a{b<c', 'open:{{', 'text:{', 'tag:<d>', 'text:😀'])
  })

  test('leaves malformed bytes to `error`', () => {
    expect(Array.from(built.tokenize(Uint8Array.of(97, 255, 98)), ({ type }) => type)).toEqual([
      'text',
      'error',
      'text',
    ])
  })
})

test('the limit on a token counts what its lookahead has read', async () => {
  const built = buildLexer({ key: /a(?= *:)/, other: /[^]/ })
  const read = (spaces) =>
    collect(streamTokens(built, [...`a${' '.repeat(spaces)}:`].map(utf8), { maxTokenLength: 10 }))
  expect((await read(9))[0].type).toBe('key')
  await expect(read(10)).rejects.toThrow('the token at offset 0 is too long')
})

test('for `^`, each text of nearley starts anew', () => {
  const adapter = nearleyLexer(buildLexer({ first: /^a/, other: /./ }))
  expect(show(adapter.reset('aa'))).toEqual(['first:a', 'other:a'])
  expect(show(adapter.reset('aa', adapter.save()))).toEqual(['first:a', 'other:a'])
})

describe('the format of tables', () => {
  test.each([
    [r`/if\b/`, 'compiled'],
    [r`/a(?!\w)/`, 'compiled'],
    [r`/\bif/`, 'compiled2'],
    ['/a(?=bc)/', 'compiled2'],
  ])('%s needs `%s`', (pattern, name) => {
    expect(compile(`${IMPORT}lexer({ a: ${pattern} })`).code).toContain(`lexer.${name}({`)
  })

  test('a later version is refused', () => {
    expect(() => lexer.compiled2({ ...tablesOf({ a: /^a/ }), version: 3 })).toThrow('a later re2ts')
  })
})
