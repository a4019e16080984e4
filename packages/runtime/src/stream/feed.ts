import { createState, isSuspended, stallGuard, type ScanState, type StartCondition } from '../scanner/record.ts'
import type { Input } from '../text/input.ts'
import type { LineIndex } from '../text/line-index.ts'
import { ByteBuffer, TextBuffer, type InputBuffer } from './buffers.ts'
import { closingSource } from './closing.ts'
import { refillingFor } from './lines.ts'
import { ChunkReader, type ChunkSource } from './source.ts'

export interface StreamOptions {
  /** The longest token, in the code units that the scanner reads. Text that it backtracks over counts. */
  maxTokenLength?: number | undefined
  /** A new index, which then answers for the text that is in the buffer. */
  lines?: LineIndex | undefined
}

interface FeedOptions<Bytes, Fields> extends StreamOptions {
  /** Whether the scanner reads UTF-8 from a `Uint8Array`. Chunks of the other kind are converted. */
  bytes?: Bytes | undefined
  /** The first values of what the scanner adds to its record. */
  fields?: (Fields & StartCondition) | undefined
}

export const MAX_TOKEN_LENGTH = 32_000_000

/** A larger chunk is scanned in pieces, so that the buffer stays small and in the processor's cache. */
const PIECE = 32_768
/** Bytes are decoded this many at a time. Little text is then alive at each collection, so the heap stays small. */
const DECODED_PIECE = 2048

/**
 * Yields the record of a push scanner each time that it has something new to scan, or has to learn of the end.
 * The body of the loop runs the scanner until it returns from `YYFILL` or `$`.
 */
export function feed<Bytes extends boolean = false, Fields extends object = {}>(
  source: ChunkSource,
  options: FeedOptions<Bytes, Fields> = {},
): AsyncGenerator<ScanState<Bytes extends true ? Uint8Array : string> & Fields, void, undefined> {
  const reader = readerFor(source, options)
  return closingSource(reader, feedFrom(reader, options))
}

export function readerFor(source: ChunkSource, options: FeedOptions<boolean, object> | undefined): ChunkReader {
  return new ChunkReader(source, options?.bytes ? Infinity : DECODED_PIECE)
}

/** What `feed` yields. The caller closes the source. */
export async function* feedFrom<Fields extends object>(
  reader: ChunkReader,
  { bytes, fields, lines, maxTokenLength = MAX_TOKEN_LENGTH }: FeedOptions<boolean, Fields> = {},
): AsyncGenerator<ScanState<never> & Fields, void, undefined> {
  if (!(maxTokenLength >= 1)) throw new RangeError(`maxTokenLength must be at least 1, not ${maxTokenLength}`)
  const state = createState(bytes ? new Uint8Array(1) : '\0', 0, fields) as ScanState<never> & Fields
  const buffer = bytes ? new ByteBuffer() : new TextBuffer()
  const refilling = refillingFor(lines)
  buffer.receive(await reader.read())
  // Only a push scanner asks for more when it is given nothing. Any other would end after the first chunk.
  yield state
  if (!isSuspended(state)) throw new Error(NOT_A_PUSH_SCANNER)

  for (;;) {
    const kept = state.yylimit - state.start
    // A lexer leaves half a character unread, which may well belong to the next token.
    if (state.yycursor - state.start > maxTokenLength) throw tokenTooLong(state.offset + state.start, maxTokenLength)
    // A scanner that is resumed with nothing new takes that as the end.
    while (buffer.waiting === 0 && !reader.done) buffer.receive(await reader.read())
    if (buffer.waiting === 0) break
    // The scanner sees no further than the limit, so that whether it is hit does not depend on the chunks.
    const room = Math.min(Math.max(PIECE, kept), Math.max(1, Math.floor(maxTokenLength) + 1 - kept))
    if (!bytes && kept > PIECE / 2) await gather(reader, buffer, Math.min(room, kept / 4), kept)
    refilling(state, () => refill(state, buffer, Math.min(room, buffer.waiting)))
    yield state
    if (!isSuspended(state)) throw new Error(NOT_SUSPENDED)
  }

  const guard = stallGuard(state)
  while (isSuspended(state)) {
    guard()
    yield state
  }
}

export const NOT_A_PUSH_SCANNER =
  'the scanner did not ask for input; a stream needs `re2c:storable-state = 1; re2c:eof = 0; re2c:YYFILL = "return undefined;";`'

const NOT_SUSPENDED =
  'the scanner did not ask for more input; run it until it returns from `YYFILL`, or leave the loop with `break`'

export function tokenTooLong(offset: number, limit: number): RangeError {
  return new RangeError(`the token at offset ${offset} is too long; the limit is ${limit} (option \`maxTokenLength\`)`)
}

/** Drops the text before the current token, adds `count` code units, and moves all positions along. */
function refill(state: ScanState<Input>, buffer: InputBuffer, count: number): void {
  const shift = state.start
  state.yyinput = buffer.refill(state, count)
  state.yylimit += count - shift
  if (shift === 0) return
  state.yycursor -= shift
  state.start = 0
  state.offset += shift
  const positions = state as unknown as Record<string, number>
  for (const name of Object.keys(state)) {
    // A position before the token is unset, or left from an earlier token.
    if (/^yy(?:marker|ctxmarker|t\d+)$/.test(name) && positions[name]! >= shift) positions[name]! -= shift
  }
}

/** Copying this many characters takes much less than a millisecond. */
const CHARACTERS_PER_WAIT = 100_000

/**
 * A string cannot grow in place, so each refill copies the whole token. To keep that linear, a long token waits for
 * a share of its own length. The wait has a deadline, as the source may be waiting for an answer to this very token.
 */
async function gather(reader: ChunkReader, buffer: InputBuffer, wanted: number, kept: number): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined
  const deadline = new Promise<false>((resolve) => {
    timer = setTimeout(resolve, kept / CHARACTERS_PER_WAIT, false)
  })
  try {
    while (buffer.waiting < wanted && !reader.done && (await reader.hasChunkBefore(deadline))) {
      buffer.receive(await reader.read())
    }
  } finally {
    clearTimeout(timer)
  }
}
