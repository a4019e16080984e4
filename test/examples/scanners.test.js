import path from 'node:path'
import { pathToFileURL } from 'node:url'
import fc from 'fast-check'
import re2ts from 're2ts/vite'
import { build } from 'vite'
import { beforeAll, describe, expect, test } from 'vitest'
import { ROOT, scratch } from '../support/scratch.js'

const NAMES = ['c', 'integers', 'json', 'large-file', 'push', 'semver', 'strings', 'template']
const SEEDED = { seed: 20261220, numRuns: 200 }
const built = {}

beforeAll(async () => {
  const outDir = scratch()
  const input = Object.fromEntries(NAMES.map((name) => [name, path.join(ROOT, `examples/${name}.re.ts`)]))
  await build({
    configFile: false,
    root: outDir,
    logLevel: 'warn',
    plugins: [re2ts()],
    build: { ssr: true, outDir: 'out', rolldownOptions: { input, output: { entryFileNames: '[name].mjs' } } },
  })
  for (const name of NAMES) built[name] = await import(pathToFileURL(path.join(outDir, `out/${name}.mjs`)).href)
})

const tokens = (name, text) => [...built[name].tokenize(text)]
const show = (name, text) => tokens(name, text).map(({ type, start, end }) => `${type} ${text.slice(start, end)}`)
const textOf = (...pieces) => fc.array(fc.constantFrom(...pieces), { maxLength: 30 }).map((list) => list.join(''))

describe('json', () => {
  test('names each token', () => {
    expect(show('json', '{"a\\u00e9😀": [-1.5e+3, true,null]}\n')).toEqual([
      'punctuation {',
      'string "a\\u00e9😀"',
      'punctuation :',
      'punctuation [',
      'number -1.5e+3',
      'punctuation ,',
      'boolean true',
      'punctuation ,',
      'null null',
      'punctuation ]',
      'punctuation }',
    ])
  })

  test('keeps all of any document but its white space', () => {
    const check = (value) => {
      const text = JSON.stringify(value, null, 2)
      const pieces = tokens('json', text).map(({ start, end }) => text.slice(start, end))
      expect(pieces.join('')).toBe(JSON.stringify(value))
    }
    fc.assert(fc.property(fc.jsonValue({ stringUnit: 'binary' }), check), SEEDED)
  })

  test.each(['["open', '["\\x"]', '["a\nb"]', '[tru]', '[-]', '[\0]'])('refuses %j', (text) => {
    expect(() => tokens('json', text)).toThrow('invalid JSON token at offset 1')
  })
})

describe('c', () => {
  test.each([
    ['keyword', 'int _Bool typeof_unqual constexpr _Decimal128'],
    ['identifier', 'integer in u8 L _ $x größe \\u00e9t 𐐀'],
    ['integer', "0 017 0x1F 0B101 1'000'000 1u 1ULL 1llu 3wb"],
    ['float', "1. .5 1e9 1.5E-3f 0x1.8p+1L 0x1p0 08.5 1.0dd 1'0.0"],
    ['invalid', "08 1.2.3 0x 1e 1lL 0x1.8 0xe+1 12ab @ '' \\"],
    ['character', "'a' '\\'' L'\\0' u8'\"'"],
    ['string', '"" "a\\"b" u8"é" L"/*"'],
    ['punctuator', '[ ] -> ++ <<= >>= ... :: ## <: %> %:%: && |= != ~ # %:'],
    ['comment', '/**/ /***/ /*/*/ /*a*b/c*/ //x'],
  ])('%s', (type, text) => {
    expect(show('c', text)).toEqual(text.split(' ').map((piece) => `${type} ${piece}`))
  })

  test('finds directives and header names only at the start of a line', () => {
    expect(show('c', '/**/ #  include <a/b.h>\n#embed "c:\\"\n#define S(x) \\\n#x\na #include <b>\n#')).toEqual([
      'comment /**/',
      'directive #  include',
      'header <a/b.h>',
      'directive #embed',
      'header "c:\\"',
      'directive #define',
      'identifier S',
      'punctuator (',
      'identifier x',
      'punctuator )',
      'punctuator #',
      'identifier x',
      'identifier a',
      'punctuator #',
      'identifier include',
      'punctuator <',
      'identifier b',
      'punctuator >',
      'directive #',
    ])
  })

  test('goes on after a quote that is never closed', () => {
    expect(show('c', '"ab\nx /* c *')).toEqual(['invalid "ab', 'identifier x', 'invalid /* c *'])
  })

  test('gives every token of any text its line and column', () => {
    const check = (text) => {
      for (const { start, line, column } of tokens('c', text)) {
        const lines = text.slice(0, start).split(/\r\n?|\n/)
        expect([line, column]).toEqual([lines.length, lines.at(-1).length + 1])
      }
    }
    const text = textOf('\n', '\r\n', '\r', '\\', '/*', '*/', '//', '"', "'", ' ', 'a', '😀', '#', 'include', '<a>')
    fc.assert(fc.property(text, check), { ...SEEDED, numRuns: 1000 })
  })
})

describe('integers', () => {
  test('reads each base', () => {
    const found = tokens('integers', '0, 0b1_01 0O17\n0xfF 18_446_744_073_709_551_617')
    expect(found.map(({ type, value }) => [type, value])).toEqual([
      ['decimal', 0n],
      ['binary', 5n],
      ['octal', 15n],
      ['hex', 255n],
      ['decimal', 2n ** 64n + 1n],
    ])
  })

  test.each(['0b12', '0x', '007', '1__0', '1_'])('refuses %s', (text) => {
    expect(() => tokens('integers', `1 ${text}`)).toThrow('malformed integer at offset 2')
  })

  test('tells the sentinel from a NUL in the text', () => {
    expect(tokens('integers', '')).toEqual([])
    expect(() => tokens('integers', '1\x002')).toThrow('unexpected NUL at offset 1')
  })
})

describe('strings', () => {
  test('decodes escapes, and takes NUL for an ordinary character', () => {
    const found = tokens('strings', `'' "it's" 'a\0b\\n\\u00e9\\\\\\''`)
    expect(found.map(({ value }) => value)).toEqual(['', "it's", "a\0b\né\\'"])
    expect(found[1]).toMatchObject({ start: 3, end: 9 })
  })

  test.each([
    ['"" "abc', 'unclosed string at offset 3'],
    ['"', 'unclosed string at offset 0'],
    ['"a\\u12', 'bad escape at offset 2'],
    ['"a\\q"', 'bad escape at offset 2'],
    ['"" \0', 'expected a quote at offset 3'],
  ])('refuses %j', (text, message) => {
    expect(() => tokens('strings', text)).toThrow(message)
  })
})

describe('large-file', () => {
  const text = `It’s 3.14 o'clock,\0 naïve 日本語 𐐀𐐁 7. ${'long'.repeat(50)} dogs' end`
  const words = ['It’s', '3.14', "o'clock", 'naïve', '日本語', '𐐀𐐁', '7', 'long'.repeat(50), 'dogs', 'end']
  const fileOf = (content) => path.join(scratch({ 'input.txt': content }), 'input.txt')

  test.each([1, 2, 3, 5, 16, 4096])('finds the same words with a buffer of %i bytes', (size) => {
    const found = [...built['large-file'].tokenizeFile(fileOf(text), size)]
    expect(found.map((token) => token.text)).toEqual(words)
    expect(found.map(({ start, end }) => Buffer.from(text).toString('utf8', start, end))).toEqual(words)
    expect(found.slice(0, 2).map(({ type }) => type)).toEqual(['word', 'number'])
  })

  test('reads a file many times the size of the default buffer', () => {
    const found = [...built['large-file'].tokenizeFile(fileOf('größer als 64\n'.repeat(30_000)))]
    expect(found).toHaveLength(90_000)
    expect(found.at(-1)).toEqual({ type: 'number', start: 479_997, end: 479_999, text: '64' })
  })

  test('skips bytes that are not UTF-8', () => {
    const found = [...built['large-file'].tokenizeFile(fileOf(Buffer.from([0x61, 0xff, 0x62, 0xe6, 0x97])), 2)]
    expect(found.map((token) => token.text)).toEqual(['a', 'b'])
  })
})

describe('push', () => {
  test('holds a token back until it is known to be complete', () => {
    const scanner = new built.push.CsvScanner()
    expect(scanner.push('a')).toEqual([])
    expect(scanner.push('')).toEqual([])
    expect(scanner.push('b,"x"')).toEqual([
      { type: 'field', start: 0, end: 2, value: 'ab' },
      { type: 'comma', start: 2, end: 3 },
    ])
    expect(scanner.push('",\0"\r')).toEqual([{ type: 'field', start: 3, end: 10, value: 'x",\0' }])
    expect(scanner.push('\nz')).toEqual([{ type: 'newline', start: 10, end: 12 }])
    expect(scanner.end()).toEqual([{ type: 'field', start: 12, end: 13, value: 'z' }])
  })

  test('gives the same tokens for any split', () => {
    const check = (text, cuts) => {
      const ends = [...cuts.toSorted((a, b) => a - b), Infinity]
      const whole = tokens('push', [text])
      expect(whole.map(({ start, end }) => text.slice(start, end)).join('')).toBe(text)
      const chunks = ends.map((end, i) => text.slice(ends[i - 1] ?? 0, end))
      expect(tokens('push', chunks)).toEqual(whole)
    }
    const text = textOf('ab', '😀', '\0', ',', '\r', '\n', '""', '"a,\n""b"')
    fc.assert(fc.property(text, fc.array(fc.nat(40)), check), SEEDED)
  })

  test('refuses a quote that is never closed', () => {
    expect(() => tokens('push', ['a,"b', '""'])).toThrow('unclosed quote at offset 2')
  })
})

describe('template', () => {
  test('follows templates and braces into one another', () => {
    expect(show('template', 'f(`a}\\`${ {b: `${1}`} }$`, "`")')).toEqual([
      'name f',
      'punctuation (',
      'backtick `',
      'text a}',
      'escape \\`',
      'open ${',
      'punctuation {',
      'name b',
      'punctuation :',
      'backtick `',
      'open ${',
      'number 1',
      'close }',
      'backtick `',
      'punctuation }',
      'close }',
      'text $',
      'backtick `',
      'punctuation ,',
      'string "`"',
      'punctuation )',
    ])
  })

  test.each(['`a', '`${a', '`${`b`}'])('refuses %s', (text) => {
    expect(() => tokens('template', text)).toThrow('unclosed template string')
  })
})

describe('semver', () => {
  test.each([
    ['0.10.200', [0, 10, 200], [], []],
    ['1.0.0-rc.1', [1, 0, 0], ['rc', '1'], []],
    ['1.0.0+001.a-b', [1, 0, 0], [], ['001', 'a-b']],
    ['2.3.4-0a.--.0+x', [2, 3, 4], ['0a', '--', '0'], ['x']],
  ])('takes %s apart', (text, [major, minor, patch], prerelease, metadata) => {
    expect(built.semver.parseVersion(text)).toEqual({ major, minor, patch, prerelease, build: metadata })
  })

  test.each(['', '1.2', '1.2.3.4', '01.2.3', '1.2.3-01', '1.2.3-', '1.2.3-a..b', '1.2.3+', ' 1.2.3', '1.2.3 1.2.3'])(
    'refuses %j',
    (text) => expect(built.semver.parseVersion(text)).toBeUndefined(),
  )

  test('reads a list', () => {
    expect(show('semver', '1.2.3\nv2 4.5.6-a')).toEqual(['version 1.2.3', 'invalid v2', 'version 4.5.6-a'])
  })
})
