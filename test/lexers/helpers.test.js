import { createToken, Lexer } from 'chevrotain'
import fc from 'fast-check'
import moo from 'moo'
import { buildLexer } from 're2ts'
import { chevrotainTokens, LineIndex, nearleyLexer, streamTokens, tokens } from 're2ts/runtime'
import { describe, expect, test } from 'vitest'
import { runs } from '../core/support/agree.js'
import { collect, PUSH, scanner, split } from '../runtime/scanners.js'
import {
  difference,
  RUNNERS,
  watchReads,
  LANGUAGE,
  openRuntime,
  places,
  show,
  sourceText,
  tablesOf,
  utf8,
} from './support.js'

const language = buildLexer.states(LANGUAGE)
const RULES = { space: /[ \r\n]+/, number: /[0-9]+/, string: /"[^"]*"/, constructor: '+' }
const sum = buildLexer(RULES)
const scanSum = scanner(`${PUSH}
  [ \\r\\n]+ { return 'space' }  [0-9]+ { return 'number' }  ["] [^"]* ["] { return 'string' }
  "+" { return 'constructor' }  * { return 'error' }  $ { return undefined }`)
const TEXT = '1 +\r\n 23+"a\n😀b" \n+4'

describe.each([
  ['a lexer', sum],
  ['a scan function', scanSum],
])('%s', (_, source) => {
  test('every helper converts values', async () => {
    const options = { value: { number: Number, string: JSON.parse } }
    const [text, wanted] = ['1+"a"', [1, '+', 'a']]
    const types = Object.fromEntries(Object.keys(RULES).map((name) => [name, createToken({ name })]))
    const values = (list, field = 'value') => Array.from(list, (token) => token[field])
    expect(values(tokens(source, text, options))).toEqual(wanted)
    expect(values(await collect(streamTokens(source, [...text], options)))).toEqual(wanted)
    expect(values(nearleyLexer(source, options).reset(text))).toEqual(wanted)
    expect(values(chevrotainTokens(source, text, types, options), 'payload')).toEqual(wanted)
  })

  test('tokens ends as a generator does', () => {
    const iterator = tokens(source, '1+2')
    for (const token of iterator) if (token.text === '1') break
    expect(iterator.next()).toEqual({ value: undefined, done: true })
  })

  test.each([false, true])('positions agree with LineIndex (unicodeLineBreaks: %s)', (unicodeLineBreaks) => {
    const options = { unicodeLineBreaks, origin: { line: 3, column: 5 } }
    const types = Object.fromEntries([...sum.types].map((name) => [name, createToken({ name })]))
    const property = fc.property(
      fc.string({ unit: fc.constantFrom(...'1" \r\n\r\n\u2028'), size: 'medium' }),
      (text) => {
        const lines = new LineIndex(text, options)
        for (const { offset, line, col, lineBreaks, text: image } of nearleyLexer(source, options).reset(text)) {
          expect({ line, column: col }).toEqual(lines.locate(offset))
          expect(line + lineBreaks).toBe(lines.locate(offset + image.length).line)
        }
        for (const { endOffset, endLine, endColumn } of chevrotainTokens(source, text, types, options)) {
          expect({ line: endLine, column: endColumn }).toEqual(lines.locate(endOffset))
        }
      },
    )
    fc.assert(property, runs())
  })
})

test('tokens of a lexer are those of its result', () => {
  for (const input of [TEXT, utf8(TEXT)]) expect([...tokens(sum, input)]).toEqual([...sum.tokenize(input)])
  expect(() => tokens({}, '')).toThrow('a lexer or a scan function')
})

test.each([0, 1])('batches cut no token or character (shifted by %i)', (shift) => {
  const text = `${' '.repeat(shift)}${'😀'.repeat(50_000)}{ \`${'é '.repeat(90_000)}\` ${'a.b '.repeat(30_000)}/* }`
  for (const input of [text, utf8(text)]) {
    expect(difference(places(tokens(language, input)), places(language.tokenize(input)))).toBeUndefined()
  }
})

describe('streams', () => {
  const numbers = fc.noShrink(fc.infiniteStream(fc.noBias(fc.nat()))).map((stream) => () => stream.next().value)

  test.each([
    ['strings', (text) => text, false],
    [
      'bytes',
      (text) => Uint8Array.of(...utf8(text).subarray(0, 100), 0xe2, ...utf8(text).subarray(100), 0xf0, 0x9f),
      true,
    ],
  ])('%s give the same tokens for any split', async (_, encode, bytes) => {
    const property = fc.asyncProperty(numbers, fc.constantFrom(50, 400, 50_000), async (next, length) => {
      const input = encode(sourceText(next, length, ['é', '😀', '\ud83d']))
      const chunks = split(input, Array.from({ length: next() % 200 }, next))
      const found = await collect(streamTokens(language, chunks, { bytes }))
      const whole = language.tokenize(input)
      expect(difference(places(found), places(whole))).toBeUndefined()
      expect(difference(show(found), show(whole))).toBeUndefined()
    })
    await fc.assert(property, runs())
  })

  test('a token that nothing can extend comes before the next chunk is asked for', async () => {
    const seen = []
    function* source() {
      yield '1+'
      seen.push('asked')
      yield '2'
      yield '3'
    }
    for await (const batch of streamTokens(sum, source())) seen.push(...show(batch))
    expect(seen).toEqual(['number:1', 'constructor:+', 'asked', 'number:23'])
  })

  test.each([
    [{ call: /f(?=\()/, name: 'f', open: '(' }, ['f', '(', 'f'], ['call:f', 'open:(', 'name:f']],
    [{ name: 'f', last: { match: /;$/ }, end: ';' }, [';', 'f;'], ['end:;', 'name:f', 'last:;']],
    [{ lone: /f(?!é)/, other: 'é' }, ['f', 'é'], ['error:f', 'other:é']],
  ])('a token waits for its lookahead at the end of a chunk: %o', async (rules, chunks, wanted) => {
    expect(show(await collect(streamTokens(buildLexer(rules), chunks)))).toEqual(wanted)
  })

  test.each([false, true])('the limit on a token is exact before any character (bytes: %s)', async (bytes) => {
    const built = buildLexer({ word: /a+/, gap: { match: /"a*"/, skip: true }, other: /[^]/u })
    const read = (text, size) => {
      const input = bytes ? utf8(text) : text
      const chunks = Array.from({ length: input.length }, (_, i) => input.slice(size * i, size * (i + 1)))
      return collect(streamTokens(built, chunks, { bytes, maxTokenLength: 10 }))
    }
    for (const size of [1, 99]) {
      for (const next of ['b', 'é', '😀']) {
        expect(show(await read(`${'a'.repeat(10)}${next}`, size))).toEqual([`word:${'a'.repeat(10)}`, `other:${next}`])
        expect(show(await read(`"${'a'.repeat(8)}"${next}`, size))).toEqual([`other:${next}`])
        for (const long of ['a'.repeat(11), `"${'a'.repeat(9)}"`]) {
          await expect(read(long + next, size)).rejects.toThrow('the token at offset 0 is too long')
        }
      }
    }
  })

  test.each(RUNNERS)('%s reads a long token with accents once', async (engine) => {
    const runtime = await openRuntime(engine)
    const built = runtime.warm(tablesOf({ string: /"[^"]*"/ }))
    const chunks = ['"', ...Array(200).fill('xxxxxxxxxé'), '"']
    const counter = watchReads()
    const found = await collect(runtime.streamTokens(built, chunks)).finally(counter.stop)
    expect(places(found)).toEqual([['string', 0, 2002]])
    const work = counter.reads + runtime.chunks.reduce((sum, { length }) => sum + length, 0)
    expect(work).toBeGreaterThanOrEqual(2002)
    expect(work).toBeLessThan(3 * 2002)
  })

  test('positions and the limit on a token hold', async () => {
    const lines = new LineIndex()
    const found = []
    const read = async () => {
      const chunks = Array.from(utf8(`1\n"é"+\n${'2'.repeat(20)}`), (byte) => Uint8Array.of(byte))
      for await (const batch of streamTokens(sum, chunks, { lines, bytes: true, maxTokenLength: 10 })) {
        for (const { start } of batch) found.push(Object.values(lines.locate(start)).join(':'))
      }
    }
    await expect(read()).rejects.toThrow('the token at offset 8 is too long')
    expect(found).toEqual(['1:1', '1:2', '2:1', '2:4', '2:5'])
  })
})

describe('nearley', () => {
  test("tokens are the same as moo's", () => {
    const theirs = moo.compile({
      space: { match: RULES.space, lineBreaks: true },
      number: RULES.number,
      string: { match: RULES.string, lineBreaks: true },
      constructor: '+',
    })
    const plain = (lexer) => [...lexer.reset(TEXT)].map((token) => ({ ...token, toString: String(token) }))
    expect(plain(nearleyLexer(sum))).toEqual(plain(theirs))
    expect(['number', 'toString'].map(nearleyLexer(sum).has)).toEqual([true, false])
  })

  test('what is saved after any token resumes with the same state, stack and position', () => {
    const text = '{ `a${ b\n`c` }d` << x > } e  '
    const [first, second] = [nearleyLexer(language), nearleyLexer(language)]
    const all = [...first.reset(text)]
    first.reset(text)
    for (let count = 0; count <= all.length + 1; count++, first.next()) {
      const saved = first.save()
      expect([...second.reset(text.slice(saved.offset), saved)]).toEqual(all.slice(count))
    }
  })
})

test.each([
  ['without states', sum, '"abcdefghijklmnop"+'],
  ['with states', language, '`abcdefghij${ "k" }lmnop` '],
])('what nearley saves in a long input is the state between two tokens, %s', (_, built, unit) => {
  const text = unit.repeat(10_000)
  const [first, second] = [nearleyLexer(built).reset(text), nearleyLexer(built)]
  for (const skipped of [0, 1, 1, 1, 7001, 9001]) {
    for (let i = 0; i < skipped; i++) first.next()
    const saved = first.save()
    second.reset(text.slice(saved.offset), saved)
    for (let i = 0; i < 2; i++) expect(second.next()).toEqual(first.next())
  }
})

describe('Chevrotain', () => {
  const types = Object.fromEntries(
    Object.entries(RULES).map(([name, pattern]) => {
      const more = name === 'space' ? { group: Lexer.SKIPPED } : { line_breaks: name === 'string' }
      return [name, createToken({ name, pattern, ...more })]
    }),
  )

  test("tokens are the same as its own lexer's", () => {
    expect(chevrotainTokens(sum, TEXT, types)).toEqual(new Lexer(Object.values(types)).tokenize(TEXT).tokens)
  })

  test('without a type for `error`, bad input is a SyntaxError', () => {
    expect(() => chevrotainTokens(sum, '1\n ?', types)).toThrow(new SyntaxError('unexpected "?" at line 2, column 2'))
  })
})

describe('the option `state`', () => {
  const wanted = ['text:a b', 'tick:`', 'name:c']

  test.each(RUNNERS)('starts `tokens` and `streamTokens` on a stack (%s)', async (engine) => {
    const lexer = (await openRuntime(engine)).warm(tablesOf(LANGUAGE, true))
    const state = 'code>template'
    for (const input of ['a b` c', utf8('a b` c')]) {
      const bytes = typeof input !== 'string'
      expect(show(tokens(lexer, input, { state }))).toEqual(wanted)
      expect(show(await collect(streamTokens(lexer, split(input, [1, 4]), { state, bytes })))).toEqual(wanted)
    }
    expect(show(tokens(lexer, 'a b', { state: undefined }))).toEqual(['name:a', 'name:b'])
  })

  test('carries remembered text', async () => {
    const quoting = buildLexer.states({
      code: { open: { match: /<(\w)/, remember: 1, push: 'quote' } },
      quote: { close: { match: /(\w)>/, recall: 1, pop: true }, text: { fallback: true } },
    })
    const { state } = quoting.tokenize('<a')
    expect(show(tokens(quoting, 'b>a>', { state }))).toEqual(['text:b>', 'close:a>'])
    expect(show(await collect(streamTokens(quoting, [...'b>a>'], { state })))).toEqual(['text:b>', 'close:a>'])
  })

  test.each([
    ['tokens', tokens, '1'],
    ['streamTokens', streamTokens, ['1']],
  ])('is refused at once by %s if it is unknown, or for a scanner', (_, helper, input) => {
    expect(() => helper(language, input, { state: 'cod' })).toThrow('this lexer has no state `cod`')
    expect(() => helper(language, input, { state: 0 })).toThrow('a state must be a string')
    expect(() => helper(scanSum, input, { state: 'code' })).toThrow('a scanner has no named states')
    expect(() => helper(scanSum, input, { state: undefined })).not.toThrow()
  })
})
