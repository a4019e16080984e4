import { components, isCycle } from '../../automata/graph.ts'
import { node, redirect, reversePostorder, targetsOf, type Node } from '../lower/graph.ts'
import { set } from '../lower/operations.ts'
import { selectAction } from '../lower/select.ts'
import { local } from '../lower/values.ts'

/** Thrown when the statements would nest deeper than parsers can be trusted to follow. */
export class TooDeep extends Error {}

export const MAX_DEPTH = 160

/** The number of the node that a dispatch is to go on with. */
const JUMP = local('jump')

/**
 * Makes the jumps from `sources` to `entries` go through one node that dispatches on a variable, apart from those that
 * `keep` spares. Returns the nodes that it added.
 */
export function funnel(
  sources: Iterable<Node>,
  entries: readonly Node[],
  keep: (source: Node, entry: Node) => boolean,
): Node[] {
  const { span } = entries[0]!
  const numbers = new Map(entries.map((entry, i) => [entry, i]))
  const choice = selectAction(
    span,
    JUMP,
    entries.map((entry, i) => [i, entry]),
  )
  const added = [node('dispatch', span, [], choice), choice]
  for (let i = 1; i < added.length; i++)
    for (const target of targetsOf(added[i]!)) if (!numbers.has(target)) added.push(target)
  for (const source of sources) {
    redirect(source, (target) => {
      if (!numbers.has(target) || keep(source, target)) return target
      added.push(node('jump', source.span, [set(JUMP, numbers.get(target)!)], added[0]!))
      return added.at(-1)!
    })
  }
  return added
}

export interface Loops {
  /** The header of the innermost loop around each node. A header is in its own loop. */
  readonly innermost: ReadonlyMap<Node, Node>
  /** For each header, the header of the next loop out. */
  readonly outer: ReadonlyMap<Node, Node | undefined>
}

/**
 * Finds the nest of loops: each strongly connected component is one, and what is left of it without the jumps to its
 * header holds the inner ones. A component with several entries cannot be written as a loop, so it gets a dispatching
 * header. Cycles that stay with one entry bypass it and keep their speed.
 */
export function findCodeLoops(root: Node): Loops {
  const innermost = new Map<Node, Node>()
  const outer = new Map<Node, Node | undefined>()
  const regions = [{ nodes: reversePostorder(root), header: undefined as Node | undefined, depth: 0 }]
  for (const { nodes, header, depth } of regions) {
    if (depth > MAX_DEPTH / 4) throw new TooDeep()
    const numbers = new Map(nodes.map((each, i) => [each, i]))
    if (header) numbers.delete(header)
    const graph = nodes.map((each) =>
      targetsOf(each)
        .filter((target) => numbers.has(target))
        .map((target) => numbers.get(target)!),
    )
    const cycles = components(graph).filter((component) => isCycle(graph, component))
    const cycleOf = new Map(cycles.flatMap((cycle) => cycle.map((member) => [member, cycle])))
    const entrances = new Map(cycles.map((cycle) => [cycle, { entries: new Set<Node>(), sources: new Set<Node>() }]))
    graph.forEach((targets, source) => {
      for (const target of targets) {
        const cycle = cycleOf.get(target)
        if (!cycle || cycle === cycleOf.get(source)) continue
        entrances.get(cycle)!.entries.add(nodes[target]!)
        entrances.get(cycle)!.sources.add(nodes[source]!)
      }
    })
    for (const [cycle, { entries, sources }] of entrances) {
      let members = cycle.map((member) => nodes[member]!)
      let [head] = entries
      if (entries.size > 1) {
        const owners = ownersOf(members, entries)
        const added = funnel([...sources, ...members], [...entries], (source, entry) => owners.get(source) === entry)
        const outside = new Set([...sources].flatMap(targetsOf))
        if (header) for (const each of added) innermost.set(each, header)
        members = [...members, ...added.filter((each) => !outside.has(each))]
        head = added[0]
      }
      outer.set(head!, header)
      for (const member of members) innermost.set(member, head!)
      regions.push({ nodes: members, header: head, depth: depth + 1 })
    }
  }
  return { innermost, outer }
}

/** The one entry through which each member is reached, or `null` if there are several. */
function ownersOf(members: readonly Node[], entries: ReadonlySet<Node>): Map<Node, Node | null> {
  const inside = new Set(members)
  const owners = new Map<Node, Node | null>([...entries].map((entry) => [entry, entry]))
  for (const stack = [...entries]; stack.length > 0;) {
    const source = stack.pop()!
    for (const target of targetsOf(source)) {
      if (!inside.has(target) || entries.has(target)) continue
      const owner = owners.has(target) && owners.get(target) !== owners.get(source) ? null : owners.get(source)!
      if (owners.get(target) === owner) continue
      owners.set(target, owner)
      stack.push(target)
    }
  }
  return owners
}
