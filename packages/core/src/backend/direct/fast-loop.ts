import type { Span } from '../../source/file.ts'
import type { Context } from '../context.ts'
import { branch, compare, node, type Node } from '../flow/graph.ts'
import type { Interval } from '../flow/select.ts'
import { CURSOR } from '../input.ts'

/** A state that does nothing but skip while it stays where it is. */
export interface PlainLoop {
  readonly span: Span
  readonly intervals: readonly Interval[]
  /** Its transition to itself. */
  readonly again: Node
  readonly atEnd: Node
}

/** A loop over this many ASCII characters is the body of a string or comment; one over fewer, but many, is a name. */
const BODY = 80
const NAME = 26

/**
 * A loop that only one character leaves, as in a comment, is a search, and the engine's own search looks at many
 * characters at a time.
 */
export function searchLoop(
  { input, scanner }: Context,
  { span, intervals, again, atEnd }: PlainLoop,
): Node | undefined {
  const [exit, ...others] = intervals.filter(({ to }) => to !== again)
  if (scanner.settings.method !== 'whole' || !input.isString) return undefined
  if (!exit || others.length > 0 || exit.end - exit.start > 1 || intervals.at(-1) === exit) return undefined
  const isPrintable = exit.start >= 0x20 && exit.start < 0x7f
  const text = isPrintable
    ? JSON.stringify(String.fromCharCode(exit.start))
    : `"\\u${exit.start.toString(16).padStart(4, '0')}"`
  const missing = node('missing', span, [`${CURSOR} = yy_limit;`], atEnd)
  return node(
    'search',
    span,
    [`${CURSOR} = yy_input.indexOf(${text}, ${CURSOR});`],
    branch(span, compare(CURSOR, '<', 0), missing, exit.to),
  )
}

/**
 * Repeats the test that `fork` starts with, for loops that tend to run long. In each round of a loop, V8 checks for
 * interrupts and then checks and loads the input and the bit vector anew. That is most of the work for an array, and
 * little beside the cost of reading from a string.
 */
export function unrollLoop(
  { input, scanner }: Context,
  { span, intervals, again, atEnd }: PlainLoop,
  fork: Node,
): Node {
  const { ending } = fork
  if (ending.kind !== 'if' || ending.yes !== again || input.generic) return fork
  const width = intervals.reduce(
    (sum, { start, end, to }) => sum + (to === again ? Math.max(0, Math.min(end, 0x80) - start) : 0),
    0,
  )
  const rounds = width >= BODY ? 8 : width >= NAME && !input.isString ? 4 : 1
  let next = again
  for (let round = 1; round < rounds; round++) {
    const read = node('read', span, [input.peek()], branch(span, ending.test, next, ending.no))
    next = node(
      'step',
      span,
      again.code,
      scanner.settings.method === 'whole' ? branch(span, input.lessThan(1), atEnd, read) : read,
    )
  }
  return branch(span, ending.test, next, ending.no)
}
