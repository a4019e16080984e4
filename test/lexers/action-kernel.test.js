// What the kernel for actions takes, and what it leaves to JavaScript. The tokens are the same on both sides of each limit.
import { expect, test } from 'vitest'
import { MOST_SLOTS } from '../../packages/runtime/src/engine/actions/layout.ts'
import { CHUNK } from '../../packages/runtime/src/engine/kernel/layout.ts'
import { INDENTATION, LONG_STRINGS } from './recipes.js'
import { difference, places, tablesOfCall, utf8 } from './support.js'
import { callOf, kernel, withoutKernel } from './ways.js'

/** Holds the kernel's tokens and state equal to JavaScript's, and returns the share of the text that it has taken. */
function shareOfKernel(states, text, state) {
  const tables = tablesOfCall(callOf(states, 'longest'))
  const [fast, plain] = [kernel, withoutKernel].map((runtime) => runtime.warm(tables))
  const shares = [text, utf8(text)].map((input) => {
    kernel.chunks.length = 0
    const [found, wanted] = [fast, plain].map((built) => built.tokenize(input, { state }))
    expect(wanted.length).toBeGreaterThan(0)
    expect(difference(places(found), places(wanted))).toBeUndefined()
    expect(found.state).toBe(wanted.state)
    return kernel.chunks.reduce((sum, { taken }) => sum + taken, 0) / input.length
  })
  return Math.min(...shares)
}

const TAGS = {
  text: { open: { match: /<([^\s<>/]+)>/, remember: 1, push: 'tag' }, space: { match: ' ', skip: true } },
  tag: { close: { match: /<\/([^\s<>/]+)>/iu, recall: 1, pop: true }, text: { fallback: true } },
}

test.each([
  ['indentation', INDENTATION, 'a\n b\n  c\n\n  d\ne\n'],
  ['long strings', LONG_STRINGS, 'a [==[b]]é]=]]==] [[]] '],
  ['tags in either case', TAGS, '<ab>c</a></AB> <[>d</{></[> '],
  ['groups', { main: { size: { match: /(\d+)(px)? (é*);/, groups: ['number', 'unit', 'note'] } } }, '12px é;3 ;'],
  [
    'an empty match after a long attempt that fails',
    { main: { loud: /"a*!/, down: { match: /(?=")/, push: 'main' }, text: /a+/, space: ' ' } },
    Array.from({ length: 20 }, (_, i) => ` "${'a'.repeat(60 + 7 * i)} a a`).join(''),
  ],
])('it takes nearly all of several chunks with %s', (_, states, unit) => {
  expect(shareOfKernel(states, unit.repeat((2.5 * CHUNK) / unit.length))).toBeGreaterThan(0.98)
})

test.each([
  ['recalled text beyond ASCII', '<é>a</è></É> '],
  ['a letter beyond ASCII that is another case of one', '<k>a</\u212a> '],
])('it leaves %s to JavaScript', (_, unit) => {
  expect(shareOfKernel(TAGS, unit.repeat(2000))).toBeLessThan(0.2)
})

test.each([
  [256, true],
  [257, false],
])('it compares a text of %i code units that it has been handed: %s', (length, isTaken) => {
  const name = 'a'.repeat(length)
  const { state } = withoutKernel.warm(tablesOfCall(callOf(TAGS, 'longest'))).tokenize(`<${name}>`)
  const share = shareOfKernel(TAGS, `</${name}>${' '.repeat(100)}`, state)
  expect(share > 0.5).toBe(isTaken)
})

test.each([
  [31, true],
  [32, false],
])('it pops %i levels that it has been handed: %s', (pop, isTaken) => {
  const states = { main: { out: { match: ')', pop }, space: ' ' }, other: { out: { match: ')', pop }, dash: ' ' } }
  const state = Array.from({ length: 50 }, (_, i) => (i % 2 ? 'main' : 'other')).join('>')
  expect(shareOfKernel(states, `)${' '.repeat(200)}`, state) > 0.5).toBe(isTaken)
})

test('more empty tokens and levels than a chunk has room for', { tags: 'slow' }, () => {
  const states = {
    main: { open: { match: '(', push: ['inner', 'inner', 'inner'] }, end: ';' },
    inner: { open: { match: '(', push: ['inner', 'inner', 'inner'] }, close: { match: '', pop: true } },
  }
  for (const depth of [20, 200, 20_000])
    expect(shareOfKernel(states, `${'('.repeat(depth)};`.repeat(60_000 / depth))).toBeGreaterThan(0)
})

test.each([
  [MOST_SLOTS / 2 - 1, true],
  [MOST_SLOTS / 2, false],
])('it takes a lexer that uses group %i: %s', (number, isTaken) => {
  const match = new RegExp(`${'()'.repeat(number - 1)}(a)b`)
  const groups = [...Array(number - 1).fill(null), 'first']
  expect(shareOfKernel({ main: { pair: { match, groups } } }, 'ab'.repeat(500)) > 0.5).toBe(isTaken)
})

test('a joined token goes on across chunks, also in arrays that have outgrown the shelf', { tags: 'slow' }, () => {
  const long = `[[${'a]'.repeat(CHUNK)} ]]`
  expect(shareOfKernel(LONG_STRINGS, `${'a '.repeat(1_100_000)}${long}${'[[b]] '.repeat(CHUNK)}`)).toBeGreaterThan(0.9)
})
