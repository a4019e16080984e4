import { describe, expect, test } from 'vitest'
import { BACKENDS, diagnose, load } from './support/run.js'

const RULES = '"ab" { return 1 } ("ab")* "c" { return 2 } "x" / "yy" { return 3 } * { return 4 } $ { return 0 }'
const pull = (config) =>
  `function scan(yyrecord) { /*!re2c re2c:api = record; re2c:linear-time = 1; ${config} ${RULES} */ }`

function drain(next, record) {
  const kinds = []
  for (let kind; (kind = next(record)) !== 0;) kinds.push(kind)
  return kinds
}

describe.each(BACKENDS)('%s', (backend) => {
  test('reads each character a bounded number of times, with two inputs in turn', () => {
    const next = load(pull('re2c:YYPEEK = "read";'), { backend })
    let reads = 0
    const record = (text) => ({
      yycursor: 0,
      yyinput: { length: text.length, read: (at) => (reads++, text.charCodeAt(at)) },
    })
    const records = [record('ab'.repeat(2000)), record('ab'.repeat(2000))]
    for (let i = 0; i < 2000; i++) expect(records.map(next)).toEqual([1, 1])
    expect(reads).toBeLessThan(8 * 8000)
  })

  test('forgets when the input changes or the cursor goes back', () => {
    const next = load(pull(''), { backend })
    const record = { yyinput: `${'ab'.repeat(50)}xyy${'ab'.repeat(50)}c`, yycursor: 0 }
    const expected = [...Array(50).fill(1), 3, 4, 4, 2]
    for (let i = 0; i < expected.length; i++) expect(next(record)).toBe(expected[i])
    expect(drain(next, { ...record, yycursor: 0 })).toEqual(expected)
    expect([0, 2, 4].map((yycursor) => next({ ...record, yycursor }))).toEqual([1, 1, 1])
    expect(next({ yyinput: `${'ab'.repeat(50)}c`.padEnd(record.yyinput.length), yycursor: 6 })).toBe(2)
  })

  test('forgets when an array is filled anew', () => {
    const next = load(pull('re2c:encoding:utf8 = 1;'), { backend })
    const record = { yyinput: new TextEncoder().encode(`${'ab'.repeat(50)}!`), yycursor: 0 }
    expect([next(record), next(record), next(record)]).toEqual([1, 1, 1])
    record.yyinput[100] = 'c'.charCodeAt(0)
    expect(drain(next, { ...record, yycursor: 0 })).toEqual([2])
  })
})

test('trailing context of variable length is refused by name', () => {
  expect(diagnose('/*!re2c "a" / "a"* "b" { } * { } $ { } */', { linearTime: true })).toEqual([
    expect.stringMatching(/^1:15 error unsupported: `re2c:linear-time`/),
  ])
})
