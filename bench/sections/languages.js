import path from 'node:path'
import { buildEntrants, LANGUAGES } from '../languages/index.js'
import { figure, table, times } from '../report/format.js'
import { GENERATED } from '../support/files.js'
import { race } from '../support/race.js'

const FOLDER = path.join(GENERATED, 'languages')

/** By engine and rival: the MB/s of the `rival`, of `re2ts` at like work, and of re2ts with `offsets` only. */
export const languages = {
  async run({ engines, rounds, options }) {
    const result = Object.fromEntries(engines.map(({ title }) => [title, {}]))
    for (const [language, { title, inputs, rivals }] of Object.entries(LANGUAGES)) {
      const texts = inputs()
      const bytes = Buffer.byteLength(texts.join(''))
      const entrants = await buildEntrants(language, texts, FOLDER, options)
      for (const engine of engines) {
        const ms = await race(
          entrants.map((entrant) => ({ ...entrant, engine })),
          rounds,
        )
        const speed = (label) => bytes / 1e3 / ms[label]
        for (const [label, rival] of Object.entries(rivals)) {
          const speeds = { rival: speed(label), re2ts: speed(rival.like), offsets: speed('offsets') }
          result[engine.title][rival.title] = { language: title, ...speeds }
        }
      }
    }
    return result
  },

  print(result) {
    const rows = Object.entries(result).flatMap(([engine, byRival]) =>
      Object.entries(byRival).map(([name, { language, rival, re2ts, offsets }]) => [
        engine,
        language,
        name,
        figure(rival),
        ...[re2ts, offsets].flatMap((speed) => [figure(speed), times(speed / rival)]),
      ]),
    )
    const header = ['engine', 'language', 'rival', 'MB/s', 're2ts, like work', 'ratio', 're2ts, offsets only', 'ratio']
    return table(header, rows, 3)
  },
}
