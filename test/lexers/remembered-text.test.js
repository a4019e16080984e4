// Text that has to come again: `remember` and `recall` across matches, and back-references inside one.
import { buildLexer } from 're2ts'
import * as runtime from 're2ts/runtime'
import { describe, expect, test } from 'vitest'
import { oracle } from './oracle.js'
import { INDENTATION, LONG_STRINGS } from './recipes.js'
import { loadWith, places, show, sourceOf, utf8 } from './support.js'
import { expectTokens, expectTokensOfRules, lexersOf } from './ways.js'

describe('remember and recall', () => {
  test('close a long string only with as many signs as have opened it', () =>
    expectTokens(LONG_STRINGS, {
      '[=[a]]é]==]]=]b[[]]': 'string:[=[a]]é]==]]=] name:b string:[[]] | code',
      '[==[]=]': 'string:[==[]=] error: | code',
    }))

  test('follow indentation', () =>
    expectTokens(INDENTATION, {
      'a\n b\n\n   c\nd':
        'name:a newline:\n indent:  name:b newline:\n indent:    name:c newline:\n dedent: dedent: name:d newline: | line',
      'a\n  b\n c': 'name:a newline:\n indent:   name:b newline:\n dedent: error:  name:c newline:',
      ' a\n': 'indent:  name:a newline:\n dedent: | back',
    }))

  test('keep a text on each level that is pushed, or else on the one that the rule ends on', () => {
    const rules = {
      set: { match: /=(\w)/, remember: 1, skip: true },
      both: { match: /\[(\w)/, remember: 1, push: ['a', 'b'], skip: true },
      back: { match: /\](\w)/, remember: 1, pop: true, skip: true },
      clear: { match: /!(\w?)/, remember: 1, skip: true },
      open: { match: '(', push: 'b', skip: true },
      close: { match: ')', pop: true, skip: true },
      turn: { match: '^', next: 'b', skip: true },
      same: { match: /<(\w*)>/, recall: 1 },
      other: /<\w*>/,
    }
    return expectTokens(
      { a: rules, b: rules },
      {
        '<>=x<x><><y>': 'same:<> same:<x> other:<> other:<y> | a?x',
        '=x[y<y>)<y>)<x>': 'same:<y> same:<y> same:<x> | a?x',
        '=x[y]z<z>': 'same:<z> | a?x>a?z',
        '=x^<x>(<x><>': 'same:<x> other:<x> same:<> | b?x>b',
        '=x!<>': 'same:<> | a',
      },
    )
  })

  const set = { match: /<([^>]*)>/, remember: 1, skip: true }
  const recalling = (match, cases) =>
    expectTokensOfRules({ set, same: { match, recall: 1 }, rest: { fallback: true } }, cases)

  test('match only a text that the group could, and take it literally', () =>
    recalling(/([a-z.😀]+);/u, {
      '<ab>ab;': 'same:ab;',
      '<a1>a1;': 'rest:a1;',
      ';': 'rest:;',
      '<a.>ab;a.;': 'rest:ab; same:a.;',
      '<😀>😀😀;': 'rest:😀 same:😀;',
    }))

  test('let the parts around the group give way to it', () =>
    recalling(/a*(a+b?)b*!/, { '<aab>aaabb!': 'same:aaabb!', '<aab>ab!': 'rest:ab!' }))

  test.each([
    ['', /([^<;]+);/, []],
    ['i', /([^<;]+);/i, ['K', 'É', 'ς']],
    ['iu', /([^<;]+);/iu, ['K', 'É', 'ς', '\u212a', 'ſ', 'ẞ', '𐐀']],
  ])('compare as a back-reference does under the flags "%s"', (_, match, alike) => {
    const pairs = ['kK', 'éÉ', 'σς', 'k\u212a', 'sſ', 'ßẞ', '𐐨𐐀', 'iı', 'ab'].map((pair) => [...pair])
    const cases = pairs.map(([kept, found]) => [
      `<${kept}>${found};`,
      `${alike.includes(found) ? 'same' : 'rest'}:${found};`,
    ])
    return recalling(match, Object.fromEntries(cases))
  })

  test('need no states', () => {
    const built = loadWith({ runtime }, 'runtime', `lexer(${sourceOf({ set, same: { match: /(\w+)/, recall: 1 } })})`)
    const { state } = built.tokenize('<ab>')
    expect([state, show(built.tokenize('aab', { state }))]).toEqual(['start?ab', ['error:a', 'same:ab']])
  })

  test('take a text from `state` where no rule remembers one', () => {
    for (const [, built] of lexersOf({ body: { end: { match: /^(\w+)$/m, recall: 1 }, text: { fallback: true } } })) {
      expect(show(built.tokenize('ENDS\nEND', { state: 'body?END' }))).toEqual(['text:ENDS\n', 'end:END'])
      expect(() => built.tokenize('', { state: 'bdy?END' })).toThrow('no state `bdy`')
    }
  })

  test.each([
    ['code', 'text'],
    ['a>b', 'c?d'],
    ['%', '>?@A'],
  ])('keep any text in the `state` of the states %s and %s', (outer, inner) => {
    const open = { match: /\(([^()]*)\(/, remember: 1, push: inner, skip: true }
    const close = { match: /\)([^()]*)\)/, recall: 1, pop: true }
    const texts = ['>', '?', '%', '%62;', '%37;', '@', 'ABC', `>${inner}?x`, '1:2', '\0\n', 'é😀', '']
    const closers = texts.toReversed().map((text) => `)${text})`)
    for (const [engine, built, { editable }] of lexersOf({ [outer]: { open }, [inner]: { open, close } })) {
      const opening = texts.map((text) => `(${text}(`).join('')
      const { state } = built.tokenize(opening)
      expect(built.tokenize(utf8(opening)).state, engine).toBe(state)
      const text = closers.join('')
      for (const tokens of [
        built.tokenize(text, { state }),
        built.tokenize(utf8(text), { state }),
        editable(built, text, { state }),
      ]) {
        expect([show(tokens), tokens.state], engine).toEqual([closers.map((closer) => `close:${closer}`), outer])
      }
    }
  })

  test('tell a lone surrogate from the first half of a character', () => {
    const built = buildLexer({ set, same: { match: /([^<]+)/u, recall: 1 } })
    const { state } = built.tokenize('<\ud83d>')
    expect(show(built.tokenize('😀\ud83d', { state }))).toEqual(['error:😀', 'same:\ud83d'])
  })
})

describe('a back-reference', () => {
  test.each([
    [/(["'])(?:(?!\1).)*\1/, `"it's"'"'"'`, `same:"it's" same:'"' rest:"'`],
    [/(?<quote>[`']{1,2})\w\k<quote>/, "``a``''b'", "same:``a`` rest:' same:'b'"],
    [/([a-cé])\1/i, 'aABbéÉab', 'same:aA same:Bb same:éÉ rest:ab'],
    [/(k)\1/i, 'k\u212a', 'rest:k\u212a'],
    [/(k)\1/iu, 'k\u212a', 'same:k\u212a'],
    [/([😀😁])\1/u, '😀😁😁', 'rest:😀 same:😁😁'],
    [/([ab])(?=.\1)/, 'abaa', 'same:a rest:baa'],
    [/-(?=([ab])\1)/, '-ab-bb', 'rest:-ab same:- rest:bb'],
    [/([ab]).(?<!\1)/, 'aab', 'rest:a same:ab'],
    [/(?:([ab])\1)+/, 'aabbab', 'same:aabb rest:ab'],
    [/([ab])\1{2,}/, 'aabbbb', 'rest:aa same:bbbb'],
    [/(?:(a)|b)+\1!/, 'ab!aa!', 'same:ab! same:aa!'],
    [/(a)?b\1/, 'baba', 'same:b same:aba'],
    [/(([ab])c)\2\1/, 'acaacbcabc', 'same:acaac rest:bcabc'],
  ])('in %s matches as in JavaScript', (match, text, wanted) => {
    const rules = { same: { match }, rest: { fallback: true } }
    expect(places(buildLexer(rules).tokenize(text))).toEqual(oracle({ rules }, text).tokens)
    return expectTokensOfRules(rules, { [text]: wanted })
  })

  test.each([
    [/([\0-\xff])\1/, /([\0-\u0100])\1/, 'ÿÿ'],
    [/([a-p]{2})\1/, /([a-p]{2}|z)\1/, 'papa'],
    [/([a-h]{2})\1/i, /([a-h]{2}|0)\1/i, 'HahA'],
  ])('may have 256 texts as in %s, and not one more as in %s', (most, more, text) => {
    expect(show(buildLexer({ same: most }).tokenize(`${text}${text[0]}`))).toEqual([`same:${text}`, `error:${text[0]}`])
    expect(() => buildLexer({ same: more })).toThrow('at most 256 texts')
  })
})
