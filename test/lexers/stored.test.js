import { tokens } from 're2ts/runtime'
import { expect, test } from 'vitest'
import first from './fixtures/first-tables.js'
import named from './fixtures/named-tables.js'
import second from './fixtures/second-tables.js'
import small from './fixtures/small-tables.js'
import smallThird from './fixtures/small-third-tables.js'
import third from './fixtures/third-tables.js'
import { difference, show, utf8 } from './support.js'

// The long texts are enough to bring a new lexer into the kernel.
test.each([1, 8000])('the tables of the first release give the same tokens (%i times)', (count) => {
  const text = 'ключ: 1..2 3. "a(b)c" (* (\n *) 😀)'.repeat(count)
  const once =
    'key:ключ|error::|range:1..2|number:3|error:.|quote:"|text:a|open:(|word:b|close:)|text:c|quote:"|note:(* (\n *)|error:😀|close:)'
  const wanted = Array(count).fill(once.split('|')).flat()
  for (const found of [first.tokenize(text), first.tokenize(utf8(text)), tokens(first, text)]) {
    expect(difference(show(found), wanted)).toBeUndefined()
  }
})

test.each([1, 8000])('stored tables with contexts and tests give the same tokens (%i times)', (count) => {
  const text = '# a\né  : b.c #"x\\u1\\u12"\n'.repeat(count)
  const once = 'heading:# a|key:é|error::|word:b|error:.|field:c|error:#|quote:"|text:x\\u1|escape:\\u12|quote:"'
  const wanted = Array(count).fill(once.split('|')).flat()
  for (const found of [second.tokenize(text), second.tokenize(utf8(text)), tokens(second, text)]) {
    expect(difference(show(found), wanted)).toBeUndefined()
  }
})

test('stored tables of the small entry, with both features, give the same tokens', () => {
  const text = '# a\né  : b.c #"x\\u1\\u12""'
  const wanted =
    'heading:# a|key:é|error::|word:b|error:.|field:c|error:#|quote:"|text:x\\u1|escape:\\u12|quote:"|quote:"'
  for (const found of [small.tokenize(text), small.tokenize(utf8(text)), tokens(small, text)]) {
    expect(show(found)).toEqual(wanted.split('|'))
  }
  expect(small.tokenize(text).state).toBe('code>string')
})

test.each([
  ['re2ts/runtime', 1, third],
  ['re2ts/runtime', 8000, third],
  ['re2ts/small', 1, smallThird],
])('stored tables with actions give the same tokens (%s, %i times)', (_, count, lexer) => {
  const text = 'if é 1px 2 <ab:x b;  AB; i ok..#x.#ab<c:c;\n!'.repeat(count)
  const once =
    'if:if|name:é|number:1|unit:px|number:2|open:<ab:|text:x b;  AB;|flag: i|suffix: ok|rest:..#x.|again:#ab|open:<c:|text:c;|leave:|reset:!'
  const wanted = Array(count).fill(once.split('|')).flat()
  for (const found of [lexer.tokenize(text), lexer.tokenize(utf8(text)), tokens(lexer, text)]) {
    expect(difference(show(found), wanted)).toBeUndefined()
  }
})

test.each([
  ['re2ts/runtime', third],
  ['re2ts/small', smallThird],
])('a stored state with remembered text opens (%s)', (_, lexer) => {
  const state = 'code>after?a%62;%37;>raw?a%62;%37;'
  expect(lexer.tokenize('<a>%:').state).toBe(state)
  expect(show(lexer.tokenize('a;a>%;', { state }))).toEqual(['text:a;a>%;', 'leave:'])
})

test('stored tables keep the names of their states', () => {
  const tokens = named.tokenize('a""', { state: 'code>text' })
  expect([show(tokens), tokens.state]).toEqual([['text:a', 'close:"', 'open:"'], 'code>text'])
})
