/** @module-tag slow */
// Hundreds of keywords among random rules with tags and trailing context, at the compiler's real thresholds.
import { compileInDetail } from '#core/internal.ts'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { FEATURES, runs } from './support/agree.js'
import { grammars } from './support/patterns.js'
import { IN_MEMORY, IN_PIECES } from './support/programs.js'
import { referenceTokens } from './support/reference.js'
import { load } from './support/run.js'

const LETTERS = ['a', 'b', 'c', 'A']
const text = (letters) => ({ kind: 'text', letters: [...letters] })
const many = (body, min = 0) => ({ kind: 'repeat', body, min, max: Infinity })
const sequence = (...items) => ({ kind: 'sequence', items })
const NAME = many({ kind: 'class', bounds: [['A', 'c']], negated: false }, 1)
const FIXED = [
  { pattern: NAME, trailing: sequence(many(text(' ')), text('(')) },
  { pattern: sequence(NAME, { kind: 'tag', index: 0 }, text('='), NAME) },
  // This one reads far and fails.
  { pattern: sequence(text('<'), many({ kind: 'class', bounds: [['>', '>']], negated: true }), text('>')) },
]

const keyword = fc.record({
  kind: fc.constant('text'),
  letters: fc.array(fc.constantFrom(...LETTERS), { minLength: 3, maxLength: 8, size: 'max' }),
  anyCase: fc.boolean(),
})
const specs = fc
  .record({
    keywords: fc
      .constantFrom(30, 100, 300, 700)
      .chain((count) => fc.array(keyword, { minLength: count, maxLength: count })),
    random: fc
      .constantFrom('plain rules', 'tags', 'trailing context')
      .chain((name) => grammars(FEATURES[name].rule, LETTERS, 2)),
    fixed: fc.subarray(FIXED),
    hasNames: fc.constantFrom(true, true, true, false),
    pieces: fc.array(fc.tuple(fc.nat(), fc.constantFrom(' ', ' ', ' <', '(', ' (', '=', 'a ', '\n')), {
      minLength: 40,
      maxLength: 40,
    }),
  })
  .map(({ keywords, random, fixed, hasNames, pieces }) => {
    const words = pieces.map(([index, end]) => keywords[index % keywords.length].letters.join('') + end)
    return {
      rules: [
        ...keywords.map((pattern) => ({ pattern })),
        ...fixed,
        ...(hasNames ? [{ pattern: NAME }] : []),
        ...random.rules,
      ],
      inputs: [words.join(''), `${'<'.repeat(40)}${words.slice(0, 5).join('')}`, random.inputs.slice(0, 3).join(' ')],
    }
  })

test('large, mixed specs match the reference in every shape', () => {
  const shapes = new Set()
  const programs = fc.constantFrom(
    'whole',
    'whole',
    'whole',
    'sentinel',
    'eof',
    'generic',
    'push with eof',
    'refill with padding',
  )
  fc.assert(
    fc.property(specs, programs, fc.boolean(), ({ rules, inputs }, program, areAlike) => {
      const written = { ...IN_MEMORY, ...IN_PIECES }[program](rules, '')
      const source = areAlike ? written : written.replace(/out\.push\(\[(\d+),/g, '$& ...[].slice(0 * $1),')
      const { code, blocks } = compileInDetail(source)
      for (const [name] of code.matchAll(/yy_(?:keyword|values|scan|check|reach|final)(?=\d)/g)) shapes.add(name)
      shapes.add(blocks[0].backend)
      const scan = load(source)
      for (const input of inputs)
        expect(scan(input, [7, 1]), `${program} ${JSON.stringify(input)}`).toEqual(referenceTokens(rules, input))
    }),
    { ...runs(), endOnFailure: true },
  )
  const wanted = ['yy_keyword', 'yy_values', 'yy_scan', 'yy_check', 'yy_reach', 'yy_final', 'direct', 'mixed']
  expect([...shapes]).toEqual(expect.arrayContaining(wanted))
})
