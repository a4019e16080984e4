import { checkNoState, type TokenSource } from '../adapters/source.ts'
import { readToken } from '../adapters/tokens.ts'
import { converterOf, type Convert, type Converters, type ValueOption, type ValueToken } from '../adapters/values.ts'
import type { AnyLexer, StateOption } from '../lexer/interface.ts'
import { protocolOf } from '../protocol/connect.ts'
import { placeOfState } from '../protocol/places.ts'
import { ScannerCursor } from '../scanner/cursor.ts'
import {
  isSuspended,
  type FieldsOption,
  type OptionsParameter,
  type Scanner,
  type ScanState,
} from '../scanner/record.ts'
import type { Cursor } from '../text/cursor.ts'
import type { Input } from '../text/input.ts'
import type { Token } from '../text/token.ts'
import { closingSource } from './closing.ts'
import { feedFrom, MAX_TOKEN_LENGTH, NOT_A_PUSH_SCANNER, readerFor, tokenTooLong, type StreamOptions } from './feed.ts'
import { pushLexer, type StreamLexer } from './lexer.ts'
import type { ChunkReader, ChunkSource } from './source.ts'

/** A scanner that reads UTF-8 from a `Uint8Array` needs `bytes: true`. */
type BytesOption<State extends ScanState<Input>> = State['yyinput'] extends string
  ? { bytes?: false | undefined }
  : { bytes: true }

/** Runs a lexer or a push scanner over a stream. It yields arrays of tokens, as a promise costs more than a token. */
export function streamTokens<Type extends string, Values extends Converters<Type>>(
  lexer: AnyLexer<Type>,
  source: ChunkSource,
  options?: StreamOptions & StateOption & { bytes?: boolean | undefined } & ValueOption<Type, Values>,
): AsyncGenerator<ValueToken<Type, Values>[], void, undefined>
export function streamTokens<Type, State extends ScanState<Input>, Values extends Converters<Type>>(
  scan: Scanner<Type, State>,
  source: ChunkSource,
  ...[options]: OptionsParameter<StreamOptions & BytesOption<State> & FieldsOption<State> & ValueOption<Type, Values>>
): AsyncGenerator<ValueToken<Type, Values>[], void, undefined>
export function streamTokens(
  scanner: TokenSource<unknown>,
  source: ChunkSource,
  options?: AnyOptions,
): AsyncGenerator<Token<unknown>[], void, undefined> {
  if (typeof scanner === 'function') checkNoState(options?.state)
  const scan = typeof scanner === 'function' ? scanner : openLexer(scanner, options?.state)
  const reader = readerFor(source, options)
  return closingSource(reader, scanBatches(scan, reader, options))
}

type AnyOptions = StreamOptions & StateOption & { bytes?: boolean | undefined; value?: object | undefined }

function openLexer(lexer: AnyLexer, state: unknown): StreamLexer {
  const protocol = protocolOf(lexer)
  return { protocol, from: placeOfState(protocol, state) }
}

async function* scanBatches(
  scanner: Scanner<unknown, never> | StreamLexer,
  reader: ChunkReader,
  options: AnyOptions | undefined,
): AsyncGenerator<Token<unknown>[], void, undefined> {
  const limit = options?.maxTokenLength ?? MAX_TOKEN_LENGTH
  const convert = converterOf(options?.value)
  let advance: (() => Cursor<unknown>) | undefined
  for await (const state of feedFrom<object>(reader, options)) {
    const hasStarted = advance !== undefined
    advance ??= typeof scanner === 'function' ? pushScanner(scanner, state) : pushLexer(scanner, state, limit)
    const { batch, failure } = collect(advance(), state, limit, convert)
    // The first buffer holds only the sentinel, which another kind of scanner takes for a token or for bad input.
    if (!hasStarted && state.yycursor > 0) throw new Error(NOT_A_PUSH_SCANNER)
    if (batch.length > 0) yield batch
    if (failure) throw failure.error
    if (hasStarted && !isSuspended(state)) return
  }
}

function pushScanner<Type>(scan: Scanner<Type, never>, state: ScanState<Input>): () => Cursor<Type> {
  const cursor = new ScannerCursor(scan, state, false)
  return () => cursor
}

/** The tokens before an error are kept, so that what the caller sees does not depend on the chunks. */
function collect<Type>(
  cursor: Cursor<Type>,
  { yyinput, offset }: ScanState<Input>,
  limit: number,
  convert: Convert | undefined,
): { batch: Token<Type>[]; failure?: { error: unknown } } {
  const batch: Token<Type>[] = []
  try {
    for (let token; (token = readToken(cursor, yyinput, offset, convert));) {
      if (token.end - token.start > limit) throw tokenTooLong(token.start, limit)
      batch.push(token)
    }
  } catch (error) {
    return { batch, failure: { error } }
  }
  return { batch }
}
