import type { Node } from '../graph.ts'
import type { Interval } from '../select.ts'
import { allOf, anyOf, binary, not, unitOf, type CodeValue } from '../values.ts'

/** A range of code units, with the bounds that have to be checked. */
interface Run {
  start: number
  end: number
  low: boolean
  high: boolean
  /** Stands for the lower-case letters of the range and their upper case, which differs in one bit. */
  folded: boolean
}

/** The ranges that lead to a target or, if that is shorter, those that do not. */
export interface Comparison {
  readonly runs: readonly Run[]
  readonly negated: boolean
  /** The number of comparisons that it takes. */
  readonly cost: number
}

export function planComparison(intervals: readonly Interval[], target: Node): Comparison {
  const [inside, outside] = [side(intervals, target, false), side(intervals, target, true)]
  return inside.cost <= outside.cost ? inside : outside
}

function side(intervals: readonly Interval[], target: Node, negated: boolean): Comparison {
  const runs: Run[] = []
  for (let i = 0; i < intervals.length; i++) {
    if ((intervals[i]!.to === target) === negated) continue
    const first = i
    while (i + 1 < intervals.length && (intervals[i + 1]!.to === target) !== negated) i++
    const run = {
      start: intervals[first]!.start,
      end: intervals[i]!.end,
      low: first > 0,
      high: i < intervals.length - 1,
      folded: false,
    }
    const upper =
      run.start > 0x60 && run.end <= 0x80
        ? runs.findIndex(({ start, end }) => start === run.start - 32 && end === run.end - 32)
        : -1
    if (upper < 0) runs.push(run)
    else runs[upper] = { start: run.start, end: run.end, low: true, high: true, folded: true }
  }
  return {
    runs,
    negated,
    cost: runs.reduce(
      (sum, { start, end, low, high }) => sum + (end - start === 1 ? 1 : Number(low) + Number(high)),
      0,
    ),
  }
}

export function lowerComparison(subject: CodeValue, { runs, negated }: Comparison): CodeValue {
  const test = anyOf(
    runs.map(({ start, end, low, high, folded }) => {
      const value = folded ? binary(subject, '|', 32) : subject
      if (end - start === 1) return binary(value, '===', unitOf(start))
      return allOf([
        ...(low ? [binary(value, '>=', unitOf(start))] : []),
        ...(high ? [binary(value, '<=', unitOf(end - 1))] : []),
      ])
    }),
  )
  return negated ? not(test) : test
}
