import { compile } from 're2ts'
import { expect, test } from 'vitest'
import { SYNTAX } from '../../playground/src/syntax.ts'
import { readPage } from '../support/docs.js'

const block = (rules) => `function scan(yyinput) { for (;;) { /*!re2c\n${rules}\n*/ } }`
const PRELUDE = `import { lexer, re } from 're2ts/runtime'
const common = { space: ' ' }, WORDS = ['if'], digits = /[0-9]+/`
const SPECS = {
  rules: (rule) => `${PRELUDE}\nlexer.states({ main: { ${rule} }, tag: { x: 'x' } })`,
  first: (rule) => `${PRELUDE}\nlexer({ ${rule}, name: /[a-z]+/ }, { order: 'first' })`,
  regexp: (regexp) => block(`digit = [0-9]; ${regexp} { } $ { }`),
  statements: (statement) => block(`${statement}\n"z" { } ${statement.startsWith('$') ? '' : '$ { }'}`),
  conditions: (rule) => block(`${rule}\n<code, text> $ { }`),
}

test.each(SYNTAX.flatMap(({ place, rows }) => rows.map(([sample]) => [sample, place])))(
  'the reference’s %s compiles',
  (sample, place) => {
    const { code } = compile(SPECS[place](sample), { filename: 'sample.re.js' })
    expect(code).toMatch(['rules', 'first'].includes(place) ? /\.compiled\d*\(/ : /charCodeAt/)
  },
)

test('the reference has each option that the docs give for a lexer’s rule', () => {
  const table = /^\| option \|[^]*?\n\n/m.exec(readPage('docs/lexers.md'))[0]
  const options = table
    .match(/^\|[^|]*/gm)
    .join()
    .match(/(?<=`)\w+(?=`)/g)
  expect(options).toContain('fallback')
  const samples = SYNTAX.flatMap(({ rows }) => rows.map(([sample]) => sample)).join()
  expect(options.filter((option) => !samples.includes(` ${option}: `))).toEqual([])
})
