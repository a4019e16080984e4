import type { Span } from '../../base/source/file.ts'
import {
  asText,
  fail,
  isNullish,
  isTruthy,
  isUndefined,
  known,
  primitive,
  primitiveOf,
  refuse,
  type Datum,
} from '../data.ts'
import { createCollection } from './collections.ts'
import { callMethod, getMember, hasOwn, setMember } from './members.ts'
import type { BuiltInCall } from './method.ts'
import { GLOBAL_NAMES, ON_PRIMITIVES } from './names.ts'
import { createRegExp } from './regexps.ts'

export function globalOf(name: string, span: Span): Datum {
  if (name === 'undefined') return primitive(undefined, span)
  if (name === 'Infinity' || name === 'NaN') return primitive(Number(name), span)
  if (GLOBAL_NAMES.has(name)) return { kind: 'global', name, span }
  return refuse(
    span,
    `\`${name}\` is neither a constant, an enum or a function of this file, nor a global that the compiler works out`,
  )
}

export function construct(call: BuiltInCall): Datum {
  const { run, name, parameters, span } = call
  if (name === 'RegExp') return createRegExp(run, parameters, span)
  if (name === 'Set' || name === 'Map') return createCollection(name, call)
  return refuse(span, `the compiler does not work out \`new ${name}\``)
}

export function callGlobal(call: BuiltInCall): Datum {
  const { run, name, parameters, span } = call
  const nothing = primitive(undefined, span)
  const [first = nothing, second = nothing] = parameters
  run.stepOverAll(span, parameters)
  const plain = ON_PRIMITIVES.get(name)
  if (plain) {
    const given = parameters.map((parameter) => primitiveOf(parameter, span))
    if (
      name === 'String.fromCodePoint' &&
      !given.map(Number).every((code) => code >>> 0 === code && code <= 0x10ffff)
    ) {
      fail(span, 'this is not a code point')
    }
    return primitive(plain(...(given as never[])), span)
  }
  switch (name) {
    case 'RegExp':
      return createRegExp(run, parameters, span)
    case 'String':
      return primitive(asText(first, span), span)
    case 'String.raw': {
      const texts = run.itemsOf(getMember(run, first, 'raw', span), span)
      const parts = texts.flatMap((text, i) => (i > 0 && parameters[i] ? [parameters[i], text] : text))
      return callMethod(run.array(parts, span), { ...call, name: 'join', parameters: [primitive('', span)] })
    }
    case 'Boolean':
      return primitive(isTruthy(first), span)
    case 'Array.isArray':
      return primitive(known(first).kind === 'array', span)
    case 'Array.of':
      return run.array([...parameters], span)
    case 'Array.from': {
      const items = first.kind === 'object' ? itemsOfArrayLike(first, call) : run.itemsOf(first, span)
      if (isUndefined(second)) return run.array(items, span)
      return run.array(
        items.map((item, i) => run.call(second, [item, primitive(i, span)], span)),
        span,
      )
    }
    case 'Object.freeze':
    case 'Object.seal':
      return first
    case 'Object.create':
      return isNullish(first)
        ? run.object([], span)
        : refuse(span, 'the compiler does not work out prototypes', 'use a spread')
    case 'Object.hasOwn':
      return primitive(hasOwn(run, first, asText(second, span), span), span)
    case 'Object.keys':
    case 'Object.values':
    case 'Object.entries': {
      const items = run.enumerate(first, span).map(([key, field]) => {
        if (name === 'Object.values') return field.value
        const text = primitive(key, field.span)
        return name === 'Object.keys' ? text : run.array([text, field.value], span)
      })
      return run.array(items, span)
    }
    case 'Object.fromEntries': {
      const fields = run.itemsOf(first, span).map((entry) => {
        const [key = nothing, value = nothing] = run.itemsOf(entry, span)
        run.stepOverAll(span, [key])
        return [asText(key, span), { span: key.span, value }] as const
      })
      return run.object(fields, span)
    }
    case 'Object.assign':
      for (const source of parameters.slice(1).filter((each) => !isNullish(each))) {
        for (const [key, field] of run.fieldsOf(source, span)) setMember(run, first, key, field, span)
      }
      return first
    default:
      return refuse(span, `the compiler does not work out a call of \`${name}\``)
  }
}

function itemsOfArrayLike(source: Datum, { run, span }: BuiltInCall): Datum[] {
  const length = Math.max(0, Math.trunc(run.numberOf(getMember(run, source, 'length', span), span)) || 0)
  run.step(span, length)
  return Array.from({ length }, (_, i) => getMember(run, source, String(i), span))
}
