// Builds one of the example scanners with Vite and the plugin, and runs it on a file.
//
//     npm run demo             this repository's package.json
//     npm run demo -- FILE     JSON, C, JavaScript, CSS, GraphQL, Python, Lua, Tiny, or the words of any other file

import { readFileSync } from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import re2ts from 're2ts/vite'
import { build } from 'vite'

const here = path.dirname(fileURLToPath(import.meta.url))
const EXTENSIONS = {
  json: ['.json'],
  jsonc: ['.jsonc'],
  c: ['.c', '.h'],
  javascript: ['.js', '.mjs', '.cjs'],
  css: ['.css'],
  graphql: ['.graphql', '.gql'],
  python: ['.py', '.pyi'],
  lua: ['.lua'],
  parser: ['.tiny'],
}
const SHOWN = 8

async function buildScanner(spec) {
  const { output } = await build({
    configFile: false,
    root: here,
    logLevel: 'warn',
    plugins: [re2ts()],
    ssr: { noExternal: true },
    // On a slow machine, Rolldown would add its timings to the output.
    build: { ssr: spec, write: false, rolldownOptions: { checks: { bundlerTimings: false } } },
  })
  return import(`data:text/javascript,${encodeURIComponent(output[0].code)}`)
}

/** The tokens of a file, each with its text. */
function* scan(scanner, file) {
  if (scanner.tokenizeFile) return yield* scanner.tokenizeFile(file)
  const text = new TextDecoder().decode(readFileSync(file))
  try {
    for (const token of scanner.tokenize(text)) yield { ...token, text: text.slice(token.start, token.end) }
  } catch (error) {
    const [, message, offset] = /^(.*) at offset (\d+)$/.exec(error.message) ?? []
    if (!message) throw error
    const lines = text.slice(0, Number(offset)).split('\n')
    throw Object.assign(new SyntaxError(message), { place: `:${lines.length}:${lines.at(-1).length + 1}` })
  }
}

function report(tokens) {
  const counts = new Map()
  let total = 0
  for (const { type, start, text } of tokens) {
    const excerpt = text.slice(0, 60).replace(/\p{Cc}/gu, ' ') + (text.length > 60 ? '…' : '')
    if (total++ < SHOWN) console.log(`${String(start).padStart(6)}  ${type.padEnd(12)} ${excerpt}`)
    counts.set(type, (counts.get(type) ?? 0) + 1)
  }
  if (total > SHOWN) console.log('     …')
  const kinds = [...counts].sort((a, b) => b[1] - a[1]).map(([type, count]) => `${count} ${type}`)
  console.log(`\n${total} tokens${total > 0 ? `: ${kinds.join(', ')}` : ''}`)
}

// npm runs a script from the package's folder, and says where the user was.
if (process.env.npm_lifecycle_event === 'demo' && process.env.INIT_CWD) process.chdir(process.env.INIT_CWD)
const file = process.argv[2] ?? path.relative('.', path.join(here, '../package.json'))
const extension = path.extname(file).toLowerCase()
const name = Object.keys(EXTENSIONS).find((key) => EXTENSIONS[key].includes(extension)) ?? 'large-file'
const spec = `${name}.re.ts`
const built = await buildScanner(spec)
// A lexer is exported under the name of its file.
const scanner = built[name] ?? built
console.log(`Built examples/${spec} with Vite. Scanning ${file}:\n`)
try {
  report(scan(scanner, file))
} catch (error) {
  console.error(`${file}${error.place ?? ''}: ${error.message}`)
  process.exitCode = 1
}
