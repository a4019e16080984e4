import { NONE } from '../../actions/program.ts'
import type { ActionScan } from '../../actions/scan.ts'
import { indexFor } from '../kernel/chunk.ts'
import { rowOf, stateOf } from '../kernel/table.ts'
import type { TokenArrays } from '../lists/token-arrays.ts'
import * as layout from './layout.ts'
import { LentLevels } from './levels.ts'
import type { ActionTable } from './table.ts'

/**
 * Has the kernel scan from the start of the match in progress up to an offset, and takes the scan on to the last clean
 * place in that. Returns whether the kernel has stopped for another reason than the end of the chunk.
 */
export function scanChunk(scan: ActionScan, table: ActionTable, tokens: TokenArrays, end: number): boolean {
  const { kernel, address, rowSize } = table
  const { words } = kernel
  const { input, start: offset, context } = scan
  const origin = rowOf(table, scan.levels[0])
  kernel.markChunk(address, end - offset, kernel.writer.write(input, offset, end), origin + context * rowSize)

  // A match may be joined to the last token, so that has to stand just before the kernel's first.
  const shelf = kernel.shelf.arrays
  const last = tokens.length > 0 && tokens.ends[tokens.next - 1] === offset ? tokens.next - 1 : NONE
  const onShelf = indexFor(kernel, tokens)
  const first = onShelf || 1
  if (last !== NONE && !onShelf) {
    shelf.labels[0] = tokens.labels[last]!
    shelf.ends[0] = offset
  }
  const levels = new LentLevels(table, scan.top())
  words[(layout.FIRST_PLACE + layout.PLACE_START) / 4] = 0
  words[(layout.FIRST_PLACE + layout.PLACE_CONTEXT) / 4] = context * rowSize
  words[(layout.FIRST_PLACE + layout.PLACE_ORIGIN) / 4] = origin
  words[(layout.FIRST_PLACE + layout.PLACE_LEVEL) / 4] = layout.LEVELS
  words[(layout.FIRST_PLACE + layout.PLACE_INDEX) / 4] = first
  const isInRun = scan.runEnd === offset
  const place = table.actOnChunk(
    address,
    table.extra,
    end - offset,
    offset,
    levels.end,
    levels.fence,
    last !== NONE,
    isInRun,
  )

  const field = (name: number): number => words[(place + name) / 4]!
  const passed = field(layout.PLACE_START)
  if (last !== NONE) tokens.ends[last] = passed > 0 ? shelf.ends[first - 1]! : offset
  levels.takeBack(scan, field(layout.PLACE_LEVEL), offset)
  if (passed > 0) {
    const count = field(layout.PLACE_INDEX) - first
    if (onShelf) tokens.length += count
    else tokens.addAll(shelf, first, count)
    scan.lowest = Math.min(scan.lowest, words[layout.REPORT_LOWEST_DEPTH / 4]!)
    scan.hasEmptyPop ||= words[layout.REPORT_HAS_EMPTY_POP / 4] !== 0
    scan.runEnd = NONE
    scan.levels[0] = stateOf(table, field(layout.PLACE_ORIGIN))
    scan.goOnAt(offset + passed, field(layout.PLACE_CONTEXT) / rowSize)
    scan.watcher?.atCleanPlace(tokens.length)
  }
  return words[layout.REPORT_IS_STUCK / 4] !== 0
}
