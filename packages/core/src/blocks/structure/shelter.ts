import { onCycles } from '../../automata/graph.ts'
import { findUnboundJumps } from '../host-code/actions.ts'
import { actionsOf, branch, graphOf, jumpsOf, node, reversePostorder, type Node } from '../lower/graph.ts'
import { JUMPED } from '../lower/operations.ts'
import { binary, local } from '../lower/values.ts'

const HOW = local('jumped')

/**
 * An action that scanning goes on after, such as `!entry`, can be on a cycle and so in a generated loop. Its unlabelled
 * `break` and `continue` are caught there, and made again from outside all loops.
 */
export function shelterJumps(root: Node): void {
  const nodes = reversePostorder(root)
  const mayBeCaught = (each: Node): boolean => each.ending.kind === 'goto' && jumpsOf(each).length > 0
  if (!nodes.some(mayBeCaught)) return
  const cyclic = onCycles(graphOf(nodes))
  const outside = (['break', 'continue'] as const).map((jump) => ({
    jump,
    again: node(jump, root.span, [{ kind: 'jump', jump }], { kind: 'gone' }),
  }))
  for (const caught of nodes.filter((each, i) => cyclic[i] && mayBeCaught(each))) {
    const { span, operations, ending } = caught
    const jumps = actionsOf(caught).flatMap(findUnboundJumps)
    const to = outside
      .filter(({ jump }) => jumps.includes(jump))
      .reduce(
        (rest, { jump, again }) => branch(span, binary(HOW, '===', JUMPED[jump]), again, rest),
        node('go_on', span, [], ending),
      )
    caught.operations = [{ kind: 'shelter', value: HOW, body: operations }]
    caught.ending = { kind: 'goto', to }
  }
}
