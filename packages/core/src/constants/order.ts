// Tells which of two pieces of a program runs first, where that is plain from their places alone.
import type { Node } from '@babel/types'
import type { Module, Site } from '../host/module.ts'
import { isTypeWrapper } from '../host/parse.ts'

/** The nodes that evaluate all their children whenever they are evaluated themselves. */
const UNCONDITIONAL =
  /^(?:(?:Array|Await|Call|Member|New|Object|Sequence)Expression|Export\w+Declaration|(?:Block|Expression)Statement|ObjectProperty|SpreadElement|TemplateLiteral|VariableDeclarat(?:ion|or))$/
const REPEATS = /^(?:For(?:In|Of)?|(?:Do)?While)Statement$|Function|Method|^Class/

/** When a change runs, as seen from the code that reads what it changes. */
export function orderOf(change: Site, reading: Site): 'before' | 'after' | 'unknown' {
  if (change.module === reading.module) {
    if (surelyPrecedes(change, reading.node)) return 'before'
    const isLater = change.node.start! >= reading.node.end! && !hoistedAround(change.module, change.node).length
    return isLater && runsOnce(reading) ? 'after' : 'unknown'
  }
  const isFirst = isLoadedBy(change.module, reading.module)
  if (isFirst === isLoadedBy(reading.module, change.module)) return 'unknown'
  if (isFirst) return sureWithin(change).includes(change.module.host.program) ? 'before' : 'unknown'
  return runsOnce(reading) ? 'after' : 'unknown'
}

function surelyPrecedes(change: Site, reading: Node): boolean {
  const { module, node } = change
  const around = sureWithin(change)
  if (around.includes(reading)) return true
  const common = around.find((outer) => holds(outer, reading))
  if (!common || node.end! > reading.start!) return false
  // A declared function can be called from above its place.
  const isCalledLater = (use: Node): boolean => use.start! >= node.end! && hoistedAround(module, use).length === 0
  const hoisted = hoistedAround(module, reading).filter((declaration) => !holds(declaration, node))
  return hoisted.every(({ id }) => !id || module.usesOf(id).every(isCalledLater))
}

/** A node, and those around it that cannot run without running it. */
function sureWithin({ module, node }: Site): Node[] {
  const nodes = [node]
  for (const outer of ancestorsOf(module, node)) {
    const isPlainAssignment = outer.type === 'AssignmentExpression' && outer.operator === '='
    if (!UNCONDITIONAL.test(outer.type) && !isPlainAssignment && !isTypeWrapper(outer) && outer.type !== 'Program')
      break
    nodes.push(outer)
  }
  return nodes
}

function runsOnce({ module, node }: Site): boolean {
  return !ancestorsOf(module, node).some(({ type }) => REPEATS.test(type))
}

function hoistedAround(module: Module, node: Node): (Node & { type: 'FunctionDeclaration' })[] {
  return ancestorsOf(module, node).filter((outer) => outer.type === 'FunctionDeclaration')
}

function ancestorsOf({ host }: Module, node: Node): Node[] {
  const found: Node[] = []
  for (let outer = host.parents.get(node); outer; outer = host.parents.get(outer)) found.push(outer)
  return found
}

function holds(outer: Node, inner: Node): boolean {
  return outer.start! <= inner.start! && inner.end! <= outer.end!
}

function isLoadedBy(module: Module, importer: Module): boolean {
  const reached = new Set(module.importers)
  // A set's iterator also visits what is added on the way.
  for (const each of reached) for (const next of each.importers) reached.add(next)
  return reached.has(importer)
}
