import {
  isSuspended,
  type FieldsOption,
  type Input,
  type OptionsParameter,
  type Scanner,
  type ScanState,
} from '../state.ts'
import { tokenReader, type Token } from '../tokens.ts'
import { feed, MAX_TOKEN_LENGTH, NOT_A_PUSH_SCANNER, tokenTooLong, type StreamOptions } from './feed.ts'
import type { ChunkSource } from './source.ts'

/** A scanner that reads UTF-8 from a `Uint8Array` needs `bytes: true`. */
type BytesOption<State extends ScanState<Input>> = State['yyinput'] extends string
  ? { bytes?: false | undefined }
  : { bytes: true }

/** Runs a push scanner over a stream. It yields arrays of tokens, because a promise costs more than a token. */
export async function* streamTokens<Type, State extends ScanState<Input>>(
  scan: Scanner<Type, State>,
  source: ChunkSource,
  ...[options]: OptionsParameter<StreamOptions & BytesOption<State> & FieldsOption<State>>
): AsyncGenerator<Token<Type>[], void, undefined> {
  const limit = options?.maxTokenLength ?? MAX_TOKEN_LENGTH
  let next: (() => Token<Type> | undefined) | undefined
  for await (const state of feed<boolean, object>(source, options)) {
    const hasStarted = next !== undefined
    next ??= tokenReader(scan, state as State, false)
    const { batch, failure } = collect(next, limit)
    // The first buffer holds only the sentinel, which another kind of scanner takes for a token or for bad input.
    if (!hasStarted && state.yycursor > 0) throw new Error(NOT_A_PUSH_SCANNER)
    if (batch.length > 0) yield batch
    if (failure) throw failure.error
    if (hasStarted && !isSuspended(state)) return
  }
}

/** The tokens before an error are kept, so that what the caller sees does not depend on the chunks. */
function collect<Type>(
  next: () => Token<Type> | undefined,
  limit: number,
): { batch: Token<Type>[]; failure?: { error: unknown } } {
  const batch: Token<Type>[] = []
  try {
    for (let token = next(); token; token = next()) {
      if (token.end - token.start > limit) throw tokenTooLong(token.start, limit)
      batch.push(token)
    }
  } catch (error) {
    return { batch, failure: { error } }
  }
  return { batch }
}
