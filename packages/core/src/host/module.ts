import type { Identifier, Node } from '@babel/types'
import { ensure } from '../base/support/maps.ts'
import type { Host } from './parse.ts'
import { Scopes } from './scopes.ts'

/** A piece of code in one of the program's files. */
export interface Site {
  readonly module: Module
  readonly node: Node
}

/** A parsed file: the spec, or one that it imports. */
export class Module {
  readonly host: Host
  readonly scopes: Scopes
  /** The modules that have been seen to load it. */
  readonly importers = new Set<Module>()
  private readonly declarations = new Map<Identifier, Identifier | undefined>()
  private byName: Map<string, Identifier[]> | undefined
  private readonly uses = new Map<Identifier | string, Identifier[]>()

  constructor(host: Host) {
    this.host = host
    this.scopes = new Scopes(host)
  }

  /** The program is its own parent. */
  parentOf(node: Node): Node {
    return this.host.parents.get(node) ?? node
  }

  declarationOf(use: Identifier): Identifier | undefined {
    if (!this.declarations.has(use)) this.declarations.set(use, this.scopes.lookUp(use.name, use))
    return this.declarations.get(use)
  }

  /** Every identifier with a name, whether it is a variable or a property. */
  private named(name: string): readonly Identifier[] {
    if (!this.byName) {
      this.byName = new Map()
      for (const node of this.host.parents.keys()) {
        if (node.type === 'Identifier') ensure(this.byName, node.name, () => []).push(node)
      }
    }
    return this.byName.get(name) ?? []
  }

  /** Where a variable is read or assigned. A global goes by its name. */
  usesOf(variable: Identifier | string): readonly Identifier[] {
    if (!this.uses.has(variable)) {
      const [name, declared] = typeof variable === 'string' ? [variable, undefined] : [variable.name, variable]
      const isUse = (node: Identifier): boolean =>
        node !== declared && !this.isProperty(node) && this.declarationOf(node) === declared
      this.uses.set(variable, this.named(name).filter(isUse))
    }
    return this.uses.get(variable)!
  }

  /** The function that a node stands in. */
  functionAround(node: Node): Node | undefined {
    let around = this.host.parents.get(node)
    while (around && !('params' in around && 'body' in around)) around = this.host.parents.get(around)
    return around
  }

  /** A name or a part of a pattern, as the whole pattern that it belongs to. */
  patternAround(node: Node): Node {
    const parent = this.parentOf(node)
    const isPart =
      (parent.type === 'ObjectProperty' && parent.value === node && this.parentOf(parent).type === 'ObjectPattern') ||
      (parent.type === 'AssignmentPattern' && parent.left === node) ||
      /^(?:ObjectPattern|ArrayPattern|RestElement|TS(?:As|NonNull)Expression)$/.test(parent.type)
    return isPart ? this.patternAround(parent) : node
  }

  /** Whether something is stored in a variable or a property at this place. */
  isAssigned(node: Node): boolean {
    const target = this.patternAround(node)
    const parent = this.parentOf(target)
    switch (parent.type) {
      case 'AssignmentExpression':
      case 'ForOfStatement':
      case 'ForInStatement':
        return parent.left === target
      case 'VariableDeclarator':
        return parent.id === target
      case 'UnaryExpression':
        return parent.operator === 'delete'
      default:
        return parent.type === 'UpdateExpression'
    }
  }

  private isProperty(node: Identifier): boolean {
    const parent = this.parentOf(node)
    if ('computed' in parent && parent.computed) return false
    if (parent.type === 'ImportSpecifier') return true
    if (parent.type === 'ExportSpecifier') return parent.local !== node
    return ('key' in parent && parent.key === node) || ('property' in parent && parent.property === node)
  }
}
