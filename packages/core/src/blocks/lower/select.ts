import type { Span } from '../../base/source/file.ts'
import { ensure } from '../../base/support/maps.ts'
import { branch, jumpsOf, node, type Node } from './graph.ts'
import { binary, type CodeValue } from './values.ts'

/** The values `start` ≤ v < `end` lead to `to`. Values between the intervals of a list cannot occur. */
export interface Interval {
  readonly start: number
  readonly end: number
  readonly to: Node
}

/** Joins neighbours that have the same target, across values that cannot occur too. */
export function joinIntervals(intervals: readonly Interval[]): Interval[] {
  const joined: Interval[] = []
  for (const interval of intervals) {
    const last = joined.at(-1)
    if (last?.to === interval.to) joined[joined.length - 1] = { start: last.start, end: interval.end, to: last.to }
    else joined.push(interval)
  }
  return joined
}

export function binarySearch(
  span: Span,
  subject: CodeValue,
  intervals: readonly Interval[],
  show: (value: number) => CodeValue = Number,
): Node {
  if (intervals.length === 1) return intervals[0]!.to
  const middle = intervals.length >> 1
  const [low, high] = [intervals.slice(0, middle), intervals.slice(middle)].map((half) =>
    binarySearch(span, subject, half, show),
  )
  return branch(span, binary(subject, '<', show(intervals[middle]!.start)), low!, high!)
}

/** A `switch` that lists every value that does not lead to `otherwise`. */
export function switchOn(
  span: Span,
  subject: CodeValue,
  intervals: readonly Interval[],
  otherwise: Node,
  show: (value: number) => CodeValue = Number,
): Node {
  const labels = new Map<Node, CodeValue[]>()
  for (const { start, end, to } of intervals) {
    if (to === otherwise) continue
    const list = ensure(labels, to, () => [])
    for (let value = start; value < end; value++) list.push(show(value))
  }
  return node('select', span, [], {
    kind: 'switch',
    subject,
    cases: [...labels].map(([to, list]) => ({ labels: list, to })),
    otherwise,
  })
}

/** Jumps by the value of a variable. A `switch` would capture an action's `break`, so it can be ruled out. */
export function select(
  span: Span,
  subject: CodeValue,
  targets: Iterable<readonly [number, Node]>,
  maySwitch = true,
): Node {
  const singles = [...targets]
    .map(([value, to]) => ({ start: value, end: value + 1, to }))
    .sort((a, b) => a.start - b.start)
  const joined = joinIntervals(singles)
  if (!maySwitch || joined.length <= 4 || singles.length > 8 * joined.length) return binarySearch(span, subject, joined)
  return switchOn(span, subject, singles, singles.at(-1)!.to)
}

/** An action with a `break` follows a `switch` behind a label of its own, so there can be only so many of them. */
const BREAKS_IN_SWITCH = 16

/** The same for targets that may be the user's code. */
export function selectAction(span: Span, subject: CodeValue, targets: readonly (readonly [number, Node])[]): Node {
  const breaking = new Set(targets.map(([, to]) => to).filter((to) => jumpsOf(to).includes('break')))
  return select(span, subject, targets, breaking.size <= BREAKS_IN_SWITCH)
}
