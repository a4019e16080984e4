import type { Alphabet } from '../../../automata/alphabet.ts'
import type { Span } from '../../../base/source/file.ts'
import { union } from '../../../base/unicode/ranges.ts'
import type { Context } from '../context.ts'
import { branch, node, type Node } from '../graph.ts'
import { tableOfRuns, type Runs } from '../number-table.ts'
import { set } from '../operations.ts'
import { binarySearch, joinIntervals, select, switchOn, type Interval } from '../select.ts'
import { allOf, anyOf, binary, element, local, not, unitOf } from '../values.ts'
import { lowerComparison, planComparison } from './tests.ts'

const RANGE = local('range')

const ASCII = 0x80
/** A table this long covers whatever `charCodeAt` returns, and needs no test before it. Its unused pages are never touched. */
const STRING_UNITS = 0x10000
/** From this many targets on, a jump table beats a row of tests. */
const SWITCH_TARGETS = 6
/** From this many comparisons on, a bit vector beats them. */
const BIT_VECTOR_COST = 3
/** Beyond ASCII, this many intervals are searched; more are looked up in a table. */
const SEARCHED_INTERVALS = 16

/** The code units that lead to each target, given the target of each class. */
export function intervalsOf({ starts, classOf }: Alphabet, targets: readonly Node[]): Interval[] {
  const intervals: Interval[] = []
  for (let first = 0, i = 1; i <= classOf.length; i++) {
    const to = targets[classOf[first]!]!
    if (i < classOf.length && targets[classOf[i]!] === to) continue
    intervals.push({ start: starts[first]!, end: starts[i]!, to })
    first = i
  }
  return intervals
}

function clip(intervals: readonly Interval[], from: number, to: number): Interval[] {
  return intervals
    .filter(({ start, end }) => end > from && start < to)
    .map((each) => ({ start: Math.max(each.start, from), end: Math.min(each.end, to), to: each.to }))
}

/** A guess at how often a code unit occurs in text, which only decides the order of tests. */
function frequency(unit: number): number {
  if (unit === 0x20) return 40
  if (unit >= 0x61 && unit <= 0x7a) return 4
  return unit === 0x0a ? 6 : unit > 0x20 && unit < 0x7f ? 2 : 0.05
}

/** The summed frequency of the ASCII code units below each. */
const BELOW = [0]
for (let unit = 0; unit < ASCII; unit++) BELOW.push(BELOW[unit]! + frequency(unit))

/** Builds the jump on the current code unit: a switch, a linear or binary search or a bit vector, by the state's shape. */
export function fork(
  { input }: Context,
  span: Span,
  all: readonly Interval[],
  loop: Node | undefined,
  isStart: boolean,
): Node {
  const { unit } = input

  /** Tests for one target, and goes on with what is left. A bit vector may cover only the target's lower part. */
  function peel(intervals: readonly Interval[], target: Node): Node {
    const comparison = planComparison(intervals, target)
    const rest = intervals.filter(({ to }) => to !== target)
    if (comparison.cost < BIT_VECTOR_COST) return branch(span, lowerComparison(unit, comparison), target, choose(rest))

    const size = input.isBytes ? 0x100 : input.isString ? STRING_UNITS : ASCII
    const covered = clip(intervals, 0, size)
    // The bit stands for whichever side leaves the long end of the table zero.
    const inverted = size === STRING_UNITS && covered.at(-1)?.to === target
    const units = union(covered.filter(({ to }) => (to === target) !== inverted).map(({ start, end }) => [start, end]))
    const isZero = binary({ kind: 'bit', set: units, size, operands: [unit] }, '===', 0)
    const inSet = inverted ? isZero : not(isZero)
    const high = clip(intervals, size, Infinity)
    const isLow = binary(unit, '<', size)
    if (high.length === 0 || size === STRING_UNITS) return branch(span, inSet, target, choose(rest))
    if (high.every(({ to }) => to === target)) return branch(span, anyOf([not(isLow), inSet]), target, choose(rest))
    return branch(span, allOf([isLow, inSet]), target, choose([...clip(rest, 0, size), ...high]))
  }

  function choose(intervals: readonly Interval[]): Node {
    if (intervals.every(({ to }) => to === intervals[0]!.to)) return intervals[0]!.to
    const low = clip(intervals, 0, ASCII)
    const high = joinIntervals(clip(intervals, ASCII, Infinity))
    if (low.length === 0) return searchHigh(intervals)
    if (input.isString && high.length > SEARCHED_INTERVALS)
      return lookUp(clip(intervals, 0, STRING_UNITS), 0, STRING_UNITS)

    const weights = new Map<Node, number>()
    for (const { start, end, to } of low) weights.set(to, (weights.get(to) ?? 0) + BELOW[end]! - BELOW[start]!)
    if (weights.size >= SWITCH_TARGETS) return jumpTable(intervals)
    if (high.length > 1)
      return branch(span, binary(unit, '<', ASCII), choose(low), searchHigh(clip(intervals, ASCII, Infinity)))

    // The target that is hardest to describe needs no test at all if it comes last.
    const cost = (target: Node): number => planComparison(intervals, target).cost
    const last = high[0]?.to ?? [...weights.keys()].reduce((a, b) => (cost(b) > cost(a) ? b : a))
    const [first] = [...weights].filter(([to]) => to !== last).sort((a, b) => b[1] - a[1])
    return peel(intervals, first?.[0] ?? last)
  }

  function jumpTable(intervals: readonly Interval[]): Node {
    const low = clip(intervals, 0, ASCII)
    const high = clip(intervals, ASCII, Infinity)
    const sizes = new Map<Node, number>()
    for (const { start, end, to } of low) sizes.set(to, (sizes.get(to) ?? 0) + end - start)
    const largest = [...sizes].reduce((a, b) => (b[1] > a[1] ? b : a))[0]
    const listed = low.filter(({ to }) => to !== largest)
    // V8 turns a sparse `switch` into a binary search over single values, so that of a start state lists every value.
    // A class table, or a test before the `switch`, gains nothing.
    const isSparse = 3 * (ASCII - sizes.get(largest)!) < listed.at(-1)!.end - listed[0]!.start
    if (isSparse && intervals === all && isStart && high.length > 0)
      return switchOn(span, unit, low, node('high', span, [], searchHigh(high)), unitOf)
    const isUniform = high.every(({ to }) => to === largest)
    const otherwise = isUniform ? largest : branch(span, binary(unit, '<', ASCII), largest, searchHigh(high))
    return switchOn(span, unit, listed, otherwise, unitOf)
  }

  function searchHigh(intervals: readonly Interval[]): Node {
    const joined = joinIntervals(intervals)
    if (joined.length <= SEARCHED_INTERVALS) return binarySearch(span, unit, joined, unitOf)
    const middle = { start: joined[1]!.start, end: joined.at(-1)!.start }
    const to = lookUp(joined.slice(1, -1), middle.start, middle.end)
    return binarySearch(span, unit, [joined[0]!, { ...middle, to }, joined.at(-1)!], unitOf)
  }

  /** Reads the number of the target from a table of the code units `from` ≤ u < `to`. */
  function lookUp(intervals: readonly Interval[], from: number, to: number): Node {
    const targets = [...new Set(intervals.map((interval) => interval.to))]
    const runs: Runs = intervals.map((each, i) => [
      targets.indexOf(each.to),
      (intervals[i + 1]?.start ?? to) - (i === 0 ? from : each.start),
    ])
    const found = element(tableOfRuns('ranges', runs), from === 0 ? unit : binary(unit, '-', from))
    return node('range', span, [set(RANGE, found)], select(span, RANGE, targets.entries()))
  }

  // A loop's own test comes first, if a bit vector can cover some of its characters.
  const coversAll = input.isString || input.isBytes
  const loopsFirst = all.some(({ to, start }) => to === loop && (coversAll || start < ASCII))
  return loop && loopsFirst && all.some(({ to }) => to !== loop) ? peel(all, loop) : choose(all)
}
