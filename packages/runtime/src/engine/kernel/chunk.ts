import { endOfWholeCharacters } from '../../text/characters.ts'
import type { Input } from '../../text/input.ts'
import { backUp, scanExactly } from '../exact.ts'
import { LONG } from '../record-layout.ts'
import { RecordPages } from '../record-pages.ts'
import type { Scan } from '../scan.ts'
import type { TokenList } from '../token-list.ts'
import type { Kernel } from './instance.ts'
import * as layout from './layout.ts'
import { rowOf, stateOf, type Table } from './table.ts'

const STACK_WORD = layout.STACK / 4
/** A chunk has to be this long to say where a lexer's lines start. */
const LEAST_TO_LEARN_FROM = 500

/** Scans an input that is one chunk. Most are, and for a line, a `Scan` would take a tenth of the time. */
export function scanOnlyChunk(input: Input, table: Table): TokenList | undefined {
  const { kernel } = table
  const { length } = input
  const count = kernel.scanChunk(table.address, length, kernel.write(input, 0, length), true, table.rows, 0, 0, 0)
  if (isStuck(kernel)) return undefined
  learnLikeliest(table, length)
  const tokens = new RecordPages(count)
  tokens.addRecords(kernel.records, count, 0, 0, true)
  return tokens
}

function isStuck({ words }: Kernel): boolean {
  return words[layout.REPORT_IS_STUCK / 4] === 1
}

/** Scans the next chunk of a text in the kernel. */
export function scanChunk(scan: Scan, table: Table): void {
  const { kernel } = table
  const { input, tokens, stack, start, at: offset } = scan
  const end = input.length - offset > layout.CHUNK ? endOfWholeCharacters(input, offset + layout.CHUNK) : input.length
  const length = end - offset
  const isLast = scan.isLast && end === input.length
  const isUtf8 = kernel.write(input, offset, end)
  const { words } = kernel

  // The kernel takes as much of the stack as the chunk and the end of the input could pop.
  const depth = Math.min(stack.length, length + 1)
  for (let i = depth - 1; i >= 0; i--) words[STACK_WORD + i] = rowOf(table, stack.pop()!)
  const row = rowOf(table, scan.state)
  const carried = Math.min(offset - start, LONG)
  const count = kernel.scanChunk(table.address, length, isUtf8, isLast, row, depth, carried, tokens.recordBase(offset))
  for (let i = 0; i < words[layout.REPORT_DEPTH / 4]!; i++) stack.push(stateOf(table, words[STACK_WORD + i]!))

  const lastEnd = words[layout.REPORT_LAST_END / 4]!
  tokens.addRecords(kernel.records, count, offset, start, isLast && !isStuck(kernel))
  if (lastEnd >= 0) scan.startAt(offset + lastEnd)
  scan.readTo(Math.min(offset + words[layout.REPORT_STOP / 4]!, end), stateOf(table, words[layout.REPORT_ROW / 4]!))

  learnLikeliest(table, length)
  if (!isStuck(kernel)) return
  const backsUpTooOften = scan.start >= offset
  backUp(scan)
  if (backsUpTooOften) scanExactly(scan, end)
}

/** If most lanes of a chunk have started in the wrong state, the next ones start in the state where it has ended. */
function learnLikeliest(table: Table, length: number): void {
  const { words } = table.kernel
  if (length < LEAST_TO_LEARN_FROM || words[layout.REPORT_FOLLOWED / 4]! < length / 2) return
  const home = table.automaton.homeOf(stateOf(table, words[layout.REPORT_ROW / 4]!))
  words[(table.address + layout.TABLE_LIKELIEST) / 4] = rowOf(table, home)
}
