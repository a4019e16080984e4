import type { Span } from '../../source/file.ts'
import type { Context } from '../context.ts'
import { branch, compare, node, type Node } from '../flow/graph.ts'
import type { Interval } from '../flow/select.ts'
import { CURSOR } from '../input.ts'

/**
 * A loop that only one character leaves, as in a comment, is a search, and the engine's own search looks at many
 * characters at a time. `loop` is the state's plain transition to itself.
 */
export function fastLoop(
  { input, memo, scanner }: Context,
  state: number,
  span: Span,
  intervals: readonly Interval[],
  loop: Node,
  atEnd: () => Node,
): Node | undefined {
  const [exit, ...others] = intervals.filter(({ to }) => to !== loop)
  const { method, debug } = scanner.settings
  if (method !== 'whole' || !input.isString || debug || memo.states.has(state)) return undefined
  if (!exit || others.length > 0 || exit.end - exit.start > 1 || intervals.at(-1) === exit) return undefined
  const character =
    exit.start >= 0x20 && exit.start < 0x7f
      ? JSON.stringify(String.fromCharCode(exit.start))
      : `"\\u${exit.start.toString(16).padStart(4, '0')}"`
  const missing = node('missing', span, [`${CURSOR} = yy_limit;`], atEnd())
  return node(
    'search',
    span,
    [`${CURSOR} = yy_input.indexOf(${character}, ${CURSOR});`],
    branch(span, compare(CURSOR, '<', 0), missing, exit.to),
  )
}
