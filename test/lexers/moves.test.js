// Combined and counted moves, and matches of empty text.
import { describe, test } from 'vitest'
import { expectTokens } from './ways.js'

describe('a move', () => {
  /** Three states with the same rules, in each of which a dot has the state's name. */
  const everywhere = (rules) => Object.fromEntries(['a', 'b', 'c'].map((name) => [name, { [name]: '.', ...rules }]))
  const deep = { match: '(', push: ['b', 'c', 'b'], skip: true }

  test('pushes a list, whose last state ends on top', () =>
    expectTokens(everywhere({ open: { match: '(', push: ['b', 'c'] }, close: { match: ')', pop: true } }), {
      '(': 'open:( | a>b>c',
      '(.).).': 'open:( c:. close:) b:. close:) a:. | a',
    }))

  test('pops, then changes the state, and then pushes, however they are written', () =>
    expectTokens(
      everywhere({
        deep,
        all: { match: '!', push: 'a', next: 'b', pop: 1 },
        swap: { match: '~', push: 'a', pop: true },
        turn: { match: '^', next: 'a', pop: true },
        call: { match: '&', push: 'b', next: 'c' },
      }),
      {
        '(!.': 'all:! a:. | a>b>b>a',
        '(~': 'swap:~ | a>b>c>a',
        '(^': 'turn:^ | a>b>a',
        '&.': 'call:& b:. | c>b',
        '!': 'all:! | b>a',
      },
    ))

  test('pops a count of levels or all, and stops at the bottom', () => {
    const pops = { two: 2, three: 3, four: 4, all: 'all', most: Number.MAX_SAFE_INTEGER, none: false }
    const rules = Object.fromEntries(Object.entries(pops).map(([name, pop]) => [name, { match: name, pop }]))
    return expectTokens(everywhere({ deep, turn: { match: '^', next: 'c', skip: true }, ...rules }), {
      '(two.': 'two:two b:. | a>b',
      '(three.': 'three:three a:. | a',
      '^(four.': 'four:four c:. | c',
      '^((all.': 'all:all c:. | c',
      '((most': 'most:most | a',
      '(none': 'none:none | a>b>c>b',
      'twoall.': 'two:two all:all a:. | a',
    })
  })
})

describe.each(['longest', 'first'])('under %s match, an empty match', (order) => {
  const main = { open: { match: '(', push: 'inner' }, other: /[^]/ }
  const inside = (inner, cases) => expectTokens({ main, inner }, cases, order)

  test('wins over later rules', () =>
    inside(
      { exit: { match: /(?=\))/, pop: true }, text: /[^]/ },
      { '(é)': 'open:( text:é exit: other:) | main', '(a': 'open:( text:a | main>inner' },
    ))

  test('is a default where it is written last', () =>
    inside(
      { word: /[a-z]+/, exit: { match: '', pop: true } },
      { '(ab1': 'open:( word:ab exit: other:1', '((a': 'open:( exit: open:( word:a exit: | main' },
    ))

  test('gives way only to the rules in its `longer`', () =>
    inside(
      { exit: { match: '', pop: true, longer: ['word'] }, word: /[a-z]+/, number: /\d+/ },
      { '(ab1': 'open:( word:ab exit: other:1' },
    ))

  test('is tried at the end of a line and of the input', () =>
    inside(
      { exit: { match: /$/m, pop: true }, text: { fallback: true } },
      { '(a😀\nb': 'open:( text:a😀 exit: other:\n other:b', '(((': 'open:( text:(( exit: | main' },
    ))

  test('gives no token with `skip` or `groups`', () =>
    inside(
      {
        quiet: { match: /(?=1)/, pop: true, skip: true },
        split: { match: /(a*)/, groups: ['letters'], pop: true },
      },
      { '(1': 'open:( other:1', '(2': 'open:( other:2', '(aa': 'open:( letters:aa | main' },
    ))

  test('pops one level after another at the same place', () =>
    inside(
      { open: { match: '(', push: 'inner' }, exit: { match: '', pop: true } },
      { '(((.': 'open:( open:( open:( exit: exit: exit: other:.', '((': 'open:( open:( exit: exit: | main' },
    ))

  test('gives tokens for an empty text', () =>
    expectTokens(
      { a: { first: { match: '', next: 'b' } }, b: { second: { match: /^$/, push: 'c' } }, c: {} },
      { '': 'first: second: | b>c', x: 'first: error:x | b' },
      order,
    ))

  test.each([
    ['a pop at the bottom', { pop: true }],
    ['a move to its own state', { next: 'main' }],
  ])('is stuck as %s, and then only matches that take text count', (_, move) =>
    expectTokens(
      { main: { stay: { match: '', ...move }, leave: { match: '', next: 'other' }, word: /[a-z]+/ }, other: {} },
      { '': ' | main', 'ab😀1': 'word:ab error:😀 error:1 | main' },
      order,
    ),
  )

  test('is stuck if it pushes what it has popped, and the fallback then goes on', () =>
    inside(
      { again: { match: '', pop: true, push: 'inner' }, word: /[a-z]+/, rest: { fallback: true } },
      { '(12a3': 'open:( rest:12 word:a rest:3 | main>inner' },
    ))

  test('goes round a circle once at each place', () =>
    expectTokens(
      { a: { there: { match: '', next: 'b' }, x: 'x' }, b: { back: { match: '', next: 'a' } } },
      { '': 'there: back: | a', 'x?': 'there: back: x:x there: back: error:? there: back: | a' },
      order,
    ))

  test('pushes once at each place', () =>
    expectTokens({ a: { down: { match: '', push: 'a' } } }, { x: 'down: error:x down: | a>a>a' }, order))
})
