import type { Engine } from '../engine/engine.ts'
import type { Scan } from '../engine/scan.ts'
import { LexerCursor } from '../lexer/cursor.ts'
import { engineOf } from '../lexer/interface.ts'
import { ScannerCursor } from '../scanner/cursor.ts'
import { createState, type Scanner } from '../scanner/record.ts'
import type { Cursor } from '../text/cursor.ts'
import { checkInput } from '../text/input.ts'
import type { TokenSource } from './source.ts'

/** A cursor over one of several texts, which can say how the next text has to start. */
export interface Resumable<Type> {
  readonly cursor: Cursor<Type>
  /** The state after the last token that the cursor has given. */
  save(): object
}

/** `fields` is what `save` gave, or the first fields of a scanner. */
export function resume<Type>(
  source: TokenSource<Type>,
  input: string,
  offset: number,
  fields: object | undefined,
): Resumable<Type> {
  checkInput(input)
  return typeof source === 'function'
    ? resumeScanner(source, input, offset, fields)
    : resumeLexer(engineOf(source), input, fields)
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
      return copyFields(rest)
    },
  }
}

/** Where a lexer stands between two tokens. */
interface LexerFields {
  readonly state?: number
  readonly stack?: readonly number[]
}

function resumeLexer<Type>(
  engine: Engine,
  input: string,
  { state = 0, stack = [] }: LexerFields = {},
): Resumable<Type> {
  const open = (): Scan => {
    const scan = engine.open(input)
    scan.beginIn([...stack, state])
    return scan
  }
  const ahead = open()
  const cursor = new LexerCursor<Type>(engine, ahead)
  /** The cursor's scan runs ahead, so a second one follows the tokens that have been given. */
  let follower: Scan | undefined
  return {
    cursor,
    save(): LexerFields {
      let scan = ahead
      if (cursor.end !== ahead.start) {
        scan = follower ??= open()
        engine.skipTo(scan, cursor.end)
      }
      return { state: engine.automaton.homeOf(scan.state), stack: [...scan.stack] }
    },
  }
}

/** Arrays are copied too, so that a saved stack of conditions stays as it was. */
function copyFields(fields: object): object {
  return Object.fromEntries(
    Object.entries(fields).map(([name, value]) => [name, Array.isArray(value) ? [...value] : value]),
  )
}
