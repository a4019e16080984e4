import path from 'node:path'
import { build } from 'esbuild'
import re2ts from 're2ts/esbuild'
import { LANGUAGES } from '../languages/index.js'
import { figure, table } from '../report/format.js'
import { GENERATED, ROOT } from '../support/files.js'
import { writeInputs } from '../support/load.js'

const SIZES = { '100 kB': 1e5, '1 MB': 1e6, '10 MB': 1e7 }

/** The names are those of editing/measures.js. */
const BASICS = ['`tokenize`', '`editable`', 'a key']
const BY_SIZE = {
  scattered: 'a key, with one letter at each place',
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

/** Milliseconds in the first engine, by size and for hard cases in 1 MB, and the MB that a document takes. */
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
    const takeAll = (measures, size) => Object.keys(measures).map((name) => take(name, size))
    return {
      bySize: Object.values(SIZES).map((size) => [...take('basics', size), ...takeAll(BY_SIZE, size)]),
      hard: takeAll(HARD, 1e6),
      memory: take('memory', 1e6),
    }
  },

  print({ bySize, hard, memory: [opened, edited] }) {
    const rows = [
      ...[...BASICS, ...Object.values(BY_SIZE)].map((title, i) => [title, ...bySize.map((ms) => figure(1e3 * ms[i]))]),
      ...Object.values(HARD).map((title, i) => [title, '', figure(1e3 * hard[i]), '']),
    ]
    const memory = `A document of 1 MB takes ${figure(opened)} MB beside its text, and ${figure(edited)} MB after a million edits.`
    return `${table(['µs', ...Object.keys(SIZES)], rows)}\n\n${memory}`
  },
}
