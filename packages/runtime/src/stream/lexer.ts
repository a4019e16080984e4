import type { Engine } from '../engine/engine.ts'
import type { TokenArrays } from '../engine/lists/token-arrays.ts'
import type { Scan } from '../engine/scan.ts'
import { INSIDE } from '../engine/symbols.ts'
import { LexerCursor } from '../lexer/cursor.ts'
import type { ScanState } from '../scanner/record.ts'
import { endOfWholeCharacters } from '../text/characters.ts'
import type { Cursor } from '../text/cursor.ts'
import { prefixOf, type Input } from '../text/input.ts'

/** The value of `yystate` that tells `feed` to bring more input, and the one that tells it the end. */
const WAITING = -2
const DONE = -1

/** Lets a lexer play the part of a push scanner. The result scans what is new in the record, each time that it is fed. */
export function pushLexer<Type>(engine: Engine, state: ScanState<Input>, maxTokenLength: number): () => Cursor<Type> {
  const scan = engine.open('')
  let seen = -1
  return () => {
    const { yyinput, yylimit, offset } = state
    const isEnd = offset + yylimit === seen
    seen = offset + yylimit
    scan.continueIn(prefixOf(yyinput, isEnd ? yylimit : endOfWholeCharacters(yyinput, yylimit)), state.start, isEnd)
    const tokens = engine.scanRest(scan)
    // The source may be waiting for an answer to this very token. One that is too long is left for `feed` to report.
    const read = scan.isWaiting ? scan.input.length : scan.at
    if (scan.start < scan.at && read - scan.start <= maxTokenLength) endIfComplete(scan, tokens)
    state.start = scan.start
    state.yycursor = read
    state.yystate = isEnd ? DONE : WAITING
    return new LexerCursor(engine, scan, tokens)
  }
}

/** Ends the token in progress if it ends here, in the same way whatever follows. */
function endIfComplete(scan: Scan, tokens: TokenArrays): void {
  const { automaton, state } = scan
  const accepted = automaton.accepted(state, 0)
  if (accepted === 0) return
  for (let symbol = 0; symbol < automaton.symbols; symbol++) {
    if (symbol === INSIDE) continue
    if (automaton.target(state, symbol) !== 0 || automaton.accepted(state, symbol) !== accepted) return
  }
  scan.endToken(automaton.outcomes[accepted - 1]!, scan.at, tokens)
}
