/** @module-tag slow */
// Constant rules and shared contexts do not go through the subset construction. Here they meet the rules that do.
import { compileInDetail } from '#core/internal.ts'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { FEATURES, agree } from './support/agree.js'
import { ASCII, grammars, partsOf, patterns, texts } from './support/patterns.js'
import { IN_MEMORY, IN_PIECES } from './support/programs.js'
import { load, wholeInput } from './support/run.js'

const PROGRAMS = { ...IN_MEMORY, ...IN_PIECES }
const text = (letters) => ({ kind: 'text', letters })
const word = fc.record({
  kind: fc.constant('text'),
  letters: fc.array(fc.constantFrom('a', 'b', 'c'), { minLength: 1, maxLength: 5 }),
  anyCase: fc.boolean(),
})

const shuffledWithTexts = (lists) =>
  lists
    .map((each) => each.flat())
    .chain((rules) => fc.shuffledSubarray(rules, { minLength: rules.length }))
    .chain((rules) => fc.record({ rules: fc.constant(rules), inputs: texts(rules, ASCII) }))

describe.each(['whole', 'push with eof'])('constant rules among rules with tags: %s', (name) => {
  test.each(Object.entries(FEATURES).slice(1))('%s', (_, { rule, config = '', posix }) => {
    const constants = fc.array(
      word.map((pattern) => ({ pattern })),
      { minLength: 3, maxLength: 8 },
    )
    const tagged = grammars(rule, ASCII, 3).map(({ rules }) => rules)
    agree(shuffledWithTexts(fc.tuple(tagged, constants)), PROGRAMS[name], config, { posix })
  })
})

test('a constant that leads on from a match with tags does not disturb those tags', () => {
  const scan = load(wholeInput(`[ab] @t [ab] | [ab]+ { emit(t) } "bacac" { }`))
  expect(scan('baa')).toEqual(['-1 baa'])
})

test('rules whose heads can end in two places keep their own matches', () => {
  const context = `[bc] [bc] | ${Array.from({ length: 300 }, (_, i) => `"zz${i}"`).join(' | ')}`
  const source = wholeInput(`"x" "b"? / ${context} { emit('x') } "ab" | "a" / ${context} { emit('a') }`)
  expect(compileInDetail(source).blocks[0].registers).toBe(0)
  expect(load(source)('xbb abb ').filter((token) => token[0] !== '?')).toEqual(['x x', 'a a'])
})

describe('rules that share a trailing context', () => {
  const finite = patterns(ASCII, { depth: 2 }).filter((pattern) =>
    partsOf(pattern).every(({ kind }) => kind !== 'repeat'),
  )
  // No text has these letters. They make a context large enough to be shared.
  const ballast = { kind: 'choice', items: Array.from({ length: 80 }, (_, i) => text([...`zz${i}`])) }
  const family = (ends) =>
    fc
      .tuple(fc.array(fc.oneof(word, word, word, finite), { minLength: 4, maxLength: 6 }), finite, fc.boolean())
      .map(([heads, context, mayEnd]) => {
        const trailing = {
          kind: 'choice',
          items: [context, context, ballast, ...(ends && mayEnd ? [{ kind: 'end' }] : [])],
        }
        return heads.map((pattern) => ({ pattern, trailing }))
      })
  const name = { kind: 'repeat', body: { kind: 'class', bounds: [['a', 'c']], negated: false }, min: 1, max: Infinity }
  const others = fc.oneof(
    fc.constant([{ pattern: name }]),
    ...['plain rules', 'plain rules', 'tags'].map((feature) =>
      grammars(FEATURES[feature].rule, ASCII, 2).map(({ rules }) => rules),
    ),
  )

  test.each(['whole', 'sentinel', 'generic', 'refill with padding', 'push with eof'])(
    'match the reference: %s',
    (each) => {
      const ends = !/sentinel$|padding/.test(each)
      let shared = 0
      const program = (...values) => {
        const source = PROGRAMS[each](...values)
        shared += Number(compileInDetail(source).blocks[0].registers === 0)
        return source
      }
      agree(shuffledWithTexts(fc.tuple(family(ends), fc.oneof(fc.constant([]), family(ends)), others)), program, '', {})
      expect(shared).toBeGreaterThan(5)
    },
  )
})
