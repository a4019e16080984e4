/** @module-tag slow */
import path from 'node:path'
import { expect, test } from 'vitest'
import { buildLexerEntrant, WAYS } from '../../bench/everyday/entrants.js'
import { cut, LEXERS } from '../../bench/everyday/lexers.js'
import { openEngine } from '../../bench/support/engines.js'
import { writeInputs } from '../../bench/support/load.js'
import { pairRounds, race } from '../../bench/support/race.js'
import { scratch } from '../support/scratch.js'

test('rounds are paired, so a drift of the machine leaves a ratio as it is', () => {
  const first = [10, 10, 10, 20, 20]
  // The machine has slowed down between the two samples of the third round.
  const second = [30, 30, 60, 60, 60]
  expect(pairRounds([{}, {}], [first, second])).toEqual([10, 30])
  expect(pairRounds([{}, { keepsTokens: true }], [first, second])).toEqual([10, 48])
})

test('inputs end with lines, and none is shorter than its size', () => {
  expect(cut('ab\ncd\nefg\nh', 3)).toEqual(['ab\ncd\n', 'efg\n'])
})

// Any other version of Node would have to be fetched.
test.skipIf(!process.versions.node.startsWith('20.'))(
  'a race checks the tokens of every way to call a lexer',
  async () => {
    const base = path.join(scratch(), 'html')
    const common = { engine: openEngine('node20'), inputs: writeInputs(base, ['<a b="é">c</a>', '&amp;']), checksum: 9 }
    const entrants = Object.keys(WAYS).map((label) => ({
      ...common,
      label,
      ...buildLexerEntrant(LEXERS.html.states, label, base),
    }))
    expect(Object.keys(await race(entrants, 1))).toEqual(Object.keys(WAYS))
    await expect(race([{ ...entrants[0], checksum: 8 }], 1)).rejects.toThrow('the tokens of plain differ')
  },
)
