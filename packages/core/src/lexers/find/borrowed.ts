// Finds the parts of a lexer's arguments that take a value from outside the call, so that a running program can check them.
import type { Node, ObjectExpression } from '@babel/types'
import type { Span } from '../../base/source/file.ts'
import type { Module } from '../../host/module.ts'
import { findParents, spanOfNode, withoutTypes } from '../../host/parse.ts'
import type { ArgumentValue, Property } from './value.ts'

export interface Borrowed {
  /** The argument that it is a part of, and the names that lead to it there. */
  readonly argument: 'rules' | 'options'
  readonly path: readonly string[]
  /** `code` is the expression of a value, that of a computed name, or all the spreads of one object. */
  readonly form: 'value' | 'name' | 'spreads'
  readonly code: readonly Span[]
  readonly value: ArgumentValue
  /** The properties that the object sets itself, whatever its spreads hold. */
  readonly overridden: readonly string[]
  /** The variables that it reads. */
  readonly constants: readonly string[]
  /** The RegExp literals in `code`, in order. */
  readonly regexps: readonly { readonly span: Span; readonly pattern: string; readonly flags: string }[]
}

/** `reads` holds the nodes through which the interpreter has got at something outside of a call. */
export function findBorrowed(
  spec: Module,
  reads: ReadonlySet<Node>,
  argument: Borrowed['argument'],
  expression: Node,
  whole: ArgumentValue,
): Borrowed[] {
  const found: Borrowed[] = []
  const spanOf = (node: Node): Span => spanOfNode(spec.host, node)

  function add(
    roots: readonly Node[],
    part: Pick<Borrowed, 'form' | 'path' | 'value'>,
    overridden: string[] = [],
  ): void {
    const nodes = roots.flatMap((root) => [root, ...findParents(root).keys()]).sort((a, b) => a.start! - b.start!)
    const read = nodes.filter((node) => reads.has(node))
    // The code is to stand in a plain function. The interpreter has not run these, since it would have refused them.
    if (read.length === 0 || nodes.some(({ type }) => type === 'AwaitExpression' || type === 'YieldExpression')) return
    const constants = [...new Set(read.flatMap((node) => (node.type === 'Identifier' ? node.name : [])))]
    const regexps = nodes.flatMap((node) =>
      node.type === 'RegExpLiteral' ? { span: spanOf(node), pattern: node.pattern, flags: node.flags } : [],
    )
    found.push({ ...part, argument, code: roots.map(spanOf), overridden, constants, regexps })
  }

  function visit(given: Node, value: ArgumentValue, path: readonly string[]): void {
    const node = withoutTypes(given)
    if (node.type === 'ObjectExpression' && value.kind === 'object') visitObject(node, value.properties, path)
    else add([node], { form: 'value', path, value })
  }

  function visitObject(
    node: ObjectExpression,
    properties: ReadonlyMap<string, Property>,
    path: readonly string[],
  ): void {
    const fromSpreads = new Map(properties)
    const own = [...properties].filter(([, { span }]) => span.file === spec.host.file)
    const nameAt = new Map(own.map(([name, { span }]) => [span.start, name]))
    const spreads: Node[] = []
    const overridden: string[] = []
    for (const property of node.properties) {
      if (property.type === 'SpreadElement') spreads.push(property)
      // A property that a later one replaces has no name here.
      const name = property.type === 'ObjectProperty' ? nameAt.get(property.key.start!) : undefined
      if (property.type !== 'ObjectProperty' || name === undefined) continue
      fromSpreads.delete(name)
      if (spreads.length > 0) overridden.push(name)
      const value = { kind: 'string', text: name, span: spanOf(property.key) } as const
      if (property.computed) add([property.key], { form: 'name', path: [...path, name], value })
      visit(property.value, properties.get(name)!.value, [...path, name])
    }
    add(
      spreads,
      { form: 'spreads', path, value: { kind: 'object', properties: fromSpreads, span: spanOf(node) } },
      overridden,
    )
  }

  if (reads.size > 0) visit(expression, whole, [])
  return found
}
