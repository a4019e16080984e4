// Writes a lexer's automaton into the kernel's memory, as layout.ts describes it.
import type { Automaton, Exit } from '../automaton.ts'
import { ASCII_SYMBOLS, END_OF_INPUT, INSIDE } from '../symbols.ts'
import { ROOM_FOR_TABLES, type Kernel } from './instance.ts'
import { Labels } from './labels.ts'
import * as layout from './layout.ts'

/** Where a lexer's table is. */
export interface Table {
  readonly automaton: Automaton
  readonly kernel: Kernel
  /** The table is gone when the kernel's is another. */
  readonly generation: number
  readonly address: number
  /** The address of the row of state 0, and the size of each. */
  readonly rows: number
  readonly rowSize: number
}

const ASTRAL = 0x1_0000

/** Returns nothing for a lexer that is too large. */
export function writeTable(kernel: Kernel, automaton: Automaton): Table | undefined {
  const { size, guesses, types, origins } = automaton.tables
  const { outcomes, branches } = automaton
  const astralRuns = findAstralRuns(automaton)
  const rowSize = automaton.symbols * layout.CELL_SIZE
  // Each lexer state may give an outcome a plain and a checked label, and each state with a test needs one.
  const mostLabels = types.length + origins.length * (2 * outcomes.length + 1) + (branches.length > 0 ? size : 0)

  const rowsAt = layout.TABLE_HEAD_SIZE
  const guessesAt = rowsAt + size * rowSize
  const runsAt = guessesAt + 4 * (guesses.length + 1)
  const branchesAt = runsAt + 4 * astralRuns.length
  const outcomesAt = branchesAt + branches.length * layout.BRANCH_SIZE
  const end = outcomesAt + Math.min(mostLabels, layout.LABEL_MASK + 1) * layout.OUTCOME_SIZE
  if (end > ROOM_FOR_TABLES || branches.length > layout.MOST_BRANCHES) return undefined

  const address = kernel.allocate(layout.CELL_SIZE * Math.ceil(end / layout.CELL_SIZE))
  const table = { automaton, kernel, generation: kernel.generation, address, rows: address + rowsAt, rowSize }
  const put = (offset: number, value: number): number => (kernel.words[(address + offset) >> 2] = value)
  put(layout.TABLE_OUTCOMES, address + outcomesAt)
  put(layout.TABLE_LIKELIEST, rowOf(table, 0))
  put(layout.TABLE_GUESSES, address + guessesAt)
  put(layout.TABLE_RUNS, address + runsAt)
  put(layout.TABLE_RUN_COUNT, astralRuns.length / 2)
  put(layout.TABLE_BRANCHES, address + branchesAt)
  kernel.words.set([...guesses.map((state) => rowOf(table, state)), 0], (address + guessesAt) / 4)
  kernel.words.set(astralRuns, (address + runsAt) / 4)
  writeSymbols(new Uint16Array(kernel.halves.buffer, address + layout.TABLE_SYMBOLS, ASTRAL), automaton)

  const labels = new Labels(automaton)
  for (let state = 0; state < size; state++) writeRow(table, labels, state)
  if (labels.all.length > layout.LABEL_MASK + 1) return undefined
  labels.all.forEach(({ outcome, kind, home }, label) => {
    const entry = outcomesAt + label * layout.OUTCOME_SIZE
    put(entry + layout.OUTCOME_NEXT, rowOf(table, outcome.next))
    put(entry + layout.OUTCOME_CONTEXT, outcome.context * rowSize)
    put(entry + layout.OUTCOME_HOME, rowOf(table, home))
    put(entry + layout.OUTCOME_MOVE, outcome.move)
    put(entry + layout.OUTCOME_KIND, kind)
    automaton.nameLabel(label, outcome.code)
  })
  return table
}

export function rowOf({ rows, rowSize }: Table, state: number): number {
  return rows + state * rowSize
}

export function stateOf({ rows, rowSize }: Table, row: number): number {
  return ((row - rows) / rowSize) | 0
}

/** The first character and the symbol of each run that has astral characters. */
function findAstralRuns({ runStarts, runSymbols }: Automaton): number[] {
  return runStarts.flatMap((start, i) => ((runStarts[i + 1] ?? Infinity) > ASTRAL ? [start, runSymbols[i]!] : []))
}

function writeSymbols(symbols: Uint16Array, { runStarts, runSymbols }: Automaton): void {
  for (let unit = 0; unit < ASCII_SYMBOLS; unit++) symbols[unit] = unit
  runStarts.forEach((start, i) => symbols.fill(runSymbols[i]!, start, runStarts[i + 1]))
}

function writeRow(table: Table, labels: Labels, state: number): void {
  const { automaton } = table
  const { words, halves } = table.kernel
  const home = automaton.homeOf(state)
  const isTest = automaton.isTest(state)
  const isOrigin = !isTest && state < home + automaton.contexts
  /** Most cells of a row accept the same. */
  let [lastAccepted, lastMark] = [0, layout.GOES_ON]

  for (let symbol = 0, cell = rowOf(table, state); symbol < automaton.symbols; symbol++, cell += layout.CELL_SIZE) {
    const stays = symbol === INSIDE || (symbol === END_OF_INPUT && isOrigin)
    const first = stays ? state : automaton.target(state, symbol)
    // The lanes take it that no test holds.
    const guess = automaton.ifNoneHolds(first)
    const accepted = guess?.accepted ?? automaton.accepted(state, symbol)
    let target = guess?.target ?? first
    if (accepted !== lastAccepted) {
      lastAccepted = accepted
      lastMark = isTest || accepted === 0 ? accepted : labels.ofEnding(state, accepted)
    }
    let mark = layout.GOES_ON
    if (target === 0 && !stays && !isTest) {
      const outcome = automaton.outcomes[accepted - 1]
      const origin = outcome ? outcome.next + outcome.context : home
      target = symbol === END_OF_INPUT ? origin : automaton.target(origin, symbol)
      const isChecked = automaton.isBranch(target)
      mark = outcome && !isChecked ? lastMark : labels.ofEnding(state, accepted, isChecked)
      target = automaton.ifNoneHolds(target)?.target ?? target
    }
    if (guess) writeBranch(table, labels, state, first)
    words[(cell + layout.CELL_NEXT) >> 2] = isTest && target === 0 ? 0 : rowOf(table, target)
    halves[(cell + layout.CELL_MARK) >> 1] = guess ? labels.ofTest(state) : mark
    halves[(cell + layout.CELL_ACCEPT) >> 1] = guess ? first - automaton.tables.size : lastMark
  }
}

/** Writes a branch of a state, and those that it leads to. */
function writeBranch(table: Table, labels: Labels, state: number, target: number): void {
  const { automaton, address } = table
  const { words } = table.kernel
  const { test, no, yes } = automaton.branchOf(target)!
  const branch = words[(address + layout.TABLE_BRANCHES) >> 2]! + (target - automaton.tables.size) * layout.BRANCH_SIZE
  function writeExit(exit: number, { target: next, accepted }: Exit): void {
    const isBranch = automaton.isBranch(next)
    if (isBranch) writeBranch(table, labels, state, next)
    words[(exit + layout.EXIT_TARGET) >> 2] = isBranch ? ~(next - automaton.tables.size) : next && rowOf(table, next)
    words[(exit + layout.EXIT_ACCEPT) >> 2] = automaton.isTest(state) ? accepted : labels.ofEnding(state, accepted)
  }
  words[(branch + layout.BRANCH_TEST) >> 2] = rowOf(table, test)
  writeExit(branch + layout.BRANCH_NO, no)
  writeExit(branch + layout.BRANCH_YES, yes)
}
