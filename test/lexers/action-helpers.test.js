// Lexers with actions in long inputs, streams, documents and parsers.
import { createToken } from 'chevrotain'
import { buildLexer } from 're2ts'
import { chevrotainLexer, chevrotainTokens, editable, nearleyLexer, streamTokens } from 're2ts/runtime'
import { describe, expect, test } from 'vitest'
import { collect, split } from '../runtime/scanners.js'
import { oracle } from './oracle.js'
import { INDENTATION, LONG_STRINGS } from './recipes.js'
import { countReads, difference, inBytes, places, show, utf8 } from './support.js'
import { chunksOf, kernel, lexersOf } from './ways.js'

const strings = buildLexer.states(LONG_STRINGS)
const indented = buildLexer.states(INDENTATION)

const PAIRS = {
  main: {
    pair: { match: /(\p{L}+) *= *(\d+)?/u, groups: ['key', 'value'], skip: true },
    name: { match: /\p{L}+/u, keywords: ['if'] },
    rest: { fallback: true, join: 'value' },
  },
}
const BRACKETS = {
  top: { open: { match: '(', push: ['inner', 'inner'] }, word: { match: /\w+/ }, space: { match: ' ', skip: true } },
  inner: {
    open: { match: '(', push: 'inner' },
    close: { match: ')', pop: 2 },
    reset: { match: ';', pop: 'all' },
    exit: { match: /(?=!)/, pop: true },
    name: { match: /\w+/ },
    space: { match: ' ', skip: true },
  },
}

describe.each([
  ['long strings', LONG_STRINGS, 'a [=[é]]]=] [[b]]c '],
  ['indentation', INDENTATION, 'a\n b\n   é\n\n  d\ne\n'],
  ['groups', PAIRS, 'if é = 12;b=😀 '],
  ['counted pops', BRACKETS, '((a) b(((;c((!é '],
])('with %s', (_, states, unit) => {
  const lexers = lexersOf(states)

  test('a long input gives the same tokens in each engine', () => {
    const text = unit.repeat(2500)
    const { tokens } = oracle(states, text)
    kernel.chunks.length = 0
    for (const [engine, built] of lexers) {
      expect(difference(places(built.tokenize(text)), tokens), engine).toBeUndefined()
      expect(difference(places(built.tokenize(utf8(text))), inBytes(tokens, text)), engine).toBeUndefined()
    }
    expect(kernel.chunks.length).toBeGreaterThan(0)
  })

  test('a stream may be split at any two places', async () => {
    const [[, built]] = lexers
    const bytes = utf8(unit)
    const wanted = inBytes(oracle(states, unit).tokens, unit)
    for (let first = 0; first <= bytes.length; first++) {
      for (let second = first; second <= bytes.length; second++) {
        const found = await collect(streamTokens(built, split(bytes, [first, second]), { bytes: true }))
        expect(places(found), `at ${first} and ${second}`).toEqual(wanted)
      }
    }
  })
})

test.each([
  ['a long joined token', LONG_STRINGS, (count) => `[=[${'a]]'.repeat(count)}`],
  ['a closer that never ends', LONG_STRINGS, (count) => `[=[]${'==='.repeat(count)}`],
  ['many empty tokens', BRACKETS, (count) => `${'('.repeat(count)}!`],
  [
    'groups that are never complete',
    { main: { all: { match: /(a+)(b+)/, groups: ['x', 'y'] } } },
    (count) => 'a'.repeat(count),
  ],
  [
    'an empty match that looks far ahead',
    { main: { down: { match: /(?=a*b)/, push: 'main' } } },
    (count) => 'a'.repeat(count),
  ],
])('twice the text takes twice the reads, with %s', (_, states, textOf) => {
  const built = buildLexer.states(states)
  const [once, twice] = [1000, 2000].map(textOf).map((text) => countReads(() => built.tokenize(text), 1e6))
  expect(once).toBeGreaterThanOrEqual(1000)
  expect(twice).toBeLessThan(2.2 * once)
})

describe('a stream', () => {
  /** The tokens, with `|` wherever the next chunk is asked for. */
  async function timeline(built, chunks) {
    const seen = []
    function* source() {
      for (const chunk of chunks) {
        yield chunk
        seen.push('|')
      }
    }
    for await (const batch of streamTokens(built, source())) seen.push(...show(batch))
    return seen.join(' ')
  }

  test('holds a token back only while something can be joined to it', async () => {
    const notes = buildLexer.states({
      code: { note: { match: '(', push: 'note' } },
      note: { close: { match: ')', pop: true, join: 'note' }, text: { fallback: true, join: 'note' } },
    })
    expect(await timeline(notes, ['(', 'a', ')', '('])).toBe('| | note:(a) | | note:(')
    const joined = buildLexer({ more: { match: '+', join: 'sum' }, end: ';', space: { match: ' ', skip: true } })
    expect(await timeline(joined, ['+', '+;', '+ ', '+'])).toBe('| sum:++ end:; | sum:+ | | sum:+')
  })

  test('gives a token that ends in recalled text without waiting', async () => {
    expect(await timeline(strings, ['[[b', 'c]', ']', 'd'])).toBe('| | string:[[bc]] | | name:d')
  })

  test('gives an empty token, and the one that decides it, without waiting', async () => {
    const built = buildLexer.states({
      outer: { open: { match: '(', push: 'inner' }, end: ';' },
      inner: { exit: { match: /(?=;)/, pop: true } },
    })
    expect(await timeline(built, ['(', ';'])).toBe('open:( | exit: end:; |')
  })

  test('gives the groups of a match as soon as that is complete', async () => {
    const built = buildLexer({ line: { match: /(\w+)=(\w+);/, groups: ['key', 'value'], skip: true } })
    expect(await timeline(built, ['a=b', ';', 'c=d;'])).toBe('| key:a value:b | key:c value:d |')
  })

  test('does not take the end of a chunk for the end of the input', async () => {
    expect(await timeline(strings, ['[[a', '', 'b'])).toBe('| | | string:[[ab error:')
    expect(await timeline(indented, [' a\n', ' ', 'b'])).toBe(
      'indent:  name:a newline:\n | | | name:b newline: dedent:',
    )
  })

  test('gives the empty tokens of a source without chunks', async () => {
    expect(await timeline(buildLexer.states({ a: { start: { match: '', next: 'b' } }, b: {} }), [])).toBe('start:')
  })

  test.each([1, 99])('counts a joined token and a split match as a whole (chunks of %i)', async (size) => {
    const read = async (built, text) =>
      show(await collect(streamTokens(built, chunksOf(text, size), { maxTokenLength: 8 })))
    expect(await read(strings, 'a [[1234]]bcdefghi')).toEqual(['name:a', 'string:[[1234]]', 'name:bcdefghi'])
    await expect(read(strings, 'a [[12345]]')).rejects.toThrow('the token at offset 2 is too long')
    const pairs = buildLexer({ pair: { match: /(a+)(b+);/, groups: ['x', 'y'], skip: true } })
    expect(await read(pairs, 'aaabbbb;')).toEqual(['x:aaa', 'y:bbbb'])
    await expect(read(pairs, 'aaaabbbb;')).rejects.toThrow('the token at offset 0 is too long')
  })
})

describe('a document', () => {
  function expectAsWhole(document, built, text, options) {
    const whole = built.tokenize(text, options)
    expect(difference(places(document), places(whole))).toBeUndefined()
    expect(document.state).toBe(whole.state)
  }

  test('without text has its empty tokens, also after all of it is deleted', () => {
    const document = editable(indented, '', { state: 'back>code? ' })
    const empty = [['newline:', 'dedent:'], 'back']
    expect([show(document), document.state]).toEqual(empty)
    document.edit(0, 0, 'a\n'.repeat(2000))
    expectAsWhole(document, indented, 'a\n'.repeat(2000), { state: 'back>code? ' })
    expect(document.edit(0, 4000, '')).toEqual({ from: 0, to: 0 })
    expect([show(document), document.state]).toEqual(empty)
  })

  test('finds and places empty tokens', () => {
    const document = editable(indented, 'a\n b\nc')
    expect(show(document).slice(5)).toEqual(['dedent:', 'name:c', 'newline:'])
    expect([4, 5, 6].map((offset) => document.indexAt(offset))).toEqual([4, 6, 8])
    expect([5, 7].map((index) => document.locate(index))).toEqual([
      { line: 3, column: 1 },
      { line: 3, column: 2 },
    ])
  })

  test('reports an empty token that an edit adds far away', () => {
    const document = editable(strings, `[[${'a '.repeat(2000)}]]`)
    expect(document.edit(1, 1, '=')).toEqual({ from: 0, to: 4005 })
    expect(places(document).join(' ')).toBe('string,0,4005 error,4005,4005')
  })

  test('follows a remembered text that changes pages before it is recalled', () => {
    const body = '  b\n'.repeat(1000)
    const document = editable(indented, `a\n  b\n${body}`)
    document.edit(2, 3, '')
    expectAsWhole(document, indented, `a\n b\n${body}`)
  })

  test.each([';', '!', ')'.repeat(2600)].map((closer) => [closer.slice(0, 2), closer]))(
    'empties a deep stack at %s, down to a bottom that changes',
    (_, closer) => {
      const built = buildLexer.states({
        ...BRACKETS,
        top: { ...BRACKETS.top, turn: { match: '^', next: 'inner' } },
      })
      const text = `${'('.repeat(5000)}${' a'.repeat(900)}${closer} b`
      const document = editable(built, text)
      expect([document.type(document.length - 1), document.state]).toEqual(['word', 'top'])
      document.edit(0, 0, '^')
      expect([document.type(document.length - 1), document.state]).toEqual(['name', 'inner'])
      expectAsWhole(document, built, `^${text}`)
      document.edit(6801, 6801 + closer.length, '')
      expectAsWhole(document, built, `^${text.replace(closer, '')}`)
    },
  )
})

describe("nearley's `save`", () => {
  test('keeps the remembered text', () => {
    const { unclosed: _, ...long } = LONG_STRINGS.long
    const adapter = nearleyLexer(buildLexer.states({ ...LONG_STRINGS, long }))
    expect(show(adapter.reset('[=[a'))).toEqual(['string:[=[a'])
    const saved = structuredClone(adapter.save())
    expect(show(adapter.reset(']]]=]b', saved))).toEqual(['string:]]]=]', 'name:b'])
  })

  test.each([
    ['empty', indented, 'a\n b\n  c\n   d\n e\n  f'],
    ['joined', strings, 'a [=[b]]\n]=]c [[d'],
  ])('resumes after any token, also between %s ones', (_, built, text) => {
    const [first, second] = [nearleyLexer(built), nearleyLexer(built)]
    const all = [...first.reset(text)]
    first.reset(text)
    for (let count = 0; count <= all.length; count++, first.next()) {
      const saved = first.save()
      expect([...second.reset(text.slice(saved.offset), saved)], `after ${count}`).toEqual(all.slice(count))
    }
  })
})

describe('Chevrotain', () => {
  const typesOf = ({ types }) =>
    Object.fromEntries(types.filter((name) => name !== 'error').map((name) => [name, createToken({ name })]))

  test('gets empty tokens, which end one before they start', () => {
    const types = typesOf(indented)
    const { tokens, errors } = chevrotainLexer(indented, types).tokenize(' a\nb')
    expect([tokens.map(({ tokenType }) => tokenType.name).join(' '), errors]).toEqual([
      'indent name newline dedent name newline',
      [],
    ])
    expect(tokens.filter(({ image }) => image === '')).toMatchObject([
      { startOffset: 3, endOffset: 2, startLine: 2, endLine: 2, startColumn: 1, endColumn: 0 },
      { startOffset: 4, endOffset: 3, startLine: 2, endLine: 2, startColumn: 2, endColumn: 1 },
    ])
    expect(chevrotainTokens(indented, ' a\nb', types)).toEqual(tokens)
  })

  test.each([
    ['(( 2', []],
    ['( 2', [{ offset: 2, length: 1, message: expect.stringContaining('->2<- The Mode Stack is empty') }]],
    ['1 (1 1', [{ offset: 0 }, { offset: 5 }]],
    ['( 0 0', []],
    ['(! !', []],
    ['(!1', [{ offset: 2, length: 1 }]],
  ])('is told of a pop from the bottom only if that is counted and takes text: %s', (text, errors) => {
    const built = buildLexer.states({
      main: {
        exit: { match: /(?=!)/, pop: 2 },
        open: { match: '(', push: 'main' },
        one: { match: '1', pop: true },
        two: { match: '2', pop: 2 },
        all: { match: '0', pop: 'all' },
        rest: { fallback: true, skip: true },
      },
    })
    expect(chevrotainLexer(built, typesOf(built)).tokenize(text).errors).toMatchObject(errors)
  })

  test('is told what follows an empty `error`', () => {
    const { errors } = chevrotainLexer(strings, typesOf(strings)).tokenize('[[a')
    expect(errors).toEqual([
      { offset: 3, line: 1, column: 4, length: 0, message: 'unexpected end of input at offset: 3' },
    ])
    const built = buildLexer.states({ a: { bad: { match: /$/m, type: 'error', next: 'b' }, x: 'x' }, b: {} })
    expect(() => chevrotainTokens(built, 'x', typesOf(built))).toThrow('unexpected end of input at line 1, column 2')
    expect(() => chevrotainTokens(built, 'x\n', typesOf(built))).toThrow('unexpected "\\n" at line 1, column 2')
  })
})
