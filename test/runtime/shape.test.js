import { buildLexer } from 're2ts'
import { LineIndex } from 're2ts/runtime'
import { expect, test } from 'vitest'

test('a lexer and an index show only what the manual names', () => {
  const membersOf = (object) =>
    [object, Object.getPrototypeOf(object)].flatMap(Object.getOwnPropertyNames).filter((name) => name !== 'constructor')
  // `open` only tells a helper of the first release that it is too old.
  expect(membersOf(buildLexer({ a: 'a' })).sort()).toEqual(['codes', 'diagnostics', 'open', 'tokenize', 'types'])
  expect(membersOf(new LineIndex()).sort()).toEqual(['follow', 'frame', 'locate'])
})
