import path from 'node:path'
import { buildEntrants, COMPARISONS } from '../entrants/index.js'
import { figure, table, times } from '../report/format.js'
import { CACHE, GENERATED } from '../support/files.js'
import { writeInputs } from '../support/load.js'
import { race } from '../support/race.js'
import { WORKLOADS } from '../workloads.js'

const prepared = new Map()

function prepare(workload) {
  if (!prepared.has(workload)) {
    const texts = workload.inputs()
    const bytes = texts.reduce((sum, text) => sum + Buffer.byteLength(text), 0)
    prepared.set(workload, { bytes, file: writeInputs(path.join(CACHE, 'inputs', workload.title), texts) })
  }
  return prepared.get(workload)
}

/** The section for one comparison. Its result is MB/s by engine, workload and entrant. */
export const throughput = (comparison) => ({
  async run({ engines, workloads: names, rounds, options }) {
    const result = {}
    for (const workload of names.map((name) => WORKLOADS[name])) {
      const { file, bytes } = prepare(workload)
      const built = buildEntrants(comparison, workload.tokens, GENERATED, options)
      const entrants = built.map((entrant) => ({ ...entrant, scanner: undefined, driver: undefined, inputs: file }))
      engines[0].work('agree', entrants)
      for (const [i, engine] of engines.entries()) {
        const present = entrants.filter(({ keepsTokens, isDetail }) => i === 0 || !(keepsTokens || isDetail))
        if (present.length === 0) continue
        const ms = await race(
          present.map((entrant) => ({ ...entrant, engine })),
          rounds,
        )
        const speeds = Object.entries(ms).map(([label, each]) => [label, bytes / 1e3 / each])
        ;(result[engine.title] ??= {})[workload.title] = Object.fromEntries(speeds)
      }
    }
    return result
  },

  print(result) {
    const others = COMPARISONS[comparison].slice(1)
    const rows = Object.entries(result).flatMap(([engine, byWorkload]) =>
      Object.entries(byWorkload).map(([workload, speeds]) => [
        engine,
        workload,
        figure(speeds.re2ts),
        ...others.flatMap(({ label, isOurs }) => {
          const cells = label in speeds ? [figure(speeds[label]), times(speeds.re2ts / speeds[label])] : ['not run', '']
          return isOurs ? cells[0] : cells
        }),
      ]),
    )
    const titles = others.flatMap(({ label, isOurs }) => (isOurs ? label : [label, 'ratio']))
    return table(['engine', 'workload', 're2ts, MB/s', ...titles], rows, 2)
  },
})
