import type { Span } from '../../base/source/file.ts'
import {
  asText,
  describe,
  fail,
  indexOfName,
  isNullish,
  known,
  primitive,
  primitiveOf,
  refuse,
  type Datum,
  type Field,
} from '../data.ts'
import type { Run } from '../run.ts'
import { callOnArray } from './arrays.ts'
import { callOnCollection } from './collections.ts'
import { refuseMethod, type BuiltInCall } from './method.ts'
import { GLOBAL_NAMES } from './names.ts'
import { FLAG_NAMES } from './regexps.ts'
import { callOnRegExp, callOnString } from './strings.ts'

/** Reads a property. Nothing that is inherited can be read, so methods can only be called. */
export function getMember(run: Run, self: Datum, name: string, at: Span): Datum {
  run.checkUnchanged(
    self,
    at,
    (change) => (change.name ?? name) === name && !(change.onlyReorders && name === 'length'),
  )
  const index = indexOfName(name)
  switch (self.kind) {
    case 'object': {
      const field = self.fields.get(name)
      if (field) return known(field.value)
      if (!(name in Object.prototype)) return primitive(undefined, at)
      return fail(at, `this object has no \`${name}\` of its own`)
    }
    case 'array':
      if (index !== undefined) return known(self.items[index] ?? primitive(undefined, at))
      if (name === 'length') return primitive(self.items.length, at)
      if (name === 'raw' && self.raw) return self.raw
      break
    case 'primitive':
      if (isNullish(self)) fail(at, `cannot read \`${name}\` of ${describe(self)}`)
      if (typeof self.value !== 'string') break
      if (index !== undefined || name === 'length') return primitive(self.value[index ?? 'length'], at)
      break
    case 'regexp':
      if (name === 'source') return primitive(self.source, at)
      if (name === 'flags') return primitive([...self.flags].sort().join(''), at)
      if (FLAG_NAMES.has(name)) return primitive(self.flags.includes(FLAG_NAMES.get(name)!), at)
      break
    case 'Set':
    case 'Map':
      if (name === 'size') return primitive(self.entries.size, at)
      break
    case 'namespace':
      return self.get(name, at)
    case 'global': {
      const whole = `${self.name}.${name}`
      if (GLOBAL_NAMES.has(whole)) return { kind: 'global', name: whole, span: at }
      return refuse(at, `the compiler does not work out \`${whole}\``)
    }
  }
  // Helpers tell their arguments apart in this way, as in `part.source ?? part`.
  const isPlain = self.kind === 'primitive' || self.kind === 'regexp'
  if (isPlain && !(name in Object(self.kind === 'regexp' ? /./ : self.value))) return primitive(undefined, at)
  return refuse(at, `the compiler does not work out \`${name}\` of ${describe(self)}`)
}

export function setMember(run: Run, self: Datum, name: string, field: Field, at: Span): void {
  if (self.kind !== 'object' && self.kind !== 'array') {
    refuse(at, `the compiler does not work out a change to ${describe(self)}`)
  }
  run.checkChangeable(self, at)
  if (self.kind === 'object') return void self.fields.set(name, field)
  const index = indexOfName(name) ?? Infinity
  if (index > self.items.length) refuse(at, 'the compiler sets only the items of an array, without holes', 'use `push`')
  self.items[index] = field.value
}

export function hasOwn(run: Run, self: Datum, name: string, at: Span): boolean {
  if (self.kind !== 'object') refuse(at, `the compiler does not look for a property in ${describe(self)}`)
  run.checkUnchanged(self, at, (change) => (change.name ?? name) === name)
  return self.fields.has(name)
}

export function callMethod(self: Datum, call: BuiltInCall): Datum {
  const { run, name, parameters, span } = call
  run.stepOverAll(span, parameters)
  if (self.kind === 'array') return callOnArray(self, call)
  if (self.kind === 'regexp') return callOnRegExp(self, call)
  if (self.kind === 'Set' || self.kind === 'Map') return callOnCollection(self, call)
  if (self.kind === 'primitive' && typeof self.value === 'string') return callOnString(self, self.value, call)
  if (self.kind === 'primitive' && typeof self.value === 'number' && name === 'toString') {
    const radix = Number((parameters[0] && primitiveOf(parameters[0], span)) ?? 10)
    if (!(radix >= 2 && radix <= 36)) fail(span, 'a radix is from 2 to 36')
    return primitive(self.value.toString(radix), span)
  }
  if (self.kind === 'object' && name === 'hasOwnProperty' && parameters[0] && !self.fields.has(name)) {
    return primitive(hasOwn(run, self, asText(parameters[0], span), span), span)
  }
  if (self.kind === 'primitive' && !isNullish(self)) refuseMethod(self, call)
  return run.call(getMember(run, self, name, span), parameters, span)
}
