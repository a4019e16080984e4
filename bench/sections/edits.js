import path from 'node:path'
import { build } from 'esbuild'
import re2ts from 're2ts/esbuild'
import { LANGUAGES } from '../languages/index.js'
import { figure, table } from '../report/format.js'
import { GENERATED, ROOT } from '../support/files.js'
import { writeInputs } from '../support/load.js'

const SIZES = { '100 kB': 1e5, '1 MB': 1e6, '10 MB': 1e7 }

/** The names are those of editing/measures.js. */
const BY_SIZE = {
  tokenize: '`tokenize`',
  open: '`editable`',
  key: 'a key',
  scattered: 'a key, at a new place every second time',
  ours: 'a key in CodeMirror, with `editable`',
  codeMirror: 'a key in CodeMirror, with its own CSS',
}
const HARD = {
  line: 'a key, with all on one line',
  nested: 'a key, 100,000 levels deep',
  brace: 'a brace there',
  comment: 'a key in an unclosed comment',
  paste: 'pasting 1 MB more',
}

/** Microseconds in the first engine, by size and for hard cases in 1 MB, and the MB that a document takes. */
export const edits = {
  async run({ engines: [engine], rounds, options }) {
    const file = path.join(GENERATED, 'edits.mjs')
    const entryPoints = [path.join(ROOT, 'bench/editing/measures.js')]
    await build({
      entryPoints,
      outfile: file,
      bundle: true,
      format: 'esm',
      packages: 'external',
      plugins: [re2ts(options)],
    })
    const inputs = writeInputs(path.join(GENERATED, 'edits.txt'), [LANGUAGES.css.inputs().join('\n')])
    const take = (measure, size) => engine.work('edits', { file, inputs, size, measure, rounds })
    const takeAll = (measures, size) =>
      Object.fromEntries(Object.keys(measures).map((name) => [name, 1e3 * take(name, size)]))
    return {
      bySize: Object.fromEntries(Object.entries(SIZES).map(([title, size]) => [title, takeAll(BY_SIZE, size)])),
      hard: takeAll(HARD, 1e6),
      memory: take('memory', 1e6),
    }
  },

  print({ bySize, hard, memory: [opened, edited] }) {
    const rows = [
      ...Object.entries(BY_SIZE).map(([name, title]) => [
        title,
        ...Object.values(bySize).map((us) => figure(us[name])),
      ]),
      ...Object.entries(HARD).map(([name, title]) => [title, '', figure(hard[name]), '']),
    ]
    const memory = `A document of 1 MB takes ${figure(opened)} MB beside its text, and ${figure(edited)} MB after a million edits.`
    return `${table(['µs', ...Object.keys(bySize)], rows)}\n\n${memory}`
  },
}
