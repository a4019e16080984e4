import type { AssignmentExpression, CallExpression, Node, OptionalCallExpression } from '@babel/types'
import { textOf, type Span } from '../base/source/file.ts'
import { spanOfNode, withoutTypes } from '../host/parse.ts'
import { assignIn, destructure, keyOf, placeOf } from './bindings.ts'
import { describe, isNullish, isTruthy, known, primitive, refuse, type Datum, type Frame } from './data.ts'
import { construct } from './library/globals.ts'
import { callMethod, getMember } from './library/members.ts'
import { evaluateArray, evaluateObject, evaluateTagged, evaluateTemplate } from './literals.ts'
import { applyBinary, needsRight, unary } from './operators.ts'
import type { Run } from './run.ts'

const UNSUPPORTED: Readonly<Partial<Record<Node['type'], string>>> = {
  ThisExpression: '`this`',
  AwaitExpression: '`await`',
  ClassExpression: 'a class',
  BigIntLiteral: 'a BigInt',
}

/** Works out any expression but a name or a `require`, which take more than its frame. */
export function evaluateExpression(run: Run, node: Node, frame: Frame, span: Span): Datum {
  const value = (part: Node): Datum => run.evaluate(part, frame)
  switch (node.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return primitive(node.value, span)
    case 'NullLiteral':
      return primitive(null, span)
    case 'RegExpLiteral':
      return { kind: 'regexp', source: node.pattern, flags: node.flags, span }
    case 'TemplateLiteral':
      return evaluateTemplate(run, node, frame, 'cooked', span)
    case 'TaggedTemplateExpression':
      return evaluateTagged(run, node, frame)
    case 'ArrayExpression':
      return evaluateArray(run, node, frame)
    case 'ObjectExpression':
      return evaluateObject(run, node, frame)
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration':
    case 'ObjectMethod':
      return { kind: 'function', node, frame, span }
    case 'TSInstantiationExpression':
      return value(node.expression)
    case 'MemberExpression':
    case 'OptionalMemberExpression':
    case 'CallExpression':
    case 'OptionalCallExpression':
      return evaluateChain(run, node, frame) ?? primitive(undefined, span)
    case 'NewExpression': {
      const callee = value(node.callee)
      if (callee.kind !== 'global') refuse(span, `the compiler does not work out \`new\` with ${describe(callee)}`)
      return construct({ run, name: callee.name, parameters: parametersOf(run, node.arguments, frame), span })
    }
    case 'ConditionalExpression':
      return value(isTruthy(value(node.test)) ? node.consequent : node.alternate)
    case 'LogicalExpression': {
      const left = value(node.left)
      return needsRight(node.operator, left) ? value(node.right) : left
    }
    case 'BinaryExpression':
      return applyBinary(run, node.operator, value(node.left), value(node.right), span)
    case 'UnaryExpression':
      return unary(run, node.operator, value(node.argument), span)
    case 'SequenceExpression':
      return node.expressions.map(value).at(-1)!
    case 'AssignmentExpression':
      return assign(run, node, frame, span)
    case 'UpdateExpression': {
      const place = placeOf(run, node.argument, frame)
      const before = unary(run, '+', place.get(), span)
      const after = applyBinary(run, node.operator[0]!, before, primitive(1, span), span)
      place.set(after)
      return node.prefix ? after : before
    }
    case 'MetaProperty':
    case 'Import':
      return refuse(span, `\`${textOf(span)}\` is only known when the program runs`)
    default:
      return refuse(span, `the compiler does not work out ${UNSUPPORTED[node.type] ?? 'this kind of expression'}`)
  }
}

function assign(run: Run, { operator, left, right }: AssignmentExpression, frame: Frame, span: Span): Datum {
  if (left.type === 'ObjectPattern' || left.type === 'ArrayPattern') {
    const whole = run.evaluate(right, frame)
    destructure(run, left, whole, frame, assignIn(run, frame))
    return whole
  }
  const place = placeOf(run, left, frame)
  const plain = operator.slice(0, -1)
  const before = plain ? place.get() : undefined
  const isLogical = plain === '&&' || plain === '||' || plain === '??'
  if (before && isLogical && !needsRight(plain, before)) return before
  const given = run.evaluate(right, frame)
  const result = before && !isLogical ? applyBinary(run, plain, before, given, span) : given
  place.set(result)
  return result
}

/** A property or a call. It gives nothing where a `?.` has cut the chain short. */
function evaluateChain(run: Run, node: Node, frame: Frame): Datum | undefined {
  if (node.type === 'CallExpression' || node.type === 'OptionalCallExpression') return evaluateCall(run, node, frame)
  if (node.type !== 'MemberExpression' && node.type !== 'OptionalMemberExpression') return undefined
  const self = headOf(run, node, node.object, frame)
  return (
    self && getMember(run, self, keyOf(run, node.property, node.computed, frame), spanOfNode(frame.module.host, node))
  )
}

function headOf(run: Run, link: Node, head: Node, frame: Frame): Datum | undefined {
  const inner = head.type === 'TSNonNullExpression' ? head.expression : head
  const continues = link.type.startsWith('Optional') && inner.type.startsWith('Optional')
  const value = continues ? evaluateChain(run, inner, frame) : run.evaluate(head, frame)
  return 'optional' in link && link.optional && isNullish(value) ? undefined : value
}

function evaluateCall(run: Run, node: CallExpression | OptionalCallExpression, frame: Frame): Datum | undefined {
  const span = spanOfNode(frame.module.host, node)
  const callee = withoutTypes(node.callee)
  if (callee.type !== 'MemberExpression' && callee.type !== 'OptionalMemberExpression') {
    const called = headOf(run, node, callee, frame)
    return called && known(run.call(called, parametersOf(run, node.arguments, frame), span))
  }
  const self = headOf(run, callee, callee.object, frame)
  if (!self) return undefined
  const name = keyOf(run, callee.property, callee.computed, frame)
  if (node.optional && self.kind === 'object' && isNullish(getMember(run, self, name, span))) return undefined
  // What is refused is named before its arguments are.
  if (self.kind === 'global') getMember(run, self, name, span)
  return known(callMethod(self, { run, name, parameters: parametersOf(run, node.arguments, frame), span }))
}

function parametersOf(run: Run, nodes: readonly Node[], frame: Frame): Datum[] {
  return nodes.flatMap((node) =>
    node.type === 'SpreadElement'
      ? run.itemsOf(run.evaluate(node.argument, frame), spanOfNode(frame.module.host, node))
      : run.evaluate(node, frame),
  )
}
