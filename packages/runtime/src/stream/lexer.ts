import { LexerCursor } from '../lexer/cursor.ts'
import type { Place, Protocol } from '../protocol/protocol.ts'
import type { ScanState } from '../scanner/record.ts'
import { endOfWholeCharacters } from '../text/characters.ts'
import type { Cursor } from '../text/cursor.ts'
import { prefixOf, type Input } from '../text/input.ts'

/** The value of `yystate` that tells `feed` to bring more input, and the one that tells it the end. */
const WAITING = -2
const DONE = -1

/** A lexer, and where it stands before the stream. */
export interface StreamLexer {
  readonly protocol: Protocol
  readonly from: Place
}

/** Lets a lexer play the part of a push scanner. The result scans what is new in the record, each time that it is fed. */
export function pushLexer<Type>(
  { protocol, from }: StreamLexer,
  state: ScanState<Input>,
  maxTokenLength: number,
): () => Cursor<Type> {
  const pass = protocol.open('', from, false)
  let seen = -1
  return () => {
    const { yyinput, yylimit, offset } = state
    const isEnd = offset + yylimit === seen
    seen = offset + yylimit
    pass.continueIn(prefixOf(yyinput, isEnd ? yylimit : endOfWholeCharacters(yyinput, yylimit)), state.start, isEnd)
    const cursor = new LexerCursor<Type>(protocol.types, pass)
    let batch = pass.take('all')
    cursor.add(batch)
    // The source may be waiting for an answer to this very token. One that is too long is left for `feed` to report.
    if (!isEnd && batch.read - batch.offset <= maxTokenLength) cursor.add((batch = pass.take('settled')))
    state.start = batch.offset
    state.yycursor = batch.read
    state.yystate = isEnd ? DONE : WAITING
    return cursor
  }
}
