import type { Graph } from '../../automata/dfa.ts'
import type { Span } from '../../base/source/file.ts'
import type { Action } from '../../re2c/syntax/tree.ts'
import { forEachOperation, type Failure, type Jump, type Operation } from './operations.ts'
import type { CodeValue, Variable } from './values.ts'

export interface Case {
  readonly labels: readonly CodeValue[]
  to: Node
}

export type NodeEnding =
  | { readonly kind: 'goto'; to: Node }
  | { readonly kind: 'if'; readonly test: CodeValue; yes: Node; no: Node }
  | { readonly kind: 'switch'; readonly subject: CodeValue; readonly cases: readonly Case[]; otherwise: Node }
  /** `done` goes on after the block; the operations of a node that ends in `gone` have left by themselves. */
  | { readonly kind: 'done' | 'gone' }

/** A scanner is a graph of jumps between lists of operations. */
export interface Node {
  /** The stem of its label. It is for those who read the generated code, and nothing else depends on it. */
  name: string
  /** Whether it holds the operations of one transition of the automaton. */
  readonly isStep: boolean
  /** The rule or block that its generated code maps to. */
  readonly span: Span
  operations: readonly Operation[]
  ending: NodeEnding
}

/** A block, or a function at the top of the module. */
export interface Routine {
  readonly entry: Node
  readonly parameters: readonly Variable[]
  /** The first values of its variables. Any other starts as 0, or empty. */
  readonly initial: ReadonlyMap<Variable, CodeValue>
}

export function node(name: string, span: Span, operations: readonly Operation[], then: Node | NodeEnding): Node {
  return { name, isStep: false, span, operations, ending: 'kind' in then ? then : { kind: 'goto', to: then } }
}

/** The operations of a transition. */
export function step(span: Span, operations: readonly Operation[], to: Node): Node {
  return { ...node('step', span, operations, to), isStep: true }
}

/** A node to jump to before its content is known. */
export function placeholder(name: string, span: Span): Node {
  return node(name, span, [], { kind: 'done' })
}

export function fill(empty: Node, operations: readonly Operation[], to: Node): void {
  empty.operations = operations
  empty.ending = { kind: 'goto', to }
}

export function branch(span: Span, test: CodeValue, yes: Node, no: Node): Node {
  return yes === no ? yes : node('test', span, [], { kind: 'if', test, yes, no })
}

export function throwing(span: Span, failure: Failure, value?: CodeValue): Node {
  return node('error', span, [{ kind: 'throw', failure, ...(value && { value }) }], { kind: 'gone' })
}

export function targetsOf({ ending }: Node): Node[] {
  if (ending.kind === 'goto') return [ending.to]
  if (ending.kind === 'if') return [ending.yes, ending.no]
  return ending.kind === 'switch' ? [...ending.cases.map(({ to }) => to), ending.otherwise] : []
}

export function redirect({ ending }: Node, replace: (target: Node) => Node): void {
  if (ending.kind === 'goto') ending.to = replace(ending.to)
  else if (ending.kind === 'if') {
    ending.yes = replace(ending.yes)
    ending.no = replace(ending.no)
  } else if (ending.kind === 'switch') {
    for (const each of ending.cases) each.to = replace(each.to)
    ending.otherwise = replace(ending.otherwise)
  }
}

/** The user's code in a node. The actions of a group are alike, so the first stands for all. */
export function actionsOf({ operations }: Node): Action[] {
  const actions: Action[] = []
  forEachOperation(operations, (operation) => {
    if (operation.kind === 'action') actions.push(operation.action)
    else if (operation.kind === 'group') actions.push(operation.group.templates[0]!.action)
  })
  return actions
}

/** The unlabelled jumps that may leave a node, which no generated statement may capture. */
export function jumpsOf(node: Node): Jump[] {
  const [first] = node.operations
  if (first?.kind === 'jump') return [first.jump]
  const actions = first?.kind === 'shelter' ? [] : actionsOf(node)
  return [
    ...(actions.some(({ breaks }) => breaks) ? (['break'] as const) : []),
    ...(actions.some(({ continues }) => continues) ? (['continue'] as const) : []),
  ]
}

/** The jumps between some nodes, by their positions in the list. */
export function graphOf(nodes: readonly Node[]): Graph {
  const numbers = new Map(nodes.map((each, i) => [each, i]))
  return nodes.map((each) => targetsOf(each).map((target) => numbers.get(target)!))
}

/** The reachable nodes in reverse postorder, in which only the jumps that close a loop go backwards. */
export function reversePostorder(root: Node): Node[] {
  const seen = new Set([root])
  const order: Node[] = []
  for (const stack = [{ current: root, left: targetsOf(root) }]; stack.length > 0;) {
    const target = stack.at(-1)!.left.pop()
    if (!target) order.push(stack.pop()!.current)
    else if (!seen.has(target)) {
      seen.add(target)
      stack.push({ current: target, left: targetsOf(target) })
    }
  }
  return order.reverse()
}
