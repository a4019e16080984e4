// When the kernel is used, and both sides of each of its limits.
import { describe, expect, test } from 'vitest'
import { COST_OF_KERNEL } from '../../packages/runtime/src/engine/seat.ts'
import { ROOM_FOR_TABLES } from '../../packages/runtime/src/engine/kernel/instance.ts'
import { CELL_SIZE, CHUNK, LABEL_MASK, MOST_BRANCHES } from '../../packages/runtime/src/engine/kernel/layout.ts'
import { FIRST_CLASS } from '../../packages/runtime/src/engine/kernel/symbols.ts'
import { mostlySlow, SLOW } from '../support/slow.js'
import {
  costOf,
  countReads,
  difference,
  ENGINES,
  expectAgreement,
  LANGUAGE,
  openRuntime,
  RUNNERS,
  show,
  tablesOf,
  tablesOfCall,
  utf8,
} from './support.js'

const language = tablesOf(LANGUAGE, true)
const sumOf = (chunks, field) => chunks.reduce((sum, chunk) => sum + chunk[field], 0)

test.each(ENGINES)('%s: the kernel is tried once, when enough lines have been scanned', async (engine) => {
  const { lexer, watching, Instance, chunks } = await openRuntime(engine, { isCold: true })
  const built = lexer.compiled(language)
  const line = 'let x'.padEnd(100)
  const scanLines = (count) => watching(() => Array.from({ length: count }, () => show(built.tokenize(line))))
  scanLines(Math.ceil((COST_OF_KERNEL + costOf(language)) / line.length) - 1)
  expect(Instance).not.toHaveBeenCalled()
  expect(scanLines(10).at(-1)).toEqual(['keyword:let', 'name:x'])
  expect(Instance).toHaveBeenCalledTimes(1)
  expect(chunks).toHaveLength(engine === 'WebAssembly' ? 10 : 0)
})

test.each([
  ['that has to start', true, COST_OF_KERNEL],
  ['that is running', false, 0],
])('one input goes to a kernel %s only if it is long enough to pay for that', async (_, isCold, extra) => {
  const { lexer, watching, chunks } = await openRuntime('WebAssembly', { isCold })
  for (const missing of [1, 0]) {
    const length = extra + costOf(language) - missing
    expect(watching(() => lexer.compiled(language).tokenize('a'.repeat(length))).end(0)).toBe(length)
    expect(sumOf(chunks, 'length')).toBe(missing ? 0 : length)
  }
})

describe.each([
  ['a stack', '{ `a${ b }` } '],
  ['backing up', '1. .. '],
  ['text in any script', 'жук 漢字 😀 '],
])('of an input with %s', (_, unit) => {
  const long = unit.repeat(20_000)

  test('the kernel scans all, and JavaScript next to nothing', async () => {
    const { warm, chunks } = await openRuntime('WebAssembly')
    const built = warm(language)
    for (const input of [unit, long, utf8(long)]) {
      chunks.length = 0
      const reads = countReads(() => built.tokenize(input))
      expect(chunks).toHaveLength(Math.ceil(input.length / CHUNK))
      expect(sumOf(chunks, 'taken')).toBeGreaterThanOrEqual(input.length - chunks.length + 1)
      // A short text is copied into the kernel by a loop.
      expect(reads).toBeLessThanOrEqual(input === unit ? unit.length : 4 * chunks.length)
    }
  })

  test("a result has the kernel's own tokens", async () => {
    const MARKED = 1
    const { warm, chunks } = await openRuntime('WebAssembly', { onTokens: (starts) => starts.fill(MARKED) })
    const built = warm(language)
    for (const input of [unit, long, utf8(unit), utf8(long)]) {
      chunks.length = 0
      const tokens = built.tokenize(input)
      const starts = Array.from({ length: tokens.length }, (_, i) => tokens.start(i))
      // A token that backs up across the edge of a chunk is JavaScript's.
      expect(starts.filter((start) => start !== MARKED).length).toBeLessThan(chunks.length)
    }
  })
})

describe('reading in vain', () => {
  const open = tablesOf({ comment: /<[^>]*>/, other: /[^]/ })
  const ahead = tablesOf({ label: /a(?=[ab]*:)/, other: /[^]/ })

  test.each([
    ['backs up', open, '<', 4, true],
    ['backs up', open, '<', 5, false],
    ['looks ahead', ahead, 'a', 4, true],
    ['looks ahead', ahead, 'a', 5, false],
  ])('a chunk whose every start %s: $3 of them stay in the kernel is $4', async (_, tables, opener, count, stays) => {
    const { warm, chunks } = await openRuntime('WebAssembly')
    const input = opener.repeat(count) + 'b'.repeat(1000)
    expect(warm(tables).tokenize(input)).toHaveLength(input.length)
    expect(chunks[0].taken === input.length && chunks.length === 1).toBe(stays)
  })

  describe.each(RUNNERS)('in %s', (engine) => {
    test.each([
      ['comments that are never closed', open, '<'],
      ['a few such comments, far apart', open, `<${'b'.repeat(1500)}`],
      ['such comments that end with their line', tablesOf({ comment: /<.*>/, other: /[^]/ }), `${'<'.repeat(300)}\n`],
      ['a lookahead that reads to the end', ahead, 'a'],
    ])('%s cost a bounded number of reads for each character', async (_, tables, unit) => {
      const { warm, chunks } = await openRuntime(engine)
      const built = warm(tables)
      const input = unit.repeat(Math.ceil((6 * CHUNK) / unit.length))
      let tokens
      const reads = countReads(() => (tokens = built.tokenize(input)), 70 * input.length)
      expect(tokens).toHaveLength(input.length)
      expect(reads).toBeGreaterThan(input.length / 2)
      expect(sumOf(chunks, 'length')).toBeLessThan(7 * input.length)
    })
  })
})

test('two lexers in turns keep their tables', async () => {
  const { warm, chunks } = await openRuntime('WebAssembly')
  const lexers = [warm(tablesOf({ a: /\w+/ })), warm(tablesOf({ b: /\w/ }))]
  const found = [0, 1, 0, 1].map((turn) => show(lexers[turn].tokenize('xy')).join())
  expect(found).toEqual(['a:xy', 'b:x,b:y', 'a:xy', 'b:x,b:y'])
  const [first, second, ...rest] = chunks.map(({ table }) => table)
  expect([first === second, rest]).toEqual([false, [first, second]])
})

test('hundreds of classes of characters stay in the kernel', async () => {
  const { warm, chunks } = await openRuntime('WebAssembly')
  const letters = Array.from({ length: 600 }, (_, i) => String.fromCodePoint((i % 2 ? 0x4e00 : 0x2_0000) + 3 * i))
  const built = warm(tablesOf(Object.fromEntries(letters.map((letter, i) => [`t${i}`, letter]))))
  const wanted = [...letters.map((letter, i) => `t${i}:${letter}`), 'error:\u{20001}']
  for (const encode of [String, utf8])
    expect(show(built.tokenize(encode(`${letters.join('')}\u{20001}`)))).toEqual(wanted)
  expect(chunks).toHaveLength(2)
})

// `error` and the dead end take a label each.
mostlySlow(test, [
  [1000, true],
  [LABEL_MASK - 1, true],
  [LABEL_MASK, false],
])('%i keywords with a type each: in the kernel is %s', async (count, fits) => {
  const { warm, chunks } = await openRuntime('WebAssembly')
  const words = Array.from({ length: count }, (_, i) => (36 ** 2 + i).toString(36))
  const built = warm(tablesOf(Object.fromEntries(words.map((word) => [`t${word}`, word]))))
  const found = show(built.tokenize(`${words.join('')}10`))
  expect(difference(found, [...words.map((word) => `t${word}:${word}`), 'error:1', 'error:0'])).toBeUndefined()
  expect(chunks.length > 0).toBe(fits)
})

test.each([
  [MOST_BRANCHES, true],
  [MOST_BRANCHES + 1, false],
])('the last of %i branches: in the kernel is %s', async (count, fits) => {
  const { warm, chunks } = await openRuntime('WebAssembly')
  const tables = tablesOf({ key: /a(?=bc)/, long: 'longer than the rows are wide, wider, wider' })
  const { size, branches, targets } = tables
  expect([branches.length, size > tables.width]).toEqual([1, true])
  const moved = targets.map((target) => (target === size ? size + count - 1 : target))
  const built = warm({ ...tables, targets: moved, branches: Array(count).fill(branches[0]) })
  expect(show(built.tokenize('ababc')).slice(0, 3)).toEqual(['error:a', 'error:b', 'key:a'])
  expect(chunks.length > 0).toBe(fits)
})

describe('the room for tables', SLOW, () => {
  const ROW_SIZE = (FIRST_CLASS + 1) * CELL_SIZE
  /** The word, and tables with a state for each of its letters. */
  function chain(letter, size) {
    const word = letter.repeat(size / ROW_SIZE)
    return [word, tablesOf({ word })]
  }

  test.each([
    [ROOM_FOR_TABLES - 140_000, true],
    [ROOM_FOR_TABLES - 120_000, false],
    [ROOM_FOR_TABLES + 10_000, false],
  ])('rows of %i bytes: in the kernel is %s', async (size, fits) => {
    const { warm, chunks } = await openRuntime('WebAssembly')
    const [word, tables] = chain('a', size)
    expect(show(warm(tables).tokenize(`${word}aa`))).toEqual([`word:${word}`, 'error:a', 'error:a'])
    expect(chunks.length > 0).toBe(fits)
  })

  // After a character, `^` no longer holds. So no match has the first outcome, which is that of `error` at the start.
  test('an outcome that no match has is not read from what a dropped table has left', async () => {
    const { warm, chunks } = await openRuntime('WebAssembly', { isCold: true })
    warm(chain('a', ROOM_FOR_TABLES - 140_000)[1])
    const built = warm(tablesOfCall(`lexer({ first: /^a+/, rest: { match: '-', join: 'signs' } })`))
    expect(show(built.tokenize(`aa${'-'.repeat(3000)}a`))).toEqual(['first:aa', `signs:${'-'.repeat(3000)}`, 'error:a'])
    expect(chunks.length).toBeGreaterThan(0)
  })

  test('lexers that do not fit together drop each other less and less often, and results outlive that', async () => {
    const { warm, lexer, chunks } = await openRuntime('WebAssembly')
    const early = warm(language).tokenize('let é')
    const pairs = ['a', 'b'].map((letter) => chain(letter, 0.6 * ROOM_FOR_TABLES))
    const lexers = pairs.map(([, tables]) => lexer.compiled(tables))
    const inKernel = []
    for (let turn = 0; turn < 16; turn++) {
      chunks.length = 0
      const [word] = pairs[turn % 2]
      expect([...lexers[turn % 2].tokenize(word.repeat(10)).codes]).toEqual(Array(10).fill(1))
      if (chunks.length > 0) inKernel.push(turn % 2)
    }
    const changes = inKernel.filter((which, i) => which !== inKernel[i - 1]).length
    expect(changes).toBeGreaterThan(2)
    expect(changes).toBeLessThan(8)
    expect(show(early)).toEqual(['keyword:let', 'name:é'])
  })
})

test('nothing of an input stays in the kernel', async () => {
  const { warm, Instance } = await openRuntime('WebAssembly')
  const built = warm(language)
  for (const text of ['a secret', `${'/* '.repeat(9000)}a secret`, `${'a '.repeat(99)}secret тайна`]) {
    for (const input of [text, utf8(text)]) {
      built.tokenize(input)
      const memory = Buffer.from(Instance.mock.results[0].value.memory.buffer)
      for (const word of ['secret', 'тайна'])
        expect(['utf8', 'utf16le'].filter((encoding) => memory.includes(word, 0, encoding))).toEqual([])
    }
  }
})

describe.each(RUNNERS)('in %s', async (engine) => {
  const { warm } = await openRuntime(engine)
  const built = warm(language)

  test('a stack may be deeper than a chunk is long, and a pop may find it empty', () => {
    const depth = 2 * CHUNK
    expectAgreement(built, LANGUAGE, `}${'`${{'.repeat(depth / 3)}${'}}a`'.repeat(depth / 3)}}} b`)
    const states = {
      a: { in: { match: ['('], push: 'b' }, x: { match: ['x'] } },
      b: { in: { match: ['('], push: 'b' }, out: { match: [')'], pop: true }, y: { match: ['x'] } },
    }
    const nested = warm(tablesOf(states, true))
    for (const pops of [depth - 1, depth, depth + 1])
      expectAgreement(nested, states, `${'('.repeat(depth)}${')'.repeat(pops)}x`)
  })

  test('a token may back up across chunks, and tokens may do so all the time', () => {
    for (const text of [
      `a /* ${'é '.repeat(CHUNK)}`,
      '/* '.repeat(700),
      `${'x '.repeat(CHUNK)}${'/* {'.repeat(500)}`,
    ]) {
      expectAgreement(built, LANGUAGE, text)
    }
  })

  test('an input of any short length has its lanes in the right places', () => {
    const text = 'a\n"b\nc" /*\n*/ `\n${1.}` é\n'.repeat(40)
    for (let length = 0; length < 700; length++) expectAgreement(built, LANGUAGE, text.slice(0, length))
  })

  test.each(['é', '𝒜'])('%s may stand anywhere in a long stretch of ASCII', (letter) => {
    for (let before = 0; before < 200; before++)
      expectAgreement(built, LANGUAGE, `${'a'.repeat(before)}${letter}${' b'.repeat(70)}${letter}`)
  })

  test('UTF-8 is well-formed exactly where the decoder says so', () => {
    const any = warm(tablesOf({ any: /[^]/u }))
    const decoder = new TextDecoder('utf-8', { fatal: true })
    function isOneCharacter(bytes) {
      try {
        return [...decoder.decode(bytes)].length === 1
      } catch {
        return false
      }
    }
    const TAILS = [0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbe, 0xc0]
    for (const first of [0x80, 0xc1, 0xc2, 0xdf, 0xe0, 0xe1, 0xed, 0xef, 0xf0, 0xf1, 0xf4, 0xf5, 0xf8]) {
      for (const bytes of TAILS.flatMap((b) => [[b], [b, 0x80], [b, 0xc0], [b, 0xbf, 0x80], [b, 0xbf, 0x7f]])) {
        const input = Uint8Array.of(first, ...bytes)
        const length = [2, 3, 4].find((end) => end <= input.length && isOneCharacter(input.subarray(0, end)))
        const tokens = any.tokenize(input)
        expect([tokens.type(0), tokens.end(0)], String(input)).toEqual(length ? ['any', length] : ['error', 1])
      }
    }
  })
})
