// Assertions anywhere, `order`, `longer`, `type` and `fallback`, against the engine's own sticky RegExp.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { runs } from '../core/support/agree.js'
import { collect, split } from '../runtime/scanners.js'
import { mostlySlow } from '../support/slow.js'
import { LETTERS, numbers, state, statesOf } from './random-lexers.js'
import {
  difference,
  countReads,
  RUNNERS,
  expectAgreement,
  openRuntime,
  places,
  reference,
  tablesOf,
  watchReads,
} from './support.js'

mostlySlow(describe, RUNNERS)('in %s', async (engine) => {
  const runtime = await openRuntime(engine)

  test.each(['longest', 'first'])(
    'lexers agree with RegExp on strings, bytes and streams (%s match)',
    async (order) => {
      const property = fc.asyncProperty(fc.noShrink(fc.tuple(state, state)), numbers, async (all, next) => {
        const states = statesOf(all, order)
        const built = runtime.warm(tablesOf(states, true, { order }))
        for (const length of [1, 5, 40, 400, next() % 8 ? 2000 : 40_000]) {
          const text = Array.from({ length }, () => LETTERS[next() % LETTERS.length]).join('')
          expectAgreement(built, states, text, order)
          const chunks = split(text, Array.from({ length: 60 }, next))
          const streamed = places(await collect(runtime.streamTokens(built, chunks)))
          expect(difference(streamed, reference(states, text, order))).toBeUndefined()
        }
      })
      await fc.assert(property, runs())
    },
  )

  const FAR = [
    ['from every token', { marked: /a(?=a*b)/, other: /[^]/ }],
    ['at the start of every token', { marked: /(?!a*b)a/, other: /[^]/ }],
    ['inside another', { marked: /a(?=(?:a(?=a*b))*b)/, other: /[^]/ }],
    ['at each step of one token', { marked: /(?:(?!a*b)a)+/, other: /[^]/ }],
    ['of a fallback', { marked: /a*b/, other: { fallback: true } }],
  ]

  test.each(FAR)('a far lookahead %s takes linear work, also in a stream', async (_, rules) => {
    const built = runtime.warm(tablesOf(rules))
    const small = (end) => Array.from(built.tokenize(`aa${end}`), ({ type }) => type)
    for (const end of 'bc') {
      const text = 'a'.repeat(40_000) + end
      const [type] = small(end)
      for (const read of [
        () => built.tokenize(text),
        () => collect(runtime.streamTokens(built, text.match(/.{1,20}/g))),
      ]) {
        runtime.chunks.length = 0
        const counter = watchReads(300 * text.length)
        const found = places(await (async () => read())().finally(counter.stop))
        const work = counter.reads
        expect([found[0][0], found.at(-1)[2]]).toEqual([type, text.length])
        expect(work + runtime.chunks.reduce((sum, { length }) => sum + length, 0)).toBeLessThan(300 * text.length)
      }
    }
  })
})

test('the kernel reads all of an input with everyday assertions', async () => {
  const { warm, chunks } = await openRuntime('WebAssembly')
  const match = [/\w+(?=\s*:)/, /^#.*/m, /\bif\b/, /<!--(?:(?!-->)[^])*/]
  const states = { main: { ...match.map((pattern) => ({ match: [pattern] })), word: { match: [/\w+/] } } }
  const built = warm(tablesOf(states, true))
  const text = 'if a  : b c\n# x\n<!-- - -- --> 1if #\n'.repeat(500)
  expectAgreement(built, states, text)
  expect(chunks).toHaveLength(2)
  expect(countReads(() => built.tokenize(text))).toBe(0)
})
