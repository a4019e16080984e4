import { parseExpression } from '@babel/parser'
import type { Node, Program } from '@babel/types'
import type { SourceFile, Span } from '../base/source/file.ts'
import { JSX_NAME, TYPESCRIPT_NAME } from '../base/source/names.ts'
import { faultOf, parseCode, type Language, type Parsed, type SyntaxFault } from './babel.ts'

/** The code around a file's blocks, as a tree whose offsets are those of the file. */
export interface Host {
  readonly file: SourceFile
  readonly program: Program
  /** Every node but the program, each after its parent, with that parent. */
  readonly parents: ReadonlyMap<Node, Node>
}

export interface HostFault {
  readonly span: Span
  readonly message: string
}

/** Parses a file that has no blocks, in the language that its name tells. */
export function parseImported(file: SourceFile): Host | HostFault {
  const { name, text } = file
  return hostOf(file, name.endsWith('.json') ? parseJson(text) : parseCode(text, languageOfName(name)))
}

/** Where a file that has no blocks may be wrong. Only the tool that runs it can tell for sure. */
export function findSyntaxFault(file: SourceFile): HostFault | undefined {
  const { faults, objection } = parseCode(file.text, languageOfName(file.name))
  const fault = faults[0] ?? objection
  return fault && hostFaultOf(file, fault)
}

function languageOfName(name: string): Language {
  return { typed: TYPESCRIPT_NAME.test(name), jsx: JSX_NAME.test(name) }
}

/** JSON is a program of one expression. */
function parseJson(text: string): Parsed {
  try {
    const expression = parseExpression(text, { errorRecovery: true, attachComment: false })
    const body: Program['body'] = [{ type: 'ExpressionStatement', expression }]
    return { program: { type: 'Program', sourceType: 'module', directives: [], body }, faults: [] }
  } catch (error) {
    return { program: undefined, faults: [faultOf(error)] }
  }
}

export function hostOf(file: SourceFile, { program, faults }: Parsed): Host | HostFault {
  return program ? { file, program, parents: findParents(program) } : hostFaultOf(file, faults[0]!)
}

function hostFaultOf(file: SourceFile, { offset, message }: SyntaxFault): HostFault {
  return { span: { file, start: offset, end: offset }, message }
}

/** Every node below one, each after its parent, with that parent. */
export function findParents(root: Node): Map<Node, Node> {
  const parents = new Map<Node, Node>()
  const addChildren = (parent: Node): void => {
    for (const value of Object.values(parent)) {
      if (Array.isArray(value)) for (const child of value) add(child, parent)
      else add(value, parent)
    }
  }
  const add = (child: Node | null | undefined, parent: Node): void => {
    if (typeof child?.type === 'string') parents.set(child, parent)
  }
  addChildren(root)
  // A map's iterator also visits what is added on the way.
  for (const node of parents.keys()) addChildren(node)
  return parents
}

/** A script shares its variables with others, and a module does not. */
export function isModule({ program }: Host): boolean {
  return program.body.some(({ type }) => /^(?:Import|Export\w+)Declaration$/.test(type))
}

export function spanOfNode({ file }: Host, node: Node): Span {
  return { file, start: node.start!, end: node.end! }
}

/** An expression without what only a type checker reads. */
export function withoutTypes(node: Node): Node {
  while (isTypeWrapper(node)) node = node.expression
  return node
}

export function isTypeWrapper(node: Node): node is Node & { expression: Node } {
  return /^TS(?:AsExpression|SatisfiesExpression|NonNullExpression|TypeAssertion)$|^TypeCastExpression$/.test(node.type)
}
