import { compiled3, lexer, type Lexer } from '@re2ts/runtime'
import { hasActions, type LexerTables } from './tables.ts'

/** The lexer that a compiled call would make of these tables. */
export function openLexer<Type extends string>(tables: LexerTables): Lexer<Type> {
  if (hasActions(tables)) return compiled3(tables)
  return 'version' in tables ? lexer.compiled2(tables) : lexer.compiled(tables)
}
