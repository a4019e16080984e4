import type { Identifier, Node, TSModuleDeclaration } from '@babel/types'
import { ensure } from '../base/support/maps.ts'
import type { Host } from './parse.ts'

const FUNCTION = /^(?:Function(?:Declaration|Expression)|ArrowFunctionExpression|(?:Object|Class|ClassPrivate)Method)$/
const VAR_SCOPE = /^(?:Program|StaticBlock|TSModuleBlock)$/
const BLOCK = /^(?:BlockStatement|SwitchStatement|For(?:In|Of)?Statement)$/

/** Tells which declaration a name in the host code refers to. It knows values, and not types. */
export class Scopes {
  private readonly parents: Host['parents']
  private readonly declared = new Map<Node, Map<string, Identifier>>()
  /** The first declaration of each namespace, by the scope that it stands in and its name. */
  private readonly namespaces = new Map<Node, Map<string, Node>>()
  /** Declarations of one namespace see each other's exports, which are kept with the first of them. */
  private readonly merged = new Map<Node, Node>()

  constructor({ parents }: Host) {
    this.parents = parents
    for (const node of parents.keys()) this.declareIn(node)
  }

  /** The identifier that declares a name, as seen from a node. A global has none. */
  lookUp(name: string, from: Node): Identifier | undefined {
    for (let scope: Node | undefined = from; scope; scope = this.parents.get(scope)) {
      const found = this.declared.get(this.merged.get(scope) ?? scope)?.get(name)
      if (found) return found
    }
    return undefined
  }

  private declareIn(node: Node): void {
    switch (node.type) {
      case 'VariableDeclaration':
        for (const { id } of node.declarations) this.declare(id, this.scopeAround(node, node.kind === 'var'))
        break
      case 'ImportSpecifier':
      case 'ImportDefaultSpecifier':
      case 'ImportNamespaceSpecifier':
        return this.declare(node.local, this.scopeAround(node, false))
      case 'FunctionDeclaration':
      case 'ClassDeclaration':
      case 'TSEnumDeclaration':
      case 'TSImportEqualsDeclaration':
        this.declare(node.id, this.scopeAround(node, false))
        break
      case 'FunctionExpression':
      case 'ClassExpression':
        this.declare(node.id, node)
        break
      case 'CatchClause':
        return this.declare(node.param, node)
      case 'TSModuleDeclaration':
        return this.merge(node)
    }
    if (FUNCTION.test(node.type) && 'params' in node) for (const parameter of node.params) this.declare(parameter, node)
  }

  private merge(node: TSModuleDeclaration): void {
    if (node.id.type !== 'Identifier') return
    const parent = this.parents.get(node)!
    // In `namespace A.B`, B is an export of A.
    const siblings = ensure(this.namespaces, this.merged.get(parent) ?? this.scopeAround(node, false), () => new Map())
    this.merged.set(
      node,
      ensure(siblings, node.id.name, () => node),
    )
  }

  private scopeAround(node: Node, isHoisted: boolean): Node {
    let scope = this.parents.get(node)!
    const isExported = scope.type === 'ExportNamedDeclaration'
    while (!VAR_SCOPE.test(scope.type) && !(isHoisted ? FUNCTION : BLOCK).test(scope.type)) {
      scope = this.parents.get(scope)!
    }
    const isShared = isExported && scope.type === 'TSModuleBlock'
    return (isShared && this.merged.get(this.parents.get(scope)!)) || scope
  }

  private declare(target: Node | null | undefined, scope: Node): void {
    for (const name of namesIn(target)) ensure(this.declared, scope, () => new Map()).set(name.name, name)
  }
}

/** The names that a pattern or a declaration declares. */
export function namesIn(target: Node | null | undefined): Identifier[] {
  switch (target?.type) {
    case 'Identifier':
      return [target]
    case 'VariableDeclaration':
      return target.declarations.flatMap(namesIn)
    case 'ObjectPattern':
      return target.properties.flatMap(namesIn)
    case 'ArrayPattern':
      return target.elements.flatMap(namesIn)
    case 'ObjectProperty':
      return namesIn(target.value)
    case 'AssignmentPattern':
      return namesIn(target.left)
    case 'RestElement':
      return namesIn(target.argument)
    case 'TSParameterProperty':
      return namesIn(target.parameter)
    default:
      return target && 'id' in target ? namesIn(target.id) : []
  }
}
