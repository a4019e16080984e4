import { expect, test } from 'vitest'
import { printCosts, printSummary } from '../../bench/report/summary.js'

const cellsOf = (text) =>
  text
    .split('\n')
    .slice(2)
    .map((row) => row.split(/\s*\|\s*/).slice(1, -1))

const against = (peer, ...speeds) => ({
  A: Object.fromEntries(
    ['JSON', 'C', 'Short inputs'].map((workload, i) => [workload, { re2ts: speeds[i], [peer]: 100 }]),
  ),
})

test('the summary gives ranges for files, lines apart, and nothing for a peer that did not run', () => {
  const sections = {
    lexer: against('moo', 900, 600, 150),
    kinds: against('hand-written', 200, 200, 50),
    ...Object.fromEntries(['bytes', 'moo', 'chevrotain', 'chevrotain-offsets'].map((name) => [name, against('other')])),
  }
  expect(cellsOf(printSummary({ engines: ['A'], sections })).map((cells) => cells.slice(2))).toEqual([
    ["moo's objects", '6.00x to 9.00x', '1.50x'],
    ['hand-written code', '2.00x', '0.50x'],
  ])
})

test('the costs are ranges over the token sets', () => {
  const costs = (lexer) => ({ lexer, re2ts: 2, moo: 3, Chevrotain: 4 })
  const sections = { size: { JSON: costs(14), C: costs(11) }, startup: { A: { JSON: costs(5) } } }
  expect(cellsOf(printCosts({ engines: ['A'], sections }))).toEqual([
    ['kB', '11.0 to 14.0', '2.00', '3.00', '4.00'],
    ['ms to the first token', '5.00', '2.00', '3.00', '4.00'],
  ])
})
