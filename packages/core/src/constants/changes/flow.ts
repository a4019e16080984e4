import type { Identifier, Node } from '@babel/types'
import { nameOf } from '../../host/imports.ts'
import type { Module } from '../../host/module.ts'
import { isTypeWrapper, withoutTypes } from '../../host/parse.ts'
import { isCall, memberOf, withTypes } from './callees.ts'
import { followArgument, followMethod, followResult, type Trail } from './calls.ts'
import { copyOf, itemsOf, partsOf, wrapped, type Reach } from './reach.ts'

/** Each use of a variable is compared with this many of its assignments, which keeps the time linear. */
const MOST_OVERWRITES = 8

/** Takes a value one step on from an expression, to wherever the code around it puts it. */
export function followExpression(trail: Trail, node: Node, reach: Reach): void {
  const { module } = trail
  const parent = module.parentOf(node)
  const outer = module.parentOf(parent)
  if (isTypeWrapper(parent)) return trail.follow(parent, [reach])
  if (isCall(parent)) {
    const index = (parent.arguments as Node[]).indexOf(node)
    const followsSpread = parent.arguments.slice(0, index).some(({ type }) => type === 'SpreadElement')
    return index < 0 ? undefined : followArgument(trail, parent, followsSpread ? undefined : index, reach)
  }
  switch (parent.type) {
    case 'AwaitExpression':
    case 'LogicalExpression':
      return trail.follow(parent, [reach])
    case 'ConditionalExpression':
      return trail.follow(parent, parent.test === node ? [] : [reach])
    case 'SequenceExpression':
      return trail.follow(parent, parent.expressions.at(-1) === node ? [reach] : [])
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      return parent.object === node ? followMember(trail, parent, nameOf(parent), reach) : undefined
    case 'VariableDeclarator':
      return trail.bind(parent.id, parent.init === node ? [reach] : [])
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      if (parent.right !== node) return
      if (parent.type === 'AssignmentExpression') trail.follow(parent, [reach])
      return trail.bind(parent.left, [reach])
    case 'ForOfStatement': {
      const target = parent.left.type === 'VariableDeclaration' ? parent.left.declarations[0]!.id : parent.left
      return trail.bind(target, parent.right === node ? itemsOf(reach) : [])
    }
    case 'ArrayExpression':
      return trail.follow(parent, [wrapped(reach)])
    case 'ObjectProperty':
      if (parent.value !== node || outer.type !== 'ObjectExpression') return
      followField(trail, parent.key, outer, reach)
      return trail.follow(outer, [wrapped(reach, nameOf(parent))])
    case 'ClassProperty':
    case 'ClassPrivateProperty':
      return parent.value === node ? followField(trail, parent.key, outer, reach) : undefined
    case 'SpreadElement':
      if (isCall(outer)) return itemsOf(reach).forEach((item) => followArgument(trail, outer, undefined, item))
      return trail.follow(
        outer,
        outer.type === 'ObjectExpression' ? copyOf(reach) : itemsOf(reach).map((item) => wrapped(item)),
      )
    case 'ReturnStatement':
      return followResult(trail, module.functionAround(parent) ?? parent, reach)
    case 'ArrowFunctionExpression':
      return parent.body === node ? followResult(trail, parent, reach) : undefined
  }
}

function followMember(trail: Trail, member: Node, name: string | undefined, reach: Reach): void {
  const { module } = trail
  const whole = withTypes(module, member)
  const user = module.parentOf(whole)
  const isObject = reach.path.length === 0 ? reach.datum.kind === 'object' : reach.path[0] !== undefined
  if (module.isAssigned(member)) trail.change(user, reach, { name: isObject ? name : undefined })
  else if (!isCall(user) || user.callee !== whole) trail.follow(member, partsOf(reach, name))
  else if (!isObject) followMethod(trail, user, name, reach)
}

/** Takes a value into a variable, a property or a pattern. */
export function followTarget(trail: Trail, target: Node, reach: Reach): void {
  const { module } = trail
  const node = withoutTypes(target)
  switch (node.type) {
    case 'Identifier':
      for (const use of usesAfter(module, node)) trail.follow(use, [reach])
      return
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      if (withoutTypes(node.object).type !== 'ThisExpression')
        return trail.bind(node.object, [wrapped(reach, nameOf(node))])
      return followField(trail, node.property, holderAround(module, node), reach)
    case 'TSParameterProperty': {
      const name = node.parameter.type === 'Identifier' ? node.parameter : node.parameter.left
      followField(trail, name, holderAround(module, node), reach)
      return trail.bind(name, [reach])
    }
    case 'AssignmentPattern':
      return trail.bind(node.left, [reach])
    case 'ArrayPattern':
    case 'ObjectPattern':
      for (const [i, part] of (node.type === 'ArrayPattern' ? node.elements : node.properties).entries()) {
        if (part?.type === 'RestElement') trail.bind(part.argument, copyOf(reach))
        else if (part?.type === 'ObjectProperty') trail.bind(part.value, partsOf(reach, nameOf(part)))
        else trail.bind(part, reach.datum.kind === 'array' ? partsOf(reach, String(i)) : itemsOf(reach))
      }
  }
}

/** The uses of a variable that may see what it gets here. In `list = [...list]; list.push(x)`, the last does not. */
function usesAfter(module: Module, target: Identifier): Identifier[] {
  const uses = module.usesOf(module.declarationOf(target) ?? target.name)
  const overwriting = uses.flatMap((use) => {
    const assignment = module.parentOf(use)
    const statement = module.parentOf(assignment)
    const overwrites =
      assignment.type === 'AssignmentExpression' && assignment.operator === '=' && assignment.left === use
    const isInBlock = /^(?:BlockStatement|Program)$/.test(module.parentOf(statement).type)
    const isLater = statement.type === 'ExpressionStatement' && isInBlock && statement.start! > target.start!
    return overwrites && isLater && module.functionAround(use) === module.functionAround(target) ? statement : []
  })
  const hides = (statement: Node, use: Node): boolean =>
    statement.end! <= use.start! &&
    use.end! <= module.parentOf(statement).end! &&
    module.functionAround(use) === module.functionAround(statement)
  return uses.filter((use) => !overwriting.slice(0, MOST_OVERWRITES).some((statement) => hides(statement, use)))
}

/** The class or the object whose methods `this` is shared by. */
function holderAround(module: Module, from: Node): Node {
  let node = from
  for (let parent; (parent = module.parentOf(node)) !== node; node = parent) {
    const isMethod =
      node.type === 'ObjectMethod' || ('value' in node && (node.value as Node)?.type === 'FunctionExpression')
    if (parent.type === 'ClassBody' || (parent.type === 'ObjectExpression' && isMethod)) return parent
  }
  return node
}

/** A value is a property of a class or an object, which is reached through `this`, the class or an instance. */
function followField(trail: Trail, key: Node, holder: Node, reach: Reach): void {
  const { module } = trail
  const name = key.type === 'PrivateName' ? key.id : key
  if (name.type !== 'Identifier') return
  if (holder.type === 'ObjectExpression' && !hasMethods(holder)) return
  for (const each of module.named(name.name)) {
    const member = module.parentOf(module.parentOf(each).type === 'PrivateName' ? module.parentOf(each) : each)
    const object = memberOf(member)?.object
    if (object && belongsTo(module, object, holder)) trail.follow(member, [reach])
  }
}

function belongsTo(module: Module, object: Node, holder: Node): boolean {
  if (object.type === 'ThisExpression') return holderAround(module, object) === holder
  const declared = object.type === 'Identifier' ? module.declarationOf(object) : undefined
  const owner = declared && module.parentOf(declared)
  const made = owner?.type === 'VariableDeclarator' ? owner.init : object
  const name = made?.type === 'NewExpression' ? made.callee : object
  const declaredClass = name.type === 'Identifier' ? module.declarationOf(name) : undefined
  return holder.type === 'ClassBody' && !!declaredClass && module.parentOf(declaredClass) === module.parentOf(holder)
}

const withMethods = new WeakMap<Node, boolean>()

function hasMethods(object: Node & { type: 'ObjectExpression' }): boolean {
  const isMethod = (property: Node): boolean =>
    property.type === 'ObjectMethod' ||
    (property.type === 'ObjectProperty' && property.value.type === 'FunctionExpression')
  if (!withMethods.has(object)) withMethods.set(object, object.properties.some(isMethod))
  return withMethods.get(object)!
}
