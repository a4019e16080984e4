import { textOf } from '../../base/source/file.ts'
import {
  asText,
  fail,
  identityOf,
  isNullish,
  isTruthy,
  isUndefined,
  known,
  lengthOf,
  primitive,
  primitiveOf,
  refuse,
  type Datum,
  type Of,
} from '../data.ts'
import type { Change } from '../run.ts'
import { refuseMethod, type BuiltInCall } from './method.ts'

export function callOnArray(self: Of<'array'>, call: BuiltInCall): Datum {
  const { run, name, parameters, span } = call
  if (name === 'sort' || name === 'reverse') return reorder(self, call)
  run.checkUnchanged(self, span)
  const { items } = self
  const nothing = primitive(undefined, span)
  const [first = nothing] = parameters
  // The engine's own methods coerce these as the program would.
  const number = (i: number): number => primitiveOf(parameters[i] ?? nothing, span) as number
  const visit = (item: Datum, i: number): Datum => run.call(first, [item, primitive(i, span), self], span)
  const holds = (item: Datum | undefined, i: number): boolean => isTruthy(visit(item ?? nothing, i))
  const flatten = (list: readonly Datum[], depth: number): Datum[] =>
    list.flatMap((item) =>
      depth >= 1 && known(item).kind === 'array' ? flatten(run.itemsOf(item, span), depth - 1) : item,
    )
  const identities = (): unknown[] => run.itemsOf(self, span).map(identityOf)
  const fold = (sum: Datum, item: Datum, i: number): Datum =>
    run.call(first, [sum, item, primitive(i, span), self], span)

  if (/^(?:push|pop|shift|unshift|splice|fill)$/.test(name)) {
    run.checkChangeable(self, span)
    if (name !== 'push' && name !== 'pop') run.step(span, items.length)
  }
  switch (name) {
    case 'at':
      return items.at(number(0)) ?? nothing
    case 'slice':
      return run.array(items.slice(number(0), number(1)), span)
    case 'concat':
      return run.array(flatten([self, ...parameters], 1), span)
    case 'flat':
      return run.array(flatten(run.itemsOf(self, span), isUndefined(first) ? 1 : number(0)), span)
    case 'join': {
      const separator = isUndefined(first) ? ',' : asText(first, span)
      const texts = run.itemsOf(self, span).map((item) => (isNullish(item) ? '' : asText(item, span)))
      run.stepOverText(
        span,
        texts.reduce((sum, text) => sum + text.length + separator.length, 0),
      )
      return primitive(texts.join(separator), span)
    }
    case 'includes':
    case 'indexOf':
      // Strings of other lengths are told apart at once.
      for (const item of items) if (lengthOf(item) === lengthOf(first)) run.stepOverText(span, lengthOf(item))
      return primitive(identities()[name](identityOf(first), number(1)), span)
    case 'keys':
      return run.array(
        items.map((_, i) => primitive(i, span)),
        span,
      )
    case 'values':
      return run.array([...items], span)
    case 'entries':
      return run.array(
        items.map((item, i) => run.array([primitive(i, span), item], span)),
        span,
      )
    case 'map':
    case 'flatMap': {
      const { length } = items
      const results = items.map(visit)
      if (items.length < length) refuse(span, 'this array shrinks while it is mapped', 'change a copy')
      return run.array(flatten(results, name === 'map' ? 0 : 1), span)
    }
    case 'filter':
      return run.array(items.filter(holds), span)
    case 'forEach':
      items.forEach(visit)
      return nothing
    case 'find':
    case 'findLast':
      return items[name](holds) ?? nothing
    case 'some':
    case 'every':
    case 'findIndex':
    case 'findLastIndex':
      return primitive(items[name](holds), span)
    case 'reduce':
    case 'reduceRight':
      if (parameters[1]) return items[name](fold, parameters[1])
      return items.length > 0 ? items[name](fold) : fail(span, `\`${name}\` of an empty array needs a first value`)
    case 'toSorted':
      return run.array(sorted([...items], call), span)
    case 'toReversed':
      return run.array(items.toReversed(), span)
    case 'push':
      for (const item of parameters) items.push(item)
      return primitive(items.length, span)
    case 'unshift':
      return primitive(items.unshift(...parameters), span)
    case 'pop':
    case 'shift':
      return items[name]() ?? nothing
    case 'splice':
      return run.array(
        items.splice(number(0), parameters.length === 1 ? Infinity : number(1), ...parameters.slice(2)),
        span,
      )
    case 'fill':
      items.fill(first, number(1), number(2))
      return self
    default:
      return refuseMethod(self, call)
  }
}

/** Sorting a constant in place is common. The result is right if nothing else reorders it, and is then made as a copy. */
function reorder(self: Of<'array'>, call: BuiltInCall): Datum {
  const { run, name, span } = call
  const isThis = (change: Change): boolean => change.span.file === span.file && change.span.end === span.end
  const items = run.itemsOf(self, span, (change) => !isThis(change))
  const result = name === 'sort' ? sorted(items, call) : items.reverse()
  // A function may be called again, and would then reverse it back.
  if (self.owner !== run.owner && (name === 'sort' || run.depth === 0)) {
    const constant = textOf(span).replace(/\s*\??\.\s*(?:sort|reverse)\b.*/s, '')
    if (!run.changesOf(self, span).some(isThis))
      run.addChange(self, { constant, span, site: run.site, onlyReorders: true })
    return run.array(result, span)
  }
  run.checkChangeable(self, span)
  result.forEach((item, i) => (self.items[i] = item))
  return self
}

function sorted(items: Datum[], { run, parameters: [compare], span }: BuiltInCall): Datum[] {
  return items.sort((a, b) => {
    run.step(span)
    if (isUndefined(a) || isUndefined(b)) return Number(isUndefined(a)) - Number(isUndefined(b))
    if (!isUndefined(compare)) return run.numberOf(run.call(compare!, [a, b], span), span)
    const [left, right] = [asText(a, span), asText(b, span)]
    run.stepOverText(span, Math.min(left.length, right.length))
    return left < right ? -1 : Number(left > right)
  })
}
