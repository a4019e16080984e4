import type { Function as FunctionNode, Identifier, Node } from '@babel/types'
import { ensure } from '../base/support/maps.ts'
import type { Host } from './parse.ts'
import { Scopes } from './scopes.ts'

/** A place where one module loads another: an `import`, an `export … from`, or a `require`. */
export interface Link {
  readonly module: Module
  readonly node: Node
}

/** A parsed file: the spec, or one that it imports. */
export class Module {
  readonly host: Host
  readonly scopes: Scopes
  /** The places that have loaded it so far. */
  readonly importers: Link[] = []
  private readonly declarations = new Map<Identifier, Identifier | undefined>()
  private byName: Map<string, Identifier[]> | undefined
  private landmarks: Map<Node, Node[]> | undefined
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
  named(name: string): readonly Identifier[] {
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

  /** Where a function says `this` or `arguments`, also within its arrow functions. */
  implicitUses(callee: Node, word: 'this' | 'arguments'): Node[] {
    const type = word === 'this' ? 'ThisExpression' : 'Identifier'
    return this.landmarksOf(callee).filter((node) => node.type === type)
  }

  /** The expressions that a function returns. */
  resultsOf(callee: FunctionNode): Node[] {
    if (callee.body.type !== 'BlockStatement') return [callee.body]
    return this.landmarksOf(callee).flatMap((node) => (node.type === 'ReturnStatement' && node.argument) || [])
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

  /** Each `return`, `this` and `arguments` that belongs to a function. */
  private landmarksOf(callee: Node): readonly Node[] {
    if (!this.landmarks) {
      this.landmarks = new Map()
      for (const node of this.host.parents.keys()) {
        const isImplicit = node.type === 'ThisExpression' || (node.type === 'Identifier' && node.name === 'arguments')
        if (!isImplicit && node.type !== 'ReturnStatement') continue
        let around = this.functionAround(node)
        while (isImplicit && around?.type === 'ArrowFunctionExpression') around = this.functionAround(around)
        if (around) ensure(this.landmarks, around, () => []).push(node)
      }
    }
    return this.landmarks.get(callee) ?? []
  }

  private isProperty(node: Identifier): boolean {
    const parent = this.parentOf(node)
    if ('computed' in parent && parent.computed) return false
    if (parent.type === 'ImportSpecifier') return true
    if (parent.type === 'ExportSpecifier') return parent.local !== node
    return ('key' in parent && parent.key === node) || ('property' in parent && parent.property === node)
  }
}
