import type { ArrayExpression, Identifier, Node, ObjectExpression, TemplateLiteral } from '@babel/types'
import { overLimit, type Limits } from '../../config/limits.ts'
import type { Reporter } from '../../diagnostics/reporter.ts'
import { describePlace, textOf } from '../../source/file.ts'
import { spanOfNode, withoutTypes, type Host } from '../host/parse.ts'
import type { Scopes } from '../host/scopes.ts'
import { constantOf, nameOf, pathInRuntime } from './imports.ts'
import type { Property, Value } from './value.ts'

const ADVICE = 'a lexer is compiled from literals, and from constants and spreads of this file'
const AT_RUN_TIME = 'for rules that are only known at run time, use `buildLexer`'
const CHANGING_METHOD = /^(?:push|pop|shift|unshift|splice|fill|copyWithin)$/

/** Works out the value of a lexer's argument, without running any of the file. */
export class Constants {
  private readonly host: Host
  private readonly scopes: Scopes
  private readonly limits: Limits
  private readonly reporter: Reporter
  /** A constant that is being worked out has no value yet. */
  private readonly known = new Map<Identifier, Value | undefined>()
  private changes: Map<Identifier | undefined, Node> | undefined

  constructor(host: Host, scopes: Scopes, limits: Limits, reporter: Reporter) {
    this.host = host
    this.scopes = scopes
    this.limits = limits
    this.reporter = reporter
  }

  valueOf(expression: Node): Value {
    const node = withoutTypes(expression)
    const span = spanOfNode(this.host, node)
    switch (node.type) {
      case 'StringLiteral':
        return { kind: 'string', text: node.value, span }
      case 'TemplateLiteral':
        return { kind: 'string', text: this.template(node), span }
      case 'RegExpLiteral':
        return { kind: 'regexp', literal: textOf(span), span }
      case 'BooleanLiteral':
        return { kind: 'boolean', value: node.value, span }
      case 'ArrayExpression':
        return { kind: 'array', items: this.items(node), span }
      case 'ObjectExpression':
        return { kind: 'object', properties: this.properties(node), span }
      case 'Identifier':
        return this.constant(node)
      case 'MemberExpression': {
        const object = this.valueOf(node.object)
        const name = nameOf(node) ?? this.text(node.property)
        const value = object.kind === 'object' ? object.properties.get(name)?.value : undefined
        const item = object.kind === 'array' && /^\d+$/.test(name) ? object.items[Number(name)] : undefined
        return value ?? item ?? this.refuse(node.property, `the constant has no \`${name}\` of its own`)
      }
      case 'TaggedTemplateExpression': {
        if (pathInRuntime(this.host, this.scopes, node.tag) !== '.re') break
        const [hole] = node.quasi.expressions
        if (hole) this.fail(hole, '`re` takes no `${…}`; use a definition from a block above, or an array of patterns')
        return { kind: 're2c', span: spanOfNode(this.host, node.quasi.quasis[0]!) }
      }
    }
    return this.refuse(node, 'this is computed when the program runs')
  }

  private constant(use: Identifier): Value {
    const { name } = use
    const declared = this.scopes.lookUp(name, use)
    if (!declared && name === 'undefined') return { kind: 'undefined', span: spanOfNode(this.host, use) }
    const owner = declared && this.host.parents.get(declared)
    const initial = constantOf(this.host, owner)
    if (!declared || !initial) {
      return this.refuse(use, `\`${name}\` is ${owner?.type.startsWith('Import') ? 'imported' : 'not a plain `const`'}`)
    }
    if (this.known.has(declared)) return this.known.get(declared) ?? this.fail(use, `\`${name}\` depends on itself`)
    const change = (this.changes ??= this.findChanges()).get(declared)
    if (change) {
      const place = describePlace(spanOfNode(this.host, change), spanOfNode(this.host, use))
      this.refuse(use, `\`${name}\` is changed at ${place}`)
    }
    this.known.set(declared, undefined)
    try {
      const value = this.valueOf(initial)
      this.known.set(declared, value)
      return value
    } catch (error) {
      this.known.delete(declared)
      throw error
    }
  }

  /** The variables whose contents the file plainly changes, and where. */
  private findChanges(): Map<Identifier | undefined, Node> {
    const changes = new Map<Identifier | undefined, Node>()
    for (const node of this.host.parents.keys()) {
      let target = changedBy(node)
      while (target && (target = withoutTypes(target)).type === 'MemberExpression') target = target.object
      if (target?.type === 'Identifier') changes.set(this.scopes.lookUp(target.name, target), node)
    }
    return changes
  }

  private template({ quasis, expressions }: TemplateLiteral): string {
    const text = quasis.map(({ value }, i) => value.cooked + (expressions[i] ? this.text(expressions[i]) : '')).join('')
    this.checkSize(text.length, quasis[0]!)
    return text
  }

  private text(node: Node): string {
    const value = this.valueOf(node)
    return value.kind === 'string' ? value.text : this.fail(node, 'expected a string here')
  }

  private items(array: ArrayExpression): Value[] {
    const items: Value[] = []
    for (const element of array.elements) {
      if (!element) this.fail(array, 'this array has a hole')
      if (element.type !== 'SpreadElement') {
        items.push(this.valueOf(element))
        continue
      }
      const spread = this.valueOf(element.argument)
      if (spread.kind === 'array') for (const item of spread.items) items.push(item)
      else if (spread.kind === 'string') for (const text of spread.text) items.push({ ...spread, text })
      else this.fail(element, 'only an array or a string can be spread here')
      this.checkSize(items.length, element)
    }
    return items
  }

  /** In the order of the text. As in JavaScript, a name that comes again keeps its place and takes the new value. */
  private properties(object: ObjectExpression): Map<string, Property> {
    const properties = new Map<string, Property>()
    const written = new Set<string>()
    for (const property of object.properties) {
      if (property.type === 'ObjectMethod') this.refuse(property, 'a method cannot be compiled')
      if (property.type === 'SpreadElement') {
        const spread = this.valueOf(property.argument)
        if (spread.kind !== 'object') this.fail(property, 'only an object can be spread here')
        for (const [name, each] of spread.properties) properties.set(name, each)
        continue
      }
      const name = nameOf(property) ?? this.text(property.key)
      const span = spanOfNode(this.host, property.key)
      if (written.has(name)) {
        this.reporter.error(span, 'duplicate', `\`${name}\` stands twice; for several patterns, write an array`)
      }
      written.add(name)
      const value = this.reporter.attempt(() => this.valueOf(property.value))
      if (value) properties.set(name, { span, value })
    }
    return properties
  }

  /** Spreads of spreads can stand for any size. */
  private checkSize(size: number, node: Node): void {
    if (size <= this.limits.nfaStates) return
    const message = `this constant is too large; ${overLimit(this.limits, 'nfaStates')}`
    this.reporter.abort(spanOfNode(this.host, node), 'limit', message)
  }

  private refuse(node: Node, what: string): never {
    return this.reporter.fail(spanOfNode(this.host, node), 'not-constant', `${what}; ${ADVICE}; ${AT_RUN_TIME}`)
  }

  private fail(node: Node, message: string): never {
    return this.reporter.fail(spanOfNode(this.host, node), 'bad-lexer', message)
  }
}

function changedBy(node: Node): Node | undefined {
  if (node.type === 'AssignmentExpression') return node.left
  if (node.type === 'UnaryExpression' && node.operator === 'delete') return node.argument
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined
  const { object } = node.callee
  const method = nameOf(node.callee) ?? ''
  if (object.type === 'Identifier' && object.name === 'Object') {
    return /^(?:assign|definePropert(?:y|ies))$/.test(method) ? node.arguments[0] : undefined
  }
  return CHANGING_METHOD.test(method) ? object : undefined
}
