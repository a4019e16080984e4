import { Shelf } from '../lists/shelf.ts'
import { KERNEL_CODE } from './binary.generated.ts'
import { ENDS, LABELS, SHELF_FIRST, SHELF_TOKENS, STARTS, TABLES } from './layout.ts'
import { instantiate } from './module.ts'
import { ChunkWriter } from './writer.ts'

interface Exports {
  /**
   * Scans the `length` code units that are in its memory, which stand at `offset` in the input. The token in progress
   * has begun at `start` in a `context` and led to `row`, and `depth` rows are on the stack. It writes tokens from `index` on, and
   * returns their number.
   */
  scanChunk(
    table: number,
    length: number,
    isUtf8: boolean,
    isLast: boolean,
    row: number,
    context: number,
    depth: number,
    offset: number,
    start: number,
    index: number,
  ): number
  /** Only its first two steps, which leave a mark for each symbol. */
  markChunk(table: number, length: number, isUtf8: boolean, row: number): void
  /** Fills the cells for pairs in the rows from `rows` up to `index`, and the index that starts there. */
  writePairs(rows: number, index: number, symbols: number, classes: number): void
}

/** The tables of all lexers share this much memory. */
export const ROOM_FOR_TABLES = 32_000_000
/** Growing the memory detaches its buffer, after which V8 checks every typed array in the program for that. */
const FIRST_ROOM = 12_000_000
const WASM_PAGE = 0x1_0000

/** The WebAssembly instance that serves all lexers, with views of its memory. */
export class Kernel {
  readonly scanChunk: Exports['scanChunk']
  readonly markChunk: Exports['markChunk']
  readonly writePairs: Exports['writePairs']
  words!: Int32Array
  writer!: ChunkWriter
  readonly shelf = new Shelf(SHELF_FIRST)
  /** How often all tables have been dropped to make room. */
  generation = 0
  readonly memory: WebAssembly.Memory
  private free = TABLES

  constructor() {
    this.memory = new WebAssembly.Memory({ initial: Math.ceil((TABLES + FIRST_ROOM) / WASM_PAGE) })
    const { scanChunk, markChunk, writePairs } = instantiate<Exports>(KERNEL_CODE, this.memory)
    this.scanChunk = scanChunk
    this.markChunk = markChunk
    this.writePairs = writePairs
    this.view()
  }

  /** Returns the address of room for a table. If there is none left, all other tables are dropped. */
  allocate(size: number): number {
    if (this.free + size > TABLES + ROOM_FOR_TABLES) {
      this.free = TABLES
      this.generation++
    }
    const address = this.free
    const missing = address + size - this.memory.buffer.byteLength
    if (missing > 0) {
      this.memory.grow(Math.ceil(missing / WASM_PAGE))
      this.view()
    }
    this.free += size
    return address
  }

  /** Growing the memory detaches its views. */
  private view(): void {
    const { buffer } = this.memory
    this.words = new Int32Array(buffer)
    this.shelf.replace({
      labels: new Uint16Array(buffer, LABELS, SHELF_TOKENS),
      starts: new Uint32Array(buffer, STARTS, SHELF_TOKENS),
      ends: new Uint32Array(buffer, ENDS, SHELF_TOKENS),
    })
    this.writer = new ChunkWriter(this.memory)
  }
}

let kernel: Kernel | undefined
let isTried = false

export function hasTriedKernel(): boolean {
  return isTried
}

/** There is none where WebAssembly or its SIMD is missing or forbidden. */
export function theKernel(): Kernel | undefined {
  if (isTried) return kernel
  isTried = true
  try {
    kernel = new Kernel()
  } catch {
    // JavaScript does the work.
  }
  return kernel
}
