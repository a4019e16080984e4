import path from 'node:path'
import { generate } from '../entrants/re2ts.js'
import { pullSpec } from '../entrants/rules.js'
import { figure, table, times } from '../report/format.js'
import { GENERATED, writeFile } from '../support/files.js'
import { TOKEN_SETS } from '../token-sets.js'
import { WORKLOADS } from '../workloads.js'

const PUSH = 're2c:storable-state = 1; re2c:eof = 0; re2c:YYFILL = "return 0;";'
const FORMS = {
  bytes: { whole: 're2c:encoding:utf8 = 1;', push: `${PUSH} re2c:encoding:utf8 = 1; re2c:YYPEEK = "[]";` },
  strings: { whole: '', push: PUSH },
}

function writeScanners(form, options) {
  const modules = Object.entries(FORMS[form]).map(([mode, config]) => {
    const code = generate(`export ${pullSpec(TOKEN_SETS.json, { config })}`, options)
    return [mode, writeFile(path.join(GENERATED, `stream-${form}-${mode}.mjs`), code)]
  })
  return Object.fromEntries(modules)
}

/** By engine and by what the scanner reads: peak MB for 100 MB and for 1 GB, and MB/s for 1 GB. */
export const stream = {
  run({ engines, options }) {
    // The line break ends the last token, so that none runs on into the next copy.
    const file = writeFile(path.join(GENERATED, 'stream.json'), `${WORKLOADS.json.inputs()[0]}\n`)
    const result = Object.fromEntries(engines.map(({ title }) => [title, {}]))
    for (const form of Object.keys(FORMS)) {
      const job = { file, bytes: form === 'bytes', ...writeScanners(form, options) }
      for (const engine of engines) {
        const [small, large] = [100e6, 1000e6].map((size) => engine.work('stream', { ...job, size }))
        result[engine.title][form] = { ...large, smallPeak: small.peak }
      }
    }
    return result
  },

  print(result) {
    const rows = Object.entries(result).flatMap(([engine, byForm]) =>
      Object.entries(byForm).map(([form, { smallPeak, peak, streamed, inMemory }]) => [
        engine,
        form,
        ...[smallPeak, peak, streamed, inMemory].map(figure),
        times(streamed / inMemory),
      ]),
    )
    const measures = ['peak for 100 MB, MB', 'peak for 1 GB, MB', 'streamed, MB/s', 'in memory, MB/s', 'ratio']
    return table(['engine', 'scanner reads', ...measures], rows, 2)
  },
}
