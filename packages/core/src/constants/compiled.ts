// The forms in which tsc, esbuild and Babel write enums and modules as JavaScript.
import type { CallExpression, FunctionExpression, Identifier, Node, VariableDeclarator } from '@babel/types'
import { globalNameOf, memberOf, nameOf } from '../host/imports.ts'
import type { Module } from '../host/module.ts'

export interface CompiledEnum {
  readonly name: Identifier
  /** It adds the members to the object that it is given. */
  readonly fill: FunctionExpression
  /** It assigns that object to the enum's variable, and perhaps to an export. */
  readonly argument: Node
}

/** A statement of the form `(function (T) { … })(T || (T = {}))`. */
export function compiledEnumOf(statement: Node): CompiledEnum | undefined {
  const call = callIn(statement)
  if (call?.callee.type !== 'FunctionExpression' || call.arguments.length !== 1) return undefined
  const [name] = call.callee.params
  const argument = call.arguments[0]!
  const either = argument.type === 'AssignmentExpression' ? argument.right : argument
  let value = either.type === 'LogicalExpression' && either.operator === '||' ? either.right : undefined
  while (value?.type === 'AssignmentExpression') value = value.right
  const isEmpty = value?.type === 'ObjectExpression' && value.properties.length === 0
  return isEmpty && name?.type === 'Identifier' ? { name, fill: call.callee, argument } : undefined
}

/** The function of `var T = ((T) => { …; return T })(T || {})`, which is how esbuild writes an enum. */
export function enumFunctionOf({ id, init }: VariableDeclarator): Node | undefined {
  const [argument] = init?.type === 'CallExpression' ? init.arguments : []
  if (argument?.type !== 'LogicalExpression' || argument.right.type !== 'ObjectExpression') return undefined
  const isItself = argument.left.type === 'Identifier' && id.type === 'Identifier' && argument.left.name === id.name
  return isItself && argument.right.properties.length === 0 ? (init as CallExpression).callee : undefined
}

/** What each getter returns in esbuild's `__export(object, { name: () => … })`. */
export function gettersOf(call: CallExpression): { name: string; key: Node; value: Node }[] {
  const [, getters] = helperOf(call) === '__export' ? call.arguments : []
  return (getters?.type === 'ObjectExpression' ? getters.properties : []).flatMap((property) => {
    if (property.type !== 'ObjectProperty' || property.value.type !== 'ArrowFunctionExpression') return []
    const name = nameOf(property)
    return name === undefined ? [] : { name, key: property.key, value: property.value.body }
  })
}

/** A statement of the form `Object.defineProperty(object, 'name', …)`, with the value or with what the getter returns. */
export function definitionOf(
  module: Module,
  statement: Node,
): { object: Node; key: Node & { value: string }; value: Node } | undefined {
  const call = callIn(statement)
  if (!call || globalNameOf(module, call.callee) !== 'Object.defineProperty') return undefined
  const [object, key, descriptor] = call.arguments
  if (key?.type !== 'StringLiteral' || descriptor?.type !== 'ObjectExpression') return undefined
  for (const property of descriptor.properties) {
    if (property.type !== 'ObjectProperty') continue
    const { value } = property
    if (nameOf(property) === 'value') return { object: object!, key, value }
    const [only] = nameOf(property) === 'get' && value.type === 'FunctionExpression' ? value.body.body : []
    if (only?.type === 'ReturnStatement' && only.argument) return { object: object!, key, value: only.argument }
  }
  return undefined
}

/** The name of the function that is called, which for one of tsc's helpers may be taken from `tslib`. */
export function helperOf({ callee }: CallExpression): string | undefined {
  return callee.type === 'Identifier' ? callee.name : memberOf(callee)?.name
}

export function callIn(statement: Node): CallExpression | undefined {
  const isCall = statement.type === 'ExpressionStatement' && statement.expression.type === 'CallExpression'
  return isCall ? (statement.expression as CallExpression) : undefined
}
