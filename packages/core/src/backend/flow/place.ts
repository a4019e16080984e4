import { actionsOf, reversePostorder, targetsOf, type Node } from './graph.ts'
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
 * bound to the user's statements.
 */
export function placeNodes(root: Node, loops: Loops): Map<Node, Place> {
  const { outer } = loops
  const innermost = new Map(loops.innermost)
  const order = reversePostorder(root)
  const places = new Map(
    order.map((node, index): [Node, Place] => [
      node,
      { node, index, isLoop: outer.has(node), inline: false, inside: [], after: [], weight: 1 },
    ]),
  )
  const forward = order.map((): number[] => [])
  order.forEach((node, index) => {
    for (const target of targetsOf(node))
      if (places.get(target)!.index > index) forward[places.get(target)!.index]!.push(index)
  })

  const dominator = [0]
  const hosts: Place[] = []
  const outermostSwitch: (Place | undefined)[] = []
  for (const place of [...places.values()].slice(1)) {
    const { node, index } = place
    // The graph is reducible, so the forward jumps alone settle the dominators, in one pass.
    dominator[index] = forward[index]!.reduceRight((a, b) => {
      while (a !== b) {
        if (a > b) a = dominator[a]!
        else b = dominator[b]!
      }
      return a
    })
    let host = places.get(order[dominator[index]!]!)!
    // The step on the way out of a loop may as well stand in it, which saves a label.
    const hostLoop = innermost.get(host.node)
    if (hostLoop && node.name === 'step' && forward[index]!.length === 1 && !place.isLoop) innermost.set(node, hostLoop)
    const around: Node[] = []
    for (let loop = innermost.get(node); loop; loop = outer.get(loop)) around.push(loop)
    let leaves = false
    for (let loop = innermost.get(host.node); loop && !around.includes(loop); loop = outer.get(loop))
      [host, leaves] = [places.get(loop)!, true]

    place.inline = !leaves && forward[index]!.length === 1
    outermostSwitch[index] =
      outermostSwitch[host.index] ?? (place.inline && host.node.ending.kind === 'switch' ? host : undefined)
    if (outermostSwitch[index] && actionsOf(node).some((action) => action.breaks)) {
      host = outermostSwitch[index]
      ;[place.inline, leaves, outermostSwitch[index]] = [false, true, undefined]
    }
    if (!place.inline) (leaves && host.isLoop ? host.after : host.inside).push(place)
    hosts[index] = host
  }
  for (const place of [...places.values()].slice(1).reverse()) hosts[place.index]!.weight += place.weight
  return places
}
