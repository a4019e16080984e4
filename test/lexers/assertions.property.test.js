// Assertions anywhere, `order`, `longer`, `type` and `fallback`, against the engine's own sticky RegExp.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { runs } from '../core/support/agree.js'
import { collect, split } from '../runtime/scanners.js'
import { difference, ENGINES, expectAgreement, openRuntime, places, reference, tablesOf } from './support.js'

const oneOf = (words) => fc.constantFrom(...words.trim().split(/\s+/))
const joined = (...parts) => fc.tuple(...parts).map((list) => list.join(''))

const atoms = oneOf(String.raw`a a b b é 😀 \n \r . \w \s \S [ab] [^a] [^\n]`)
const counts = fc.constantFrom('', '', '', '?', '??', '{2}', '{1,2}', '{0,2}?')
const loops = fc.oneof(counts, fc.constantFrom('*', '+', '*?', '+?'))
const simple = oneOf(String.raw`^ $ \b \B (?=a) (?!\w)`)

const { assertion } = fc.letrec((tie) => {
  const nested = (name) => fc.oneof({ maxDepth: 2 }, fc.constant(''), fc.constant(''), tie(name))
  const either = (body) => fc.array(body, { minLength: 1, maxLength: 2 }).map((list) => `${list.join('|')})`)
  return {
    behind: fc.oneof(
      simple,
      joined(oneOf('(?<= (?<!'), either(joined(nested('behind'), atoms, counts, nested('behind')))),
    ),
    ahead: joined(
      oneOf('(?= (?!'),
      either(joined(nested('assertion'), atoms, loops, atoms, counts, nested('assertion'))),
    ),
    assertion: fc.oneof(tie('behind'), tie('ahead')),
  }
})
const maybe = fc.oneof(fc.constant(''), assertion)
const tail = fc.oneof(joined(atoms, loops), joined(fc.constant('(?:'), assertion, atoms, fc.constant(')'), loops))
const regExp = fc
  .tuple(joined(maybe, atoms, tail, maybe), fc.constantFrom('u', 'u', 'mu', 'su', 'iu'))
  .map(([source, flags]) => new RegExp(source, flags))

const NAMES = ['t0', 't1', 't2']
const rule = fc.record(
  {
    match: fc.array(fc.oneof(regExp, oneOf('a ab ba abb')), { minLength: 1, maxLength: 2 }),
    type: oneOf('t0 other'),
    longer: fc.subarray(NAMES),
    move: fc.constantFrom({ skip: true }, { push: 'main' }, { push: 'inner' }, { pop: true }, { next: 'inner' }),
  },
  { requiredKeys: ['match'] },
)
const state = fc.tuple(fc.array(rule, { minLength: 3, maxLength: 3 }), fc.constantFrom(undefined, {}, { skip: true }))

function statesOf(all, order) {
  const rulesOf = ([rules, fallback]) => ({
    ...(fallback && { rest: { fallback: true, ...fallback } }),
    ...Object.fromEntries(
      rules.map(({ move, longer, ...rest }, i) => [
        NAMES[i],
        { ...rest, ...move, ...(order === 'first' && { longer }) },
      ]),
    ),
  })
  return { main: rulesOf(all[0]), inner: rulesOf(all[1]) }
}

const LETTERS = [...'aaabbbA1  \n\r\ufeffé😀']
const numbers = fc.noShrink(fc.infiniteStream(fc.noBias(fc.nat()))).map((stream) => () => stream.next().value)

describe.each(ENGINES)('in %s', async (engine) => {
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
    const { automaton } = built[Symbol.for('re2ts.engine')]()
    const { target } = automaton
    let work = 0
    automaton.target = (...parts) => (work++, target.apply(automaton, parts))
    const small = (end) => Array.from(built.tokenize(`aa${end}`), ({ type }) => type)
    for (const end of 'bc') {
      const text = 'a'.repeat(40_000) + end
      const [type] = small(end)
      for (const read of [
        () => built.tokenize(text),
        () => collect(runtime.streamTokens(built, text.match(/.{1,20}/g))),
      ]) {
        work = runtime.chunks.length = 0
        const found = places(await read())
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
  const { automaton } = built[Symbol.for('re2ts.engine')]()
  automaton.target = () => expect.unreachable('JavaScript has had to step in')
  expectAgreement(built, states, 'if a  : b c\n# x\n<!-- - -- --> 1if #\n'.repeat(500))
  expect(chunks).toHaveLength(2)
})
