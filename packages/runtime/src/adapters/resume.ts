import { LexerCursor } from '../lexer/cursor.ts'
import { protocolOf } from '../protocol/connect.ts'
import type { Pass, Protocol } from '../protocol/protocol.ts'
import { ScannerCursor } from '../scanner/cursor.ts'
import { createState, type Scanner } from '../scanner/record.ts'
import type { Cursor } from '../text/cursor.ts'
import { checkInput } from '../text/input.ts'
import { checkNoState, type TokenSource } from './source.ts'

/** How a text has to start. */
export interface Resumption {
  /** As in moo, the name of a lexer's state, and those on its stack. */
  readonly state?: string | undefined
  readonly stack?: readonly string[] | undefined
  /** The fields of a scanner's record. */
  readonly fields?: object | undefined
}

/** A cursor over one of several texts, which can say how the next text has to start. */
export interface Resumable<Type> {
  readonly cursor: Cursor<Type>
  /** The state after the last token that the cursor has given. */
  save(): Resumption
}

export function resume<Type>(
  source: TokenSource<Type>,
  input: string,
  offset: number,
  from: Resumption,
): Resumable<Type> {
  checkInput(input)
  if (typeof source !== 'function') return resumeLexer(protocolOf(source), input, from)
  checkNoState(from.state)
  return resumeScanner(source, input, offset, from.fields)
}

function resumeScanner<Type>(
  scan: Scanner<Type, never>,
  input: string,
  offset: number,
  fields: object | undefined,
): Resumable<Type> {
  const cursor = new ScannerCursor(scan, createState(input, input.length, fields && copyFields(fields)), true)
  cursor.state.offset = offset
  return {
    cursor,
    save() {
      const { yyinput: _, yycursor: __, yylimit: ___, start: ____, ...rest } = cursor.state
      return { fields: copyFields(rest) }
    },
  }
}

function resumeLexer<Type>(protocol: Protocol, input: string, { state, stack }: Resumption): Resumable<Type> {
  const levels = [...(stack ?? []), state].flatMap((name) => protocol.parse(name))
  const open = (): Pass => protocol.open(input, { levels, context: 0 }, true)
  const ahead = open()
  const cursor = new LexerCursor<Type>(protocol.types, ahead)
  /** The cursor's pass runs ahead, so a second one follows the tokens that have been given. */
  let follower: Pass | undefined
  let followed = 0
  function follow(): Pass {
    follower ??= open()
    follower.skip(cursor.end, cursor.count - followed)
    followed = cursor.count
    return follower
  }
  return {
    cursor,
    save() {
      const names = (cursor.isAtEnd ? ahead : follow()).place().levels.map((level) => protocol.format([level]))
      return { state: names.pop(), stack: names }
    },
  }
}

/** Arrays are copied too, so that a saved stack of conditions stays as it was. */
function copyFields(fields: object): object {
  return Object.fromEntries(
    Object.entries(fields).map(([name, value]) => [name, Array.isArray(value) ? [...value] : value]),
  )
}
