import { expect, test } from 'vitest'
import { printSummary } from '../../bench/report/summary.js'

const lexer = (re2ts) => ({ re2ts, moo: 100 })
const sections = {
  lexer: { A: { JSON: lexer(900), C: lexer(600), 'Short inputs': lexer(150) } },
  kinds: { A: { JSON: { re2ts: 400, 'hand-written': 200 } } },
  moo: { A: { JSON: { re2ts: 60, moo: 30 } } },
  chevrotain: { A: { JSON: { re2ts: 10, Chevrotain: 20 } } },
}

test('the summary gives ranges, and leaves out short inputs for lexers and a peer that did not run', () => {
  const rows = printSummary({ engines: ['A'], sections })
    .split('\n')
    .slice(2)
  expect(rows.map((row) => row.split(/\s*\|\s*/).slice(3, -1))).toEqual([
    ['600 to 900', "6.00x to 9.00x moo's objects"],
    ['400', '2.00x hand-written code'],
    ['60.0', '2.00x moo'],
    ['10.0', "0.50x Chevrotain's lexer"],
  ])
})
