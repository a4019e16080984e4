import type {
  Identifier,
  MemberExpression,
  Node,
  ObjectProperty,
  OptionalMemberExpression,
  StringLiteral,
} from '@babel/types'
import type { Module } from './module.ts'
import { withoutTypes } from './parse.ts'

export const SMALL_ENTRY = 're2ts/small'
/** The entries that export `lexer` and `re`. */
export const LEXER_ENTRIES: readonly string[] = ['re2ts/runtime', SMALL_ENTRY]
/** Constants that refer to one another could do so in a circle. */
const MOST_STEPS = 50

/** The name of a property, unless it is computed from more than a literal. */
export function nameOf(node: MemberExpression | OptionalMemberExpression | ObjectProperty): string | undefined {
  const key = node.type === 'ObjectProperty' ? node.key : node.property
  if (key.type === 'StringLiteral' || key.type === 'NumericLiteral') return String(key.value)
  return key.type === 'Identifier' && !node.computed ? key.name : undefined
}

/** The parts of `object.name`. */
export function memberOf(expression: Node): { object: Node; name: string | undefined } | undefined {
  const node = withoutTypes(expression)
  const isMember = node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression'
  return isMember ? { object: withoutTypes(node.object), name: nameOf(node) } : undefined
}

/** A name such as `Object.assign`, if the expression is a global or a property of one. */
export function globalNameOf(module: Module, expression: Node): string | undefined {
  const member = memberOf(expression)
  const root = member?.object ?? withoutTypes(expression)
  if (root.type !== 'Identifier' || module.declarationOf(root)) return undefined
  return member ? `${root.name}.${member.name}` : root.name
}

/** A name in an import, an export or an enum, which may stand in quotes. */
export function exportedName(node: Identifier | StringLiteral): string {
  return node.type === 'Identifier' ? node.name : node.value
}

/** The initial value of the declarator that declares a variable, if the variable keeps it. */
function valueOf(module: Module, declarator: Node, variable: Identifier): Node | undefined {
  if (declarator.type !== 'VariableDeclarator') return undefined
  const declaration = module.parentOf(declarator)
  const isConstant = declaration.type === 'VariableDeclaration' && declaration.kind === 'const'
  const keeps = isConstant || !module.usesOf(variable).some((use) => module.isAssigned(use))
  return (keeps && declarator.init) || undefined
}

/** A part of a package, as a file has come by it. */
export interface Imported {
  readonly specifier: string
  /** `''` for the whole module, or a path such as `.lexer.states`. */
  readonly path: string
  /** The import declaration, the reference of `import … = require(…)`, or the call of `require` or `import`. */
  readonly load: Node
}

/** What an expression is in one of some packages, by any name. */
export function importedAs(
  module: Module,
  specifiers: readonly string[],
  expression: Node | undefined,
  steps = 0,
): Imported | undefined {
  if (!expression || steps > MOST_STEPS) return undefined
  const node = withoutTypes(expression)
  const follow = (part: Node | undefined): Imported | undefined => importedAs(module, specifiers, part, steps + 1)
  const member = (object: Node | undefined, name: string | undefined): Imported | undefined => {
    const owner = name === undefined ? undefined : follow(object)
    return owner && { ...owner, path: `${owner.path}.${name}` }
  }
  const whole = (source: Node | undefined): Imported | undefined =>
    source?.type === 'StringLiteral' && specifiers.includes(source.value)
      ? { specifier: source.value, path: '', load: node }
      : undefined
  switch (node.type) {
    case 'ImportDeclaration':
      return whole(node.source)
    case 'TSExternalModuleReference':
      return whole(node.expression)
    case 'AwaitExpression':
      return follow(node.argument)
    case 'CallExpression': {
      const { callee } = node
      const loads = callee.type === 'Import' || (callee.type === 'Identifier' && callee.name === 'require')
      return loads ? whole(node.arguments[0]) : undefined
    }
    case 'MemberExpression':
      return member(node.object, nameOf(node))
    case 'TSQualifiedName':
      return member(node.left, node.right.name)
    case 'Identifier': {
      const declared = module.declarationOf(node)
      if (!declared) return undefined
      const owner = module.parentOf(declared)
      const outer = module.parentOf(owner)
      if (owner.type === 'ImportSpecifier') return member(outer, exportedName(owner.imported))
      if (owner.type === 'ImportNamespaceSpecifier') return follow(outer)
      if (owner.type === 'TSImportEqualsDeclaration') return follow(owner.moduleReference)
      if (owner.type === 'ObjectProperty')
        return member(valueOf(module, module.parentOf(outer), declared), nameOf(owner))
      return follow(valueOf(module, owner, declared))
    }
    default:
      return undefined
  }
}
