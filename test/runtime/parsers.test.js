import { execFileSync } from 'node:child_process'
import { createRequire } from 'node:module'
import path from 'node:path'
import { createToken, EmbeddedActionsParser, Lexer } from 'chevrotain'
import moo from 'moo'
import nearley from 'nearley'
import { chevrotainTokens, nearleyLexer, tokens } from 're2ts/runtime'
import { describe, expect, test } from 'vitest'
import { scratch } from '../support/scratch.js'
import { BYTES, scanner, utf8, WORD_RULES } from './scanners.js'

const require = createRequire(import.meta.url)

const scan = scanner(`
  [ \\r\\n]+ { return 'space' }
  [0-9]+ { return 'number' }
  ["] [^"]* ["] { return 'string' }
  "+" { return 'plus' }
  * { throw new SyntaxError('bad character') }
  $ { return undefined }`)
const TEXT = '1 +\r\n 23+"a\n😀b" \n+4'

test('tokens have their text and offsets, in strings and in bytes', () => {
  const long = 'é'.repeat(20)
  expect([...tokens(scanner(WORD_RULES), ` ab ${long}`)]).toEqual([
    { type: 'word', text: 'ab', start: 1, end: 3 },
    { type: 'word', text: long, start: 4, end: 24 },
  ])
  expect([...tokens(scanner(BYTES + WORD_RULES), utf8(` aé ${long}`))]).toEqual([
    { type: 'word', text: 'aé', start: 1, end: 4 },
    { type: 'word', text: long, start: 5, end: 45 },
  ])
})

test('tokens are scanned when they are asked for, and 0 is a type', () => {
  const iterator = tokens(scanner(`"a" { return 0 } * { throw new Error('late') } $ { return undefined }`), 'a?')
  expect(iterator.next().value.type).toBe(0)
  expect(() => iterator.next()).toThrow('late')
})

describe('nearley', () => {
  const folder = scratch({
    'sum.ne': `@{% const lexer = globalThis.sumLexer; %}
@lexer lexer
sum -> _ %number _ {% (parts) => Number(parts[1]) %}
  | sum "+" _ %number _ {% (parts) => parts[0] + Number(parts[3].value) %}
_ -> %space:*
`,
  })
  const file = path.join(folder, 'sum.cjs')
  execFileSync(process.execPath, [require.resolve('nearley/bin/nearleyc.js'), 'sum.ne', '-o', file], { cwd: folder })
  globalThis.sumLexer = nearleyLexer(scan)
  const parser = () => new nearley.Parser(nearley.Grammar.fromCompiled(require(file)))

  test('a compiled grammar parses, in one feed or several, and the lexer serves the next parser', () => {
    expect(parser().feed('1 + 23\n+4').results).toEqual([28])
    expect(parser().feed('1 +').feed('').feed(' 2').results).toEqual([3])
  })

  test('a syntax error has its place, counted over all feeds', () => {
    const fed = parser().feed('1 +\r').feed('\n2 +')
    expect(() => fed.feed(' 3 456')).toThrow(
      'Syntax error at line 2 col 7:\n\n2 |  3 456\n  |    ^^^\nUnexpected number',
    )
  })

  test("the scanner's error reaches the caller", () => {
    expect(() => parser().feed('1 ?')).toThrow('bad character')
  })

  test('a parser can be rewound', () => {
    const fed = parser().feed('1+2')
    const saved = fed.save()
    fed.feed('\n\n+10').restore(saved)
    expect(fed.feed('+4').results).toEqual([7])
    expect(() => fed.feed('++')).toThrow('at line 1 col 7')
  })

  test("tokens are the same as moo's", () => {
    const theirs = moo.compile({
      space: { match: /[ \r\n]+/, lineBreaks: true },
      number: /[0-9]+/,
      string: { match: /"[^"]*"/, lineBreaks: true },
      plus: '+',
    })
    const plain = (lexer) => [...lexer.reset(TEXT)].map((token) => ({ ...token, toString: String(token) }))
    expect(plain(nearleyLexer(scan))).toEqual(plain(theirs))
  })

  test('save keeps the condition and a stack, and reset starts afresh', () => {
    const nested = scanner(`
      <code, group> "(" { yyrecord.stack.push(yyrecord.yycond); yyrecord.yycond = 1; return 'open' }
      <group> ")" { yyrecord.yycond = yyrecord.stack.pop(); return 'close' }
      <*> * { return 'stray' }
      <*> $ { return undefined }`)
    const lexer = nearleyLexer(nested, { fields: { stack: [] } })
    const types = (...args) => [...lexer.reset(...args)].map(({ type, offset }) => `${type}@${offset}`)
    types('((')
    const saved = lexer.save()
    expect(types(')))', saved)).toEqual(['close@2', 'close@3', 'stray@4'])
    expect(types('))(', saved)).toEqual(['close@2', 'close@3', 'open@4'])
    expect(types(')')).toEqual(['stray@0'])
  })
})

describe('Chevrotain', () => {
  const value = createToken({ name: 'value', pattern: Lexer.NA })
  const types = {
    space: createToken({ name: 'space', pattern: /[ \r\n]+/, group: Lexer.SKIPPED }),
    number: createToken({ name: 'number', pattern: /[0-9]+/, categories: value }),
    string: createToken({ name: 'string', pattern: /"[^"]*"/, line_breaks: true, categories: value }),
    plus: createToken({ name: 'plus', pattern: /\+/ }),
  }

  class ListParser extends EmbeddedActionsParser {
    list = this.RULE('list', () => {
      const images = []
      this.AT_LEAST_ONE_SEP({ SEP: types.plus, DEF: () => images.push(this.CONSUME(value).image) })
      return images
    })
    constructor() {
      super({ ...types, value })
      this.performSelfAnalysis()
    }
  }

  test("tokens are the same as its own lexer's", () => {
    expect(chevrotainTokens(scan, TEXT, types)).toEqual(new Lexer(Object.values(types)).tokenize(TEXT).tokens)
  })

  test('a parser takes them, categories included, and places its errors', () => {
    const parser = new ListParser()
    parser.input = chevrotainTokens(scan, TEXT, types)
    expect([parser.list(), parser.errors]).toEqual([['1', '23', '"a\n😀b"', '4'], []])
    parser.input = chevrotainTokens(scan, '1 +\n  + 2', types)
    parser.list()
    expect(parser.errors).toMatchObject([{ token: { image: '+', startLine: 2, startColumn: 3 } }])
  })

  test('a type that is missing is named', () => {
    expect(() => chevrotainTokens(scan, '1+', { number: types.number })).toThrow('the scanner returned `plus`')
  })
})
