// What an application ships: size, and the time from a cold start to the first token or to the end of a short job.
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { gzipSync } from 'node:zlib'
import { buildEntrants, COMPARISONS } from '../entrants/index.js'
import { cut } from '../everyday/lexers.js'
import { cells, table, times } from '../report/format.js'
import { bundle } from '../support/bundle.js'
import { GENERATED, writeFile } from '../support/files.js'
import { interleave, lowestByLabel, median } from '../support/statistics.js'
import { compiler, eslintSources, tokenSetsOf } from '../workloads.js'

const LABELS = ['lexer', 'small', ...COMPARISONS.kinds.map(({ label }) => label), 'moo', 'Chevrotain']
/** A token in every token set. */
const FIRST_TOKEN = '42'

/** `re2ts` is a block here. */
function entrantsOf(tokens, options) {
  const build = (comparison, isUsable) => buildEntrants(comparison, tokens, GENERATED, options, isUsable)
  const [lexer, ...others] = build('lexer', () => false)
  const named = (entrants, wanted) => entrants.find(({ label }) => label === wanted)
  return [
    { ...lexer, label: 'lexer' },
    named(others, 'small'),
    ...build('kinds'),
    named(build('moo'), 'moo'),
    named(others, 'Chevrotain'),
  ]
}

const minified = (contents) => bundle(contents, { minify: true, format: 'esm' })

/** Writes a bundle for a new process, and returns its URL. */
const writeBundle = (section, file, contents) =>
  pathToFileURL(writeFile(path.join(GENERATED, section, path.basename(file)), minified(contents))).href

/** kB by token set and entrant. */
export const size = {
  run({ workloads, options }) {
    const result = {}
    for (const { title, tokens } of tokenSetsOf(workloads)) {
      const entrants = entrantsOf(tokens, options)
      const bundles = entrants.map(({ scanner, driver }) => minified(`${scanner}\nexport { ${driver.name} }`))
      const sizes = bundles.map((code) => gzipSync(code, { level: 9 }).length / 1e3)
      result[title] = lowestByLabel(entrants, sizes)
    }
    return result
  },

  print(result) {
    const rows = Object.entries(result).map(([title, sizes]) => [title, ...cells(LABELS, sizes)])
    return table(['token set, kB', ...LABELS], rows)
  },
}

function coldStart(engine, { label, input, url }) {
  const { ms, token } = engine.work('startup', { url, input: FIRST_TOKEN + (input === 'sentinel' ? '\0' : '') })
  if (token[1] !== FIRST_TOKEN && token[1] !== FIRST_TOKEN.length) throw new Error(`${label}: wrong first token`)
  return ms
}

/** Milliseconds by engine, token set and entrant. */
export const startup = {
  run({ engines, workloads, rounds, options }) {
    const result = Object.fromEntries(engines.map(({ title }) => [title, {}]))
    for (const { title, tokens } of tokenSetsOf(workloads)) {
      const entrants = entrantsOf(tokens, options).map(({ label, input, file, scanner, driver }) => ({
        label,
        input,
        url: writeBundle('startup', file, scanner + driver.firstToken),
      }))
      for (const engine of engines) {
        const samples = interleave(entrants, Math.ceil(rounds / 3), (entrant) => coldStart(engine, entrant))
        result[engine.title][title] = lowestByLabel(entrants, samples.map(median))
      }
    }
    return result
  },

  print(result) {
    const rows = Object.entries(result).flatMap(([engine, bySet]) =>
      Object.entries(bySet).map(([title, ms]) => [engine, title, ...cells(LABELS, ms)]),
    )
    return table(['engine', 'token set, ms', ...LABELS], rows, 2)
  },
}

/** Pieces of TypeScript's compiler with at least this length, spread evenly over it. */
function piecesOf(length, count) {
  const all = cut(compiler(), length)
  return Array.from({ length: count }, (_, i) => all[Math.floor(((i + 0.5) * all.length) / count)])
}

/** The source file of eslint that is nearest to this length. */
const fileOf = (length) =>
  eslintSources().toSorted((a, b) => Math.abs(a.length - length) - Math.abs(b.length - length))[0]

const JOBS = { 'one file of 5 kB': () => [fileOf(5000)], '200 snippets': () => piecesOf(200, 200) }
/** The labels of the comparison `lexer`, as the other sections here have them. */
const RENAMED = { re2ts: 'lexer', block: 're2ts' }

/** Milliseconds by engine, job and entrant, from the import until the type and the end of each token have been read. */
export const cold = {
  run({ engines, rounds, options }) {
    const entrants = buildEntrants('lexer', 'js', GENERATED, options).map(({ label, file, scanner, driver }) => ({
      label: RENAMED[label] ?? label,
      url: writeBundle('cold', file, scanner + driver.job),
    }))
    const result = Object.fromEntries(engines.map(({ title }) => [title, {}]))
    for (const [job, inputs] of Object.entries(JOBS)) {
      const file = writeFile(path.join(GENERATED, 'cold', 'inputs.json'), JSON.stringify(inputs()))
      for (const engine of engines) {
        const runs = interleave(entrants, rounds, ({ url }) => engine.work('cold', { url, file }))
        if (new Set(runs.flat().map(({ sum }) => sum)).size > 1) throw new Error(`the tokens of ${job} differ`)
        const medians = runs.map((own) => median(own.map(({ ms }) => ms)))
        result[engine.title][job] = lowestByLabel(entrants, medians)
      }
    }
    return result
  },

  print(result) {
    const ours = ['lexer', 'small']
    const rows = Object.entries(result).flatMap(([engine, byJob]) =>
      Object.entries(byJob).map(([job, ms]) => [
        engine,
        job,
        ...cells([...ours, 're2ts', 'moo', 'Chevrotain'], ms),
        ...ours.map((label) => times(ms.moo / ms[label])),
      ]),
    )
    const header = [
      'engine',
      'job, ms',
      ...ours,
      'block',
      'moo',
      'Chevrotain',
      ...ours.map((label) => `${label} against moo`),
    ]
    return table(header, rows, 2)
  },
}
