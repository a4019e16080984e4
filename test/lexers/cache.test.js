import { AutomatonCache, compileInDetail } from '@re2ts/core'
import { buildLexer } from 're2ts'
import { expect, test, vi } from 'vitest'
import { IMPORT, show } from './support.js'

const FIRST = `lexer({ a: { match: 'a', longer: ['b'] }, b: /a+(?=bc)|b/, c: 'b' }, { order: 'first' })`

test.each([
  ['a comment', `/* more */ ${FIRST}`, true],
  ['`skip`', FIRST.replace("c: 'b'", "c: { match: 'b', skip: true }"), true],
  ['a lookahead', FIRST.replace('bc', 'bd'), false],
  ['`longer`', FIRST.replace("['b']", "['c']"), false],
  ['the order', `lexer({ a: 'a', b: /a+(?=bc)|b/, c: 'b' })`, false],
])('after a change of %s, a lexer is as if it were compiled anew', (_, changed, isReused) => {
  const cache = new AutomatonCache()
  compileInDetail(IMPORT + FIRST, { cache })
  const get = vi.spyOn(cache, 'get')
  const [cached, anew] = [cache, undefined].map((each) => compileInDetail(IMPORT + changed, { cache: each }))
  expect([cached.code, cached.diagnostics]).toEqual([anew.code, anew.diagnostics])
  expect(get.mock.results[0].value !== undefined).toBe(isReused)
})

// With `u`, the Kelvin sign is a `k` and the long s is an `s`. Each class is new to the cache, so both orders are tried.
test.each([
  ['a-z', ['i', 'iu', 'i']],
  ['b-z', ['iu', 'i', 'iu']],
])('the cases of [%s] are kept apart with and without `u`', (range, flagSets) => {
  for (const flags of flagSets) {
    const type = flags === 'iu' ? 'letter' : 'error'
    const tokens = buildLexer({ letter: new RegExp(`[${range}]`, flags) }).tokenize('K\u212a\u017f')
    expect(show(tokens), flags).toEqual(['letter:K', `${type}:\u212a`, `${type}:\u017f`])
  }
})
