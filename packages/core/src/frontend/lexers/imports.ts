import type {
  Identifier,
  MemberExpression,
  Node,
  ObjectProperty,
  OptionalMemberExpression,
  StringLiteral,
} from '@babel/types'
import { withoutTypes, type Host } from '../host/parse.ts'
import type { Scopes } from '../host/scopes.ts'

export const RUNTIME = 're2ts/runtime'
/** Constants that refer to one another could do so in a circle. */
const MOST_STEPS = 50

/** The name of a property, unless it is computed from more than a literal. */
export function nameOf(node: MemberExpression | OptionalMemberExpression | ObjectProperty): string | undefined {
  const key = node.type === 'ObjectProperty' ? node.key : node.property
  if (key.type === 'StringLiteral' || key.type === 'NumericLiteral') return String(key.value)
  return key.type === 'Identifier' && !node.computed ? key.name : undefined
}

/** A name in an import, an export or an enum, which may stand in quotes. */
export function exportedName(node: Identifier | StringLiteral): string {
  return node.type === 'Identifier' ? node.name : node.value
}

/** The initial value of a `const` declarator. */
function constantOf({ parents }: Host, declarator: Node | undefined): Node | undefined {
  if (declarator?.type !== 'VariableDeclarator') return undefined
  const declaration = parents.get(declarator)!
  return (declaration.type === 'VariableDeclaration' && declaration.kind === 'const' && declarator.init) || undefined
}

/** What an expression is in the runtime, by any name: `''` for the module, or a path such as `.lexer.states`. */
export function pathInRuntime(host: Host, scopes: Scopes, expression: Node | undefined, steps = 0): string | undefined {
  if (!expression || steps > MOST_STEPS) return undefined
  const member = (object: Node | undefined, name: string | undefined): string | undefined => {
    const path = name === undefined ? undefined : pathInRuntime(host, scopes, object, steps + 1)
    return path === undefined ? undefined : `${path}.${name}`
  }
  const isRuntime = (source: Node | undefined): boolean => source?.type === 'StringLiteral' && source.value === RUNTIME
  const node = withoutTypes(expression)
  switch (node.type) {
    case 'ImportDeclaration':
      return isRuntime(node.source) ? '' : undefined
    case 'AwaitExpression':
      return pathInRuntime(host, scopes, node.argument, steps + 1)
    case 'CallExpression': {
      const { callee } = node
      const loads = callee.type === 'Import' || (callee.type === 'Identifier' && callee.name === 'require')
      return loads && isRuntime(node.arguments[0]) ? '' : undefined
    }
    case 'MemberExpression':
      return member(node.object, nameOf(node))
    case 'Identifier': {
      const declared = scopes.lookUp(node.name, node)
      const owner = declared && host.parents.get(declared)
      const outer = owner && host.parents.get(owner)
      if (owner?.type === 'ImportSpecifier') return member(outer, exportedName(owner.imported))
      if (owner?.type === 'ObjectProperty') return member(constantOf(host, host.parents.get(outer!)), nameOf(owner))
      const source = owner?.type === 'ImportNamespaceSpecifier' ? outer : constantOf(host, owner)
      return pathInRuntime(host, scopes, source, steps + 1)
    }
    default:
      return undefined
  }
}
