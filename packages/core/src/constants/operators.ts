import type { Span } from '../base/source/file.ts'
import {
  asText,
  identityOf,
  isCallable,
  isNullish,
  isTruthy,
  known,
  primitive,
  primitiveOf,
  refuse,
  type Datum,
  type Primitive,
} from './data.ts'
import { hasOwn } from './library/members.ts'
import type { Run } from './run.ts'

/** They get any primitives, which the engine coerces as it would in the program. */
const ON_PRIMITIVES: Readonly<Record<string, (a: number, b: number) => Primitive>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '**': (a, b) => a ** b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '>>>': (a, b) => a >>> b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '==': (a, b) => a == b,
  '!=': (a, b) => a != b,
}

const KINDS_OF_CLASSES: Readonly<Record<string, Datum['kind']>> = {
  RegExp: 'regexp',
  Array: 'array',
  Set: 'Set',
  Map: 'Map',
}

const isString = (datum: Datum): boolean => datum.kind === 'primitive' && typeof datum.value === 'string'

export function applyBinary(run: Run, operator: string, left: Datum, right: Datum, at: Span): Datum {
  if (operator === '+' && (isString(left) || isString(right))) {
    const [head, tail] = [asText(left, at), asText(right, at)]
    run.stepOverText(at, head.length + tail.length)
    return primitive(head + tail, at)
  }
  run.stepOverAll(at, [left, right])
  if (operator === '===' || operator === '!==') {
    return primitive((identityOf(left) === identityOf(right)) === (operator === '==='), at)
  }
  if ((operator === '==' || operator === '!=') && (isNullish(known(left)) || isNullish(known(right)))) {
    return primitive((isNullish(left) === isNullish(right)) === (operator === '=='), at)
  }
  if (operator === 'in') {
    const name = asText(left, at)
    return primitive(hasOwn(run, right, name, at) || name in Object.prototype, at)
  }
  const kind = operator === 'instanceof' && right.kind === 'global' && KINDS_OF_CLASSES[right.name]
  if (kind) return primitive(known(left).kind === kind, at)
  const apply = ON_PRIMITIVES[operator] ?? refuse(at, `the compiler does not work out this \`${operator}\``)
  return primitive(apply(primitiveOf(left, at) as number, primitiveOf(right, at) as number), at)
}

export function unary(run: Run, operator: string, operand: Datum, at: Span): Datum {
  switch (operator) {
    case '!':
      return primitive(!isTruthy(operand), at)
    case 'void':
      return primitive(undefined, at)
    case 'typeof':
      if (operand.kind === 'primitive') return primitive(typeof operand.value, at)
      return primitive(isCallable(known(operand)) ? 'function' : 'object', at)
    case '+':
    case '-':
      return applyBinary(run, '*', operand, primitive(operator === '+' ? 1 : -1, at), at)
    case '~':
      return applyBinary(run, '^', operand, primitive(-1, at), at)
    default:
      return refuse(at, `the compiler does not work out \`${operator}\``)
  }
}

/** Whether `&&`, `||` or `??` goes on to its right side. */
export function needsRight(operator: string, left: Datum): boolean {
  return operator === '??' ? isNullish(known(left)) : isTruthy(left) === (operator === '&&')
}
