import { identityOf, isNullish, primitive, type Datum, type Of } from '../data.ts'
import { STEPS_PER_TABLE } from '../run.ts'
import { refuseMethod, type BuiltInCall } from './method.ts'

/** `new Set(items)` or `new Map(entries)`. */
export function createCollection(kind: 'Set' | 'Map', call: BuiltInCall): Datum {
  const {
    run,
    parameters: [source],
    span,
  } = call
  const collection: Of<'Set' | 'Map'> = { kind, owner: run.owner, entries: new Map(), span }
  run.step(span, STEPS_PER_TABLE)
  for (const item of isNullish(source) ? [] : run.itemsOf(source!, span)) {
    const parameters = kind === 'Set' ? [item] : run.itemsOf(item, span)
    callOnCollection(collection, { ...call, name: kind === 'Set' ? 'add' : 'set', parameters })
  }
  return collection
}

export function callOnCollection(self: Of<'Set' | 'Map'>, call: BuiltInCall): Datum {
  const { run, name, parameters, span } = call
  const { kind, entries } = self
  const nothing = primitive(undefined, span)
  const [key = nothing, value = nothing] = parameters
  run.checkUnchanged(self, span)
  run.stepOverAll(span, [key])
  if (kind === 'Set' ? name === 'get' || name === 'set' : name === 'add') refuseMethod(self, call)
  switch (name) {
    case 'has':
      return primitive(entries.has(identityOf(key)), span)
    case 'get':
      return entries.get(identityOf(key))?.[1] ?? nothing
    case 'keys':
    case 'values':
      return run.array(
        Array.from(entries.values(), (entry) => entry[name === 'keys' ? 0 : 1]),
        span,
      )
    case 'entries':
      return run.array(
        Array.from(entries.values(), (entry) => run.array([...entry], span)),
        span,
      )
    case 'forEach':
      for (const entry of entries.values()) run.call(key, [entry[1], entry[0], self], span)
      return nothing
    case 'add':
    case 'set':
      run.checkChangeable(self, span)
      entries.set(identityOf(key), [key, kind === 'Set' ? key : value])
      return self
    case 'delete':
      run.checkChangeable(self, span)
      return primitive(entries.delete(identityOf(key)), span)
    default:
      return refuseMethod(self, call)
  }
}
