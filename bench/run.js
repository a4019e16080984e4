import fs from 'node:fs'
import path from 'node:path'
import { parseArgs } from 'node:util'
import { describeMachine } from './report/machine.js'
import { METHODS } from './report/methods.js'
import { writePage } from './report/page.js'
import { printSection, SECTIONS } from './sections/index.js'
import { ENGINES, openEngine } from './support/engines.js'
import { CACHE, readJson, ROOT, writeFile } from './support/files.js'
import { WORKLOADS } from './workloads.js'

const USAGE = `usage: node bench/run.js [SECTION...] [WORKLOAD...] [options]

sections     ${Object.keys(SECTIONS).join(' ')}
workloads    ${Object.keys(WORKLOADS).join(' ')}

--engine E   ${Object.keys(ENGINES).join(', ')}, or several with commas (default: all)
--rounds N   timed rounds; a third as many in most sections that start a process for each (default: 11)
--options J  options for compile, as JSON
--write      put the latest main figures into docs/benchmarks.md and docs/benchmarks.svg
--out DIR    with --write, write both files there instead
--saved      measure nothing, and report the latest figures again`

const FLAGS = {
  engine: { type: 'string', default: Object.keys(ENGINES).join() },
  rounds: { type: 'string', default: '11' },
  options: { type: 'string', default: '{}' },
  write: { type: 'boolean' },
  out: { type: 'string', default: path.join(ROOT, 'docs') },
  saved: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
}
const SAVED = path.join(CACHE, 'results.json')

function readArguments() {
  const { values, positionals } = parseArgs({ options: FLAGS, allowPositionals: true })
  const engines = values.engine.split(',')
  const unknown =
    positionals.find((name) => !Object.hasOwn(SECTIONS, name) && !Object.hasOwn(WORKLOADS, name)) ??
    engines.find((name) => !Object.hasOwn(ENGINES, name))
  if (unknown !== undefined) throw new Error(`there is no section, workload or engine "${unknown}"; see --help`)
  if (!/^[1-9]\d*$/.test(values.rounds)) throw new Error('--rounds needs a positive whole number')
  const isDefault = ['engine', 'options'].every((flag) => values[flag] === FLAGS[flag].default)
  const isWhole = isDefault && !positionals.some((name) => Object.hasOwn(WORKLOADS, name))
  if ((values.write || values.saved) && !isWhole) {
    throw new Error('--write and --saved are for whole sections, with no workloads, --engine or --options')
  }
  const choose = (all) => {
    const named = Object.keys(all).filter((name) => positionals.includes(name))
    return named.length > 0 ? named : Object.keys(all)
  }
  const [rounds, options] = [Number(values.rounds), JSON.parse(values.options)]
  return { ...values, sections: choose(SECTIONS), workloads: choose(WORKLOADS), engines, rounds, options, isWhole }
}

function report(name, result, duration = '') {
  console.log(['', name + duration, METHODS[name] ?? [], printSection(name, result)].flat().join('\n'))
}

async function measure({ sections, workloads, rounds, options, ...plan }) {
  const engines = plan.engines.map(openEngine)
  const machine = describeMachine(engines)
  console.log(`${machine.hardware}\n${machine.versions.join(', ')}`)
  if (machine.missing.length > 0) console.log(`Not on the PATH, and skipped: ${machine.missing.join(', ')}`)
  const results = { machine, rounds, engines: engines.map(({ title }) => title), sections: {} }
  for (const name of sections) {
    const start = performance.now()
    const result = (await SECTIONS[name].run({ engines, workloads, rounds, options })) ?? null
    results.sections[name] = result
    report(name, result, ` (${Math.round((performance.now() - start) / 1e3)} s)`)
  }
  if (!plan.isWhole) return results
  // Sections that have not run keep their last figures.
  if (fs.existsSync(SAVED)) results.sections = { ...readJson(SAVED).sections, ...results.sections }
  writeFile(SAVED, JSON.stringify(results))
  return results
}

async function main() {
  const plan = readArguments()
  if (plan.help) return console.log(USAGE)
  const results = plan.saved ? readJson(SAVED) : await measure(plan)
  if (plan.saved) for (const [name, result] of Object.entries(results.sections)) report(name, result)
  if (!plan.write) return
  const missing = Object.keys(SECTIONS).filter((name) => !(name in results.sections))
  if (missing.length > 0) throw new Error(`--write needs figures for ${missing.join(', ')} too`)
  writePage(results, plan.out)
}

await main().catch((error) => {
  console.error(`bench: ${error.message}`)
  process.exitCode = 1
})
