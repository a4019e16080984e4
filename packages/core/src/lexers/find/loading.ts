import type { Node } from '@babel/types'
import type { Span } from '../../base/source/file.ts'
import type { Module } from '../../host/module.ts'
import { spanOfNode } from '../../host/parse.ts'

/** How a file loads an entry. Whatever else a lexer needs can be loaded in the same way, and at the same place. */
export interface Loading {
  readonly form: 'import' | 'import require' | 'require' | 'await import'
  /** The statement or the declarator that loads it. There is none if the lexer's call does that itself. */
  readonly declaration: Span | undefined
}

export function loadingOf(module: Module, load: Node, call: Node): Loading {
  const { host } = module
  if (load.type === 'ImportDeclaration') return { form: 'import', declaration: spanOfNode(host, load) }
  if (load.type !== 'CallExpression') {
    const declaration = module.parentOf(load)
    const outer = module.parentOf(declaration)
    const statement = outer.type === 'ExportNamedDeclaration' ? outer : declaration
    return { form: 'import require', declaration: spanOfNode(host, statement) }
  }
  let owner: Node = load
  while (owner !== call && owner.type !== 'VariableDeclarator') owner = module.parentOf(owner)
  return {
    form: load.callee.type === 'Import' ? 'await import' : 'require',
    declaration: owner === call ? undefined : spanOfNode(host, owner),
  }
}
