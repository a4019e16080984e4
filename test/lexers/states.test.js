// Starting and ending in a state, and what else a result offers to editors and to people who look at it.
import { inspect } from 'node:util'
import { buildLexer } from 're2ts'
import { nearleyLexer } from 're2ts/runtime'
import moo from 'moo'
import { describe, expect, test } from 'vitest'
import { scanner } from '../runtime/scanners.js'
import stored from './fixtures/first-tables.js'
import { RUNNERS, LANGUAGE, load, openRuntime, show, tablesOf, utf8 } from './support.js'

const language = buildLexer.states(LANGUAGE)

describe.each(RUNNERS)('in %s', async (engine) => {
  const built = (await openRuntime(engine)).warm(tablesOf(LANGUAGE, true))

  test.each(
    [
      ['', undefined, 'code'],
      ['', 'raw', 'raw'],
      ['', 'code>template', 'code>template'],
      ['a <<', undefined, 'raw'],
      ['`${', undefined, 'code>template>code'],
      ['}`', 'code>template>code', 'code'],
      ['`', 'template', 'template'],
      ['{'.repeat(40_000) + '}'.repeat(39_999), undefined, 'code>code'],
    ].map((row) => [row[0].slice(0, 5), ...row]),
  )('%j ends in its state', (_, text, state, wanted) => {
    expect([text, utf8(text)].map((input) => built.tokenize(input, { state }).state)).toEqual([wanted, wanted])
  })

  test('a result that is scanned again starts in its state again', () => {
    const results = ['a`b', utf8('a`b')].map((input) => built.tokenize(input, { state: 'code>template' }))
    for (const _ of [0, 1]) built.tokenize('.1'.repeat(30_000))
    for (const tokens of results) expect([show(tokens), tokens.state]).toEqual([['text:a', 'tick:`', 'name:b'], 'code'])
  })
})

test('each input starts at its own offset 0, also for `^`', () => {
  const lines = load(`lexer.states({ a: { x: { match: 'x', next: 'b' } }, b: { first: /^y/, later: 'y' } })`)
  expect(show(lines.tokenize('yy', { state: lines.tokenize('xy').state }))).toEqual(['first:y', 'later:y'])
})

test('a state that does not exist is named, and leaves a result for reuse as it was', () => {
  const reuse = language.tokenize('`')
  for (const state of ['txet', 'code>txet', 'txet>code']) {
    expect(() => language.tokenize('a', { state, reuse })).toThrow('no state `txet`; it has `code`, `template`, `raw`')
  }
  expect(() => language.tokenize('a', { state: '' })).toThrow(RangeError)
  expect(() => language.tokenize('a', { state: 0 })).toThrow('a state must be a string, not [object Number]')
  expect([show(reuse), reuse.state]).toEqual([['tick:`'], 'code>template'])
  expect(language.tokenize('`', { state: reuse.state, reuse }).state).toBe('code')
})

test('states may have any names', () => {
  const names = ['a', 'a>a', '', '>?']
  const rules = Object.fromEntries(names.map((push, i) => [i, { match: String(i), push }]))
  const odd = buildLexer.states(
    Object.fromEntries(names.map((name) => [name, { ...rules, pop: { match: ')', pop: true } }])),
  )
  const states = ['', '0', '1', '2', '3', '22', '31'].map((text) => odd.tokenize(text).state)
  expect(new Set([...states, ...names.slice(1)]).size).toBe(states.length + 3)
  expect(odd.tokenize(')', { state: states[6] }).state).toBe(states[4])
  expect(names.map((state) => odd.tokenize(')', { state }).state)).toEqual(names)
})

test('a lexer without states is in `start`, and stored tables without names have numbers', () => {
  expect(buildLexer({ a: 'a' }).tokenize('a', { state: 'start' }).state).toBe('start')
  const { state } = stored.tokenize('"a')
  expect([state, show(stored.tokenize('b"', { state }))]).toEqual(['0>1', ['text:b', 'quote:"']])
})

test('indexAt finds the first token that ends after an offset', () => {
  const tokens = language.tokenize(' ab  c ')
  expect([-1, 0, 1, 2, 3, 5, 6, 7, 99].map((offset) => tokens.indexAt(offset))).toEqual([0, 0, 0, 0, 1, 1, 2, 2, 2])
  expect(language.tokenize('').indexAt(0)).toBe(0)
  expect(() => tokens.indexAt()).toThrow('an offset must be a number')
})

test('a result prints its first tokens, and gives all as JSON', () => {
  expect(inspect(language.tokenize('abc'))).toBe("Tokens(1) [ { type: 'name', text: 'abc', start: 0, end: 3 } ]")
  expect(inspect(language.tokenize('a '.repeat(20)))).toMatch(/^Tokens\(20\) \[[^]*start: 38, end: 39 }\n]$/)
  const many = language.tokenize('a '.repeat(21))
  expect(inspect(many)).toMatch(/start: 38, end: 39 }\n] and 1 more$/)
  expect(JSON.parse(JSON.stringify(many))).toEqual([...many])
})

describe("nearleyLexer takes moo's info", () => {
  const rules = {
    code: { name: /[a-z]+/, open: { match: '"', push: 'text' } },
    text: { text: { match: /[^"]+/ }, close: { match: '"', pop: true } },
  }
  const ours = nearleyLexer(buildLexer.states(rules))
  const theirs = moo.states({
    ...rules,
    text: { text: { match: /[^"]+/, lineBreaks: true }, close: { match: '"', pop: 1 } },
  })
  const summary = (lexer, text, info) => {
    const tokens = [...lexer.reset(text, info)].map((token) => ({ ...token, toString: null }))
    const { line, col, state, stack } = lexer.save()
    return { tokens, line, col, state, stack }
  }

  test.each([
    ['a\nb', { state: 'text', line: 10, col: 5 }],
    ['a"b"c', { state: 'text', stack: ['code'], line: 1, col: 1 }],
    ['a"b', null],
  ])('%j with %j', (text, info) => {
    expect(summary(ours, text, info)).toEqual(summary(theirs, text, info))
  })

  test('in part, or with the state of a result', () => {
    expect(ours.reset('a', { line: 3 }).next()).toMatchObject({ type: 'name', line: 3, col: 1, offset: 0 })
    expect(show([...ours.reset('"b', { state: 'code>text' })])).toEqual(['close:"', 'name:b'])
    expect(() => ours.reset('a', { state: 'txet' })).toThrow('no state `txet`')
  })

  test('and for a block, all but a state', () => {
    const block = nearleyLexer(scanner(`* { return yyrecord.name } $ { return undefined }`), { fields: { name: 'x' } })
    expect(block.reset('a', { line: 3, col: 4 }).next()).toMatchObject({ type: 'x', line: 3, col: 4, offset: 0 })
    expect(() => block.reset('a', { state: 'text' })).toThrow('a scanner has no named states')
  })
})
