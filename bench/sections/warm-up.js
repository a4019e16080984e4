import fs from 'node:fs'
import path from 'node:path'
import { compile } from 're2ts'
import { figure, table, times } from '../report/format.js'
import { GENERATED, writeFile } from '../support/files.js'
import { install } from '../support/packages.js'
import { interleave, median } from '../support/statistics.js'
import { TOKEN_SETS } from '../token-sets.js'

const BACKENDS = ['auto', 'direct', 'table']
const RULES = 300
const MEGABYTES = [1, 10]
/** The action of the rule for a constant. */
const ACTIONS = {
  'set a number': (i) => `type = ${i}; break match`,
  'make a token': (i) => `return token(T.k${i}, start, yyrecord.yycursor)`,
}

const PATTERNS = String.raw`
  name = [A-Za-z_$] [A-Za-z0-9_$]*;
  [ \t\r\n]+ { continue }
  "/*" ~("*" "/") | "//" [^\n]* { continue }
  ["] @from ([^"\\\n] | "\\" [^])* @to ["] { return token(T.string, from, to) }
  ['] @from ([^'\\\n] | "\\" [^])* @to ['] { return token(T.string, from, to) }
  [0-9]+ (@from "." [0-9]*)? ('e' @to [+-]? [0-9]+)? { return token(from < 0 && to < 0 ? T.integer : T.float, start, yyrecord.yycursor) }
  '0x' @from [0-9a-fA-F]+ { return token(T.integer, from, yyrecord.yycursor) }
  name / " "* "(" { return token(T.call, start, yyrecord.yycursor) }
  name { return token(T.name, start, yyrecord.yycursor) }
  * { return token(T.other, start, yyrecord.yycursor) }
  $ { return undefined }`

/** JavaScript's tokens, and as further keywords the commonest names of the text. */
function largeSpec(text, action) {
  const { keywords, literals } = TOKEN_SETS.js
  const counts = new Map()
  for (const [word] of text.matchAll(/\b[a-z]\w+/g)) counts.set(word, (counts.get(word) ?? 0) + 1)
  const common = [...counts.keys()].sort((a, b) => counts.get(b) - counts.get(a))
  const constants = [...new Set([...literals, ...keywords, ...common])].slice(
    0,
    RULES - PATTERNS.match(/\} *$/gm).length,
  )
  const types = ['string', 'integer', 'float', 'call', 'name', 'other', ...constants.map((_, i) => `k${i}`)]
  return `const T = { ${types.map((type, i) => `${type}: ${i}`).join(', ')} }
const token = (type, start, end) => ({ type, start, end })

export function next(yyrecord) {
  for (;;) {
    const start = yyrecord.yycursor
    let type
    match: /*!re2c
  re2c:api = record;
${constants.map((constant, i) => `  "${constant}" { ${action(i)} }`).join('\n')}${PATTERNS}
    */
    return token(type, start, yyrecord.yycursor)
  }
}
`
}

function timeBackends(engine, files, input, rounds) {
  const runs = interleave(files, Math.ceil(rounds / 3), (file) => engine.work('warm-up', { file, input, MEGABYTES }))
  if (new Set(runs.flat().map(({ sum }) => sum)).size > 1) throw new Error('the back ends give different tokens')
  const mediansOf = (own) => MEGABYTES.map((_, i) => median(own.map(({ ms }) => ms[i])))
  return Object.fromEntries(BACKENDS.map((backend, i) => [backend, mediansOf(runs[i])]))
}

/** By engine, kind of action and back end: the milliseconds until each of `MEGABYTES` is scanned, in a new process. */
export const warmUp = {
  run({ engines, rounds, options }) {
    const compiler = fs.readFileSync(path.join(install('typescript', '5.9.3'), 'lib/typescript.js'), 'utf8')
    const input = writeFile(path.join(GENERATED, 'warm-up.txt'), compiler.repeat(2).slice(0, 1e6 * MEGABYTES.at(-1)))
    const result = Object.fromEntries(engines.map(({ title }) => [title, {}]))
    for (const [style, action] of Object.entries(ACTIONS)) {
      const spec = largeSpec(compiler, action)
      const files = BACKENDS.map((backend) => {
        const { code } = compile(spec, { filename: 'large.re.js', ...options, backend })
        return writeFile(path.join(GENERATED, `warm-up-${style.replaceAll(' ', '-')}-${backend}.mjs`), code)
      })
      for (const engine of engines) result[engine.title][style] = timeBackends(engine, files, input, rounds)
    }
    return result
  },

  print(result) {
    const rowsOf = (engine, style, ms) =>
      MEGABYTES.map((size, i) => [
        engine,
        style,
        `${size} MB`,
        ...BACKENDS.map((backend) => figure(ms[backend][i])),
        times(againstBetter(ms, i)),
      ])
    const rows = Object.entries(result).flatMap(([engine, styles]) =>
      Object.entries(styles).flatMap(([style, ms]) => rowsOf(engine, style, ms)),
    )
    return table(
      ['engine', 'actions', 'first', ...BACKENDS.map((backend) => `${backend}, ms`), 'auto against the better'],
      rows,
      3,
    )
  },
}

const againstBetter = ({ auto, direct, table: tables }, i) => auto[i] / Math.min(direct[i], tables[i])
