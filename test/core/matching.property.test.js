import { compileInDetail } from '#core/internal.ts'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { mostlySlow, SLOW } from '../support/slow.js'
import { FEATURES, TAGS, agree, plain, runs, withoutEmptyRounds } from './support/agree.js'
import { ASCII, UNICODE, grammars, isNullable, partsOf, patterns } from './support/patterns.js'
import { IN_MEMORY, IN_PIECES, whole } from './support/programs.js'
import { load } from './support/run.js'

mostlySlow(
  describe,
  Object.entries(FEATURES),
  ([name]) => name === 'trailing context',
)('%s', (_, { rule, config = '', posix }) => {
  test.each(Object.entries(IN_MEMORY))('match the reference: %s', (_name, program) => {
    agree(grammars(rule, ASCII, 3), program, config, { posix })
  })
  test.each(Object.entries(IN_PIECES))('give the same tokens for any split: %s', (_name, program) => {
    agree(grammars(rule, ASCII, 3), program, config, { posix })
  })
})

describe('~R', SLOW, () => {
  // Padding does not end a search, which reads on until `YYFILL` gives up.
  const programs = Object.entries({ ...IN_MEMORY, ...IN_PIECES }).filter(([name]) => !name.includes('padding'))
  const searching = (options) => patterns(ASCII, { searches: true, depth: 2, ...options })
  test.each(programs)('matches the reference: %s', (_, program) => {
    agree(grammars(plain(searching()), ASCII, 2), program, '', {})
  })
  test('matches the reference between tags and captures', () => {
    agree(grammars(plain(withoutEmptyRounds(searching({ extras: TAGS }))), ASCII, 2), IN_MEMORY.whole, '', {})
    agree(grammars(plain(searching({ groups: true })), ASCII, 2), IN_MEMORY.whole, 're2c:posix-captvars = 1;', {
      posix: true,
    })
  })
})

mostlySlow(test, [
  ['utf8', 'new TextEncoder().encode(text)', (letter) => new TextEncoder().encode(letter).length, ''],
  ['utf32', 'Array.from(text, (letter) => letter.codePointAt(0))', () => 1, ''],
  // A class with surrogates in it could take a pair apart, which the reference cannot.
  ['utf16', 'text', (letter) => letter.length, 're2c:encoding-policy = substitute;'],
])('Unicode rules match the reference in %s', (encoding, input, widthOf, policy) => {
  for (const options of [{ depth: 2 }, { depth: 1, searches: true }])
    agree(
      grammars(plain(patterns(UNICODE, options)), UNICODE),
      whole(input),
      `re2c:encoding:${encoding} = 1; ${policy}`,
      { widthOf },
    )
})

test('linear-time mode changes no token, also from one input to the next', () => {
  fc.assert(
    fc.property(grammars(plain(patterns(ASCII.slice(0, 3))), ASCII), ({ rules, inputs }) => {
      // A rule that reads on and on and then fails makes the scanner start to remember.
      const greedy = {
        kind: 'sequence',
        items: [
          { kind: 'repeat', body: rules[0].pattern, min: 1, max: Infinity },
          { kind: 'text', letters: ['A'] },
        ],
      }
      const source = IN_MEMORY.whole([...rules, { pattern: greedy }], '')
      const plainScan = load(source)
      for (const backend of ['direct', 'table']) {
        const scan = load(source, { backend, linearTime: true })
        for (const text of inputs.flatMap((input) => [
          input.repeat(30),
          `${input.repeat(30)}\n${input.repeat(9)}A`,
          input.repeat(30),
        ]))
          expect(scan(text)).toEqual(plainScan(text))
      }
    }),
    runs(),
  )
})

test('hashed keywords match the reference', () => {
  const letters = ['a', 'b', 'c', 'A', 'é']
  const word = fc.record({
    kind: fc.constant('text'),
    letters: fc.array(fc.constantFrom('a', 'b', 'c', 'A'), { minLength: 2, maxLength: 7 }),
    anyCase: fc.boolean(),
  })
  const many = fc.array(word, { minLength: 90, maxLength: 90 })
  const letter = {
    kind: 'repeat',
    body: { kind: 'class', bounds: [['A', 'c']], negated: false },
    min: 1,
    max: Infinity,
  }
  // After a name, this reads on and may have to backtrack to it.
  const suffix = { kind: 'repeat', body: { kind: 'text', letters: ['é', 'a', 'b'] }, min: 0, max: 1 }
  const rules = fc
    .tuple(
      patterns(letters, { depth: 1 }).filter((each) => !isNullable(each)),
      many,
      many,
      fc.boolean(),
    )
    .map(([other, single, listed, backtracks]) =>
      [
        ...single,
        other,
        { kind: 'choice', items: listed },
        backtracks ? { kind: 'sequence', items: [letter, suffix] } : letter,
      ].map((pattern) => ({ pattern })),
    )
  let hashed = 0
  const program = (...values) => {
    const source = IN_MEMORY.whole(...values)
    hashed += compileInDetail(source).blocks[0].hashedKeywords
    return source
  }
  const inputs = (list) =>
    fc
      .array(
        fc.tuple(
          fc.constantFrom(...list.flatMap(({ pattern }) => partsOf(pattern)).filter(({ kind }) => kind === 'text')),
          fc.constantFrom(' ', 'éa ', 'éab', 'b '),
        ),
        { minLength: 5 },
      )
      .map((parts) => parts.map(([each, end]) => each.letters.join('') + end).join(''))
  agree(
    rules.chain((list) =>
      fc.record({ rules: fc.constant(list), inputs: fc.array(inputs(list), { minLength: 4, maxLength: 4 }) }),
    ),
    program,
    '',
    {},
    ['auto'],
  )
  expect(hashed).toBeGreaterThan(1000)
})
