import type { Node } from '@babel/types'
import type { SourceFile } from '../../base/source/file.ts'
import type { Language } from '../../host/babel.ts'
import { spanOfNode, withoutTypes } from '../../host/parse.ts'
import { parseHost } from '../../re2c/files/host-code.ts'
import type { Item } from '../../re2c/syntax/tree.ts'

/** The variable or property that the result of each call is given to, by the offset at which the call ends. */
export function findNamesOfCalls(file: SourceFile, items: readonly Item[], language: Language): Map<number, string> {
  const host = parseHost(file, items, language)
  const names = new Map<number, string>()
  if ('message' in host) return names
  for (const node of host.parents.keys()) {
    const [name, value] = bindingOf(node)
    const call = value && withoutTypes(value)
    if (name !== undefined && call?.type.endsWith('CallExpression')) names.set(spanOfNode(host, call).end, name)
  }
  return names
}

function bindingOf(node: Node): [name?: string | undefined, value?: Node | null | undefined] {
  switch (node.type) {
    case 'VariableDeclarator':
      return [nameOf(node.id), node.init]
    case 'AssignmentExpression':
      return [nameOf(node.left), node.right]
    case 'ObjectProperty':
    case 'ClassProperty':
      return node.computed ? [] : [nameOf(node.key), node.value]
    case 'ExportDefaultDeclaration':
      return ['default', node.declaration]
    default:
      return []
  }
}

function nameOf(node: Node): string | undefined {
  if (node.type === 'MemberExpression') return node.computed ? undefined : nameOf(node.property)
  return node.type === 'Identifier' ? node.name : node.type === 'StringLiteral' ? node.value : undefined
}
