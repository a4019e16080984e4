import type { Context } from '../context.ts'
import { branch, node, step, type Node } from '../graph.ts'
import type { DirectRead } from '../methods/method.ts'
import { set } from '../operations.ts'
import type { Interval } from '../select.ts'
import { binary } from '../values.ts'
import { CURSOR, INPUT, LIMIT } from '../variables.ts'

/** A state that does nothing but skip while it stays where it is. */
export interface PlainLoop {
  readonly read: DirectRead
  readonly intervals: readonly Interval[]
  /** Its transition to itself. */
  readonly again: Node
}

/** A loop over this many ASCII characters is the body of a string or comment; one over fewer, but many, is a name. */
const BODY = 80
const NAME = 26

/**
 * A loop that only one character leaves, as in a comment, is a search, and the engine's own search looks at many
 * characters at a time. Searching for both characters of a comment's end is slower.
 */
export function searchLoop({ method }: Context, { read, intervals, again }: PlainLoop): Node | undefined {
  const [exit, ...others] = intervals.filter(({ to }) => to !== again)
  if (!method.searches) return undefined
  if (!exit || others.length > 0 || exit.end - exit.start > 1 || intervals.at(-1) === exit) return undefined
  const { span } = read
  const missing = node('missing', span, [set(CURSOR, LIMIT)], read.atEnd())
  const search = set(CURSOR, { kind: 'search', unit: exit.start, operands: [INPUT, CURSOR] })
  return node('search', span, [search], branch(span, binary(CURSOR, '<', 0), missing, exit.to))
}

/**
 * Repeats the test that `fork` starts with, for loops that tend to run long. In each round of a loop, V8 checks for
 * interrupts and then checks and loads the input and the bit vector anew. That is most of the work for an array, and
 * little beside the cost of reading from a string. Reading four bytes through a `DataView` is no faster.
 */
export function unrollLoop(
  { input, method, isLean }: Context,
  { read, intervals, again }: PlainLoop,
  fork: Node,
): Node {
  const { ending } = fork
  if (ending.kind !== 'if' || ending.yes !== again || input.generic || isLean) return fork
  const width = intervals.reduce(
    (sum, { start, end, to }) => sum + (to === again ? Math.max(0, Math.min(end, 0x80) - start) : 0),
    0,
  )
  const rounds = width >= BODY ? 8 : width >= NAME && !input.isString ? 4 : 1
  const { span } = read
  let next = again
  for (let round = 1; round < rounds; round++) {
    const peek = node('read', span, [method.peek()], branch(span, ending.test, next, ending.no))
    next = step(span, again.operations, method.nextRound?.(read, peek) ?? peek)
  }
  return branch(span, ending.test, next, ending.no)
}
