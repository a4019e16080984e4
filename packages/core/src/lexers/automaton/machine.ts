import { NONE } from '../../automata/dfa.ts'
import type { Branch, DraftExit, Pieces } from './draft.ts'
import { NO, TEST, YES, type Reduced } from './reduce.ts'

/** A lexer's automaton, with its states in the order of the runtime's tables. */
export interface Machine {
  readonly size: number
  /** Column 0 is empty. */
  readonly width: number
  /** Each symbol from `start` up to the next run's is in the column. */
  readonly runs: readonly { readonly start: number; readonly column: number }[]
  /**
   * Each lexer state has a start for each context, from its origin on. Its other states follow, and none leads to a start.
   * The pieces follow in the same way.
   */
  readonly origins: readonly number[]
  readonly pieces: Pieces
  readonly contexts: number
  /** The states from here on are those of tests. */
  readonly firstTest: number
  /** For each cell, the next state, 0, or `size` plus the index of a branch. */
  readonly targets: Int32Array
  /**
   * For each cell, the rule of the grammar that wins if the token ends before this character, or `NONE`. The numbers after
   * those of the rules stand for the `endings` of the pieces.
   */
  readonly winners: Int32Array
  /** For each state, the context of a token that starts after it. */
  readonly contextOf: readonly number[]
  /** Their exits are like cells. */
  readonly branches: readonly (Branch & { readonly isInTest: boolean })[]
}

export function buildMachine({ graph, labels, contexts, origins: startsByContext }: Reduced, pieces: Pieces): Machine {
  const { alphabet, next } = graph
  const width = alphabet.size + 1
  const edgeOf = (node: number, edge: number): number => next[node * graph.width + edge]!
  const labelOf = (node: number): (typeof labels)[number] => labels[graph.rule[node]!]!
  const contextNumbers = new Map(contexts.map((node, context) => [node, context]))
  const contextAt = (node: number): number => contextNumbers.get(edgeOf(node, graph.width - 1)) ?? 0

  // Each lexer state, and the tests together, are a region with numbers of its own for the nodes that it reaches.
  type Region = Map<number, number>
  const states: { node: number; region: Region }[] = []
  const branchNodes: { node: number; region: Region }[] = []
  const tests: Region = new Map()

  function visit(node: number, region: Region): void {
    if (node === NONE || region.has(node)) return
    const isBranch = labelOf(node).kind === 'branch'
    region.set(node, (isBranch ? branchNodes : states).push({ node, region }) - 1)
    if (!isBranch) return
    for (const edge of region === tests ? [TEST, NO, YES] : [NO, YES]) visit(edgeOf(node, edge), region)
  }
  function explore(first: number, region: Region): void {
    for (let state = first; state < states.length; state++) {
      for (let symbol = 0; symbol < alphabet.size; symbol++) visit(edgeOf(states[state]!.node, symbol), region)
    }
  }

  const origins = startsByContext[0]!.map((_, home) => {
    const origin = states.length
    const region: Region = new Map()
    for (const starts of startsByContext) states.push({ node: starts[home]!, region })
    explore(origin, region)
    return origin
  })
  const firstTest = states.length
  for (const { node } of branchNodes) visit(edgeOf(node, TEST), tests)
  explore(firstTest, tests)

  const size = states.length
  const targetOf = (node: number, region: Region): number =>
    node === NONE ? 0 : region.get(node)! + (labelOf(node).kind === 'branch' ? size : 0)
  const targets = new Int32Array(size * width)
  const winners = new Int32Array(size * width).fill(NONE)
  states.forEach(({ node, region }, state) => {
    winners.set(labelOf(node).winners, state * width + 1)
    for (let symbol = 0; symbol < alphabet.size; symbol++)
      targets[state * width + symbol + 1] = targetOf(edgeOf(node, symbol), region)
  })
  const branches = branchNodes.map(({ node, region }) => {
    const [no, yes] = [NO, YES].map((edge, i) => ({
      target: targetOf(edgeOf(node, edge), region),
      winner: labelOf(node).winners[i]!,
    })) as [DraftExit, DraftExit]
    const test = tests.get(edgeOf(node, TEST)) ?? NONE
    return { test, recalled: labelOf(node).recalled, no, yes, context: contextAt(node), isInTest: region === tests }
  })
  const runs = alphabet.classOf.flatMap((symbol, i) =>
    symbol === alphabet.classOf[i - 1] ? [] : { start: alphabet.starts[i]!, column: symbol + 1 },
  )
  const contextOf = states.map(({ node }) => contextAt(node))
  return {
    size,
    width,
    runs,
    origins,
    pieces,
    contexts: contexts.length,
    firstTest,
    targets,
    winners,
    contextOf,
    branches,
  }
}

/** The exits that a cell or a branch's exit may turn out to be. */
export function exitsOf(machine: Machine, exit: DraftExit): DraftExit[] {
  if (exit.target < machine.size) return [exit]
  const { no, yes } = machine.branches[exit.target - machine.size]!
  return [...exitsOf(machine, no), ...exitsOf(machine, yes)]
}
