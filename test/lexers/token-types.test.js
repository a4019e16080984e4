// The options that give a match another type, split it, or join it to the token before: `keywords`, `groups` and `join`.
import { buildLexer } from 're2ts'
import { describe, expect, test } from 'vitest'
import { load, show, utf8 } from './support.js'
import { expectTokens, expectTokensOfRules } from './ways.js'

const space = { match: ' ', skip: true }

describe('keywords', () => {
  test.each(['longest', 'first'])('in a list are their own types, for a whole match (%s match)', (order) =>
    expectTokensOfRules(
      { name: { match: /[a-zé]+/, keywords: ['if', 'in', 'é'] }, space },
      { 'if i iffy in é éé': 'if:if name:i name:iffy in:in é:é name:éé' },
      order,
    ),
  )

  test('in an object give the first type with a pattern that can match the whole text', () =>
    expectTokensOfRules(
      { word: { match: /\S+/, keywords: { keyword: ['if', /select/i], sign: /=|==/, short: /..?/ } }, space },
      { 'if SELECT selects == ab': 'keyword:if keyword:SELECT word:selects sign:== short:ab' },
    ))

  test('do not lengthen a match, or win against another rule', () =>
    expectTokensOfRules(
      { first: 'do', name: { match: /[a-z]+?/, keywords: { keyword: ['a', 'ab', 'do'] } } },
      { abdo: 'keyword:a name:b first:do' },
    ))

  test('are kept where the rule is skipped', () =>
    expectTokensOfRules({ note: { match: /#\w*/, keywords: ['#if'], skip: true } }, { '#a#if#iff': '#if:#if' }))

  test('make the move of their rule, and may be named by several rules', () =>
    expectTokens(
      {
        a: { name: { match: /[a-z]+ ?/, keywords: ['if'], push: ['a', 'b'] } },
        b: { word: { match: /([a-z]*)/, keywords: ['if'], remember: 1, pop: true } },
      },
      { 'x if': 'name:x  if:if | a>a?if', if: 'if:if word: | a>a' },
    ))

  test("may be written in re2c's syntax", () => {
    const built = load("lexer({ name: { match: /[a-z]+/i, keywords: { keyword: re`'if' | 'do'` } } })")
    expect(show(built.tokenize('IF-dot'))).toEqual(['keyword:IF', 'error:-', 'name:dot'])
  })
})

describe('groups', () => {
  test('are tokens, and the text around them has the type of the rule', () =>
    expectTokensOfRules(
      { pair: { match: /<(\p{L}+)(=+)(\d+)>/u, groups: ['key', null, 'value'], type: 'sign' } },
      { '<é==12><b=': 'sign:< key:é sign:== value:12 sign:> error:< error:b error:=' },
    ))

  test('that are empty or have not matched do not split', () =>
    expectTokensOfRules(
      { size: { match: /#(\d*)-(?:(px)|(em))?;/, groups: ['number', 'px', 'em'] } },
      { '#-;': 'size:#-;', '#1-em;': 'size:# number:1 size:- em:em size:;', '#-px;': 'size:#- px:px size:;' },
    ))

  test('are kept where the rule is skipped', () =>
    expectTokensOfRules(
      { pair: { match: /(\w+) (=) (\w*);/, groups: ['key', null, 'value'], skip: true } },
      { 'a = b;c = ;': 'key:a value:b key:c' },
    ))

  test('are counted by number, also named ones and those in a group without a type', () =>
    expectTokensOfRules(
      { all: { match: /(?:-)((?<first>a)(b)+)(c)(d)/, groups: [null, 'first', null, 'fourth'] } },
      { '-abbcd': 'all:- first:a all:bb fourth:c all:d' },
    ))

  test.each([
    [/(a*)(a+)/, 'aaa', 'x:aa y:a'],
    [/(a+?)(a*)/, 'aaa', 'x:a y:aa'],
    [/(a|ab)(c|bcd)/, 'abcd', 'x:a y:bcd'],
    [/(ab|a)(b?c)/, 'abc', 'x:ab y:c'],
    [/(.*)=(.*)/, 'a=b=c', 'x:a=b all:= y:c'],
    [/(a)??(a?b)/, 'ab', 'y:ab'],
    [/(a+)b|(a+)c/, 'aacab', 'y:aa all:c x:a all:b'],
    [/(\w+?)(?=\d\d)(\w+)/, 'a1b23c', 'x:a1b y:23c'],
    [/(\w+)(\w)(?=\w;;)/, 'abc;;', 'x:a y:b error:c error:; error:;'],
    [/(\w+)(?<=a)(\w+)/, 'babab', 'x:baba y:b'],
    [/(["'])(.*?)\1/, `"'"`, `x:" y:' all:"`],
  ])('of %s split %s as JavaScript does', (match, text, wanted) =>
    expectTokensOfRules({ all: { match, groups: ['x', 'y'] } }, { [text]: wanted }),
  )

  test.each([
    [/(.)(.)/, '😀😁', 'x:😀 y:😁'],
    [/([^ ]+)([^ ])/, 'é😀😁', 'x:é😀 y:😁'],
    [/(😀+)(\ud83d[\ude00-\ude02])/, '😀😀😁', 'x:😀😀 y:😁'],
  ])('of %s take whole characters without the flag `u`', (match, text, wanted) =>
    expectTokensOfRules({ all: { match, groups: ['x', 'y'] } }, { [text]: wanted }),
  )

  test.each([
    /([\x80-\uffff])([\x80-\uffff]*)/,
    /([\ud800-\udbff])([\udc00-\udfff])/,
    /([\x80-\uffff]+)([\x80-\uffff])/,
  ])('of %s lose no text where one would end inside a character', (match) => {
    const built = buildLexer({ all: { match, groups: ['x', 'y'] } })
    for (const input of ['😀😁', utf8('😀😁')]) {
      const texts = Array.from(built.tokenize(input), ({ text }) => text)
      expect([texts.join(''), texts.filter((text) => text === '' || !text.isWellFormed())]).toEqual(['😀😁', []])
    }
  })
})

describe('join', () => {
  test('adds a match to a token of its type that ends where it starts', () =>
    expectTokensOfRules(
      { text: /[a-z]/, more: { match: /[+é]/, join: 'text' }, number: /\d/, space },
      { 'a+é': 'text:a+é', '++a': 'text:++ text:a', 'a +': 'text:a text:+', 'a1+': 'text:a number:1 text:+' },
    ))

  test('adds to a keyword, to a group and to an error', () =>
    expectTokensOfRules(
      {
        name: { match: /[a-z]/, keywords: { x: 'k' } },
        pair: { match: /(1)(2)/, groups: ['y', 'x'] },
        more: { match: '+', join: 'x' },
        bad: { match: '!', join: 'error' },
      },
      { 'k+a+': 'x:k+ name:a x:+', '12+': 'y:1 x:2+', '??!': 'error:? error:?!' },
    ))

  test('makes one token of a nested comment', () =>
    expectTokens(
      {
        code: { comment: { match: '/*', push: 'comment' }, name: /\w+/ },
        comment: {
          open: { match: '/*', push: 'comment', join: 'comment' },
          close: { match: '*/', pop: true, join: 'comment' },
          text: { fallback: true, join: 'comment' },
        },
      },
      {
        'a/*/*😀*/**//**/b': 'name:a comment:/*/*😀*/**/ comment:/**/ name:b | code',
        '/*/**/*': 'comment:/*/**/* | code>comment',
      },
    ))

  test('reaches across an empty match only if that gives no token', () =>
    expectTokens(
      {
        a: { text: 'a', quiet: { match: /(?=1)/, next: 'b', skip: true }, loud: { match: /(?=2)/, next: 'b' } },
        b: { more: { match: /\d|$/, join: 'text', next: 'a' } },
      },
      { a1: 'text:a1', a2: 'text:a loud: text:2' },
    ))
})

test('`types` has those of keywords, groups and joins, and that of a rule only if it can give it', () => {
  const { types } = buildLexer({
    name: { match: /[a-z]+/, keywords: ['if'] },
    sign: { match: /[-+]/, keywords: { plus: '+' }, skip: true },
    size: { match: /(\d+)(px)/, groups: ['number', null] },
    label: { match: /@(\w+)/, groups: ['target'], skip: true },
    rest: { fallback: true, join: 'text' },
  })
  expect(types.toSorted()).toEqual(['error', 'if', 'name', 'number', 'plus', 'size', 'target', 'text'])
})
