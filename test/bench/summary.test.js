import { expect, test } from 'vitest'
import { printCosts, printSummary } from '../../bench/report/summary.js'

const cellsOf = (text) =>
  text
    .split('\n')
    .slice(2)
    .map((row) => row.split(/\s*\|\s*/).slice(1, -1))

const against = (peer, ...speeds) => ({
  A: Object.fromEntries(
    ['JSON', 'C', 'Short inputs'].map((workload, i) => [
      workload,
      { re2ts: speeds[i], small: speeds[i] / 3, [peer]: 100 },
    ]),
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
    ["moo's objects", '2.00x to 3.00x', '0.50x'],
    ['hand-written code', '2.00x', '0.50x'],
  ])
})

test('the costs are ranges over the token sets, and a figure for each job', () => {
  const costs = (lexer) => ({ lexer, small: 1, re2ts: 2, moo: 3, Chevrotain: 4 })
  const sections = {
    size: { JSON: costs(14), C: costs(11) },
    startup: { A: { JSON: costs(5) } },
    cold: { B: { 'a file': costs(9) }, A: { 'a file': costs(6), snippets: costs(7) } },
  }
  expect(cellsOf(printCosts({ engines: ['A'], sections }))).toEqual([
    ['kB', '11.0 to 14.0', '1.00', '2.00', '3.00', '4.00'],
    ['ms to the first token', '5.00', '1.00', '2.00', '3.00', '4.00'],
    ['ms for a file', '6.00', '1.00', '2.00', '3.00', '4.00'],
    ['ms for snippets', '7.00', '1.00', '2.00', '3.00', '4.00'],
  ])
})
