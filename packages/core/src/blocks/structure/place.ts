import { jumpsOf, reversePostorder, targetsOf, type Node } from '../lower/graph.ts'
import type { Loops } from './loops.ts'

/** Where the code of a node goes. */
export interface Place {
  readonly node: Node
  /** Its position in reverse postorder. */
  readonly index: number
  readonly isLoop: boolean
  /** Stands in place of the only jump to it. Any other node follows a labelled block of its host. */
  inline: boolean
  /** The nodes that follow its code within its loop, and those that follow its loop. */
  readonly inside: Place[]
  readonly after: Place[]
  /** The number of nodes that stand within it. */
  weight: number
}

/**
 * Places each node with its immediate dominator (Ramsey, "Beyond Relooper"), except that a node never stands in a loop
 * that it is no part of, nor an action with a `break` in a `switch`. That is what keeps the user's unlabelled jumps
 * bound to the user's statements. Each way out of a loop costs a label, so a node that `mayStay` is left inside.
 */
export function placeNodes(root: Node, loops: Loops, mayStay: (node: Node) => boolean): Map<Node, Place> {
  const outer = new Map(loops.outer)
  const innermost = new Map(loops.innermost)
  const order = reversePostorder(root).map((node, index): Place => ({
    node,
    index,
    isLoop: outer.has(node),
    inline: false,
    inside: [],
    after: [],
    weight: 1,
  }))
  const places = new Map<Node, Place>()
  order.forEach((place) => places.set(place.node, place))
  const { dominators, jumps } = findDominators(order, places)

  const hosts: Place[] = []
  const outermostSwitch: (Place | undefined)[] = []
  for (let index = 1; index < order.length; index++) {
    const place = order[index]!
    const { node } = place
    let host = order[dominators[index]!]!
    const hostLoop = innermost.get(host.node)
    if (hostLoop && jumps[index] === 1 && mayStay(node)) (place.isLoop ? outer : innermost).set(node, hostLoop)
    let leaves = false
    for (let loop = hostLoop; loop && !isWithin(innermost.get(node), loop, outer); loop = outer.get(loop)) {
      host = places.get(loop)!
      leaves = true
    }

    place.inline = !leaves && jumps[index] === 1
    const enclosing =
      outermostSwitch[host.index] ?? (place.inline && host.node.ending.kind === 'switch' ? host : undefined)
    if (enclosing && jumpsOf(node).includes('break')) {
      host = enclosing
      place.inline = false
      leaves = true
    } else outermostSwitch[index] = enclosing
    if (!place.inline) (leaves && host.isLoop ? host.after : host.inside).push(place)
    hosts[index] = host
  }
  for (let index = order.length - 1; index > 0; index--) hosts[index]!.weight += order[index]!.weight
  return places
}

function isWithin(inner: Node | undefined, loop: Node, outer: Loops['outer']): boolean {
  while (inner && inner !== loop) inner = outer.get(inner)
  return inner === loop
}

/** Also counts the forward jumps to each node. The graph is reducible, so those settle the dominators in one pass. */
function findDominators(
  order: readonly Place[],
  places: ReadonlyMap<Node, Place>,
): { dominators: Int32Array; jumps: Int32Array } {
  const dominators = new Int32Array(order.length)
  const jumps = new Int32Array(order.length)
  // The source of the latest jump to each node. A walk that meets it can stop, which keeps long chains linear.
  const latest = new Int32Array(order.length)
  order.forEach(({ node, index }) => {
    targetsOf(node).forEach((each) => {
      const target = places.get(each)!.index
      if (target <= index) return
      let a = jumps[target]!++ === 0 ? index : dominators[target]!
      for (let b = index; a !== b;) {
        if (a > b) a = dominators[a]!
        else b = b === latest[target] ? a : dominators[b]!
      }
      dominators[target] = a
      latest[target] = index
    })
  })
  return { dominators, jumps }
}
