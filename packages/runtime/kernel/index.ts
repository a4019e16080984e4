// The engine of every lexer, in AssemblyScript. scripts/kernel.js compiles it, and src/engine/kernel drives it.
import { FLAGGED, SHUFFLES, SYMBOLS } from '../src/engine/kernel/layout'
import { END_OF_INPUT } from '../src/engine/kernel/symbols'
import { setSymbol } from './access'
import { classifyUtf16, classifyUtf8 } from './classify'
import { runLanes } from './lanes'
import { pack } from './pack'
import { settle } from './settle'

export { writePairs } from './pairs'

// Fills `FLAGGED` and `SHUFFLES`.
for (let flags = 0; flags < 256; flags++) {
  for (let rest = flags, offset = flags << 4; rest; rest &= rest - 1, offset += 2) {
    const firstByte = 2 * ctz(rest)
    store<u8>(offset, firstByte, FLAGGED)
    store<u8>(offset, firstByte, SHUFFLES)
    store<u8>(offset, firstByte + 1, SHUFFLES + 1)
  }
}

function classify(table: i32, length: i32, isUtf8: bool): void {
  if (isUtf8) classifyUtf8(table, length)
  else classifyUtf16(table, length)
}

export function markChunk(table: i32, length: i32, isUtf8: bool, row: i32): void {
  classify(table, length, isUtf8)
  runLanes(table, length, row)
}

/** `Kernel` in src/engine/kernel/instance.ts describes the parameters. */
export function scanChunk(
  table: i32,
  length: i32,
  isUtf8: bool,
  isLast: bool,
  row: i32,
  context: i32,
  depth: i32,
  offset: i32,
  start: i32,
  index: i32,
): i32 {
  classify(table, length, isUtf8)
  if (isLast) setSymbol(length++, END_OF_INPUT)
  const lastRow = runLanes(table, length, row)
  const stop = settle(table, length, lastRow, depth, context, start < offset)
  // Nothing of an input is kept. `pack` clears the symbols that it passes.
  if (stop < length) memory.fill(SYMBOLS, 0, length << 1)
  return pack(table, stop, context, offset, start, index)
}
