import path from 'node:path'
import { buildEntrants, COMPARISONS } from '../entrants/index.js'
import { figure, table, times } from '../report/format.js'
import { CACHE, GENERATED } from '../support/files.js'
import { writeInputs } from '../support/race.js'
import { WORKLOADS } from '../workloads.js'

const prepared = new Map()

function prepare(workload) {
  if (!prepared.has(workload)) {
    const texts = WORKLOADS[workload].inputs()
    const bytes = texts.reduce((sum, text) => sum + Buffer.byteLength(text), 0)
    prepared.set(workload, { file: writeInputs(path.join(CACHE, 'inputs', workload), texts), bytes })
  }
  return prepared.get(workload)
}

/** The section for one comparison. Its result is MB/s by engine, workload and entrant. */
export const throughput = (comparison) => ({
  run({ engines, workloads, rounds, options }) {
    const result = Object.fromEntries(engines.map(({ title }) => [title, {}]))
    for (const workload of workloads) {
      const { title, tokens } = WORKLOADS[workload]
      const { file, bytes } = prepare(workload)
      const entrants = buildEntrants(comparison, tokens, GENERATED, options).map((entrant) => ({
        ...entrant,
        scanner: undefined,
        inputs: file,
      }))
      for (const engine of engines) {
        const ms = Object.entries(engine.work('scan', { entrants, rounds, keepsTokens: comparison === 'chevrotain' }))
        result[engine.title][title] = Object.fromEntries(ms.map(([label, each]) => [label, bytes / 1e3 / each]))
      }
    }
    return result
  },

  print(result) {
    const peers = COMPARISONS[comparison].slice(1).map(({ label }) => label)
    const rows = Object.entries(result).flatMap(([engine, byWorkload]) =>
      Object.entries(byWorkload).map(([workload, speeds]) => [
        engine,
        workload,
        figure(speeds.re2ts),
        ...peers.flatMap((peer) =>
          peer in speeds ? [figure(speeds[peer]), times(speeds.re2ts / speeds[peer])] : ['skipped', ''],
        ),
      ]),
    )
    return table(['engine', 'workload', 're2ts, MB/s', ...peers.flatMap((peer) => [peer, 'ratio'])], rows, 2)
  },
})
