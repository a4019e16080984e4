import type { Graph } from './dfa.ts'

export function reverse(graph: Graph): Graph {
  const reversed = graph.map((): number[] => [])
  graph.forEach((targets, source) => targets.forEach((target) => reversed[target]!.push(source)))
  return reversed
}

/** Marks the seeds and everything that they lead to, entering only nodes that `passes` allows. */
export function reach(
  graph: Graph,
  seeds: Iterable<number>,
  passes: (node: number) => boolean = () => true,
): Uint8Array {
  const reached = new Uint8Array(graph.length)
  const stack: number[] = []
  const visit = (node: number): void => {
    if (reached[node] || !passes(node)) return
    reached[node] = 1
    stack.push(node)
  }
  for (const seed of seeds) visit(seed)
  while (stack.length > 0) graph[stack.pop()!]!.forEach(visit)
  return reached
}

export function nodesWhere(count: number, test: (node: number) => unknown): number[] {
  const nodes: number[] = []
  for (let node = 0; node < count; node++) if (test(node)) nodes.push(node)
  return nodes
}

/** Tarjan's strongly connected components, with an explicit stack. A component comes before those that lead to it. */
export function components(graph: Graph): number[][] {
  const DONE = 0x7fffffff
  const index = new Int32Array(graph.length)
  const low = new Int32Array(graph.length)
  const edge = new Int32Array(graph.length)
  const open: number[] = []
  const found: number[][] = []
  let count = 0
  for (let root = 0; root < graph.length; root++) {
    for (const path = index[root] ? [] : [root]; path.length > 0;) {
      const node = path.at(-1)!
      if (!index[node]) {
        index[node] = low[node] = ++count
        open.push(node)
      }
      const target = graph[node]![edge[node]!]
      if (target === undefined) {
        path.pop()
        if (low[node] !== index[node]) continue
        found.push(open.splice(open.lastIndexOf(node)))
        for (const member of found.at(-1)!) low[member] = DONE
      } else if (index[target]) {
        low[node] = Math.min(low[node]!, low[target]!)
        edge[node]!++
      } else path.push(target)
    }
  }
  return found
}

export function isCycle(graph: Graph, component: readonly number[]): boolean {
  return component.length > 1 || graph[component[0]!]!.includes(component[0]!)
}

/** Marks the nodes that lie on a cycle. */
export function onCycles(graph: Graph): Uint8Array {
  const marks = new Uint8Array(graph.length)
  for (const component of components(graph))
    if (isCycle(graph, component)) for (const node of component) marks[node] = 1
  return marks
}
