import type { Node } from '@babel/types'
import type { Module } from '../../host/module.ts'
import type { Change } from '../run.ts'
import { functionsOf, globalNameOf, isCall, memberOf, mentionsOf, type CallNode } from './callees.ts'
import { copyOf, itemsOf, partsOf, wrapped, type Reach } from './reach.ts'

/** How one constant is followed through one module. */
export interface Trail {
  readonly module: Module
  /** An expression may have these values. */
  follow(node: Node, reaches: readonly Reach[]): void
  /** A variable, a property or a pattern may be given them. */
  bind(target: Node | null | undefined, reaches: readonly Reach[]): void
  /** A place changes the value, which matters if it is the constant's own and not something that holds that. */
  change(place: Node, reach: Reach, how?: Pick<Change, 'name' | 'onlyReorders'>): void
}

export const CHANGING_METHOD = /^(?:push|pop|shift|unshift|splice|fill|copyWithin|add|set|delete|clear)$/
const STORING_METHOD = /^(?:push|unshift|splice|fill|add|set)$/
const GIVES_AN_ITEM = /^(?:at|find|findLast|pop|shift|get|reduce|reduceRight)$/
const GIVES_A_COPY = /^(?:slice|concat|filter|flat|splice|toSorted|toReversed|toSpliced|with|values)$/
const VISITS_ITEMS = /^(?:map|flatMap|forEach|filter|some|every|find(?:Last)?(?:Index)?)$/
const FOLDS = /^reduce(?:Right)?$/
const CHANGING_GLOBAL = /^(?:Object\.(?:assign|definePropert(?:y|ies))|Reflect\.(?:set|defineProperty|deleteProperty))$/

const inArray = (reaches: readonly Reach[]): Reach[] => reaches.map((reach) => wrapped(reach))

/** Follows values into a parameter of the functions that an expression may stand for. Without an index, into any. */
function passTo(trail: Trail, callee: Node | undefined, index: number | undefined, reaches: readonly Reach[]): void {
  for (const each of reaches.length > 0 ? functionsOf(trail.module, callee) : []) {
    for (const use of trail.module.implicitUses(each, 'arguments')) trail.follow(use, inArray(reaches))
    const targets = each.params.filter((target) => target.type !== 'Identifier' || target.name !== 'this')
    targets.forEach((target, i) => {
      if (target.type !== 'RestElement') return (index ?? i) === i && trail.bind(target, reaches)
      return (index ?? i) >= i && trail.bind(target.argument, inArray(reaches))
    })
  }
}

/** A method of an array, a Set or a Map is called on the value. */
export function followMethod(trail: Trail, call: CallNode, name: string | undefined, reach: Reach): void {
  if (name === undefined || CHANGING_METHOD.test(name)) trail.change(call, reach)
  if (name === undefined) return
  const parts = partsOf(reach)
  const [callback, initial] = call.arguments
  if (name === 'sort' || name === 'reverse') {
    trail.change(call, reach, { onlyReorders: true })
    trail.follow(call, [reach])
  }
  if (GIVES_AN_ITEM.test(name) && !(FOLDS.test(name) && initial)) trail.follow(call, parts)
  if (GIVES_A_COPY.test(name)) trail.follow(call, inArray(parts))
  if (name === 'flat') trail.follow(call, parts.flatMap(copyOf))
  if (name === 'entries') trail.follow(call, inArray(inArray(parts)))
  if (VISITS_ITEMS.test(name)) {
    passTo(trail, callback, 0, parts)
    passTo(trail, callback, 2, [reach])
  }
  if (FOLDS.test(name)) {
    passTo(trail, callback, 1, parts)
    if (!initial) passTo(trail, callback, 0, parts)
  }
}

/** The value is an argument. What an import does with it is not known, and is taken to be reading. */
export function followArgument(trail: Trail, call: CallNode, index: number | undefined, reach: Reach): void {
  const global = globalNameOf(trail.module, call.callee)
  if (global) return followIntoGlobal(trail, call, global, index, reach)
  passTo(trail, call.callee, index, [reach])
  const { object, name = '' } = memberOf(call.callee) ?? {}
  if (!object) return
  if (STORING_METHOD.test(name)) trail.bind(object, [wrapped(reach)])
  if (name === 'concat') trail.follow(call, [wrapped(reach), ...copyOf(reach)])
  if (FOLDS.test(name) && index === 1) {
    passTo(trail, call.arguments[0], 0, [reach])
    trail.follow(call, [reach])
  }
  if (name !== 'call' && name !== 'apply' && name !== 'bind') return
  // As in `Array.prototype.push.apply(list, more)`.
  if (index === 0 && CHANGING_METHOD.test(memberOf(object)?.name ?? '')) trail.change(call, reach)
  for (const callee of index === 0 ? functionsOf(trail.module, object) : []) {
    for (const use of trail.module.implicitUses(callee, 'this')) trail.follow(use, [reach])
  }
  if (index !== 0 && name === 'apply') passTo(trail, object, undefined, itemsOf(reach))
  else if (index !== 0) passTo(trail, object, index && index - 1, [reach])
}

function followIntoGlobal(trail: Trail, call: CallNode, name: string, index: number | undefined, reach: Reach): void {
  if (index === 0 && CHANGING_GLOBAL.test(name)) trail.change(call, reach)
  switch (name) {
    case 'Object.assign':
      if (index !== 0) trail.bind(call.arguments[0], copyOf(reach))
      return trail.follow(call, index === 0 ? [reach] : copyOf(reach))
    case 'Object.freeze':
    case 'Object.seal':
    case 'Object.preventExtensions':
      return trail.follow(call, [reach])
    case 'Object.values':
      return trail.follow(call, inArray(partsOf(reach)))
    case 'Object.entries':
      return trail.follow(call, inArray(inArray(partsOf(reach))))
    case 'Object.fromEntries':
    case 'Map':
      return trail.follow(call, itemsOf(reach).flatMap(copyOf))
    case 'Array.from':
    case 'Set':
      passTo(trail, call.arguments[1], 0, itemsOf(reach))
      return trail.follow(call, inArray(itemsOf(reach)))
  }
}

/** A function returns the value: to those that call it, or to a method such as `map`. */
export function followResult(trail: Trail, callee: Node, reach: Reach): void {
  for (const mention of mentionsOf(trail.module, callee)) {
    const call = trail.module.parentOf(mention)
    if ('kind' in callee && callee.kind === 'get') trail.follow(mention, mention === callee ? [] : [reach])
    if (!isCall(call)) continue
    const name = memberOf(call.callee)?.name ?? ''
    if (call.callee === mention || FOLDS.test(name)) trail.follow(call, [reach])
    else if (name === 'map' || name === 'from') trail.follow(call, [wrapped(reach)])
    else if (name === 'flatMap') trail.follow(call, [wrapped(reach), ...copyOf(reach)])
  }
}
