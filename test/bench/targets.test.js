import { expect, test } from 'vitest'
import { printTargets } from '../../bench/report/targets.js'

const verdicts = (engines, sections) =>
  printTargets({ engines, sections })
    .split('\n')
    .slice(2)
    .map((row) => row.split(/\s*\|\s*/).slice(3, -1))

test('the worst workload decides a least ratio', () => {
  const moo = {
    A: { JSON: { re2ts: 500, moo: 100 }, C: { re2ts: 400, moo: 100 } },
    B: { JSON: { re2ts: 300, moo: 100 }, C: { re2ts: 900, moo: 100 } },
  }
  expect(verdicts(['A', 'B'], { moo })).toEqual([['met: 4.00x (C)', '**missed** on 1 of 2: 3.00x (JSON)']])
})

test('an upper bound is missed from above', () => {
  expect(verdicts(['A'], { size: { C: { re2ts: 2.01 } } })).toEqual([['**missed**: 2.01 kB']])
  expect(verdicts(['A'], { size: { C: { re2ts: 1.99 } } })).toEqual([['met: 1.99 kB']])
})

test('a target is not met by a peer or a section that did not run', () => {
  expect(verdicts(['A'], { bytes: { A: { JSON: { re2ts: 500 } } }, reload: null })).toEqual([['skipped'], ['skipped']])
})
