// `// re2ts-ignore`, in blocks and in lexers.
import { describe, expect, test } from 'vitest'
import { diagnose } from './support/run.js'

const IGNORE = '// re2ts-ignore'
const heads = (source, options) =>
  diagnose(source, options).map((line) => line.replace(/:\d+ (\w+) ([\w-]+):.*/, ' $2'))

describe('in a block', () => {
  const block = (rules, options) => heads(`/*!re2c $ { } * { }\n${rules}\n*/`, options)

  test('it silences the named warnings for the next rule alone', () => {
    expect(block(`"a"* { }\n"b"* { }`)).toEqual(['2 match-empty-string', '3 match-empty-string'])
    expect(block(`${IGNORE} match-empty-string\n"a"* { }\n"b"* { }`)).toEqual(['4 match-empty-string'])
    expect(block(`"a"* { }\n${IGNORE} match-empty-string\n\n// More.\n"b"* { }`)).toEqual(['2 match-empty-string'])
    expect(block(`${IGNORE} match-empty-string\n"\\a\\q"* { }`)).toEqual(['3 useless-escape'])
  })

  test.each([
    `${IGNORE} match-empty-string useless-escape`,
    `//re2ts-ignore match-empty-string, useless-escape -- as it is meant`,
    `${IGNORE} match-empty-string\r\n${IGNORE} useless-escape: on purpose`,
  ])('%j names two', (comment) => {
    expect(block(`${comment}\n"\\q"* { }`, { warningsAsErrors: true })).toEqual([])
  })

  test('it works after `:=` and `:=>`, before a definition, in an include, and in a rules block', () => {
    expect(block(`"a" := f()\n${IGNORE} match-empty-string\n"b"* { }`)).toEqual([])
    expect(
      heads(`/*!re2c <a> $ { } <a> * { } <a> "a" :=> a\n${IGNORE} match-empty-string\n<a> "b"* { } <a> "c" { } */`),
    ).toEqual([])
    expect(block(`${IGNORE} useless-escape\nq = "\\q";\nq { }`)).toEqual([])
    expect(block('!include "a.re";', { readFile: () => `${IGNORE} match-empty-string\n"a"* { }` })).toEqual([])
    expect(
      heads(`/*!rules:re2c $ { } * { }\n${IGNORE} match-empty-string\n"a"* { } */ /*!use:re2c */ /*!use:re2c */`),
    ).toEqual([])
  })

  test('before the block, it covers that whole block', () => {
    const bare = `/*!re2c "a" { } $ { } */`
    expect(heads(`${IGNORE} undefined-control-flow\n${bare}\n${bare}`)).toEqual(['3 undefined-control-flow'])
    expect(heads(`${IGNORE} undefined-control-flow\nf()\n${bare}`)).toEqual(['3 undefined-control-flow'])
  })

  test('it silences no error, and is just text in a literal or an action', () => {
    expect(block(`${IGNORE} undefined-name\nnothing { }`)).toEqual(['3 undefined-name', '2 unknown-warning'])
    expect(block(`"${IGNORE} match-empty-string" { ${IGNORE} x\n}\n"a"* { }`)).toEqual(['4 match-empty-string'])
  })

  test('an unknown name, or none, is a warning', () => {
    expect(diagnose(`/*!re2c\n${IGNORE} match-emtpy-string\n* { } $ { } */`, { warningsAsErrors: true })).toEqual([
      '2:17 warning unknown-warning: there is no warning `match-emtpy-string`; did you mean `match-empty-string`?',
    ])
    expect(block(`${IGNORE}\n"a" { }`)).toEqual(['2 unknown-warning'])
    expect(block(`${IGNORE} constructor`)).toEqual(['2 unknown-warning'])
  })
})

describe('in a lexer', () => {
  const lexer = (rules, before = '', options) =>
    heads(`import { lexer, re } from 're2ts/runtime'; ${before}\nlexer({ name: /[a-z]+/,\n${rules}\n})`, options)

  test('it silences the named warnings for the next rule alone', () => {
    expect(lexer(`a: 'a',\nb: 'b'`)).toEqual(['3 unreachable-rules', '4 unreachable-rules'])
    expect(lexer(`${IGNORE} unreachable-rules\na: 'a',\nb: 'b'`)).toEqual(['5 unreachable-rules'])
    expect(lexer(`/* re2ts-ignore unreachable-rules */ a: 'a', b: 'b'`)).toEqual(['3 unreachable-rules'])
    expect(lexer(`${IGNORE} unreachable-literal\na: 'a'`)).toEqual(['4 unreachable-rules'])
    expect(lexer(`a: {\n${IGNORE} unreachable-rules\nmatch: 'a' }`)).toEqual([])
    expect(lexer(`${IGNORE} useless-escape\na: re\`"\\!"\``)).toEqual([])
  })

  test('it follows the rule to a constant that another rule shares', () => {
    const found = diagnose(`import { lexer } from 're2ts/runtime'; const K = ['if']
      lexer({ name: /[a-z]+/,\n${IGNORE} unreachable-rules\na: K,\nb: K })`)
    expect(found).toEqual([expect.stringContaining('the rule `b` never matches')])
  })

  test('before one literal, it covers that one', () => {
    expect(lexer(`sign: ['+',\n${IGNORE} unreachable-literal\n'and',\n'or']`)).toEqual(['6 unreachable-literal'])
  })

  test('it works in a file that is imported', () => {
    const readFile = (path) =>
      path === 'more.js' ? `export const more = {\n${IGNORE} unreachable-rules\na: 'a' }` : undefined
    expect(lexer('...more', `import { more } from './more.js'`, { readFile })).toEqual([])
  })

  test('an unknown name is a warning', () => {
    expect(lexer(`${IGNORE} unreachable\nnumber: /\\d/`)).toEqual(['3 unknown-warning'])
  })
})
