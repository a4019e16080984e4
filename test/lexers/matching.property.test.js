import fc from 'fast-check'
import { buildLexer } from 're2ts'
import { describe, expect, test } from 'vitest'
import { CHUNK } from '../../packages/runtime/src/engine/kernel/layout.ts'
import { runs } from '../core/support/agree.js'
import { mostlySlow } from '../support/slow.js'
import {
  difference,
  RUNNERS,
  expectAgreement,
  LANGUAGE,
  openRuntime,
  places,
  reference,
  sourceText,
  tablesOf,
  utf8,
} from './support.js'

const oneOf = (words) => fc.constantFrom(...words.trim().split(/\s+/))
const ATOMS = String.raw`a a b k s é ß ſ . \n \w \W \s \d [ab] [^a] [^\W] [k-s]`
// Node 20 gets negated classes wrong under `v`.
const SETS = String.raw`[\w--[ab]] [\p{L}&&[^k]] [\q{ab|abb|k}a] [[\q{ab|b}a]--\q{ab}] [\q{ab|é}&&\q{ab}]`
const QUANTIFIERS = ['', '', '', '*', '+', '?', '*?', '+?', '??', '{2}', '{0,2}', '{1,2}?', '{2,}']
const ASSERTIONS = oneOf(String.raw`\b \B $ (?=a) (?![ab]) (?=\s|$) (?!$) (?=a{2}) (?!\w{1,2}\s) (?=b{1,3}) ^ (?<=a)`)

/** Groups may be empty and repeated, and an assertion may stand anywhere but first. */
function regExps(atoms, flags) {
  const { body } = fc.letrec((tie) => ({
    group: fc.array(tie('body'), { minLength: 1, maxLength: 3 }).map((items) => `(?:${items.join('|')})`),
    repeated: fc
      .tuple(fc.oneof({ maxDepth: 2 }, atoms, atoms, tie('group')), fc.constantFrom(...QUANTIFIERS))
      .map((parts) => parts.join('')),
    body: fc
      .array(fc.oneof({ arbitrary: tie('repeated'), weight: 6 }, ASSERTIONS), { maxLength: 3 })
      .map((parts) => parts.join('')),
  }))
  return fc.tuple(atoms, body, fc.constantFrom(...flags)).map(([first, rest, flag]) => new RegExp(first + rest, flag))
}

const textsOf = (letters) => fc.string({ unit: fc.constantFrom(...letters), maxLength: 12 })
const BASIC = [...'aaabbAkKsS1 \n\r\ufeff\u212aſéÉßẞ']
const ALL = [...BASIC, '😀', '\ud83d', '\ude00', '\ufffd']

mostlySlow(test, [
  ['with u', regExps(oneOf(String.raw`${ATOMS} 😀 \ufffd \p{Lu} \P{Ll} \p{Cs}`), ['u', 'iu', 'su', 'mu']), ALL],
  ['with v', regExps(oneOf(String.raw`a b k é . \w ${SETS}`), ['v', 'iv']), ALL],
  ['without u', regExps(oneOf(ATOMS), ['', 'i', 'ms']), BASIC],
])('a RegExp %s matches what it does in JavaScript', (_, patterns, letters) => {
  const { seed, numRuns } = runs()
  const texts = fc.array(textsOf(letters), { minLength: 20, maxLength: 20 })
  const property = fc.property(fc.array(patterns, { minLength: 1, maxLength: 2 }), texts, (list, inputs) => {
    const states = { main: Object.fromEntries(list.map((pattern, i) => [`t${i}`, { match: [pattern] }])) }
    const built = buildLexer.states(states)
    for (const text of inputs) expectAgreement(built, states, text)
  })
  fc.assert(property, { seed, numRuns: 8 * numRuns })
})

const numbers = fc.noShrink(fc.infiniteStream(fc.noBias(fc.nat()))).map((stream) => () => stream.next().value)

mostlySlow(describe, RUNNERS)('long inputs in %s', async (engine) => {
  const built = (await openRuntime(engine)).warm(tablesOf(LANGUAGE, true))

  test.each([
    ['ASCII', []],
    ['other characters', ['é', 'жук ', '😀', '\ufffd']],
    ['lone surrogates', ['\ud83d', '\ude00 ', '\ufffd']],
  ])('agree with sticky RegExps over many lanes and chunks: %s', (_, others) => {
    const property = fc.property(numbers, fc.integer({ min: 200, max: 150_000 }), (next, length) =>
      expectAgreement(built, LANGUAGE, sourceText(next, length, others)),
    )
    fc.assert(property, runs())
  })

  test('each malformed byte is an error, and ends the token before it', () => {
    const BAD = [[0x80], [0xff], [0xc0, 0xaf], [0xe2, 0x82], [0xed, 0xa0, 0x80], [0xf4, 0x90, 0x80, 0x80], [0xf0, 0x9f]]
    // The reference reads a lone surrogate for each, which its patterns are changed to refuse.
    const refusing = (pattern) =>
      typeof pattern === 'string'
        ? pattern
        : new RegExp(pattern.source.replace(/(?<!\\)\.|\\\\\.|\[\^.*?\]/g, '(?:(?!\\\\?\\udc80)$&)'), pattern.flags)
    const mapValues = (object, change) => Object.fromEntries(Object.entries(object).map(([k, v]) => [k, change(v)]))
    const strict = mapValues(LANGUAGE, (rules) =>
      mapValues(rules, (rule) => ({ ...rule, match: rule.match.map(refusing) })),
    )
    const property = fc.property(numbers, fc.integer({ min: 10, max: 90_000 }), (next, length) => {
      const parts = sourceText(next, length, ['~']).split('~')
      const bad = parts.map(() => BAD[next() % BAD.length])
      const bytes = Buffer.concat(parts.flatMap((part, i) => [utf8(`${part} `), Uint8Array.from(bad[i])]))
      const text = parts.map((part, i) => `${part} ${'\udc80'.repeat(bad[i].length)}`).join('')
      expect(difference(places(built.tokenize(bytes)), reference(strict, text))).toBeUndefined()
    })
    fc.assert(property, runs())
  })

  test('a comment of several lines ends at its first end, or not at all', () => {
    for (const rest of ['', '*', '*/', '**/ */', '* /', 'é😀*/1', '😀', '\n', '*\n/*/']) {
      expectAgreement(built, LANGUAGE, `/* a\n${rest}`)
    }
  })

  test('a token or a character may end at any place around a stretch or a chunk', () => {
    const tail = `😀é1.5/**/"ж"{}${'a b '.repeat(500)}`
    for (const edge of [2048, CHUNK]) {
      for (let length = edge - 20; length < edge + 4; length++) {
        expectAgreement(built, LANGUAGE, 'ab 12 '.repeat(length).slice(0, length) + tail)
      }
    }
  })
})
