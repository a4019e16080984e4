import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { ASCII, UNICODE, grammars, isNullable, partsOf, patterns } from './support/patterns.js'
import { IN_MEMORY, IN_PIECES, whole } from './support/programs.js'
import { referenceTokens } from './support/reference.js'
import { load } from './support/run.js'

// FUZZ_SEED and FUZZ_RUNS explore beyond what every run checks.
let seed = Number(process.env.FUZZ_SEED ?? 1)
const runs = () => ({ seed: seed++, numRuns: Number(process.env.FUZZ_RUNS ?? 25) })
const sizes = fc.array(fc.integer({ min: 1, max: 5 }), { minLength: 1, maxLength: 4 })
const plain = (arbitrary) => arbitrary.map((pattern) => ({ pattern }))

// Where a loop's body can be empty, greedy matching depends on the shape of the NFA, which a definition cannot follow.
const withoutEmptyRounds = (arbitrary) =>
  arbitrary.filter((pattern) => !partsOf(pattern).some((part) => part.max > 1 && isNullable(part.body)))
const TAGS = [{ kind: 'tag' }, { kind: 'tag', history: true }]
const trailing = withoutEmptyRounds(patterns(ASCII, { depth: 2 }))

const FEATURES = {
  'plain rules': { rule: plain(patterns(ASCII)) },
  tags: { rule: plain(withoutEmptyRounds(patterns(ASCII, { extras: TAGS }))) },
  'trailing context': {
    rule: fc.record({ pattern: withoutEmptyRounds(patterns(ASCII, { extras: TAGS.slice(0, 1), depth: 2 })), trailing }),
  },
  'leftmost captures': {
    rule: plain(withoutEmptyRounds(patterns(ASCII, { groups: true }))),
    config: 're2c:captvars = 1;',
  },
  'POSIX captures': { rule: plain(patterns(ASCII, { groups: true })), config: 're2c:posix-captvars = 1;', posix: true },
}

function agree(arbitrary, program, config, options, reference) {
  fc.assert(
    fc.property(arbitrary, sizes, ({ rules, inputs }, chunks) => {
      const source = program(rules, config)
      for (const backend of ['direct', 'table']) {
        const scan = load(source, { backend, ...options })
        for (const input of inputs)
          expect(scan(input, chunks), `${backend} ${JSON.stringify(input)}\n${source}`).toEqual(
            referenceTokens(rules, input, reference),
          )
      }
    }),
    runs(),
  )
}

describe.each(Object.entries(FEATURES))('%s', (_, { rule, config = '', posix }) => {
  test.each(Object.entries(IN_MEMORY))('match the reference: %s', (_name, program) => {
    agree(grammars(rule, ASCII, 3), program, config, {}, { posix })
  })
  test.each(Object.entries(IN_PIECES))('give the same tokens for any split: %s', (_name, program) => {
    agree(grammars(rule, ASCII, 3), program, config, {}, { posix })
  })
})

test.each([
  ['utf8', 'new TextEncoder().encode(text)', (letter) => new TextEncoder().encode(letter).length, ''],
  ['utf32', 'Array.from(text, (letter) => letter.codePointAt(0))', () => 1, ''],
  // A class with surrogates in it could take a pair apart, which the reference cannot.
  ['utf16', 'text', (letter) => letter.length, 're2c:encoding-policy = substitute;'],
])('Unicode rules match the reference in %s', (encoding, input, widthOf, policy) => {
  agree(
    grammars(plain(patterns(UNICODE, { depth: 2 })), UNICODE),
    whole(input),
    `re2c:encoding:${encoding} = 1; ${policy}`,
    {},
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
