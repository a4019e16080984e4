import { tokens } from 're2ts/runtime'
import { expect, test } from 'vitest'
import first from './fixtures/first-tables.js'
import { difference, show, utf8 } from './support.js'

test.each([1, 5000])('the tables of the first release give the same tokens (%i times)', (count) => {
  const text = 'ключ: 1..2 3. "a(b)c" (* (\n *) 😀)'.repeat(count)
  const once =
    'key:ключ|error::|range:1..2|number:3|error:.|quote:"|text:a|open:(|word:b|close:)|text:c|quote:"|note:(* (\n *)|error:😀|close:)'
  const wanted = Array(count).fill(once.split('|')).flat()
  for (const found of [first.tokenize(text), first.tokenize(utf8(text)), tokens(first, text)]) {
    expect(difference(show(found), wanted)).toBeUndefined()
  }
})
