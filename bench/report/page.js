import fs from 'node:fs'
import path from 'node:path'
import { printSection } from '../sections/index.js'
import { ROOT, writeFile } from '../support/files.js'
import { drawChart } from './chart.js'
import { printCosts, printSummary } from './summary.js'

function printMachine({ machine: { hardware, versions, missing }, rounds, sections }) {
  return [
    `- Hardware: ${hardware}.`,
    `- Versions: ${[...versions, ...(sections.reload ? [sections.reload.versions] : [])].join(', ')}.`,
    `- Rounds: ${rounds}.`,
    ...(missing.length > 0 ? [`- Skipped, as not installed: ${missing.join(', ')}.`] : []),
  ].join('\n')
}

/** Replaces what stands between `<!-- NAME -->` and `<!-- /NAME -->`. */
function fillIn(page, name, content) {
  const [open, close] = [`<!-- ${name} -->`, `<!-- /${name} -->`]
  const [start, end] = [page.indexOf(open), page.indexOf(close)]
  if (start < 0 || end < start) throw new Error(`docs/benchmarks.md needs the lines ${open} and ${close}`)
  return `${page.slice(0, start)}${open}\n\n${content}\n\n${page.slice(end)}`
}

/** Writes benchmarks.md, with the text of the one in docs, and benchmarks.svg into `folder`. */
export function writePage(results, folder) {
  const {
    engines: [engine],
    sections: { everyday, languages, edits },
  } = results
  const parts = [
    ['summary', printSummary(results)],
    ['chart', "![re2ts's speed as a multiple of each peer's, by workload and engine](benchmarks.svg)"],
    ['machine', printMachine(results)],
    ['everyday', printSection('everyday', everyday)],
    ['languages', printSection('languages', { [engine]: languages[engine] })],
    ['edits', printSection('edits', edits)],
    ['costs', printCosts(results)],
  ]
  let page = fs.readFileSync(path.join(ROOT, 'docs/benchmarks.md'), 'utf8')
  for (const [name, content] of parts) page = fillIn(page, name, content)
  const chart = drawChart(results)
  writeFile(path.join(folder, 'benchmarks.md'), page)
  writeFile(path.join(folder, 'benchmarks.svg'), chart)
}
