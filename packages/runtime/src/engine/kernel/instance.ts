import type { Input } from '../../text/input.ts'
import { Shelf } from '../lists/shelf.ts'
import { NodeBuffer } from '../node-buffer.ts'
import { KERNEL_HEX } from './binary.generated.ts'
import { BYTES, CHUNK, ENDS, LABELS, SHELF_FIRST, SHELF_TOKENS, STARTS, SYMBOLS, TABLES } from './layout.ts'

interface Exports {
  /**
   * Scans the `length` code units that are in its memory, which stand at `offset` in the input. The token in progress
   * has begun at `start` and led to `row`, and `depth` rows are on the stack. It writes tokens from `index` on, and
   * returns their number.
   */
  scanChunk(
    table: number,
    length: number,
    isUtf8: boolean,
    isLast: boolean,
    row: number,
    depth: number,
    offset: number,
    start: number,
    index: number,
  ): number
}

/** The tables of all lexers share this much memory. */
export const ROOM_FOR_TABLES = 32_000_000
/** Growing the memory detaches its buffer, after which V8 checks every typed array in the program for that. */
const FIRST_ROOM = 6_000_000
const WASM_PAGE = 0x1_0000

/** A call to Node's `Buffer`, or to a browser's encoder, takes as long as copying this many code units in a loop. */
const LEAST_FOR_BUFFER = 32
const LEAST_FOR_ENCODER = 600

/** The WebAssembly instance that serves all lexers, with views of its memory. */
export class Kernel {
  readonly scanChunk: Exports['scanChunk']
  words!: Int32Array
  halves!: Uint16Array
  readonly shelf = new Shelf(SHELF_FIRST)
  /** How often all tables have been dropped to make room. */
  generation = 0
  readonly #memory: WebAssembly.Memory
  #free = TABLES
  #utf8!: Uint8Array
  #utf16!: Uint16Array
  #nodeBuffer: Buffer | undefined
  readonly #encoder = new TextEncoder()
  #wasAscii = true

  constructor() {
    const binary = new Uint8Array(KERNEL_HEX.length / 2).map((_, i) => parseInt(KERNEL_HEX.slice(2 * i, 2 * i + 2), 16))
    const module = new WebAssembly.Module(binary)
    const memory = (this.#memory = new WebAssembly.Memory({ initial: Math.ceil((TABLES + FIRST_ROOM) / WASM_PAGE) }))
    this.scanChunk = (new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as Exports).scanChunk
    this.#view()
  }

  /** Returns the address of room for a table. If there is none left, all other tables are dropped. */
  allocate(size: number): number {
    if (this.#free + size > TABLES + ROOM_FOR_TABLES) {
      this.#free = TABLES
      this.generation++
    }
    const address = this.#free
    const missing = address + size - this.#memory.buffer.byteLength
    if (missing > 0) {
      this.#memory.grow(Math.ceil(missing / WASM_PAGE))
      this.#view()
    }
    this.#free += size
    return address
  }

  /** Copies a chunk into the memory, and returns whether it is UTF-8 there. Either way, it has as many code units. */
  write(input: Input, start: number, end: number): boolean {
    const length = end - start
    const isWhole = length === input.length
    if (typeof input !== 'string') {
      this.#utf8.set(isWhole ? input : input.subarray(start, end))
      return true
    }
    if (this.#nodeBuffer && length >= LEAST_FOR_BUFFER) {
      this.#nodeBuffer.write(isWhole ? input : input.slice(start, end), 0, 'utf16le')
      return false
    }
    // The encoder beats the loop only on ASCII, which the last chunk is the best sign of.
    if (this.#wasAscii && length >= LEAST_FOR_ENCODER) {
      const { read, written } = this.#encoder.encodeInto(input.slice(start, end), this.#utf8)
      if (read === length && written === length) return true
      this.#utf8.fill(0, 0, written)
    }
    this.#wasAscii = copyUnits(input, start, length, this.#utf16) < 0x80
    return false
  }

  /** Growing the memory detaches its views. */
  #view(): void {
    const { buffer } = this.#memory
    this.words = new Int32Array(buffer)
    this.halves = new Uint16Array(buffer)
    this.shelf.replace({
      labels: new Uint16Array(buffer, LABELS, SHELF_TOKENS),
      starts: new Uint32Array(buffer, STARTS, SHELF_TOKENS),
      ends: new Uint32Array(buffer, ENDS, SHELF_TOKENS),
    })
    this.#utf8 = new Uint8Array(buffer, BYTES, CHUNK)
    this.#utf16 = new Uint16Array(buffer, SYMBOLS, CHUNK)
    this.#nodeBuffer = NodeBuffer?.from(buffer, SYMBOLS, 2 * CHUNK)
  }
}

/** Returns all bits that are set in any of the code units. */
function copyUnits(text: string, start: number, length: number, units: Uint16Array): number {
  let bits = 0
  for (let i = 0; i < length; i++) bits |= units[i] = text.charCodeAt(start + i)
  return bits
}

let kernel: Kernel | undefined
let isTried = false

/** There is none where WebAssembly or its SIMD is missing or forbidden. */
export function theKernel(): Kernel | undefined {
  if (isTried) return kernel
  isTried = true
  try {
    kernel = new Kernel()
  } catch {}
  return kernel
}
