// Writes a lexer's automaton into the kernel's memory, as layout.ts describes it.
import { SKIPPED, type Automaton, type Outcome } from '../automaton.ts'
import { ASCII_SYMBOLS, END_OF_INPUT, INSIDE } from '../symbols.ts'
import { ROOM_FOR_TABLES, type Kernel } from './instance.ts'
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

/** An outcome, and the origin of the tokens that have it. That matters only to an event. */
interface Labelled {
  readonly outcome: Outcome
  readonly home: number
}

const ASTRAL = 0x1_0000

/** Returns nothing for a lexer that is too large. */
export function writeTable(kernel: Kernel, automaton: Automaton): Table | undefined {
  const { size, guesses } = automaton.tables
  const rowSize = automaton.symbols * layout.CELL_SIZE
  if (size * rowSize > ROOM_FOR_TABLES) return undefined
  const { labels, marksByHome } = assignLabels(automaton)
  const astralRuns = findAstralRuns(automaton)

  const guessesAt = layout.TABLE_HEAD_SIZE
  const runsAt = guessesAt + 4 * (guesses.length + 1)
  const outcomesAt = runsAt + 4 * astralRuns.length
  const rowsAt = layout.CELL_SIZE * Math.ceil((outcomesAt + labels.length * layout.OUTCOME_SIZE) / layout.CELL_SIZE)
  const tableSize = rowsAt + size * rowSize
  if (labels.length > layout.LABEL_MASK + 1 || tableSize > ROOM_FOR_TABLES) return undefined

  const address = kernel.allocate(tableSize)
  const table = { automaton, kernel, generation: kernel.generation, address, rows: address + rowsAt, rowSize }
  const put = (offset: number, ...values: number[]): void => kernel.words.set(values, (address + offset) / 4)
  put(layout.TABLE_OUTCOMES, address + outcomesAt)
  put(layout.TABLE_LIKELIEST, rowOf(table, 0))
  put(layout.TABLE_GUESSES, address + guessesAt)
  put(layout.TABLE_RUNS, address + runsAt)
  put(layout.TABLE_RUN_COUNT, astralRuns.length / 2)
  put(guessesAt, ...guesses.map((state) => rowOf(table, state)), 0)
  kernel.words.set(astralRuns, (address + runsAt) / 4)
  labels.forEach(({ outcome, home }, label) => {
    const entry = outcomesAt + label * layout.OUTCOME_SIZE
    put(entry + layout.OUTCOME_NEXT, rowOf(table, outcome.next))
    put(entry + layout.OUTCOME_HOME, rowOf(table, home))
    put(entry + layout.OUTCOME_MOVE, outcome.move)
    automaton.nameLabel(label, outcome.code)
  })
  writeSymbols(new Uint16Array(kernel.halves.buffer, address + layout.TABLE_SYMBOLS, ASTRAL), automaton)
  for (let state = 0; state < size; state++) writeRow(table, state, marksByHome.get(automaton.homeOf(state))!)
  return table
}

export function rowOf({ rows, rowSize }: Table, state: number): number {
  return rows + state * rowSize
}

export function stateOf({ rows, rowSize }: Table, row: number): number {
  return ((row - rows) / rowSize) | 0
}

/**
 * The first outcome of each code has that code as its label, and the others follow. For each origin there is a mark for
 * each value of `accepted`. That of 0 is a dead end, which is taken for a skipped token until the kernel has backed up.
 */
function assignLabels(automaton: Automaton): { labels: Labelled[]; marksByHome: Map<number, number[]> } {
  const { outcomes, tables } = automaton
  const labels: Labelled[] = []
  let unused = tables.types.length
  const markOf = (outcome: Outcome, home: number, isEvent: boolean): number => {
    const isKept = outcome.code !== SKIPPED
    const label = isKept && !labels[outcome.code] ? outcome.code : unused++
    labels[label] = { outcome, home }
    return label | (isKept ? layout.KEPT : 0) | (isEvent ? layout.EVENT : 0)
  }

  const marksByHome = new Map(
    tables.origins.map((home) => [home, [markOf({ code: SKIPPED, next: home, move: 0 }, home, true)]]),
  )
  const sharedMarks = outcomes.map((outcome) => (outcome.move === 0 ? markOf(outcome, 0, false) : undefined))
  for (let state = 0; state < tables.size; state++) {
    const home = automaton.homeOf(state)
    const marks = marksByHome.get(home)!
    for (const accepted of automaton.acceptsOf(state)) {
      marks[accepted] ??= sharedMarks[accepted - 1] ?? markOf(outcomes[accepted - 1]!, home, true)
    }
  }
  return { labels, marksByHome }
}

/** The first character and the symbol of each run that has astral characters. */
function findAstralRuns({ runStarts, runSymbols }: Automaton): number[] {
  return runStarts.flatMap((start, i) => ((runStarts[i + 1] ?? Infinity) > ASTRAL ? [start, runSymbols[i]!] : []))
}

function writeSymbols(symbols: Uint16Array, { runStarts, runSymbols }: Automaton): void {
  for (let unit = 0; unit < ASCII_SYMBOLS; unit++) symbols[unit] = unit
  runStarts.forEach((start, i) => symbols.fill(runSymbols[i]!, start, runStarts[i + 1]))
}

function writeRow(table: Table, state: number, marks: readonly number[]): void {
  const { automaton } = table
  const { words, halves } = table.kernel
  const home = automaton.homeOf(state)
  for (let symbol = 0, cell = rowOf(table, state); symbol < automaton.symbols; symbol++, cell += layout.CELL_SIZE) {
    const accepted = automaton.accepted(state, symbol)
    let next = symbol === INSIDE ? state : automaton.target(state, symbol)
    let mark = layout.GOES_ON
    if (next === 0 && symbol !== INSIDE) {
      const origin = accepted === 0 ? home : automaton.outcomes[accepted - 1]!.next
      next = symbol === END_OF_INPUT ? origin : automaton.target(origin, symbol)
      mark = marks[accepted]!
    }
    words[(cell + layout.CELL_NEXT) >> 2] = rowOf(table, next)
    halves[(cell + layout.CELL_MARK) >> 1] = mark
    halves[(cell + layout.CELL_ACCEPT) >> 1] = accepted === 0 ? layout.GOES_ON : marks[accepted]!
  }
}
