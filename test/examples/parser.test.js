import { expect, test } from 'vitest'
import { forAll, loadExample, textOf } from './support.js'

const { parse, tokenize } = await loadExample('parser')

const show = (tree) => (Array.isArray(tree) ? `(${tree.map(show).join(' ')})` : (tree.text ?? tree))
const utf8 = (text) => new TextEncoder().encode(text)

function errorOf(source) {
  try {
    parse(source)
  } catch (error) {
    return error
  }
  return undefined
}

const PROGRAMS = [
  ['// nothing', ''],
  ['1 - 2 - 3 * 4 < 5;', '(< (- (- 1 2) (* 3 4)) 5)'],
  ['-2 ^ 3 ^ 4 * 5;', '(* (- (^ 2 (^ 3 4))) 5)'],
  ['let größe = f(1, "a;",).b(); letter;', '(let größe (call (. (call f 1 "a;") b))) letter'],
  ['(a) / b / c;', '(/ (/ a b) c)'],
  ['if (a) /b/g.test(c);', '(if a (call (. /b/g test) c))'],
  ['a / // why\n /["/`]\\// / 2;', '(/ (/ a /["/`]\\//) 2)'],
  ['f(/"/, /"/);', '(call f /"/ /"/)'],
  ['``;', '(template)'],
  ['`// $a\\`${ b / 2 } "${`${/}/}`}`;', '(template // $a\\` (/ b 2)  " (template /}/))'],
  ['(a, b) => () => a;', '(=> (a b) (=> () a))'],
  ['(a) => (a) / 2;', '(=> (a) (/ a 2))'],
  ['(a + 1) * (/b/);', '(* (+ a 1) /b/)'],
]

test.each(PROGRAMS)('parses %j', (source, trees) => {
  expect(parse(source).map(show).join(' ')).toBe(trees)
  expect(parse(utf8(source)).map(show).join(' ')).toBe(trees)
})

test('parses a long program as it does each statement', () => {
  const source = PROGRAMS.map(([each]) => `${each}\n${'a + 1;'.repeat(30)}`).join('')
  const trees = parse(source).map(show).join(' ')
  expect(parse(source.repeat(100)).map(show).join(' ') === Array(100).fill(trees).join(' ')).toBe(true)
})

test.each([
  ['a', 'expected `;`, but found the end of the input at line 1, column 2'],
  ['let if = 1;', 'expected `name`, but found `if` at line 1, column 5'],
  ['a;\r\n1 + ;', 'expected an expression at line 2, column 5'],
  ['(a, b);', 'expected `)`, but found `,` at line 1, column 3'],
  ['a # b;', 'expected `;`, but found `error` (`#`) at line 1, column 3'],
  ['f( /a\n/);', 'this regular expression is never closed at line 1, column 4'],
  ['a + `b${c}\nd', 'this template is never closed at line 1, column 5'],
  ['`${a b}`;', 'expected `}`, but found `name` (`b`) at line 1, column 6'],
])('reports the error of %j at its place', (source, message) => {
  expect(errorOf(source).message.split(':\n')[0]).toBe(message)
})

test('lists the tokens of its trees in order', () => {
  expect(tokenize('a / /b/;')).toEqual([
    { type: 'name', text: 'a', start: 0, end: 1 },
    { type: '/', text: '/', start: 2, end: 3 },
    { type: 'regexp', text: '/b/', start: 4, end: 7 },
  ])
})

test('any text gives trees, or a syntax error inside the text', () => {
  forAll(textOf([...'a1/`"(),;}\\\n ', '${', '=>', 'if', 'let']), 1000, (source) => {
    const error = errorOf(source)
    if (error) expect([error.name, error.offset <= source.length]).toEqual(['SyntaxError', true])
    else for (const { text, start, end } of tokenize(source)) expect(source.slice(start, end)).toBe(text)
  })
})
