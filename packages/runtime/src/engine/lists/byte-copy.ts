// The caller may change bytes after they have been scanned, so their result needs a copy of them or of its tokens, for when
// the shelf has been cleared. Strings are the only memory that Node fills as fast as it copies, without mapping new pages.
import { NodeBuffer } from '../node-buffer.ts'
import { TokenArrays } from './token-arrays.ts'

/** A longer string would get pages of its own. */
const PIECE = 0x1_0000
/** The size of a token on the shelf. */
export const BYTES_PER_TOKEN = 10
/** Fewer tokens are sooner made into records than copied. */
export const LEAST_TOKENS_TO_COPY = 100

/** A character for each byte. */
type ByteCopy = readonly string[]

/** Gives the bytes that were scanned, or their tokens. */
export type Restore = () => Uint8Array | TokenArrays

/** Copies bytes or the tokens that they have on a shelf, whichever are smaller. Returns nothing where that does not pay. */
export function backUp(bytes: Uint8Array, tokens: TokenArrays): Restore | undefined {
  if (!NodeBuffer) return undefined
  if (bytes.length < BYTES_PER_TOKEN * tokens.length) return bytesOf.bind(undefined, copyOf(bytes))
  if (tokens.length < LEAST_TOKENS_TO_COPY) return undefined
  const { labels, starts, ends, first, next } = tokens
  const copies = [labels, starts, ends].map((array) => copyOf(array.subarray(first, next)))
  return tokensOf.bind(undefined, tokens, copies)
}

function copyOf(view: ArrayBufferView): ByteCopy {
  const buffer = NodeBuffer!.isBuffer(view) ? view : NodeBuffer!.from(view.buffer, view.byteOffset, view.byteLength)
  const pieces = Array<string>(Math.ceil(buffer.length / PIECE))
  for (let i = 0; i < pieces.length; i++) pieces[i] = buffer.toString('latin1', i * PIECE, (i + 1) * PIECE)
  return pieces
}

function bytesOf(copy: ByteCopy): Uint8Array {
  return new Uint8Array(NodeBuffer!.from(copy.join(''), 'latin1'))
}

/** The list as it was, in arrays like the shelf's. Like any list there, it still has labels in place of codes. */
function tokensOf({ names, length, lease }: TokenArrays, copies: readonly ByteCopy[]): TokenArrays {
  const [labels, starts, ends] = copies.map((copy) => bytesOf(copy).buffer)
  const arrays = { labels: new Uint16Array(labels!), starts: new Uint32Array(starts!), ends: new Uint32Array(ends!) }
  return Object.assign(new TokenArrays(names, 0, arrays, 0, lease), { length })
}
