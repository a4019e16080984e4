import path from 'node:path'
import { addToken, DRIVERS } from '../entrants/drivers.js'
import { generate } from '../entrants/re2ts.js'
import { pullSpec } from '../entrants/rules.js'
import { figure, table } from '../report/format.js'
import { GENERATED, writeFile } from '../support/files.js'
import { writeInputs } from '../support/load.js'
import { race } from '../support/race.js'
import { interleave, median } from '../support/statistics.js'
import { tokenSet } from '../token-sets.js'

const COUNTS = [100, 1000, 10_000]
const OTHER_NAMES = 10_000
const WORDS_IN_TEXT = 200_000

/** A seeded source of integers below a bound. */
function randomIntegers(state) {
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * bound)
  }
}

/** Distinct words. Their lengths go round from 4 to 13, so every list of keywords has the same mix. */
function inventWords(count) {
  const random = randomIntegers(1)
  const words = new Set()
  while (words.size < count) {
    words.add(String.fromCharCode(...Array.from({ length: 4 + (words.size % 10) }, () => 97 + random(26))))
  }
  return [...words]
}

/** Half of the words are drawn evenly from all keywords. The other half is the same in every text. */
function inventText(set, others) {
  const random = randomIntegers(2)
  let text = ''
  let checksum = 0
  for (let i = 0; i < WORDS_IN_TEXT; i++) {
    const words = random(2) === 0 ? set.keywords : others
    const word = words[random(words.length)]
    text += `${word} `
    checksum = addToken(checksum, set.kinds.get(word) ?? set.kinds.get('WORD'), text.length - 1)
    checksum = addToken(checksum, set.kinds.get('SPACE'), text.length)
  }
  return { text, checksum }
}

function prepare(count, words, options) {
  const patterns = { SPACE: { pattern: / +/ }, WORD: { pattern: /[a-z_][a-z0-9_]*/ } }
  const set = tokenSet({ patterns, keywords: words.slice(0, count) })
  const { text, checksum } = inventText(set, words.slice(-OTHER_NAMES))
  const base = path.join(GENERATED, `keywords-${count}`)
  const spec = pullSpec(set)
  return {
    label: count,
    spec: writeFile(`${base}.re.js`, spec),
    file: writeFile(`${base}.mjs`, generate(spec, options) + DRIVERS.kinds.code),
    input: 'string',
    inputs: writeInputs(`${base}.txt`, [text]),
    bytes: text.length,
    checksum,
  }
}

/** By engine and number of keywords: milliseconds and peak MB to generate, and MB/s. */
export const keywords = {
  async run({ engines, rounds, options }) {
    const words = inventWords(COUNTS.at(-1) + OTHER_NAMES)
    const entrants = COUNTS.map((count) => prepare(count, words, options))
    const result = {}
    for (const engine of engines) {
      const generateOnce = ({ spec }) => engine.work('generate', { file: spec, options, times: 1 })
      const runs = interleave(entrants, Math.ceil(rounds / 3), generateOnce)
      const scanning = await race(
        entrants.map((entrant) => ({ ...entrant, engine })),
        rounds,
      )
      const rows = entrants.map(({ label, bytes }, i) => {
        const ms = median(runs[i].map((run) => run.ms[0]))
        return [label, { ms, peak: Math.max(...runs[i].map((run) => run.peak)), speed: bytes / 1e3 / scanning[label] }]
      })
      result[engine.title] = Object.fromEntries(rows)
    }
    return result
  },

  print(result) {
    const rows = Object.entries(result).flatMap(([engine, byCount]) =>
      Object.entries(byCount).map(([count, { ms, peak, speed }]) => [
        engine,
        ...[Number(count), ms, peak, speed].map(figure),
      ]),
    )
    return table(['engine', 'keywords', 'generation, ms', 'peak memory, MB', 'scanning, MB/s'], rows)
  },
}
