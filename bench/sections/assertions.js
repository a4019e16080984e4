import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { buildLexerEntrant } from '../everyday/entrants.js'
import { ASSERTING, cut, LEXERS, SIZES } from '../everyday/lexers.js'
import { table, times } from '../report/format.js'
import { GENERATED } from '../support/files.js'
import { readInputs, writeInputs } from '../support/load.js'
import { race } from '../support/race.js'

const RULES = { none: [], ...ASSERTING, all: Object.values(ASSERTING).flat() }

/** By lexer and added rule: the speed in the first engine, as a share of that without the rule. */
export const assertions = {
  async run({ engines: [engine], rounds, options }) {
    const result = {}
    for (const { title, states, text } of [LEXERS.js, LEXERS.markdown]) {
      const base = path.join(GENERATED, 'assertions')
      const inputs = writeInputs(`${base}.txt`, cut(text(), SIZES['20 kB']))
      const entrants = []
      for (const [label, rules] of Object.entries(RULES)) {
        const built = buildLexerEntrant(
          { ...states, main: [...rules, ...states.main] },
          'plain',
          `${base}-${label}`,
          options,
        )
        // Each finds other tokens, so it is only checked against itself.
        const { run } = await import(`${pathToFileURL(built.file).href}?${title}`)
        entrants.push({ ...built, label, engine, inputs, checksum: run(readInputs(inputs)) })
      }
      const ms = await race(entrants, rounds)
      result[title] = Object.fromEntries(Object.keys(RULES).map((label) => [label, ms.none / ms[label]]))
    }
    return result
  },

  print(result) {
    const names = Object.entries(ASSERTING).map(([label, [[, pattern]]]) => [label, `\`${pattern}\``])
    const rows = [...names, ['all', 'all four']].map(([label, name]) => [
      name,
      ...Object.values(result).map((shares) => times(shares[label])),
    ])
    return table(['added rule', ...Object.keys(result)], rows)
  },
}
