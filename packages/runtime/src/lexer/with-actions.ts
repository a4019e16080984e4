import { levelNamesOf } from '../actions/state-names.ts'
import { checkVersion, type ActionTables } from '../actions/tables.ts'
import { ActionEngine } from '../engine/actions/engine.ts'
import { actionConnectorOf } from '../protocol/of-actions.ts'
import { CompiledLexer } from './compiled.ts'
import type { Lexer } from './interface.ts'
import { Keeper } from './keeper.ts'

/**
 * What re2ts turns the call of a lexer with actions into. It is no member of `lexer`, so that other lexers do not bring it
 * into a bundle. The second argument only lends its type.
 */
export function compiled3<L = Lexer>(tables: ActionTables, _declared?: L): L {
  checkVersion(tables)
  return new CompiledLexer(tables.types, () => {
    const engine = new ActionEngine(tables)
    const names = levelNamesOf(tables)
    return { keeper: new Keeper(engine, names), connect: actionConnectorOf(engine.program, engine, names) }
  }) as L
}
