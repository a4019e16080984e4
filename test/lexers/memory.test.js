// Where a result keeps its tokens, and both sides of each limit on that.
import { describe, expect, test, vi } from 'vitest'
import { SHELF_FIRST, SHELF_TOKENS } from '../../packages/runtime/src/engine/kernel/layout.ts'
import { BYTES_PER_TOKEN, LEAST_TOKENS_TO_COPY } from '../../packages/runtime/src/engine/lists/byte-copy.ts'
import { LONG, MOST_END, MOST_RECORDS } from '../../packages/runtime/src/engine/lists/record-pages.ts'
import { difference, ENGINES, LANGUAGE, openRuntime, places, reference, show, tablesOf, utf8 } from './support.js'

const WORDS = tablesOf({ space: { match: / +/, skip: true }, word: /[a-z]+/, digit: /\d/ })
const transfer = ({ buffer }) => structuredClone(buffer, { transfer: [buffer] })

describe.each(ENGINES)('in %s', async (engine) => {
  const { warm, tokens: iterate } = await openRuntime(engine)
  const other = warm(WORDS)
  /** Makes the shelf start again, and fills it with other tokens. */
  const clearShelf = () => [0, 1].forEach(() => other.tokenize('7'.repeat(50_000)))

  test('a result outlives its place on the shelf, also in the middle of a loop', () => {
    const text = '{ `a${ b }` } 1.5 '.repeat(30)
    const found = []
    for (const { type, start, end } of warm(tablesOf(LANGUAGE, true)).tokenize(text)) {
      if (found.push([type, start, end]) % 100 === 0) clearShelf()
    }
    expect(found).toEqual(reference(LANGUAGE, text))
  })

  test.each([
    ['dense', '1a'.repeat(40_000)],
    ['few sparse', 'abcdefghijklmnop '.repeat(50)],
    ['many sparse', `${'abcdefghijklmnopqrstuvwxyz 1 '.repeat(20_000)}a`],
  ])('%s bytes may be overwritten after the scan', (_, text) => {
    for (const bytes of [utf8(`xx${text}`).subarray(2), Buffer.from(text)]) {
      const tokens = warm(WORDS).tokenize(bytes)
      bytes.fill(32)
      clearShelf()
      expect(difference(places(tokens), places(other.tokenize(text)))).toBeUndefined()
    }
  })

  test.each([
    ['a token as long as a record allows', ` ${'a'.repeat(LONG - 1)} 1`],
    ['longer ones', ` ${'a'.repeat(LONG)} ${'1'.repeat(2000)}${'a'.repeat(LONG + 1)}1`],
    ['an end as far as a record allows', ` a${' '.repeat(MOST_END - 2)}1`],
    ['one that is further', ` a${' '.repeat(MOST_END - 1)}1`],
    ['one that is much further', ` a${' '.repeat(2.5 * MOST_END)}1`],
    ['as many tokens as records are used for', '1'.repeat(MOST_RECORDS)],
    ['more', '1'.repeat(MOST_RECORDS + 1)],
    ['a full page of records', '1'.repeat(1024)],
    ['no token', ' '],
  ])('a kept result is whole with %s', (_, text) => {
    const wanted = Array.from(text.matchAll(/[a-z]+|\d/g), ({ 0: image, index }) => [
      image === '1' ? 'digit' : 'word',
      index,
      index + image.length,
    ])
    const built = warm(WORDS)
    const tokens = built.tokenize(text)
    clearShelf()
    expect(difference(places(tokens), wanted)).toBeUndefined()
    expect(difference(places(iterate(built, text)), wanted)).toBeUndefined()
    expect(tokens.ends.at(-1)).toBe(wanted.at(-1)?.[2])
  })

  test.each([-2 * SHELF_FIRST, -SHELF_FIRST, -1, 0, 1, 99_999])(
    'a result may have %i tokens more than a shelf',
    (more) => {
      clearShelf()
      const count = SHELF_TOKENS + more
      const { codes, starts, ends } = warm(WORDS).tokenize(`${'1'.repeat(count - 1)}ab`)
      expect([codes.length, codes.indexOf(1), ends.at(-1)]).toEqual([count, count - 1, count + 1])
      expect(starts.every((start, i) => start === i)).toBe(true)
    },
  )

  test('sparse bytes keep their types, where a type has several outcomes', () => {
    const built = warm(tablesOf(LANGUAGE, true))
    const text = `\`a\`<<>@${' '.repeat(100)}`.repeat(LEAST_TOKENS_TO_COPY)
    const [read, asArrays] = [0, 1].map(() => built.tokenize(utf8(text)))
    clearShelf()
    const wanted = reference(LANGUAGE, text)
    expect(difference(places(read), wanted)).toBeUndefined()
    expect([...asArrays.codes]).toEqual(wanted.map(([type]) => built.codes[type]))
  })

  test('the arrays have codes, also where a type has several outcomes', () => {
    const built = warm(tablesOf(LANGUAGE, true))
    const text = '`a`<<>@'.repeat(20)
    const wanted = reference(LANGUAGE, text).map(([type]) => built.codes[type])
    const reuse = built.tokenize(text)
    expect([...reuse.codes]).toEqual(wanted)
    expect([...built.tokenize(text, { reuse }).codes]).toEqual(wanted)
    expect([...built.tokenize(utf8(`${text}${' '.repeat(2000)}`)).codes]).toEqual(wanted)
  })

  test.each([
    [256, Uint8Array],
    [257, Uint16Array],
    [65_000, Uint16Array],
  ])('the last of %i types has its code', (count, Type) => {
    const types = Array.from({ length: count }, (_, code) => `t${code}`)
    const outcomes = WORDS.outcomes.map(([code, ...rest]) => [code === 2 ? count - 1 : code, ...rest])
    const built = warm({ ...WORDS, types, outcomes })
    expect(built.tokenize('1 a').codes).toEqual(Type.of(count - 1, 1))
    expect(show(iterate(built, '1 a'))).toEqual([`t${count - 1}:1`, 't1:a'])
  })

  test.each(['codes', 'starts', 'ends'])('`reuse` works after the buffer of `%s` has been transferred', (name) => {
    const reuse = other.tokenize('ab 1 '.repeat(200))
    transfer(reuse[name])
    expect(show(other.tokenize('cd 2', { reuse }))).toEqual(['word:cd', 'digit:2'])
    expect([...reuse.ends]).toEqual([2, 4])
  })

  test('a short result can be read after a transfer, and a longer one says why not', () => {
    const [short, long] = [256, 257].map((count) => other.tokenize('1'.repeat(count)))
    for (const { starts } of [short, long]) transfer(starts)
    clearShelf()
    expect(short.text(255)).toBe('1')
    expect(() => long.text(255)).toThrow('the buffer of `starts` has been transferred')
  })

  test('`reuse` fills the same arrays again', () => {
    const reuse = other.tokenize('ab 1 '.repeat(200))
    const { buffer } = reuse.ends
    expect(other.tokenize('1', { reuse }).ends.buffer).toBe(buffer)
    expect(other.tokenize('1'.repeat(400), { reuse }).ends.buffer).toBe(buffer)
    expect(other.tokenize('1'.repeat(401), { reuse }).ends.at(-1)).toBe(401)
  })
})

test('only the first results that are read late are scanned again', async () => {
  const { warm, chunks } = await openRuntime('WebAssembly')
  const built = warm(WORDS)
  const scansOfRound = () => {
    chunks.length = 0
    const results = [0, 1, 2].map(() => built.tokenize('1'.repeat(20_000)))
    expect(results.map((tokens) => tokens.end(19_999))).toEqual([20_000, 20_000, 20_000])
    return chunks.length
  }
  expect(scansOfRound()).toBeGreaterThan(3)
  expect(scansOfRound()).toBe(3)
})

test.each([
  [LEAST_TOKENS_TO_COPY, -1, 'bytes'],
  [LEAST_TOKENS_TO_COPY, 0, 'tokens'],
  [LEAST_TOKENS_TO_COPY - 1, -1, 'bytes'],
  [LEAST_TOKENS_TO_COPY - 1, 0, 'nothing'],
])('of %i tokens in bytes that are %i longer than those, a result copies %s', async (count, more, copied) => {
  const { warm, chunks } = await openRuntime('WebAssembly')
  const built = warm(WORDS)
  const bytes = utf8('1'.repeat(count).padEnd(BYTES_PER_TOKEN * count + more))
  const toString = vi.spyOn(Buffer.prototype, 'toString')
  const tokens = built.tokenize(bytes)
  const sizes = toString.mock.results.map(({ value }) => value.length)
  toString.mockRestore()
  expect(sizes).toEqual({ bytes: [bytes.length], tokens: [2 * count, 4 * count, 4 * count], nothing: [] }[copied])

  bytes.fill(32)
  for (let i = 0; i < 2; i++) built.tokenize('7'.repeat(50_000))
  chunks.length = 0
  expect(places(tokens)).toEqual(Array.from({ length: count }, (_, i) => ['digit', i, i + 1]))
  expect(chunks).toHaveLength(copied === 'bytes' ? 1 : 0)
})
