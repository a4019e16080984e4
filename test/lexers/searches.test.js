// A run searches for the end of a block comment of several lines, and must pass no match on the way.
import { streamTokens } from 're2ts/runtime'
import { describe, expect, test, vi } from 'vitest'
import { collect } from '../runtime/scanners.js'
import { expectAgreement, openRuntime, places, reference, RUNNERS, tablesOf } from './support.js'

const COMMENTS = {
  'has to be closed': /\/\*[^]*?\*\//u,
  'ends with the input too': /\/\*[^]*?(?:\*\/|$)/u,
  'may end anywhere': /\/\*(?:[^*]|\*+[^*/])*(?:\*+\/?)?/u,
  'may end before a semicolon': [/\/\*[^]*?\*\//u, /\/\*(?:[^*]|\*+[^*/])*\**(?=;)/u],
}
const BODY = `a\n${'b * c;\n'.repeat(9)}`
const TEXTS = ['', '*', '**', '*/', '**/ d', '*/ /*\n', '😀', '\n', ';;  '].map((end) => `x /*${BODY}${end}`)
const rulesOf = (comment) => ({ comment: { match: [comment].flat() }, rest: { match: [/[^]/u] } })

describe.each(RUNNERS)('in %s', async (runner) => {
  const { warm } = await openRuntime(runner)

  test.each(Object.entries(COMMENTS))('a comment that %s has its tokens, in a stream too', async (_, comment) => {
    const states = { main: rulesOf(comment) }
    const built = warm(tablesOf(states, true))
    for (const text of TEXTS) {
      expectAgreement(built, states, text)
      for (let cut = 0; cut <= text.length; cut++) {
        const streamed = await collect(streamTokens(built, [text.slice(0, cut), text.slice(cut)]))
        expect(places(streamed).join(), `${text} cut at ${cut}`).toBe(reference(states, text).join())
      }
    }
  })
})

test('JavaScript steps through a comment only where a search could pass a match', async () => {
  const { warm } = await openRuntime('JavaScript')
  const stepsWith = (comment) => {
    const built = warm(tablesOf(rulesOf(comment)))
    const steps = vi.spyOn(String.prototype, 'charCodeAt')
    try {
      built.tokenize(`/*\n${'a'.repeat(5000)}*/`)
      return steps.mock.calls.length
    } finally {
      steps.mockRestore()
    }
  }
  expect(stepsWith(COMMENTS['has to be closed'])).toBeLessThan(100)
  expect(stepsWith(COMMENTS['may end before a semicolon'])).toBeGreaterThan(5000)
})
