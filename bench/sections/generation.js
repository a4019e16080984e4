import path from 'node:path'
import { pullSpec } from '../entrants/rules.js'
import { prepareGenerator } from '../entrants/tools.js'
import { cells, figure, table } from '../report/format.js'
import { findOnPath, GENERATED, writeFile } from '../support/files.js'
import { interleave, median, time } from '../support/statistics.js'
import { TOKEN_SETS } from '../token-sets.js'
import { tokenSetsOf } from '../workloads.js'

const TOOLS = ['re2js', 're2c', 'flex']
const WARM_UP_RUNS = 20

function timeTools(tokens, rounds) {
  const tools = TOOLS.filter((tool) => findOnPath(tool))
  const runs = tools.map((tool) =>
    prepareGenerator(tool, TOKEN_SETS[tokens], path.join(GENERATED, `${tokens}.${tool}`)),
  )
  return Object.fromEntries(interleave(runs, rounds, time).map((samples, i) => [tools[i], median(samples)]))
}

/** Milliseconds by token set: re2ts's by engine, and the native generators'. */
export const generation = {
  run({ engines, workloads, rounds, options }) {
    const result = {}
    for (const { title, tokens } of tokenSetsOf(workloads)) {
      const file = writeFile(path.join(GENERATED, `${tokens}.re.js`), pullSpec(TOKEN_SETS[tokens]))
      const re2ts = engines.map((engine) => {
        const { ms } = engine.work('generate', { file, options, times: WARM_UP_RUNS + rounds })
        return [engine.title, { first: ms[0], warm: median(ms.slice(WARM_UP_RUNS)) }]
      })
      result[title] = { re2ts: Object.fromEntries(re2ts), tools: timeTools(tokens, Math.ceil(rounds / 3)) }
    }
    return result
  },

  print(result) {
    const engines = Object.keys(Object.values(result)[0].re2ts)
    const rows = Object.entries(result).map(([title, { re2ts, tools }]) => [
      title,
      ...Object.values(re2ts).flatMap(({ first, warm }) => [figure(first), figure(warm)]),
      ...cells(TOOLS, tools),
    ])
    return table(['token set, ms', ...engines.flatMap((engine) => [`${engine}, first`, 'warm']), ...TOOLS], rows)
  },
}
