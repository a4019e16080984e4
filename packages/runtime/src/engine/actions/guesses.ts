import * as layout from '../kernel/layout.ts'
import { rowOf, type Table } from '../kernel/table.ts'

/**
 * Lets the lanes end a token wherever a test could end it. They take it that no test holds otherwise, and so would never
 * leave a fallback that a closer of several characters ends. If the closer is not there, they soon are back in the fallback.
 */
export function guessThatTokensEnd(table: Table): void {
  const { address, rowSize, automaton } = table
  const { words } = table.kernel
  const { size, width, firstTest } = automaton.tables
  const load = (at: number): number => words[at / 4]!
  const outcomeOf = (mark: number): number =>
    load(address + layout.TABLE_OUTCOMES) + (mark & layout.LABEL_MASK) * layout.OUTCOME_SIZE

  for (let state = 0; state < firstTest!; state++) {
    if (!automaton.targets.subarray(state * width, (state + 1) * width).some((target) => target >= size)) continue
    for (let cell = 0; cell < rowSize; cell += layout.CELL_SIZE) {
      const marks = load(rowOf(table, state) + cell + layout.CELL_MARK)
      if ((marks & layout.EVENT) === 0 || load(outcomeOf(marks) + layout.OUTCOME_KIND) !== layout.KIND_TEST) continue
      const yes = load(address + layout.TABLE_BRANCHES) + (marks >>> 16) * layout.BRANCH_SIZE + layout.BRANCH_YES
      if (load(yes + layout.EXIT_TARGET) !== 0) continue
      const ending = outcomeOf(load(yes + layout.EXIT_ACCEPT))
      if (load(ending + layout.OUTCOME_KIND) === layout.KIND_DEAD_END) continue
      const origin = load(ending + layout.OUTCOME_NEXT) + load(ending + layout.OUTCOME_CONTEXT)
      words[(rowOf(table, state) + cell + layout.CELL_NEXT) / 4] = load(origin + cell + layout.CELL_NEXT)
    }
  }
}
