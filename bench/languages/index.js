// The races of the language examples. Each language has a module here that exports its entrants, as functions that
// call `emit(type, start, end, value)` for each token, and `isCompared(type, text)` for the tokens that all must agree on.
//
// re2ts enters twice: as `offsets`, with types and offsets only, and as `values`, which also cuts out or decodes text.
import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { build } from 'esbuild'
import re2ts from 're2ts/esbuild'
import { readFiles } from '../support/packages.js'
import { writeInputs } from '../support/load.js'
import { eslintSources } from '../workloads.js'

/** A rival's `like` names the entrant of re2ts whose work is closest to its own. */
export const LANGUAGES = {
  javascript: {
    title: 'JavaScript',
    inputs: eslintSources,
    rivals: { acorn: { title: 'acorn', like: 'values' }, jsTokens: { title: 'js-tokens', like: 'values' } },
  },
  css: {
    title: 'CSS',
    inputs: () => readFiles('highlight.js', '11.12.0', /(?<!\.min)\.css$/),
    rivals: {
      cssTree: { title: 'css-tree', like: 'offsets' },
      cssTools: { title: '@csstools/css-tokenizer', like: 'values' },
    },
  },
  jsonc: {
    title: 'JSONC',
    inputs: () => readFiles('npm', '10.9.11', /\.json$/),
    rivals: { jsoncParser: { title: 'jsonc-parser', like: 'values' } },
  },
  graphql: {
    title: 'GraphQL',
    inputs: () => readFiles('@vendure/core', '3.7.3', /\.graphql$/),
    rivals: { graphqlJs: { title: 'graphql', like: 'values' } },
  },
  python: {
    title: 'Python',
    inputs: () => readFiles('node-gyp', '12.4.0', /\.py$/),
    rivals: { pyright: { title: 'Pyright', like: 'values' } },
  },
  lua: {
    title: 'Lua',
    inputs: () => readFiles('bullmq', '6.9.0', /^dist\/esm\/.*\.lua$/),
    rivals: { luaparse: { title: 'luaparse', like: 'values' } },
  },
}

/** `run` is timed, and returns a checksum. A token goes where it outlives the loop, so that no engine can leave it out. */
const driver = (language, entrant) => `
import { ${entrant} as scan, isCompared } from './${language}.js'

export const last = { type: undefined, value: undefined, sum: 0 }
function keep(type, start, end, value) {
  last.type = type
  last.value = value
  last.sum = (last.sum + start + end) & 0xfffffff
}

export function run(inputs) {
  last.sum = 0
  for (const input of inputs) scan(input, keep)
  return last.sum
}

export function list(inputs) {
  const fields = []
  for (const input of inputs) {
    scan(input, (type, start, end) => isCompared(type, input.slice(start, end)) && fields.push(start, end))
  }
  return fields
}
`

/** Builds a module for one entrant, so that it shares no call site with another. Packages stay as they are published. */
async function buildEntrant(language, entrant, folder, options) {
  const outfile = path.join(folder, `${language}-${entrant}.mjs`)
  await build({
    stdin: { contents: driver(language, entrant), resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    outfile,
    bundle: true,
    format: 'esm',
    packages: 'external',
    plugins: [re2ts(options)],
  })
  return outfile
}

/** Builds the entrants of a language, and throws unless they find the same tokens. A timed run has to match the checksum. */
export async function buildEntrants(language, texts, folder, options) {
  const inputs = writeInputs(path.join(folder, `${language}.txt`), texts)
  const entrants = []
  let expected
  for (const label of ['offsets', 'values', ...Object.keys(LANGUAGES[language].rivals)]) {
    const file = await buildEntrant(language, label, folder, options)
    const { run, list } = await import(pathToFileURL(file).href)
    const places = list(texts).join()
    if (places !== (expected ??= places)) throw new Error(`${language}: the tokens of ${label} differ from re2ts's`)
    entrants.push({ label, input: 'string', inputs, file, checksum: run(texts) })
  }
  return entrants
}
