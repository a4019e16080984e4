import type { Analysed } from '../analyses/analysed.ts'
import { costOfAction } from './source-cost.ts'

/** V8 never optimises a function with more bytes of bytecode than this, and such a scanner is several times slower. */
export const BYTECODE_LIMIT = 61_440

/** What the estimate for a function may come to. The rest is for its error. */
export const BYTECODE_BUDGET = 46_000

/**
 * The most that the direct code of one block may take. V8 drops a function's optimised code whenever a path runs for the
 * first time, and compiling a large one anew takes up to half a second, so it stays slow for its first tens of megabytes.
 */
export const DIRECT_BUDGET = 30_000

/** Actions that take more than this get a function to themselves, so that their first runs do not slow the automaton. */
export const MANY_ACTIONS = 8000

/** The bytecode of a block's actions as they are written, before any plan copies or merges them. */
function costOfActions({ conditions }: Analysed): number {
  const actions = new Set(conditions.flatMap(({ rules }) => rules.flatMap(({ action }) => action ?? [])))
  return [...actions].reduce((sum, action) => sum + costOfAction(action), 0)
}

/** The order in which the blocks of a function are planned. Actions cannot shrink, so those with the most come first. */
export function sortByActions(scanners: readonly Analysed[]): Analysed[] {
  return scanners.toSorted((a, b) => costOfActions(b) - costOfActions(a))
}

/** The part of a function's budget that a block gets: by its size, up to one beyond which it is cut down anyway. */
export function shareOf(scanner: Analysed, among: readonly Analysed[]): number {
  const weightOf = ({ automaton }: Analysed): number => Math.min(automaton.dfa.size, 500) + 20
  return weightOf(scanner) / among.reduce((sum, each) => sum + weightOf(each), 0)
}
