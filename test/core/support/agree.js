import { createHash } from 'node:crypto'
import fc from 'fast-check'
import { expect } from 'vitest'
import { ASCII, isNullable, partsOf, patterns } from './patterns.js'
import { referenceTokens } from './reference.js'
import { load } from './run.js'

/** The seed follows from the test's name, so a test fails alone as it does among others. FUZZ_SEED and FUZZ_RUNS explore. */
export function runs() {
  const { FUZZ_SEED = 1, FUZZ_RUNS = 25 } = process.env
  const digest = createHash('sha1').update(`${FUZZ_SEED} ${expect.getState().currentTestName}`).digest()
  return { seed: digest.readInt32LE(), numRuns: Number(FUZZ_RUNS) }
}

const sizes = fc.array(fc.integer({ min: 1, max: 5 }), { minLength: 1, maxLength: 4 })
export const plain = (arbitrary) => arbitrary.map((pattern) => ({ pattern }))

// Where a loop's body can be empty, greedy matching depends on the shape of the NFA, which a definition cannot follow.
export const withoutEmptyRounds = (arbitrary) =>
  arbitrary.filter((pattern) => !partsOf(pattern).some((part) => part.max > 1 && isNullable(part.body)))
export const TAGS = [{ kind: 'tag' }, { kind: 'tag', history: true }]
const trailing = withoutEmptyRounds(patterns(ASCII, { depth: 2 }))

export const FEATURES = {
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

/** Checks that random grammars, written as `program`, give the reference's tokens with each back end. */
export function agree(arbitrary, program, config, reference, backends = ['direct', 'table']) {
  fc.assert(
    fc.property(arbitrary, sizes, ({ rules, inputs }, chunks) => {
      const source = program(rules, config)
      for (const backend of backends) {
        const scan = load(source, { backend })
        for (const input of inputs)
          expect(scan(input, chunks), `${backend} ${JSON.stringify(input)}\n${source}`).toEqual(
            referenceTokens(rules, input, reference),
          )
      }
    }),
    runs(),
  )
}
