import { parse, parseExpression, type ParserPlugin } from '@babel/parser'
import type { Node, Program } from '@babel/types'
import { textOf, type SourceFile, type Span } from '../../source/file.ts'
import { JSX_NAME, TYPESCRIPT_NAME } from '../../source/names.ts'
import type { Item } from '../syntax/tree.ts'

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

export interface Language {
  readonly typed: boolean
  readonly jsx: boolean
}

export function pluginsFor({ typed, jsx }: Language): ParserPlugin[] {
  const plugins: ParserPlugin[] = ['decorators', 'decoratorAutoAccessors', 'deferredImportEvaluation']
  if (typed) plugins.push('typescript')
  if (jsx) plugins.push('jsx')
  return plugins
}

/** Parses a file with its blocks blanked out. It passes over what it can, since other tools check the host code. */
export function parseHost(file: SourceFile, items: readonly Item[], language: Language): Host | HostFault {
  return hostOf(file, () => parseProgram(withoutBlocks(file, items), language))
}

/** Parses a file that a spec imports. JSON is a program of one expression. */
export function parseImported(file: SourceFile): Host | HostFault {
  const { name, text } = file
  const language = { typed: TYPESCRIPT_NAME.test(name), jsx: JSX_NAME.test(name) }
  if (!name.endsWith('.json')) return hostOf(file, () => parseProgram(text, language))
  return hostOf(file, () => {
    const expression = parseExpression(text, { errorRecovery: true, attachComment: false })
    return { ...parseProgram('', language), body: [{ type: 'ExpressionStatement', expression }] }
  })
}

function parseProgram(text: string, language: Language): Program {
  const plugins = pluginsFor(language)
  return parse(text, { sourceType: 'module', errorRecovery: true, attachComment: false, plugins }).program
}

function hostOf(file: SourceFile, read: () => Program): Host | HostFault {
  try {
    const program = read()
    return { file, program, parents: findParents(program) }
  } catch (error) {
    if (!(error instanceof SyntaxError) || !('pos' in error)) throw error
    const start = Number(error.pos)
    return { span: { file, start, end: start }, message: error.message.replace(/\.? \(\d+:\d+\)$/, '') }
  }
}

/** A block with rules leaves an empty statement, so that it can still be the body of an `if` or a loop. */
function withoutBlocks(file: SourceFile, items: readonly Item[]): string {
  let text = ''
  let blank = ''
  for (const item of items) {
    if (item.span.file !== file) continue
    if (item.kind === 'host') {
      const gap = file.text.slice(text.length + blank.length, item.span.start)
      text += blank + gap.replace(/[^\n]/g, ' ') + textOf(item.span)
      blank = ''
    } else if (item.kind === 'block' && item.scope !== 'rules') {
      if (item.scope === 'use' || item.statements.some(({ kind }) => kind === 'rule' || kind === 'use')) blank = ';'
    }
  }
  return text
}

function findParents(program: Program): Map<Node, Node> {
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
  addChildren(program)
  // A map's iterator also visits what is added on the way.
  for (const node of parents.keys()) addChildren(node)
  return parents
}

export function spanOfNode({ file }: Host, node: Node): Span {
  return { file, start: node.start!, end: node.end! }
}

/** An expression without what only TypeScript reads. */
export function withoutTypes(node: Node): Node {
  while (isTypeWrapper(node)) node = node.expression
  return node
}

export function isTypeWrapper(node: Node): node is Node & { expression: Node } {
  return /^TS(?:AsExpression|SatisfiesExpression|NonNullExpression|TypeAssertion)$/.test(node.type)
}
