import { rewind, type Scan } from '../../scan/scan.ts'
import { finishMatch } from '../../scan/scanner.ts'
import { endOfWholeCharacters } from '../../text/characters.ts'
import type { Input } from '../../text/input.ts'
import { AT_START, type TokenArrays } from '../lists/token-arrays.ts'
import type { Kernel } from './instance.ts'
import * as layout from './layout.ts'
import { rowOf, stateOf, type Table } from './table.ts'

/** The kernel can only back up within a chunk, so a token in progress of up to this length is read again. */
const MOST_READ_AGAIN = 200
/** A chunk has to be this long to say where a lexer's lines start. */
const LEAST_TO_LEARN_FROM = 500

/**
 * Scans an input that is one chunk, with an empty stack, and returns whether that has worked. Most inputs are, and for a
 * line, a `Scan` would take a tenth of the time.
 */
export function scanOnlyChunk(input: Input, origin: number, table: Table, tokens: TokenArrays): boolean {
  const { kernel } = table
  const { length } = input
  const index = indexFor(kernel, tokens)
  const count = kernel.scanChunk(
    table.address,
    length,
    kernel.writer.write(input, 0, length),
    true,
    rowOf(table, origin),
    0,
    0,
    0,
    0,
    index,
  )
  if (stuckAt(kernel) !== layout.KIND_PLAIN) return false
  collect(kernel, tokens, index, count)
  tokens.levels = levelsOf(table)
  learnLikeliest(table, length)
  return true
}

/** Scans the next chunk of a text. If JavaScript has to take the rest of it, returns where that ends. */
export function scanChunk(scan: Scan, table: Table, tokens: TokenArrays): number | undefined {
  const { kernel } = table
  const { words } = kernel
  // The rest has to be long enough to pay for that, as a stream may bring one character at a time.
  if (scan.at - scan.start <= Math.min(MOST_READ_AGAIN, (scan.input.length - scan.at) / 8)) rewind(scan)
  const { input, levels, start, at: offset } = scan
  const end = input.length - offset > layout.CHUNK ? endOfWholeCharacters(input, offset + layout.CHUNK) : input.length
  const length = end - offset
  const isLast = scan.isLast && end === input.length
  const isUtf8 = kernel.writer.write(input, offset, end)
  const index = indexFor(kernel, tokens)

  // The kernel takes as much of the stack as the chunk and the end of the input could pop.
  levels.pop()
  const depth = Math.min(levels.length, length + 1)
  for (let i = depth - 1; i >= 0; i--) words[layout.STACK / 4 + i] = rowOf(table, levels.pop()!)
  const count = kernel.scanChunk(
    table.address,
    length,
    isUtf8,
    isLast,
    rowOf(table, scan.state),
    scan.context * table.rowSize,
    depth,
    offset,
    start,
    index,
  )
  scan.lowest = Math.min(scan.lowest, levels.length + words[layout.REPORT_LOWEST / 4]!)
  takeLevels(table, levels)

  collect(kernel, tokens, index, count)
  scan.start = words[layout.REPORT_START / 4]!
  scan.context = (words[layout.REPORT_CONTEXT / 4]! / table.rowSize) | 0
  scan.at = Math.min(offset + words[layout.REPORT_STOP / 4]!, end)
  scan.state = stateOf(table, words[layout.REPORT_ROW / 4]!)
  learnLikeliest(table, length)
  if (stuckAt(kernel) !== layout.KIND_DEAD_END) return stuckAt(kernel) === layout.KIND_TEST ? end : undefined
  const backsUpTooOften = scan.start >= offset
  rewind(scan)
  finishMatch(scan, tokens)
  return backsUpTooOften ? end : undefined
}

/** Where the kernel is to write: straight into a list on its shelf if there is room, or else before the shelf. */
export function indexFor({ shelf }: Kernel, tokens: TokenArrays): number {
  return tokens.lease === shelf.lease && tokens.next + layout.ROOM <= layout.SHELF_TOKENS ? tokens.next : 0
}

function collect({ shelf }: Kernel, tokens: TokenArrays, index: number, count: number): void {
  if (index === 0) tokens.addAll(shelf.arrays, 0, count)
  else tokens.length += count
}

/** Pushes what the kernel has left on its stack, and the state that it has stopped in. */
function takeLevels(table: Table, levels: number[]): number[] {
  const { words } = table.kernel
  for (let i = 0; i < words[layout.REPORT_DEPTH / 4]!; i++) levels.push(stateOf(table, words[layout.STACK / 4 + i]!))
  levels.push(lastHome(table))
  return levels
}

/** The origin of the lexer state that the kernel has stopped in. */
function lastHome(table: Table): number {
  return table.homes[stateOf(table, table.kernel.words[layout.REPORT_ROW / 4]!)]!
}

function levelsOf(table: Table): readonly number[] {
  if (table.kernel.words[layout.REPORT_DEPTH / 4]! > 0) return takeLevels(table, [])
  const home = lastHome(table)
  return home === 0 ? AT_START : [home]
}

function stuckAt({ words }: Kernel): number {
  return words[layout.REPORT_STUCK_AT / 4]!
}

/** If most lanes of a chunk have started in the wrong state, the next ones start in the state where it has ended. */
function learnLikeliest(table: Table, length: number): void {
  const { words } = table.kernel
  if (length < LEAST_TO_LEARN_FROM || words[layout.REPORT_FOLLOWED / 4]! < length / 2) return
  words[(table.address + layout.TABLE_LIKELIEST) / 4] = rowOf(table, lastHome(table))
}
