import { AutomatonCache, compileInDetail } from '@re2ts/core'
import { expect, test, vi } from 'vitest'
import { IMPORT } from './support.js'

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
