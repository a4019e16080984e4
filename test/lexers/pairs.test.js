// The kernel's lanes take two symbols in a step if the automaton is small, and one otherwise.
import { describe, expect, test } from 'vitest'
import { CHUNK, TABLE_PAIRS } from '../../packages/runtime/src/engine/kernel/layout.ts'
import { MOST_CLASSES, MOST_PAIR_CELLS } from '../../packages/runtime/src/engine/kernel/pairs.ts'
import { expectAgreement, openRuntime, tablesOf } from './support.js'

const { warm, chunks, Instance } = await openRuntime('WebAssembly')

/** A lexer in the kernel, its tables, and whether the kernel has pairs for it. */
function open(states) {
  const tables = tablesOf(states, true)
  const built = warm(tables)
  built.tokenize('a')
  const { buffer } = Instance.mock.results[0].value.memory
  return { built, tables, hasPairs: new Int32Array(buffer, chunks[0].table + TABLE_PAIRS)[0] !== 0 }
}

function randomText(pieces, length) {
  let text = ''
  for (let seed = length + 1; text.length < length;)
    text += pieces[(seed = (seed * 48_271) % 2_147_483_647) % pieces.length]
  return text
}

/** It has a stack, a token that backs up, a test, an assertion at the end, and characters of each length. */
const TAGS = {
  text: {
    comment: { match: [/<!.*?!>/su] },
    open: { match: ['<'], push: 'tag' },
    last: { match: [/a$/u] },
    word: { match: [/[aé漢😀]+/u] },
    space: { match: [/[ \n]/u], skip: true },
  },
  tag: {
    key: { match: [/a+(?= *=)/u] },
    value: { match: [/"[^"]*"/u] },
    open: { match: ['<'], push: 'tag' },
    close: { match: ['>'], pop: true },
  },
}
const PIECES = ['a', 'aa', ' ', '\n', 'é', '漢', '😀', '<', '>', '>', '<!', '!>', '"', '=', '<a ="a">']
const withWord = (states, length) => ({ ...states, unused: { word: { match: ['a'.repeat(length)] } } })

describe.each([
  ['in pairs', TAGS, true],
  ['singly', withWord(TAGS, 1000), false],
])('lanes that go %s', (_, states, isInPairs) => {
  const { built, hasPairs } = open(states)

  test('are those of this lexer', () => expect(hasPairs).toBe(isInPairs))

  test('end tokens at odd and even places, in an input of any short length', () => {
    for (let length = 0; length < 450; length++) expectAgreement(built, states, randomText(PIECES, length))
  })

  test('meet wherever line feeds let them start', () => {
    for (let width = 1; width < 140; width++) {
      const text = `${'a é<a>"'.repeat(20).slice(0, width)}\n`.repeat(1200 / width)
      for (const length of [160, 191, 223, 1100]) expectAgreement(built, states, text.slice(0, length))
    }
  })

  test.each([-1, 0, 1, CHUNK])('take a chunk and %i code units', (more) => {
    expectAgreement(built, states, `${randomText(PIECES.slice(0, 5), 2 * CHUNK).slice(0, CHUNK + more - 1)}a`)
    expectAgreement(built, states, randomText(PIECES, CHUNK + more))
  })
})

test.each([
  [MOST_CLASSES, true],
  [MOST_CLASSES + 1, false],
])('%i classes have pairs: %s', (classes, fits) => {
  // Each letter has its own column, since its bits say in which states it is a token.
  const statesOf = (letters) =>
    Object.fromEntries(
      [0, 1, 2].map((digit) => {
        const having = (value) => letters.filter((_, i) => (((i + 1) >> (2 * digit)) & 3) === value)
        const rules = [1, 2, 3].map((value) => [`t${value}`, { match: having(value), next: `s${(digit + 1) % 3}` }])
        return [`s${digit}`, Object.fromEntries(rules)]
      }),
    )
  const lettersOf = (count) => Array.from({ length: count }, (_, i) => String.fromCodePoint(0x4e00 + i))
  const others = tablesOf(statesOf(lettersOf(48)), true).width + 1 - 48
  const letters = lettersOf(classes - others)
  const { built, tables, hasPairs } = open(statesOf(letters))
  expect(tables.width + 1).toBe(classes)
  expect([tables.size * classes ** 2 <= MOST_PAIR_CELLS, hasPairs]).toEqual([true, fits])
  expectAgreement(built, statesOf(letters), randomText([...letters, '?'], 20_000))
})

test.each([
  [0, true],
  [1, false],
])('%i rows more than there are cells for have pairs: %s', (more, fits) => {
  const { size, width } = tablesOf(withWord(TAGS, 10), true)
  const rows = Math.floor(MOST_PAIR_CELLS / (width + 1) ** 2) + more
  const states = withWord(TAGS, 10 + rows - size)
  const { built, tables, hasPairs } = open(states)
  expect([tables.size, hasPairs]).toEqual([rows, fits])
  expectAgreement(built, states, randomText(PIECES, 5000))
})
