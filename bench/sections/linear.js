import path from 'node:path'
import { addToken, DRIVERS } from '../entrants/drivers.js'
import { generate } from '../entrants/re2ts.js'
import { figure, table, times } from '../report/format.js'
import { GENERATED, writeFile } from '../support/files.js'
import { writeInputs } from '../support/load.js'
import { race } from '../support/race.js'

const SPEC = `function next(yyrecord) {
  /*!re2c
    re2c:api = record;
    "ab"        { return 1 }
    ("ab")* "c" { return 2 }
    *           { return 3 }
    $           { return 0 }
  */
}
`

/** Without linear time this is quadratic, so it gets shorter texts. */
const MODES = [
  { mode: 'default', length: 200_000 },
  { mode: 'linear-time = 0', linearTime: false, length: 2000 },
]

function prepare(label, length, code) {
  const base = path.join(GENERATED, label.replace(/\W+/g, '-'))
  let checksum = 0
  for (let end = 2; end <= length; end += 2) checksum = addToken(checksum, 1, end)
  const inputs = writeInputs(`${base}.txt`, ['ab'.repeat(length / 2)])
  return { label, input: 'string', file: writeFile(`${base}.mjs`, code + DRIVERS.kinds.code), inputs, checksum }
}

/** By engine and mode: milliseconds for a text of `length` characters, and for ten times as many. */
export const linear = {
  async run({ engines, rounds, options }) {
    const entrants = MODES.flatMap(({ mode, linearTime, length }) => {
      const code = generate(SPEC, { ...options, linearTime })
      return [prepare(`${mode} short`, length, code), prepare(`${mode} long`, 10 * length, code)]
    })
    const result = {}
    for (const engine of engines) {
      const ms = await race(
        entrants.map((entrant) => ({ ...entrant, engine })),
        rounds,
      )
      result[engine.title] = Object.fromEntries(
        MODES.map(({ mode, length }) => [mode, { length, short: ms[`${mode} short`], long: ms[`${mode} long`] }]),
      )
    }
    return result
  },

  print(result) {
    const rows = Object.entries(result).flatMap(([engine, byMode]) =>
      Object.entries(byMode).map(([mode, { length, short, long }]) => [
        engine,
        mode,
        ...[length, short, long].map(figure),
        times(long / short),
      ]),
    )
    return table(['engine', 'mode', 'characters', 'ms', 'ten times as many, ms', 'ratio'], rows, 2)
  },
}
