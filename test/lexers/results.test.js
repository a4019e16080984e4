import { execFileSync } from 'node:child_process'
import fc from 'fast-check'
import { buildLexer } from 're2ts'
import { editable, LineIndex } from 're2ts/runtime'
import { expect, onTestFinished, test, vi } from 'vitest'
import { runs } from '../core/support/agree.js'
import { counted } from '../runtime/scanners.js'
import { ROOT } from '../support/scratch.js'
import { ENGINES, openRuntime, places, show, smallLexer, tablesOf, utf8 } from './support.js'

const words = buildLexer({ space: { match: /\s+/, skip: true }, word: /\p{L}+/u, number: /\d+/ })

test('a result has arrays, accessors and an end', () => {
  const tokens = words.tokenize(' é 12\n?')
  expect([tokens.codes, tokens.starts, tokens.ends]).toEqual([
    Uint8Array.of(1, 2, 0),
    Uint32Array.of(1, 3, 6),
    Uint32Array.of(2, 5, 7),
  ])
  expect([words.types, { ...words.codes }]).toEqual([['error', 'word', 'number'], { error: 0, word: 1, number: 2 }])
  words.tokenize('a neighbour')
  for (const i of [3, -1]) {
    expect([tokens.type(i), tokens.text(i), tokens.start(i), tokens.end(i)]).toEqual([undefined, '', 7, 7])
  }
  expect(tokens.locate(3)).toEqual({ line: 2, column: 2 })
  expect(() => words.tokenize(['a'])).toThrow('must be a string or a Uint8Array')
})

const tokenAt = (tokens, index) => [tokens.type(index), tokens.text(index), tokens.start(index), tokens.end(index)]
const NO_INDICES = [NaN, 1.5, -0.5, -1, 2 ** 32 + 1, Infinity, undefined, 'length']

test.each([
  ['a short result', 1, (text) => words.tokenize(text)],
  ['a long result', 60_000, (text) => words.tokenize(text)],
  ['a short document', 1, (text) => editable(words, text)],
  ['a long document', 5000, (text) => editable(words, text)],
])('%s answers an index that is no token as one past the end', (_, count, scan) => {
  const text = 'a 1 '.repeat(count)
  const tokens = scan(text)
  expect(tokenAt(tokens, tokens.length - 1)).toEqual(['number', '1', text.length - 2, text.length - 1])
  for (const index of [tokens.length, ...NO_INDICES, '1', null]) {
    expect(tokenAt(tokens, index), String(index)).toEqual([undefined, '', text.length, text.length])
    expect(tokens.locate(index)).toEqual({ line: 1, column: text.length + 1 })
  }
})

test.each([1, 5000])('a result of re2ts/small makes an index a number first (%i pairs)', (count) => {
  const text = 'aa1'.repeat(count)
  const tokens = smallLexer(tablesOf({ word: 'aa', number: '1' })).tokenize(text)
  expect(tokenAt(tokens, '1')).toEqual(['number', '1', 2, 3])
  for (const index of [tokens.length, ...NO_INDICES]) {
    expect(tokenAt(tokens, index), String(index)).toEqual([undefined, '', text.length, text.length])
  }
})

// The long inputs here are enough to bring a new lexer into the kernel.
test.each([1, 90_000])('a subarray and a Buffer are read within their bounds (%i words)', (count) => {
  const bytes = utf8(`xx${'ab '.repeat(count)}é`)
  for (const input of [bytes.subarray(2, -1), Buffer.from(bytes.buffer, 2, bytes.length - 3)]) {
    const found = places(words.tokenize(input))
    expect([found[0], found.at(-1)]).toEqual([
      ['word', 0, 2],
      ['error', 3 * count, 3 * count + 1],
    ])
  }
})

test('results stay valid until they are reused, whatever their lengths and lexers', () => {
  const wide = buildLexer(Object.fromEntries(Array.from({ length: 300 }, (_, i) => [`t${i}`, `${i} `])))
  const steps = fc.array(fc.tuple(fc.constantFrom(0, 1, 30, 70, 3000), fc.boolean(), fc.nat(5)), { minLength: 40 })
  const property = fc.property(steps, (list) => {
    const kept = []
    list.forEach(([count, isWide, slot], step) => {
      const text = `${299 - step} `.repeat(count)
      const [reuse] = slot < 2 ? kept.splice(slot, 1) : []
      const tokens = (isWide ? wide : words).tokenize(text, { reuse: reuse?.tokens })
      expect(tokens.ends).toHaveLength(count)
      kept.push({ tokens, wanted: (isWide ? `t${299 - step}:${299 - step} ` : `number:${299 - step}`).repeat(count) })
    })
    for (const { tokens, wanted } of kept) expect(show(tokens).join('')).toBe(wanted)
  })
  fc.assert(property, runs())
})

test('transferring the arrays of a short result leaves the others whole', () => {
  const [first, second] = [words.tokenize('a'), words.tokenize('b')]
  structuredClone(first.ends, { transfer: [first.ends.buffer] })
  expect(show(second)).toEqual(['word:b'])
})

test('a result takes about 9 bytes a token, also when the input changes its density', () => {
  for (const text of ['a '.repeat(50_000) + ' '.repeat(2e6), ' '.repeat(2e6) + 'a '.repeat(50_000)]) {
    const { codes, starts, ends } = words.tokenize(text)
    expect(codes.buffer.byteLength + starts.buffer.byteLength + ends.buffer.byteLength).toBeLessThan(12 * 50_000)
  }
})

test('locate agrees with LineIndex, in any order', () => {
  const any = buildLexer({ any: /./s })
  const texts = fc.string({ unit: fc.constantFrom('a', 'é', '😀', '\r', '\n', 'long'.repeat(20)), size: 'medium' })
  const property = fc.property(texts, fc.array(fc.nat(), { minLength: 30 }), (text, picks) => {
    for (const input of [text, utf8(text)]) {
      const [tokens, lines] = [any.tokenize(input), new LineIndex(input)]
      for (const i of picks.map((pick) => pick % (tokens.length + 1))) {
        expect(tokens.locate(i)).toEqual(lines.locate(tokens.start(i)))
      }
    }
  })
  fc.assert(property, runs())
})

test('malformed bytes take the columns that a decoder gives them', () => {
  const pieces = [
    [0x20],
    [0xa9],
    [0xe9],
    [0xc0],
    [0xc3],
    [0xe2, 0x82],
    [0xed, 0xa0],
    [0xf0, 0x9f],
    [0x98],
    [0xf4, 0x90],
  ]
  const property = fc.property(fc.array(fc.constantFrom(...pieces), { size: 'large', maxLength: 400 }), (list) => {
    const bytes = Uint8Array.from(list.flat())
    const tokens = words.tokenize(bytes)
    for (let i = tokens.length; i >= 0; i--) {
      expect(tokens.locate(i).column).toBe(1 + new TextDecoder().decode(bytes.subarray(0, tokens.start(i))).length)
    }
  })
  fc.assert(property, runs())
})

test('nothing of an input is kept', () => {
  const script = `import { buildLexer } from 're2ts'
    const built = buildLexer({ a: /a+/ })
    const inputs = [10, 200_000].map((length) => new WeakRef(new Uint8Array(length).fill(97)))
    console.log(inputs.map((input) => built.tokenize(input.deref()).length))
    await new Promise((resolve) => setTimeout(resolve))
    gc()
    console.log(inputs.map((input) => input.deref()), built.types)`
  const output = execFileSync(process.execPath, ['--expose-gc', '--input-type=module', '-e', script], {
    cwd: ROOT,
    env: { NO_COLOR: '1' },
  })
  expect(String(output)).toBe(`[ 1, 1 ]\n[ undefined, undefined ] [ 'error', 'a' ]\n`)
})

test.each([
  ['an open comment', { a: { comment: /\/\*[^]*?\*\//, sign: /[/* ]/ } }, '/* '],
  ['runs in three phases', { a: { triples: /(?:aaa)+b/, a: 'a' } }, 'a'],
  ['a lookahead that fails', { a: { name: /é+(?=:)/ } }, 'é'],
  [
    'states and a stack',
    { a: { x: /a+b/, in: { match: 'a', push: 'b' } }, b: { y: /(?:aa)+c/, out: { match: 'a', pop: true } } },
    'a',
  ],
  ['wrong guesses', { a: { string: /"[^"]*"/, word: /\w+/, in: { match: '(', push: 'a' } } }, `"${'a'.repeat(99)}"(`],
])('work is linear with %s', async (_, states, unit) => {
  for (const engine of ENGINES) {
    const { warm, chunks } = await openRuntime(engine)
    const [input, counter] = counted(unit.repeat(10_000 / unit.length))
    expect(warm(tablesOf(states, true)).tokenize(input).ends.at(-1)).toBe(input.length)
    expect(chunks.length > 0).toBe(engine === 'WebAssembly')
    // Reading on to the end from every token would take thousands for each byte.
    expect(counter.reads / input.length).toBeGreaterThan(0.9)
    expect(counter.reads / input.length).toBeLessThan(100)
  }
})

test('the arrays grow in few steps after backing up from the end of the input', () => {
  const built = buildLexer({ comment: /\/\*[^]*?\*\//, word: /\w+/ })
  let allocations = 0
  const construct = (Real, parts) => (allocations++, new Real(...parts))
  vi.stubGlobal('Uint32Array', new Proxy(Uint32Array, { construct }))
  onTestFinished(() => vi.unstubAllGlobals())
  const reuse = built.tokenize('a')
  expect(reuse.ends).toHaveLength(1)
  expect(built.tokenize(`/*${'a '.repeat(5000)}`, { reuse }).length).toBe(10_002)
  expect(allocations).toBeGreaterThan(0)
  expect(allocations).toBeLessThan(60)
})
