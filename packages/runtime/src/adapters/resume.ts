import type { Engine } from '../engine/engine.ts'
import type { Scan } from '../engine/scan.ts'
import { LexerCursor } from '../lexer/cursor.ts'
import { engineOf } from '../lexer/interface.ts'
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
  if (typeof source !== 'function') return resumeLexer(engineOf(source), input, from)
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

function resumeLexer<Type>(engine: Engine, input: string, { state, stack }: Resumption): Resumable<Type> {
  const { states } = engine
  const nesting = stack?.length
    ? [...stack.flatMap((name) => states.parse(name)), ...states.parse(state)]
    : states.parse(state)
  const open = (): Scan => {
    const scan = engine.open(input)
    scan.beginIn(nesting)
    return scan
  }
  const ahead = open()
  const cursor = new LexerCursor<Type>(engine, ahead)
  /** The cursor's scan runs ahead, so a second one follows the tokens that have been given. */
  let follower: Scan | undefined
  return {
    cursor,
    save() {
      let scan = ahead
      if (cursor.end !== ahead.start) {
        scan = follower ??= open()
        engine.skipTo(scan, cursor.end)
      }
      return {
        state: states.nameOf(engine.automaton.homeOf(scan.state)),
        stack: scan.stack.map((origin) => states.nameOf(origin)),
      }
    },
  }
}

/** Arrays are copied too, so that a saved stack of conditions stays as it was. */
function copyFields(fields: object): object {
  return Object.fromEntries(
    Object.entries(fields).map(([name, value]) => [name, Array.isArray(value) ? [...value] : value]),
  )
}
