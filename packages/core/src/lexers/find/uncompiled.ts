// For the hosts, which look for lexers in the files that they do not compile. Such a call throws when it is reached.
import type { Node } from '@babel/types'
import { createSourceFile, type Span } from '../../base/source/file.ts'
import { pathInPackage, RUNTIME } from '../../host/imports.ts'
import { Module } from '../../host/module.ts'
import { isTypeWrapper, parseImported, spanOfNode, type Host } from '../../host/parse.ts'

export interface UncompiledLexer {
  /** The file's own way to say `lexer` or `lexer.states`. */
  readonly callee: Span
  /** Whether loading the module is sure to reach the call, with nothing there to catch its error. */
  readonly throwsOnLoad: boolean
}

/** The nodes that evaluate all their children whenever they are evaluated themselves. */
const UNCONDITIONAL: ReadonlySet<Node['type']> = new Set([
  'ArrayExpression',
  'AwaitExpression',
  'CallExpression',
  'ClassBody',
  'ClassDeclaration',
  'ClassExpression',
  'ExportDefaultDeclaration',
  'ExportNamedDeclaration',
  'ExpressionStatement',
  'MemberExpression',
  'NewExpression',
  'ObjectExpression',
  'ObjectProperty',
  'Program',
  'SequenceExpression',
  'SpreadElement',
  'StaticBlock',
  'TemplateLiteral',
  'TSExportAssignment',
  'TSModuleBlock',
  'TSModuleDeclaration',
  'VariableDeclaration',
  'VariableDeclarator',
] as const)

/** The calls of `lexer` in a file, in the order of the text. A file that cannot be parsed has none. */
export function findUncompiledLexers(name: string, text: string): UncompiledLexer[] {
  const host = parseImported(createSourceFile(name, text))
  if ('message' in host) return []
  const module = new Module(host)
  const found: UncompiledLexer[] = []
  for (const node of host.parents.keys()) {
    if (node.type !== 'CallExpression') continue
    const path = pathInPackage(module, RUNTIME, node.callee)
    if (path !== '.lexer' && path !== '.lexer.states') continue
    found.push({ callee: spanOfNode(host, node.callee), throwsOnLoad: runsOnLoad(host, node) })
  }
  return found.sort((a, b) => a.callee.start - b.callee.start)
}

function runsOnLoad({ parents }: Host, node: Node): boolean {
  for (let outer = parents.get(node); outer; outer = parents.get(outer)) if (!isUnconditional(outer)) return false
  return true
}

function isUnconditional(node: Node): boolean {
  if (node.type === 'AssignmentExpression') return node.operator === '='
  if (node.type === 'ClassProperty' || node.type === 'ClassPrivateProperty') return node.static
  return UNCONDITIONAL.has(node.type) || isTypeWrapper(node)
}
