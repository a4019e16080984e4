import { tokens } from 're2ts/runtime'
import { expect, test } from 'vitest'
import first from './fixtures/first-tables.js'
import named from './fixtures/named-tables.js'
import second from './fixtures/second-tables.js'
import small from './fixtures/small-tables.js'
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

test('stored tables keep the names of their states', () => {
  const tokens = named.tokenize('a""', { state: 'code>text' })
  expect([show(tokens), tokens.state]).toEqual([['text:a', 'close:"', 'open:"'], 'code>text'])
})
