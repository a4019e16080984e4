import type { CallExpression, Function as FunctionNode, Identifier, Node } from '@babel/types'
import { nameOf } from '../../host/imports.ts'
import type { Module } from '../../host/module.ts'
import { isTypeWrapper, withoutTypes } from '../../host/parse.ts'

export type CallNode = Node & Pick<CallExpression, 'callee' | 'arguments'>

export function isCall(node: Node): node is CallNode {
  return node.type === 'CallExpression' || node.type === 'OptionalCallExpression' || node.type === 'NewExpression'
}

/** The parts of `object.name`. */
export function memberOf(expression: Node): { object: Node; name: string | undefined } | undefined {
  const node = withoutTypes(expression)
  const isMember = node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression'
  return isMember ? { object: withoutTypes(node.object), name: nameOf(node) } : undefined
}

/** An expression with the types that are written around it. */
export function withTypes(module: Module, node: Node): Node {
  while (isTypeWrapper(module.parentOf(node))) node = module.parentOf(node)
  return node
}

/** A name such as `Object.assign`, if the expression is a global or a property of one. */
export function globalNameOf(module: Module, expression: Node): string | undefined {
  const member = memberOf(expression)
  const root = member?.object ?? withoutTypes(expression)
  if (root.type !== 'Identifier' || module.declarationOf(root)) return undefined
  return member ? `${root.name}.${member.name}` : root.name
}

/** The expressions that stand for a function: itself, and the uses of its name. A method is known by its name alone. */
export function mentionsOf(module: Module, callee: Node): Node[] {
  const itself = withTypes(module, callee)
  const parent = module.parentOf(itself)
  const names = ['id' in callee && callee.id, parent.type === 'VariableDeclarator' && parent.id]
  const uses = names.flatMap((name) => (name && name.type === 'Identifier' ? module.usesOf(name) : []))
  const key = 'key' in callee ? callee.key : 'key' in parent && parent.key
  const members = key && key.type === 'Identifier' ? module.named(key.name).map((name) => module.parentOf(name)) : []
  return [itself, ...uses, ...members.filter(memberOf)].map((node) => withTypes(module, node))
}

/** The functions of the file that an expression may stand for, or hold as an array or an object. */
export function functionsOf(
  module: Module,
  expression: Node | null | undefined,
  seen = new Set<Node>(),
): FunctionNode[] {
  const node = expression && withoutTypes(expression)
  if (!node || seen.has(node)) return []
  seen.add(node)
  const of = (nodes: readonly (Node | null | undefined)[]): FunctionNode[] =>
    nodes.flatMap((each) => functionsOf(module, each, seen))
  switch (node.type) {
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration':
    case 'ObjectMethod':
    case 'ClassMethod':
    case 'ClassPrivateMethod':
      return [node]
    case 'ClassDeclaration':
    case 'ClassExpression':
      return of([
        node.superClass,
        ...node.body.body.filter((member) => 'kind' in member && member.kind === 'constructor'),
      ])
    case 'ObjectProperty':
    case 'ClassProperty':
    case 'ClassPrivateProperty':
      return of([node.value])
    case 'ConditionalExpression':
      return of([node.consequent, node.alternate])
    case 'LogicalExpression':
      return of([node.left, node.right])
    case 'ArrayExpression':
      return of(node.elements)
    case 'ObjectExpression':
      return of(node.properties)
    case 'CallExpression': {
      const member = memberOf(node.callee)
      return of(member?.name === 'bind' ? [member.object] : of([node.callee]).flatMap((each) => module.resultsOf(each)))
    }
    case 'Identifier':
      return of(valuesOf(module, node))
    case 'MemberExpression':
    case 'OptionalMemberExpression': {
      const key = node.property.type === 'PrivateName' ? node.property.id : node.property
      if (node.computed) return of([node.object])
      if (key.type !== 'Identifier' || isForeign(module, node.object)) return []
      return of(module.named(key.name).map((name) => definitionAt(module, name)))
    }
    default:
      return []
  }
}

/** What a variable may have been given: by its declaration, by assignments, or as a parameter. */
function valuesOf(module: Module, use: Identifier): (Node | null | undefined)[] {
  const declared = module.declarationOf(use)
  if (!declared) return []
  const owner = module.parentOf(declared)
  const assigned = module.usesOf(declared).map((each) => assignedTo(module, each))
  if (owner.type === 'VariableDeclarator') {
    const loop = module.parentOf(module.parentOf(owner))
    return [loop.type === 'ForOfStatement' ? loop.right : owner.init, ...assigned]
  }
  if (owner.type === 'ObjectProperty' && owner.key.type === 'Identifier') {
    return module.named(owner.key.name).map((name) => definitionAt(module, name))
  }
  if ('id' in owner && owner.id === declared) return [owner]
  const index = 'params' in owner ? (owner.params as Node[]).indexOf(declared) : -1
  if (index < 0) return []
  return mentionsOf(module, owner).map((mention) => {
    const call = module.parentOf(mention)
    if (!isCall(call)) return undefined
    // A callback, as of `forEach`, gets the items of the method's object.
    return call.callee === mention ? call.arguments[index] : memberOf(call.callee)?.object
  })
}

function assignedTo(module: Module, target: Node): Node | undefined {
  const parent = module.parentOf(target)
  return parent.type === 'AssignmentExpression' && parent.left === target ? parent.right : undefined
}

/** The method, the property or the assigned value that a name stands at. */
function definitionAt(module: Module, name: Identifier): Node | undefined {
  const key = module.parentOf(name).type === 'PrivateName' ? module.parentOf(name) : name
  const parent = module.parentOf(key)
  return 'key' in parent && parent.key === key ? parent : assignedTo(module, parent)
}

/** The methods of an import or a global are not the file's own, whatever their names. */
function isForeign(module: Module, object: Node): boolean {
  const node = withoutTypes(object)
  if (node.type !== 'Identifier') return false
  const declared = module.declarationOf(node)
  return !declared || module.parentOf(declared).type.startsWith('Import')
}
