import { LexerCursor } from '../lexer/cursor.ts'
import type { AnyLexer } from '../lexer/interface.ts'
import { protocolOf } from '../protocol/connect.ts'
import { placeOfState } from '../protocol/places.ts'
import { ScannerCursor } from '../scanner/cursor.ts'
import { createState, type Scanner } from '../scanner/record.ts'
import type { Cursor } from '../text/cursor.ts'
import { checkInput, type Input } from '../text/input.ts'

export type TokenSource<Type> = Scanner<Type, never> | AnyLexer

/** A cursor at the start of a whole input. */
export function openCursor<Type>(
  source: TokenSource<Type>,
  input: Input,
  fields: object | undefined,
  state?: unknown,
): Cursor<Type> {
  checkInput(input)
  if (typeof source === 'function') {
    checkNoState(state)
    return new ScannerCursor(source, createState(input, input.length, fields), true)
  }
  const protocol = protocolOf(source)
  return new LexerCursor(protocol.types, protocol.open(input, placeOfState(protocol, state), true))
}

/** For a scanner, in a place where a lexer takes the name of a state. */
export function checkNoState(state: unknown): void {
  if (state !== undefined) throw new TypeError('a scanner has no named states; give its condition in `fields`')
}
