/** @module-tag slow */
import { expect, test } from 'vitest'
import { buildEntrants } from '../../bench/languages/index.js'
import { scratch } from '../support/scratch.js'

// The checksum adds up the start and the end of each token.
test.each([
  ['javascript', 'a = /b/', 4, 0 + 1 + 2 + 3 + 4 + 7],
  ['css', 'a:1px', 4, 0 + 1 + 1 + 2 + 2 + 5],
  ['jsonc', '[ "a"', 3, 0 + 1 + 2 + 5],
  ['graphql', '"""a""", b', 3, 0 + 7 + 9 + 10],
  ['lua', 'a=[[b]] --c', 3, 0 + 1 + 1 + 2 + 2 + 7],
  ['python', 'a="b" #c\n', 3, 0 + 1 + 1 + 2 + 2 + 5 + 6 + 8 + 8 + 9],
])('each entrant of the %s race reads every token', async (language, text, count, checksum) => {
  const entrants = await buildEntrants(language, [text], scratch())
  expect(entrants.map((entrant) => entrant.checksum)).toEqual(Array(count).fill(checksum))
})

test('there is no race where a rival finds other tokens', async () => {
  // css-tree takes any character outside ASCII for a letter.
  await expect(buildEntrants('css', ['a×b'], scratch())).rejects.toThrow('the tokens of cssTree differ')
})
