// A user's test compares results, so it has to fail where their tokens differ, and pass however they are stored.
import assert from 'node:assert'
import { inspect } from 'node:util'
import { describe, expect, test } from 'vitest'
import { DIFFERENT, waysOf } from './equality.js'
import { STATES } from './small-specs.js'
import { openRuntime, show, smallLexer, tablesOf, utf8 } from './support.js'

const TABLES = tablesOf(new Function(`return ${STATES}`)(), true)
const { warm, editable, lexer } = await openRuntime('WebAssembly')
const [large, small] = [warm(TABLES), smallLexer(TABLES)]
const WAYS = waysOf({ large, small, editable })
const TEXT = 'a : "b\n" c '.repeat(40)

const clearShelf = () => [0, 1].forEach(() => warm(TABLES).tokenize('?'.repeat(50_000)))

/** What may happen to a result before it is compared. */
const PASTS = {
  nothing() {},
  'its tokens were read': show,
  'its arrays and lines were read': (tokens) => [tokens.codes, tokens.locate?.(1)],
  'its shelf was cleared': clearShelf,
  'it was scanned again': (tokens) => [clearShelf(), show(tokens)],
}

describe.each([
  ['deepStrictEqual', assert.deepStrictEqual],
  ['toEqual', (a, b) => expect(a).toEqual(b)],
  ['toStrictEqual', (a, b) => expect(a).toStrictEqual(b)],
])('%s', (_, compare) => {
  const expectDifferent = (a, b, why) =>
    expect(() => compare(a, b), why).toThrow(expect.objectContaining({ name: 'AssertionError' }))

  describe.each(Object.entries(WAYS))('with %s', (_, scan) => {
    test.each(Object.entries(PASTS))('tells results apart, and finds equal ones equal, after %s', (_, happen) => {
      const aged = (...call) => {
        const tokens = scan(...call)
        happen(tokens)
        return tokens
      }
      compare(aged(TEXT), scan(TEXT))
      compare({ inner: [scan(TEXT)] }, { inner: [aged(TEXT)] })
      for (const [why, [a, b]] of Object.entries(DIFFERENT)) expectDifferent(aged(...a), scan(...b), why)
    })
  })

  test('compares the results of bytes', () => {
    for (const built of [large, small]) {
      compare(built.tokenize(utf8(TEXT)), built.tokenize(utf8(TEXT)))
      expectDifferent(built.tokenize(utf8('a b')), built.tokenize(utf8('a c')))
    }
  })

  test('finds a result of the kernel equal to one of JavaScript', () => {
    compare(large.tokenize(TEXT), lexer.compiled2(TABLES).tokenize(TEXT))
  })

  test('follows a result that is reused, and a document that is edited, after a comparison', () => {
    const [reuse, document] = [large.tokenize('a b'), editable(large, 'a b')]
    compare([reuse, document], [large.tokenize('a b'), editable(large, 'a b')])
    large.tokenize('a c', { reuse })
    document.edit(2, 3, 'c')
    expectDifferent(reuse, large.tokenize('a b'))
    expectDifferent(document, editable(large, 'a b'))
    compare([reuse, document], [large.tokenize('a c'), editable(large, 'a c')])
  })
})

// Vitest compares only what iteration gives.
test.each(Object.entries(WAYS))("Node's assert also compares the state and the skipped text of %s", (_, scan) => {
  assert.notDeepStrictEqual(scan('a', { state: 'text' }), scan('a', { state: 'code>text' }))
  assert.notDeepStrictEqual(scan('a'), scan('a '))
})

test.each(Object.entries(WAYS))('the internals of %s stay out of sight', (_, scan) => {
  const tokens = scan('a')
  const token = { type: 'name', text: 'a', start: 0, end: 1 }
  const names = []
  for (const name in tokens) names.push(name)
  expect([Object.keys(tokens), names]).toEqual([['length'], ['length']])
  expect(JSON.stringify({ tokens })).toBe(JSON.stringify({ tokens: [token] }))
  expect(inspect(tokens).replace(/^\w+\(1\) /, '')).toBe(inspect([token]))
})
