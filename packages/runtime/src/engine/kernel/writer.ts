import type { Input } from '../../text/input.ts'
import { NodeBuffer } from '../node-buffer.ts'
import { COPIER_CODE } from './binary.generated.ts'
import { BYTES, CHUNK, SYMBOLS } from './layout.ts'
import { instantiate } from './module.ts'

/** See kernel/copy-units.wat. */
type Copier = (text: string, length: number, address: number) => void

/** A call to Node's `Buffer` pays from this many code units on. */
const LEAST_FOR_BUFFER = 32

/** Copies chunks into the kernel's memory, in the quickest way that the host has. It lasts until that memory grows. */
export class ChunkWriter {
  private readonly utf8: Uint8Array
  private readonly utf16: Uint16Array
  private readonly nodeBuffer: Buffer | undefined
  private readonly copier: Copier | undefined

  constructor(memory: WebAssembly.Memory) {
    const { buffer } = memory
    this.utf8 = new Uint8Array(buffer, BYTES, CHUNK)
    this.utf16 = new Uint16Array(buffer, SYMBOLS, CHUNK)
    this.nodeBuffer = NodeBuffer?.from(buffer, SYMBOLS, 2 * CHUNK)
    try {
      if (!NodeBuffer) this.copier = instantiate<{ copyUnits: Copier }>(COPIER_CODE, memory).copyUnits
    } catch {
      // The engine lacks the builtins.
    }
  }

  /** Returns whether the chunk is UTF-8 in the memory. Either way, it has as many code units there. */
  write(input: Input, start: number, end: number): boolean {
    const length = end - start
    const isWhole = length === input.length
    if (typeof input !== 'string') {
      this.utf8.set(isWhole ? input : input.subarray(start, end))
      return true
    }
    const text = isWhole ? input : input.slice(start, end)
    if (this.nodeBuffer && length >= LEAST_FOR_BUFFER) this.nodeBuffer.write(text, 0, 'utf16le')
    else if (this.copier) this.copier(text, length, SYMBOLS)
    else copyUnits(text, this.utf16)
    return false
  }
}

function copyUnits(text: string, units: Uint16Array): void {
  for (let i = 0; i < text.length; i++) units[i] = text.charCodeAt(i)
}
