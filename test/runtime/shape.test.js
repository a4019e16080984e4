import { buildLexer } from 're2ts'
import { LineIndex } from 're2ts/runtime'
import { expect, test } from 'vitest'

test('a lexer and an index show only what the manual names', () => {
  const membersOf = (object) =>
    [object, Object.getPrototypeOf(object)].flatMap(Object.getOwnPropertyNames).filter((name) => name !== 'constructor')
  expect(membersOf(buildLexer({ a: 'a' })).sort()).toEqual(['codes', 'diagnostics', 'tokenize', 'types'])
  expect(membersOf(new LineIndex()).sort()).toEqual(['frame', 'locate'])
})
