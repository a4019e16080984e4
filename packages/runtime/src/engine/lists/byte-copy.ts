// The caller may change bytes after they have been scanned, so a result that may have to scan them again needs a copy.
// Strings are the only memory that Node fills as fast as it copies, without mapping new pages for them.
import { NodeBuffer } from '../node-buffer.ts'

/** A longer string would get pages of its own. */
const PIECE = 0x1_0000

/** A character for each byte. */
export type ByteCopy = readonly string[]

export function copyBytes(bytes: Uint8Array): ByteCopy | undefined {
  if (!NodeBuffer) return undefined
  const buffer = NodeBuffer.isBuffer(bytes) ? bytes : NodeBuffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
  const pieces = Array<string>(Math.ceil(bytes.length / PIECE))
  for (let i = 0; i < pieces.length; i++) pieces[i] = buffer.toString('latin1', i * PIECE, (i + 1) * PIECE)
  return pieces
}

export function bytesOf(copy: ByteCopy): Uint8Array {
  return NodeBuffer!.from(copy.join(''), 'latin1')
}
