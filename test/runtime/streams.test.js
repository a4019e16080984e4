import fs from 'node:fs'
import path from 'node:path'
import { PassThrough, Readable } from 'node:stream'
import fc from 'fast-check'
import { feed, streamTokens, tokens } from 're2ts/runtime'
import { describe, expect, test } from 'vitest'
import { scratch } from '../support/scratch.js'
import { BYTES, collect, PUSH, scanner, split, utf8, WORD_RULES } from './scanners.js'

const words = scanner(PUSH + WORD_RULES)
const wordBytes = scanner(PUSH + BYTES + WORD_RULES)
const KINDS = [
  ['string', words, false],
  ['byte', wordBytes, true],
]
const textsOf = async (batches) => (await collect(batches)).map(({ text }) => text)
const places = fc.array(fc.nat(1000), { maxLength: 40, size: 'max' })

describe('any split gives the tokens of the whole input', () => {
  // Backtracking, tags, trailing context, conditions, NUL, `$` in a rule and characters of every length.
  const rules = (tags) => `re2c:tags = ${Number(tags)};
    <code> " "+ { yyrecord.start = yyrecord.yycursor; continue }
    <code> "ab" { return 'ab' }
    <code> "ab"+ "c" { return 'abc' }
    <code> "é"+ / "€"+ "c" { return 'before' }
    <code> "😀"+ { return 'smile' }
    <code> "c" $ { return 'last' }
    <code> "'" :=> quoted
    <quoted> [^']+ { continue }
    <quoted> "'" => code { return 'quoted' }
    ${tags ? `<code> "1"+ (@dot "." "1"+)? (@e "c" "1"+)? { return [dot, e].map((at) => (at < 0 ? at : at + yyrecord.offset)).join() }` : ''}
    <*> [^] { return 'other' }
    <*> * { return 'invalid' }
    <*> $ { return undefined }`
  const pieces = ['ab', 'abab', 'c', ' ', 'é', '€', 'é€c', '😀', "'", '1', '1.1', '1c1', '.', '\0', '\uFEFF']
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: 'max' }).map((parts) => parts.join(''))
  const cases = ['direct', 'table'].flatMap((backend) =>
    [false, true].flatMap((bytes) => [false, true].map((tags) => ({ backend, bytes, tags }))),
  )

  test.each(cases)('%o', async ({ backend, bytes, tags }) => {
    const options = { backend, warnings: { 'unreachable-rules': 'off' } }
    const whole = scanner((bytes ? BYTES : '') + rules(tags), options)
    const push = scanner(PUSH + (bytes ? BYTES : '') + rules(tags), options)
    const property = fc.asyncProperty(texts, places, fc.boolean(), async (text, cuts, asBytes) => {
      const input = bytes ? utf8(text) : text
      const expected = [...tokens(whole, input)]
      expect(await collect(streamTokens(push, split(asBytes ? utf8(text) : text, cuts), { bytes }))).toEqual(expected)
      expect([...tokens(push, input)]).toEqual(expected)
    })
    await fc.assert(property, { seed: 6, numRuns: 300 })
  })

  const anything = `[^] { return 'character' } * { return 'invalid' } $ { return undefined }`

  test('invalid UTF-8 is decoded as TextDecoder does it', async () => {
    const scan = scanner(PUSH + anything)
    const bytes = fc.array(fc.constantFrom(0x41, 0x80, 0x9f, 0xa0, 0xbf, 0xc0, 0xc3, 0xe0, 0xed, 0xf0, 0xf4, 0xff))
    const property = fc.asyncProperty(bytes, places, async (list, cuts) => {
      const input = Uint8Array.from(list)
      expect((await textsOf(streamTokens(scan, split(input, cuts)))).join('')).toBe(new TextDecoder().decode(input))
    })
    await fc.assert(property, { seed: 6, numRuns: 500 })
  })

  test('lone surrogates are encoded as TextEncoder does it', async () => {
    const scan = scanner(PUSH + BYTES + anything)
    const text = fc.array(fc.constantFrom('a', '\ud83d', '\ude00')).map((parts) => parts.join(''))
    const property = fc.asyncProperty(text, places, async (input, cuts) => {
      const found = await textsOf(streamTokens(scan, split(input, cuts), { bytes: true }))
      expect(found.join('')).toBe(input.toWellFormed())
    })
    await fc.assert(property, { seed: 6, numRuns: 300 })
  })
})

describe.each(KINDS)('a %s scanner', (_, scan, bytes) => {
  test('reads a file, a web stream, and chunks of both kinds', async () => {
    const file = path.join(scratch({ 'in.txt': 'é😀 "a b"' }), 'in.txt')
    const open = () => fs.createReadStream(file, { highWaterMark: 1 })
    for (const source of [open(), Readable.toWeb(open()), [Buffer.from('é'), '😀 "a', '', utf8(' b"')]]) {
      expect(await textsOf(streamTokens(scan, source, { bytes }))).toEqual(['é😀', '"a b"'])
    }
    expect(await collect(streamTokens(scan, [], { bytes }))).toEqual([])
  })

  test('is safe from a source that uses its memory again', async () => {
    function* source() {
      const chunk = Buffer.alloc(1)
      for (const byte of utf8('aé😀 b')) yield chunk.fill(byte)
    }
    expect(await textsOf(streamTokens(scan, source(), { bytes }))).toEqual(['aé😀', 'b'])
  })

  test('has a small buffer for a large chunk, also after a long token', async () => {
    const sizes = []
    let count = 0
    for await (const state of feed([`${'a'.repeat(2e6)} ${'abc '.repeat(2e6)}`], { bytes })) {
      for (state.start = state.yystate < -1 ? state.start : state.yycursor; scan(state); state.start = state.yycursor)
        count++
      if (state.offset > 5e6) sizes.push(state.yyinput.length)
    }
    expect(count).toBe(2e6 + 1)
    expect(sizes.length).toBeGreaterThan(0)
    expect(Math.max(...sizes)).toBeLessThan(100_000)
  })

  test('copies a token of ten million characters only a few times', async () => {
    const chunks = ['"', ...Array(20_000).fill('x'.repeat(500)), '"']
    let [copied, previous, length] = [0, undefined, 0]
    for await (const state of feed(chunks, { bytes })) {
      if (state.yyinput !== previous) copied += state.yylimit
      previous = state.yyinput
      if (scan(state) !== 'string') continue
      length = state.yycursor - state.start
      break
    }
    expect(length).toBe(10_000_002)
    expect(copied).toBeLessThan(10 * length)
  })

  test('delivers a long token while the source is silent, and can stop then', async () => {
    const source = new PassThrough()
    const batches = streamTokens(scan, source, { bytes })
    const first = batches.next()
    source.write(`"${'x'.repeat(100_000)}`)
    await expect.poll(() => source.readableLength + source.writableLength).toBe(0)
    source.write('"')
    expect((await first).value).toMatchObject([{ type: 'string', start: 0, end: 100_002 }])
    await batches.return()
    expect(source.destroyed).toBe(true)
  })

  test('refuses a token over the limit, and only that, in any split', async () => {
    const lengths = fc.integer({ min: 8, max: 13 })
    const property = fc.asyncProperty(lengths, fc.boolean(), places, async (length, quoted, cuts) => {
      const token = quoted ? `"${'x'.repeat(length - 2)}"` : 'x'.repeat(length)
      const run = textsOf(streamTokens(scan, split(`ab ${token} c`, cuts), { bytes, maxTokenLength: 10 }))
      if (length <= 10) expect(await run).toEqual(['ab', token, 'c'])
      else await expect(run).rejects.toThrow(/token at offset 3 is too long; the limit is 10 .*`maxTokenLength`/)
    })
    await fc.assert(property, { seed: 6, numRuns: 200 })
  })

  test('stops an endless token at the default limit', async () => {
    function* source() {
      for (yield '"'; ;) yield 'x'.repeat(1e6)
    }
    await expect(collect(streamTokens(scan, source(), { bytes }))).rejects.toThrow('the limit is 32000000')
  })
})

describe('the source', () => {
  /** Each makes an endless source of one text, and says whether it has been released. */
  const SOURCES = {
    generator(text) {
      let released = false
      const source = (async function* () {
        try {
          for (;;) yield text
        } finally {
          released = true
        }
      })()
      return [source, () => released]
    },
    'Node stream'(text) {
      const source = new Readable({ read: () => source.push(text) })
      return [source, () => source.destroyed]
    },
    'web stream'(text) {
      let cancelled = false
      const source = new ReadableStream({ pull: (queue) => queue.enqueue(text), cancel: () => (cancelled = true) })
      return [source, () => cancelled && !source.locked]
    },
  }

  test.each(Object.entries(SOURCES))('a %s is released by break, by an error and by the scanner', async (_, open) => {
    const ways = {
      'ab ': async (source) => {
        for await (const batch of streamTokens(words, source)) if (batch.length > 0) break
      },
      'ab ?': (source) => expect(collect(streamTokens(words, source))).rejects.toThrow('bad input at 3'),
      'ab.': async (source) => expect(await textsOf(streamTokens(words, source))).toEqual(['ab']),
    }
    for (const [text, stop] of Object.entries(ways)) {
      const [source, isReleased] = open(text)
      await stop(source)
      expect(isReleased(), text).toBe(true)
    }
  })

  const IDLE = {
    'Node stream'() {
      const source = new Readable({ read() {} })
      return [source, () => source.destroyed]
    },
    'web stream'() {
      let cancelled = false
      const source = new ReadableStream({ cancel: () => (cancelled = true) })
      return [source, () => cancelled && !source.locked]
    },
    iterator() {
      let closed = false
      const iterator = { next: () => new Promise(() => {}), return: () => ((closed = true), new Promise(() => {})) }
      return [{ [Symbol.asyncIterator]: () => iterator }, () => closed]
    },
  }
  const ENDED = { done: true, value: undefined }

  describe.each([
    ['`streamTokens`', (source) => streamTokens(words, source)],
    ['`feed`', feed],
  ])('of %s', (_, start) => {
    test.each(Object.entries(IDLE))('an idle %s is released by `return` and by `throw`', async (_, open) => {
      for (const failure of [undefined, new Error('enough')]) {
        const [source, isReleased] = open()
        const batches = start(source)
        const waiting = batches.next()
        await new Promise(setImmediate)
        if (failure) await expect(batches.throw(failure)).rejects.toBe(failure)
        else expect(await batches.return()).toEqual(ENDED)
        expect(await waiting).toEqual(ENDED)
        await expect.poll(isReleased).toBe(true)
      }
    })

    test.each(['Node stream', 'web stream'])('a %s is released before its first read', async (kind) => {
      const [source, isReleased] = IDLE[kind]()
      expect(await start(source).return()).toEqual(ENDED)
      expect(isReleased()).toBe(true)
    })
  })

  test('a token that is cut off by an early end is not delivered', async () => {
    const source = new Readable({ read() {} })
    source.push('ab c')
    const batches = streamTokens(words, source)
    expect((await batches.next()).value).toMatchObject([{ text: 'ab' }])
    expect(await Promise.all([batches.next(), new Promise(setImmediate).then(() => batches.return())])).toEqual([
      ENDED,
      ENDED,
    ])
    expect(source.destroyed).toBe(true)
  })

  test('is read no further than the consumer has asked', async () => {
    let reads = 0
    const source = { [Symbol.asyncIterator]: () => ({ next: async () => ({ value: `${'a'.repeat(++reads)} ` }) }) }
    const batches = streamTokens(words, source)
    expect(reads).toBe(0)
    for (const text of ['a', 'aa', 'aaa']) {
      expect((await batches.next()).value).toMatchObject([{ text }])
      await new Promise(setImmediate)
      expect(reads).toBe(text.length)
    }
  })

  test.each([2, 100_000])('fails after a token of %d characters, which is delivered first', async (length) => {
    const failure = new Error('lost')
    async function* chunks() {
      yield* ['a'.repeat(length), ' b']
      throw failure
    }
    for (const source of [chunks(), ReadableStream.from(chunks())]) {
      const batches = streamTokens(words, source)
      expect((await batches.next()).value).toMatchObject([{ end: length }])
      await expect(batches.next()).rejects.toBe(failure)
    }
  })

  test('a missing file is an error', async () => {
    const source = fs.createReadStream(path.join(scratch(), 'missing'))
    await expect(collect(streamTokens(words, source))).rejects.toMatchObject({ code: 'ENOENT' })
  })
})

test('the tokens before a bad character are delivered', async () => {
  const batches = streamTokens(words, ['ab cd ?'])
  expect((await batches.next()).value).toMatchObject([{ text: 'ab' }, { text: 'cd' }])
  await expect(batches.next()).rejects.toThrow('bad input at 6')
})

test("fields are the scanner's own, and `$` may return tokens before it ends", async () => {
  const rules = `"(" { yyrecord.depth++; return 'open' } * { return 'other' }
    $ { return yyrecord.depth-- > 0 ? 'close' : undefined }`
  const fields = { depth: 1 }
  const streamed = await collect(streamTokens(scanner(PUSH + rules), ['(', '('], { fields }))
  expect(streamed.map(({ type }) => type)).toEqual(['open', 'open', 'close', 'close', 'close'])
  expect([...tokens(scanner(rules), '((', { fields })]).toEqual(streamed)
})

describe('mistakes get an error, not a hang or half of the tokens', () => {
  const endless = `* { return 'any' } $ { return 'end' }`
  const padding = `re2c:storable-state = 1; re2c:YYFILL = "return undefined;"; * { return 'any' }`
  async function scanOnce() {
    for await (const state of feed(['a b c'])) words(state)
  }
  test.each([
    ['no push scanner', () => collect(streamTokens(scanner(WORD_RULES), ['a', 'b'])), 're2c:storable-state = 1'],
    ['padding', () => collect(streamTokens(scanner(padding), ['a'])), 're2c:eof = 0'],
    ['an endless `$`', async () => [...tokens(scanner(endless), 'a')], 'no progress at offset 1'],
    ['an endless `$` in a stream', () => collect(streamTokens(scanner(PUSH + endless), ['a'])), 'no progress'],
    ['input left in the buffer', scanOnce, 'run it until it returns from `YYFILL`'],
    ['objects as chunks', () => collect(streamTokens(words, Readable.from([{}]))), 'a chunk must be a string or'],
    ['a promise as the source', () => collect(streamTokens(words, Promise.resolve([]))), 'not [object Promise]'],
    ['no input', async () => [...tokens(words, undefined)], 'the input must be a string or'],
    ['a limit of NaN', () => collect(streamTokens(words, [], { maxTokenLength: NaN })), 'at least 1'],
  ])('%s', async (_, run, message) => {
    await expect(run()).rejects.toThrow(message)
  })
})
