import type { ScanState } from '../scanner/record.ts'
import { endOfWholeCharacters, isHighSurrogate } from '../text/characters.ts'
import { decodeUtf8, type Input } from '../text/input.ts'

/**
 * Turns chunks into the kind of input that the scanner reads, and hands them to it piece by piece.
 * A real 0 stands at `yylimit`, because V8 compiles slower code for a function that has once read out of bounds.
 */
export interface InputBuffer {
  /** The code units that have arrived and that the scanner has not been given. */
  readonly waiting: number
  /** Takes a chunk, or the end of the source. Half a character is held back until then. */
  receive(chunk: Input | undefined): void
  /** Returns the record's input from its `start` on, with `count` waiting code units and the sentinel after it. */
  refill(state: ScanState<Input>, count: number): Input
}

export class TextBuffer implements InputBuffer {
  private pending = ''
  private held: Uint8Array | undefined = undefined

  get waiting(): number {
    return this.pending.length
  }

  /** `TextDecoder` could hold back half a character itself, but in Node its streaming mode is several times slower. */
  receive(chunk: Input | undefined): void {
    if (chunk?.length === 0) return
    const held = this.held
    if (typeof chunk !== 'object') {
      this.pending += (held ? decodeUtf8(held) : '') + (chunk ?? '')
      this.held = undefined
      return
    }
    const bytes = held ? concatenate(held, chunk) : chunk
    const end = endOfWholeCharacters(bytes, bytes.length)
    this.pending += decodeUtf8(bytes.subarray(0, end))
    this.held = end < bytes.length ? bytes.slice(end) : undefined
  }

  refill({ yyinput, start, yylimit }: ScanState, count: number): string {
    const piece = this.pending.slice(0, count)
    this.pending = this.pending.slice(count)
    // `join` makes a flat string. `+` would make a rope, which costs an indirection for each character read.
    return [yyinput.slice(start, yylimit), piece, '\0'].join('')
  }
}

export class ByteBuffer implements InputBuffer {
  private pending: Uint8Array = new Uint8Array(0)
  private held = ''
  private readonly encoder = new TextEncoder()

  get waiting(): number {
    return this.pending.length
  }

  /** Only called when nothing waits, so a source is free to use the same memory for its next chunk. */
  receive(chunk: Input | undefined): void {
    if (chunk?.length === 0) return
    const held = this.held
    this.held = ''
    if (typeof chunk === 'object') {
      this.pending = held ? concatenate(this.encoder.encode(held), chunk) : chunk
      return
    }
    const text = held + (chunk ?? '')
    if (chunk && isHighSurrogate(text.charCodeAt(text.length - 1))) this.held = text.slice(-1)
    this.pending = this.encoder.encode(this.held ? text.slice(0, -1) : text)
  }

  refill({ yyinput, start, yylimit }: ScanState<Uint8Array>, count: number): Uint8Array {
    const kept = yylimit - start
    const needed = kept + count + 1
    let bytes = yyinput
    if (needed > bytes.length || bytes.length > Math.max(8 * needed, SPARE_BYTES)) {
      bytes = new Uint8Array(2 * needed)
      bytes.set(yyinput.subarray(start, yylimit))
    } else if (start > 0) bytes.copyWithin(0, start, yylimit)
    bytes.set(this.pending.subarray(0, count), kept)
    bytes[kept + count] = 0
    this.pending = this.pending.subarray(count)
    return bytes
  }
}

/** A buffer larger than this shrinks again after the token that made it grow. */
const SPARE_BYTES = 1_000_000

function concatenate(first: Uint8Array, second: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(first.length + second.length)
  bytes.set(first)
  bytes.set(second, first.length)
  return bytes
}
