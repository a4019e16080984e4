import { components } from '../../automata/graph.ts'
import { graphOf, jumpsOf, branch, node, redirect, reversePostorder, targetsOf, type Node } from '../lower/graph.ts'
import { set } from '../lower/operations.ts'
import { selectAction } from '../lower/select.ts'
import { binary, local } from '../lower/values.ts'
import { funnel } from './loops.ts'

/** The number of the tree that a dispatch is to go on with. */
const TREE = local('tree')

/** How many `switch` statements may stand in one another. */
const NESTED_SWITCHES = 8

const isBound = (each: Node): boolean => jumpsOf(each).length > 0

function joinsOf(nodes: readonly Node[]): Set<Node> {
  const seen = new Set<Node>()
  const joins = new Set<Node>()
  for (const source of nodes) for (const target of targetsOf(source)) (seen.has(target) ? joins : seen).add(target)
  return joins
}

/** Puts the actions that end the block and need a label behind one dispatch. The automaton keeps its shape and speed. */
export function gatherActions(root: Node): void {
  const nodes = reversePostorder(root)
  const joins = joinsOf(nodes)
  const labelled = nodes.filter(
    (each) => targetsOf(each).length === 0 && (joins.has(each) || jumpsOf(each).includes('break')),
  )
  if (labelled.length > 1) funnel(nodes, labelled, () => false)
}

/**
 * Cuts the graph into trees, and has each jump between them go through a dispatch in a loop. An action with an
 * unlabelled jump must not stand in that loop, so the trees are sorted into stages, each with a dispatch of its own:
 * such actions in odd stages, which never jump back to themselves, and all else in even ones. Returns the first node
 * of each stage, which has to stand after the loop of the one before.
 */
export function flatten(root: Node): ReadonlySet<Node> {
  const nodes = reversePostorder(root)
  const stageOf = findStages(nodes)
  const headOf = findHeads(nodes)
  const heads = nodes.filter((each) => headOf.get(each) === each && each !== root)
  heads.sort((a, b) => stageOf.get(a)! - stageOf.get(b)!)
  const numbers = new Map(heads.map((head, number) => [head, number]))

  const dispatches: Node[] = []
  for (let stage = stageOf.get(heads.at(-1)!)!; stage >= 0; stage--) {
    const own = heads.filter((head) => stageOf.get(head) === stage).map((head) => [numbers.get(head)!, head] as const)
    const later = dispatches[stage + 1]
    if (own.length === 0) dispatches[stage] = later!
    else {
      const choice = selectAction(root.span, TREE, own)
      dispatches[stage] = later ? branch(root.span, binary(TREE, '<=', own.at(-1)![0]), choice, later) : choice
    }
  }
  for (const source of nodes) {
    redirect(source, (target) => {
      // A loop within one tree keeps its speed.
      if (!numbers.has(target) || target === headOf.get(source)) return target
      const [from, to] = [stageOf.get(source)!, stageOf.get(target)!]
      // Stages are entered in their order, or each would be a join.
      const stage = source === root ? 0 : Math.min(to, from + 1)
      return node('jump', source.span, [set(TREE, numbers.get(target)!)], dispatches[stage]!)
    })
  }
  return new Set(dispatches)
}

/** The root of the tree that each node belongs to. `nodes` are in reverse postorder. */
function findHeads(nodes: readonly Node[]): Map<Node, Node> {
  const joins = joinsOf(nodes)
  const headOf = new Map<Node, Node>([[nodes[0]!, nodes[0]!]])
  const depths = new Map<Node, number>()
  for (const source of nodes) {
    const depth = (depths.get(source) ?? 0) + Number(source.ending.kind === 'switch')
    for (const target of targetsOf(source)) {
      const isHead =
        source === nodes[0] || joins.has(target) || depth > NESTED_SWITCHES || isBound(source) || isBound(target)
      headOf.set(target, isHead ? target : headOf.get(source)!)
      if (!isHead) depths.set(target, depth)
    }
  }
  return headOf
}

function findStages(nodes: readonly Node[]): Map<Node, number> {
  const graph = graphOf(nodes)
  const stages = new Int32Array(nodes.length)
  for (const component of components(graph).reverse()) {
    const bound = isBound(nodes[component[0]!]!)
    const earliest = component.reduce((most, member) => Math.max(most, stages[member]!), 0)
    const stage = bound ? earliest + 1 : earliest
    for (const member of component) {
      for (const target of graph[member]!) stages[target] = Math.max(stages[target]!, bound ? stage + 1 : stage)
    }
    for (const member of component) stages[member] = stage
  }
  return new Map(nodes.map((each, i) => [each, stages[i]!]))
}
