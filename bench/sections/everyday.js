import path from 'node:path'
import { buildLexerEntrant, buildNativeEntrants, NATIVE, WAYS } from '../everyday/entrants.js'
import { cut, LEXERS, SIZES } from '../everyday/lexers.js'
import { figure, table, times } from '../report/format.js'
import { openBrowser } from '../support/browser.js'
import { CACHE, findOnPath, GENERATED } from '../support/files.js'
import { writeInputs } from '../support/load.js'
import { race } from '../support/race.js'
import { median } from '../support/statistics.js'

export const labelOf = (engine, way) => `${engine} ${way}`

/** The ratios of an entrant to C for one size of input, over all lexers. */
export const ratiosOf = (speeds, size, label) =>
  Object.values(speeds).map((bySize) => bySize[size][label] / bySize[size][NATIVE])

/** The plain call beside native C. `speeds` has MB/s by lexer, size and label. Other ways run only in the first engine. */
export const everyday = {
  async run({ engines: all, rounds, options }) {
    if (!findOnPath('re2c') || !findOnPath('gcc')) return undefined
    const browser = all.length > 1 ? await openBrowser() : undefined
    const engines = browser ? [...all, browser] : all
    const calls = engines.flatMap((engine, i) =>
      (i === 0 ? Object.keys(WAYS) : ['plain']).map((way) => ({ engine, way })),
    )
    const speeds = {}
    try {
      for (const [name, { title, states, text }] of Object.entries(LEXERS)) {
        const base = path.join(GENERATED, 'everyday', name)
        const entrants = [
          ...calls.map(({ engine, way }) => ({
            label: labelOf(engine.title, way),
            engine,
            ...buildLexerEntrant(states, way, base, options),
          })),
          ...buildNativeEntrants(states, base),
        ]
        const whole = text()
        speeds[title] = {}
        for (const [size, length] of Object.entries(SIZES)) {
          const texts = cut(whole, length)
          const inputs = writeInputs(path.join(CACHE, 'inputs', 'everyday'), texts)
          const ms = await race(
            entrants.map((entrant) => ({ ...entrant, inputs })),
            rounds,
          )
          const bytes = Buffer.byteLength(texts.join(''))
          speeds[title][size] = Object.fromEntries(
            Object.entries(ms).map(([label, each]) => [label, bytes / 1e3 / each]),
          )
        }
      }
    } finally {
      await browser?.close()
    }
    return { calls: calls.map(({ engine, way }) => ({ engine: engine.title, way })), speeds }
  },

  print({ calls, speeds }) {
    const sizes = Object.keys(SIZES)
    const [{ engine: first }] = calls
    const cell = ({ [labelOf(first, 'plain')]: ours, [NATIVE]: native }) => `${figure(ours)} (${times(ours / native)})`
    const byLexer = Object.entries(speeds).map(([title, bySize]) => [title, ...sizes.map((size) => cell(bySize[size]))])
    const byCall = calls.map(({ engine, way }) => [
      engine,
      WAYS[way].title,
      ...sizes.map((size) => times(median(ratiosOf(speeds, size, labelOf(engine, way))))),
    ])
    return [
      table([`${first}, MB/s (against C)`, ...sizes], byLexer),
      table(['engine', 'median against C', ...sizes], byCall, 2),
    ].join('\n\n')
  },
}
