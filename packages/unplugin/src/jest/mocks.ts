// A mock has to be registered before its module is loaded, so Jest counts on the transformer to move the call up.
import type { Identifier, Node } from '@babel/types'
import { createSourceFile, importedAs, Module, parseImported } from '@re2ts/core'
import { generatedBy, type Generated } from '@re2ts/host'
import MagicString from 'magic-string'

const GLOBALS = '@jest/globals'
const HOISTED = ['mock', 'unmock', 'deepUnmock', 'enableAutomock', 'disableAutomock']
const MAY_HOIST = new RegExp(`\\.\\s*(?:${HOISTED.join('|')})\\s*[(<]`)

/**
 * Moves each statement such as `jest.mock(…)` to the top of its block, for code that is to become CommonJS. There is no
 * result if the code has no such call, or cannot be parsed.
 */
export function hoistMocks(file: string, code: string): Generated | undefined {
  const host = MAY_HOIST.test(code) && parseImported(createSourceFile(file, code))
  if (!host || 'message' in host) return undefined
  const module = new Module(host)
  const edited = new MagicString(code)
  for (const block of [host.program, ...host.parents.keys()]) {
    if (block.type !== 'Program' && block.type !== 'BlockStatement') continue
    const mocks = block.body.filter((statement) => isHoisted(module, statement))
    if (mocks.length === 0) continue
    const staying = new Set(block.body)
    // The calls and their factories need `jest` itself.
    for (const statement of [...block.body.filter((each) => loadsGlobals(module, each)), ...mocks]) {
      const [top] = staying
      const [start, end] = [statement.start!, statement.end!]
      // Neither the statement nor the one before its old place need end with a semicolon.
      edited.appendLeft(end, ';')
      if (statement !== top) edited.prependRight(end, ';').move(start, end, top!.start!)
      staying.delete(statement)
    }
  }
  const { mappings } = edited.generateMap({ hires: 'boundary' })
  return generatedBy({ code: edited.toString(), mappings }, file, code)
}

/** A chain of calls on `jest`, by any name, moves as a whole if one of them has to. */
function isHoisted(module: Module, statement: Node): boolean {
  if (statement.type !== 'ExpressionStatement') return false
  const isOutermost = module.parentOf(statement).type === 'Program'
  let hasToMove = false
  let node: Node = statement.expression
  while (node.type === 'CallExpression' && node.callee.type === 'MemberExpression') {
    const [name] = node.arguments
    // Inside a block, a computed name may need the statements before it.
    const canMove = isOutermost || !name || name.type === 'StringLiteral'
    const { property } = node.callee
    hasToMove ||= canMove && property.type === 'Identifier' && HOISTED.includes(property.name)
    node = node.callee.object
  }
  const isGlobal = node.type === 'Identifier' && node.name === 'jest' && !isDefined(module, node)
  return hasToMove && (isGlobal || importedAs(module, [GLOBALS], node)?.path === '.jest')
}

/** `declare const jest` only describes the global. */
function isDefined(module: Module, use: Identifier): boolean {
  const declared = module.declarationOf(use)
  const statement = declared && module.parentOf(module.parentOf(declared))
  return statement !== undefined && !(statement.type === 'VariableDeclaration' && statement.declare)
}

function loadsGlobals(module: Module, statement: Node): boolean {
  const isFromGlobals = (node: Node | null | undefined): boolean =>
    importedAs(module, [GLOBALS], node ?? undefined) !== undefined
  if (statement.type === 'VariableDeclaration') return statement.declarations.every(({ init }) => isFromGlobals(init))
  return isFromGlobals(statement.type === 'TSImportEqualsDeclaration' ? statement.moduleReference : statement)
}
