// The peer is the `tokenize` of python3, or of the program that the variable `PYTHON` names.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { SLOW } from '../support/slow.js'
import { expectSameList, listTokens, loadExample, textOf } from './support.js'

const { python } = await loadExample('python')

const run = (args, input) =>
  execFileSync(process.env.PYTHON ?? 'python3', args, { input, encoding: 'utf8', maxBuffer: 2 ** 28 })
const ask = (request) =>
  JSON.parse(run([path.join(import.meta.dirname, 'fixtures/python_tokens.py')], JSON.stringify(request)))

const [LIBRARY, MINOR] = run([
  '-c',
  'import sys, sysconfig; print(sysconfig.get_path("stdlib"), sys.version_info.minor, sep="\\n")',
]).split(/\r?\n/)

/** Checks the answers that have tokens, on strings and on bytes, and returns how many those were. */
function compare(answers) {
  const valid = answers.filter(({ tokens }) => tokens)
  for (const { text, tokens } of valid) {
    expectSameList(listTokens(python, text), tokens)
    expectSameList(listTokens(python, Buffer.from(text)), tokens)
  }
  return valid.length
}

const compareFiles = (names) => compare(ask({ files: names.map((name) => path.join(LIBRARY, name)) }))

/** Each of these texts has to be valid. */
const compareTexts = (texts) => expect(compare(ask({ texts }))).toBe(texts.length)

const withCrLf = (texts) => texts.flatMap((text) => [text, text.replaceAll('\n', '\r\n')])

test('agrees with tokenize on some files of the standard library', () => {
  const names = ['tokenize.py', '_pydecimal.py', 'dataclasses.py', 'shlex.py', 'asyncio/tasks.py', 'email/message.py']
  expect(compareFiles(names)).toBe(names.length)
})

test('agrees with tokenize on the whole standard library', { ...SLOW, timeout: 900_000 }, () => {
  const names = fs.readdirSync(LIBRARY, { recursive: true }).filter((name) => /^(?!site-packages).*\.py$/.test(name))
  let compared = 0
  for (let at = 0; at < names.length; at += 100) compared += compareFiles(names.slice(at, at + 100))
  // Python's own tests hold a few files that are wrong on purpose.
  expect(compared).toBeGreaterThan(Math.max(400, 0.98 * names.length))
})

test('agrees on lines and indentation', () => {
  compareTexts(
    withCrLf([
      '',
      '\n\n',
      'a',
      'a # no line break',
      'a\n# no line break',
      'if a:\n  b',
      'if a:\n  if b:\n      c\n  d\n  if e:\n   f\ng\n',
      'if a:\n\tif b:\n\t  c\n\td\n',
      'if a:\n\n      # deeper\n  b\n# shallower\n \t \n  c\n  # last\n\n',
      'if a:\n  b\n\f\n\f  c\n    \f  d\n\fe \f + 1\n',
      'if a:\n  b = [\n1, # one\n\n        (2,\n {3: 4})\n]\n  c\n',
      'if a:\n  b = 1 + \\\n2 + \\\n      3\n  c # no continuation \\\nd\n',
      'if a: b; c\nelse: d\n',
    ]),
  )
})

// Before 3.12, `tokenize` does not read these as Python itself does.
test.skipIf(MINOR < 12)('agrees on lines that hold only a backslash', () => {
  compareTexts(withCrLf(['\\\n\n', 'if a:\n  b\n\\\n  c\n', 'if a:\n  b\n \\\n\\\n\n   \\\n # c\n  \\\n d\n']))
})

test('agrees on strings with each prefix and each quote', () => {
  const spellings = ([first, ...rest]) =>
    first ? spellings(rest).flatMap((tail) => [first + tail, first.toUpperCase() + tail]) : ['']
  const prefixes = ['', 'r', 'u', 'b', 'br', 'rb', 'f', 'fr', 'rf'].flatMap(spellings)
  const strings = ['""', "''", '"a\'#"', "'\\''", '"\\\\"', '"a\\\nb"', '""""""', '""""a""\n\\""""', "'''\n'a''b'''"]
  compareTexts(withCrLf(prefixes.flatMap((prefix) => strings.map((string) => `${prefix}${string} ${prefix}"z"\n`))))
})

test('agrees on numbers, operators and names', () => {
  const numbers = '0 00 0_0 1_000 0b_1 0O17 0xdead_BEEF 1. .5 1_0.0_1 09.5 1e5 1E-5 1.e+5 09e1 1j 09J .5e1j'
  const binary = '+ - * / // % ** @ & | ^ << >>'.split(' ')
  compareTexts([
    ...numbers.split(' ').map((number) => `${number}+${number}`),
    ...binary.flatMap((operator) => [`a${operator}-b`, `a${operator}=~b`]),
    'a<b>c<=d>=e==f!=g',
    'def f(*a,**b)->...:(c:=a[::-1,...].b)',
    'from....a import b',
    '1..real,1if 0xfor 1else.5',
    'größe = 名前 + _1 + iffy + match + "😀" + rb + f',
  ])
})

const FORMATS = [
  'f"{a}{{b}}{{{c}}}{{"',
  'f"{a!r:#>{width}.{b[1:2]}} {c=} {d!=e}"',
  `f"{a:'^9}" f'{"}"}{"#"}' f"{ {1: 2}[1] }"`,
  `f"{a if'{'else b}"`,
  `f"""{f'''{f"{f'{a}'}"}'''}"a"\n{b\n}"""`,
  'f"\\N{DIGIT ONE}\\"{a}" rf"\\{a}\\N{b}" rf"\\{{"',
  '"a"f"b""c"',
]

/** The syntax of Python 3.12. */
const NESTED_FORMATS = [
  'f"{a["b"]}{"}"}"',
  'f"{f"{f"{a}"}"}"',
  `f"{a:{"'"}>9}"`,
  'f"{a # a " or a }\n}"',
  'f"{"\\n".join(a)}"',
  'f"{a if"{"else b}"',
]

test('agrees on f-strings', () => compareTexts(withCrLf(FORMATS)))

test.skipIf(MINOR < 12)('agrees on the f-strings of Python 3.12', () => compareTexts(withCrLf(NESTED_FORMATS)))

test.each([...NESTED_FORMATS, 't"{a["b"]}"', "Rt'''{a}'''"])('takes %j as one string', (text) => {
  expect(listTokens(python, `${text}.a\n`)).toEqual([`string ${text}`, 'operator .', 'name a', 'newline \n'])
})

test.each([
  ['blocks', ['if a:\n ', 'if a:\n  ', 'a\n', 'a\n ', 'a\n  ', ' ', '\n', '\f', '#\n', '(a,\n )', 'a+\\\n']],
  ['numbers', [...'0019..__eEjxb+-']],
  ['strings', [...`"""'''\\\\{}{}:afrb#\n`, '"""', 'f"', "f'"]],
])('agrees on random %s that compile', (_, pieces) => {
  const texts = fc.sample(textOf(pieces, 7), { seed: 20261220, numRuns: 20_000 })
  const fair = [...new Set(texts)].filter((text) => MINOR >= 12 || !/^\\$/m.test(text))
  expect(compare(ask({ texts: fair.map((text) => `${text}\n`) }))).toBeGreaterThan(300)
})

test.each([
  ['a byte order mark', '\uFEFFa', 'name a|newline '],
  ['a carriage return alone', 'a\r b\r', 'name a|newline \r|indent  |name b|newline \r|dedent '],
  ['a line with only a backslash', ' \\\n\n\\\n a', 'indent  |name a|newline |dedent '],
  ['a name with a combining mark', 'e\u0301\n', 'name e\u0301|newline \n'],
  [
    'a dedent to no open block',
    '  a\n b\nc',
    'indent   |name a|newline \n|dedent |error  |name b|newline \n|name c|newline ',
  ],
  ['a tab for spaces', ' a\n\tb', 'indent  |name a|newline \n|dedent |error \t|name b|newline '],
  ['stray characters', ') $ \\ 012', 'error )|error $|error \\|error 012|newline '],
  ['an open string', 'b"a\nb', 'error b"a|newline \n|name b|newline '],
  ['an open long string', '"""a\nb""', 'error """a\nb""|newline '],
  ['an open f-string', 'f"a\nb', 'string f"a|error |newline \n|name b|newline '],
  ['an open field', 'f"{a:', 'string f"{a:|error |error |newline '],
  ['an open bracket', ' (\n', 'indent  |operator (|error |newline |dedent '],
])('goes on after %s', (_, text, tokens) => {
  expect(listTokens(python, text)).toEqual(tokens.split('|'))
  expect(listTokens(python, Buffer.from(text))).toEqual(tokens.split('|'))
})
