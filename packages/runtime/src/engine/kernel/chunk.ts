import { endOfWholeCharacters } from '../../text/characters.ts'
import { backUp, scanExactly } from '../exact.ts'
import { LONG } from '../record-layout.ts'
import type { Scan } from '../scan.ts'
import * as layout from './layout.ts'
import { rowOf, stateOf, type Table } from './table.ts'

const STACK_WORD = layout.STACK / 4
/** A chunk has to be this long to say where a lexer's lines start. */
const LEAST_TO_LEARN_FROM = 500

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

  const isStuck = words[layout.REPORT_IS_STUCK / 4] === 1
  const lastEnd = words[layout.REPORT_LAST_END / 4]!
  tokens.addRecords(kernel.records, count, offset, start, isLast && !isStuck)
  if (lastEnd >= 0) scan.startAt(offset + lastEnd)
  scan.readTo(Math.min(offset + words[layout.REPORT_STOP / 4]!, end), stateOf(table, words[layout.REPORT_ROW / 4]!))

  if (length >= LEAST_TO_LEARN_FROM && words[layout.REPORT_FOLLOWED / 4]! > length / 2) {
    // Most lanes have started in the wrong state, so the next ones start where this chunk has ended.
    words[(table.address + layout.TABLE_LIKELIEST) / 4] = rowOf(table, scan.automaton.homeOf(scan.state))
  }
  if (!isStuck) return
  const backsUpTooOften = scan.start >= offset
  backUp(scan)
  if (backsUpTooOften) scanExactly(scan, end)
}
