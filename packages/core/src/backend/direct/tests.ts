import { describeUnit } from '../../unicode/describe.ts'
import { allOf, anyOf, compare, not, type Node, type Test } from '../flow/graph.ts'
import type { Interval } from '../flow/select.ts'

/** A code unit as a number, with the character in a comment. */
export function showUnit(unit: number): string {
  if (unit > 0x7e) return `0x${unit.toString(16).toUpperCase()}`
  return unit < 0x20 && !'\t\n\r'.includes(String.fromCharCode(unit))
    ? String(unit)
    : `${unit} /* ${describeUnit(unit)} */`
}

export interface Comparison {
  readonly test: Test
  /** The number of comparisons in it. */
  readonly cost: number
}

/** Comparisons that tell the intervals that lead to `target` from the others, by naming whichever side is shorter. */
export function compareWith(subject: string, intervals: readonly Interval[], target: Node): Comparison {
  const inside = comparisons(subject, intervals, (to) => to === target)
  const outside = comparisons(subject, intervals, (to) => to !== target)
  return inside.cost <= outside.cost ? inside : { test: not(outside.test), cost: outside.cost }
}

function comparisons(subject: string, intervals: readonly Interval[], isWanted: (to: Node) => boolean): Comparison {
  const runs: { start: number; end: number; first: boolean; last: boolean }[] = []
  intervals.forEach(({ start, end, to }, i) => {
    if (!isWanted(to)) return
    const last = i === intervals.length - 1
    if (i > 0 && isWanted(intervals[i - 1]!.to)) Object.assign(runs.at(-1)!, { end, last })
    else runs.push({ start, end, first: i === 0, last })
  })

  const tests: Test[] = []
  let cost = 0
  const paired = new Set<unknown>()
  for (const run of runs) {
    if (paired.has(run)) continue
    // The two cases of an ASCII letter differ in one bit, so one comparison serves both.
    const twin =
      run.start > 0x40 && run.end <= 0x60
        ? runs.find(({ start, end }) => start === run.start + 32 && end === run.end + 32)
        : undefined
    paired.add(twin)
    const [value, { start, end }] = twin ? [`(${subject} | 32)`, twin] : [subject, run]
    const bounds = []
    if (end - start === 1) bounds.push(compare(value, '===', showUnit(start)))
    else {
      if (twin || !run.first) bounds.push(compare(value, '>=', showUnit(start)))
      if (twin || !run.last) bounds.push(compare(value, '<=', showUnit(end - 1)))
    }
    cost += bounds.length
    tests.push(allOf(bounds))
  }
  return { test: anyOf(tests), cost }
}
