import { LexerCursor } from '../lexer/cursor.ts'
import { engineOf, type Lexer } from '../lexer/interface.ts'
import { ScannerCursor } from '../scanner/cursor.ts'
import { createState, type Scanner } from '../scanner/record.ts'
import type { Cursor } from '../text/cursor.ts'
import { checkInput, type Input } from '../text/input.ts'

export type TokenSource<Type> = Scanner<Type, never> | Lexer

/** A cursor at the start of a whole input. */
export function openCursor<Type>(source: TokenSource<Type>, input: Input, fields: object | undefined): Cursor<Type> {
  checkInput(input)
  if (typeof source === 'function') return new ScannerCursor(source, createState(input, input.length, fields), true)
  const engine = engineOf(source)
  return new LexerCursor(engine, engine.open(input))
}
