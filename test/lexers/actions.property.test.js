// Random lexers with actions, against the oracle.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { runs } from '../core/support/agree.js'
import { collect, split } from '../runtime/scanners.js'
import { oracle } from './oracle.js'
import { LETTERS, randomStates } from './random-actions.js'
import { numbers } from './random-lexers.js'
import { difference, inBytes, places, utf8 } from './support.js'
import { callOf, lexersOf } from './ways.js'

const statesIn = (state) => state.split('>').map((level) => level.split('?')[0])

/** Checks a property of random lexers. It gets their engines, a maker of texts, and the oracle for them. */
function forRandomLexers(order, share, check) {
  const property = fc.asyncProperty(numbers, async (next) => {
    const states = randomStates(next, order)
    const textOf = (length) => Array.from({ length }, () => LETTERS[next() % LETTERS.length]).join('')
    const describe = (text) => `${callOf(states, order)} on ${JSON.stringify(text)}`
    await check({
      lexers: lexersOf(states, order),
      next,
      textOf,
      describe,
      scan: (text) => oracle(states, text, order),
    })
  })
  const { seed, numRuns } = runs()
  return fc.assert(property, { seed, numRuns: Math.ceil(numRuns * share) })
}

test.each(['longest', 'first'])('strings, bytes and their streams give the right tokens (%s match)', (order) =>
  forRandomLexers(order, 0.5, async ({ lexers, next, textOf, describe, scan }) => {
    for (const text of [0, 2, 6, 25, 600].map(textOf)) {
      const { tokens, states } = scan(text)
      for (const [input, wanted] of [
        [text, tokens],
        [utf8(text), inBytes(tokens, text)],
      ]) {
        const chunks = split(input, Array.from({ length: next() % 30 }, next))
        for (const [engine, built, { streamTokens }] of lexers) {
          const where = `${engine}: ${describe(text)}`
          const whole = built.tokenize(input)
          expect(difference(places(whole), wanted), where).toBeUndefined()
          expect(statesIn(whole.state), where).toEqual(states)
          const streamed = await collect(streamTokens(built, chunks, { bytes: input !== text }))
          expect(difference(places(streamed), wanted), `a stream in ${where}`).toBeUndefined()
        }
      }
    }
  }),
)

test.each(['longest', 'first'])('a document of several pages stays right through edits (%s match)', (order) =>
  forRandomLexers(order, 0.2, ({ lexers, next, textOf, describe, scan }) => {
    const [engine, built, { editable }] = lexers[next() % lexers.length]
    let text = textOf(2200)
    const document = editable(built, text)
    for (let round = 0; round < 5; round++) {
      const from = next() % 4 ? next() % (text.length + 1) : text.length
      const to = Math.min(text.length, from + (next() % (next() % 5 ? 3 : 1500)))
      const insert = textOf(next() % 4)
      document.edit(from, to, insert)
      text = text.slice(0, from) + insert + text.slice(to)
      const where = `${engine}: ${describe(text)}`
      expect(difference(places(document), scan(text).tokens), where).toBeUndefined()
      expect(document.state, where).toBe(built.tokenize(text).state)
    }
  }),
)
