// The forms in which tsc writes enums and modules as JavaScript.
import type { CallExpression, FunctionExpression, Identifier, Node } from '@babel/types'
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
