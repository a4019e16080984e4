// Writes a lexer's automaton into the kernel's memory, as layout.ts describes it.
import { POP, type Automaton } from '../../scan/automaton.ts'
import type { LabelNames } from '../label-names.ts'
import { alphabetOf, type Alphabet } from './alphabet.ts'
import { ROOM_FOR_TABLES, type Kernel } from './instance.ts'
import { Labels } from './labels.ts'
import * as layout from './layout.ts'
import { pairCellsOf, writePairs } from './pairs.ts'
import { writeRows } from './rows.ts'
import { ASCII_SYMBOLS } from './symbols.ts'
import { rowOf, type Table } from './table.ts'

const ASTRAL = 0x1_0000

/** Returns nothing for a lexer that is too large. One with actions gets no pairs, since it goes on to change its cells. */
export function writeTable(
  kernel: Kernel,
  automaton: Automaton,
  names: LabelNames,
  actionsSize = 0,
): Table | undefined {
  const { size, guesses = [], types, origins, outcomes, branches = [] } = automaton.tables
  const alphabet = alphabetOf(automaton)
  const astralRuns = alphabet.runs.flatMap(({ start, end, symbol }) => (end > ASTRAL ? [start, symbol] : []))
  const symbols = alphabet.columns.length
  const pairCells = actionsSize > 0 ? 0 : pairCellsOf(automaton.tables)
  const indexSize = pairCells > 0 ? layout.PAIR_ENTRY_SIZE * symbols ** 2 : 0
  const rowSize = (symbols + pairCells) * layout.CELL_SIZE
  // Each lexer state may give an outcome a plain and a checked label, and each state with a test needs one.
  const mostLabels = types.length + origins.length * (2 * outcomes.length + 1) + (branches.length > 0 ? size : 0)

  const rowsAt = layout.TABLE_HEAD_SIZE
  const guessesAt = rowsAt + size * rowSize + inWholeCells(indexSize)
  const runsAt = guessesAt + 4 * (guesses.length + 1)
  const branchesAt = runsAt + 4 * astralRuns.length
  const outcomesAt = branchesAt + branches.length * layout.BRANCH_SIZE
  const extraAt = outcomesAt + Math.min(mostLabels, layout.LABEL_MASK + 1) * layout.OUTCOME_SIZE
  const end = extraAt + actionsSize
  if (end > ROOM_FOR_TABLES || branches.length > layout.MOST_BRANCHES) return undefined

  const address = kernel.allocate(inWholeCells(end))
  const homes = new Int32Array(size)
  origins.forEach((origin, i) => homes.fill(origin, origin, origins[i + 1]))
  const table = {
    automaton,
    homes,
    kernel,
    generation: kernel.generation,
    address,
    rows: address + rowsAt,
    rowSize,
    extra: address + extraAt,
  }
  const put = (offset: number, value: number): number => (kernel.words[(address + offset) >> 2] = value)
  put(layout.TABLE_OUTCOMES, address + outcomesAt)
  put(layout.TABLE_LIKELIEST, rowOf(table, 0))
  put(layout.TABLE_GUESSES, address + guessesAt)
  put(layout.TABLE_RUNS, address + runsAt)
  put(layout.TABLE_RUN_COUNT, astralRuns.length / 2)
  put(layout.TABLE_BRANCHES, address + branchesAt)
  put(layout.TABLE_PAIRS, 0)
  kernel.words.set([...guesses.map((state) => rowOf(table, state)), 0], (address + guessesAt) / 4)
  kernel.words.set(astralRuns, (address + runsAt) / 4)
  writeSymbols(new Uint16Array(kernel.words.buffer, address + layout.TABLE_SYMBOLS, ASTRAL), alphabet)

  const labels = new Labels(automaton, homes)
  writeRows(table, labels, alphabet)
  if (labels.all.length > layout.LABEL_MASK + 1) return undefined
  labels.all.forEach(({ outcome, kind, home }, label) => {
    const entry = outcomesAt + label * layout.OUTCOME_SIZE
    put(entry + layout.OUTCOME_NEXT, rowOf(table, outcome.next))
    put(entry + layout.OUTCOME_CONTEXT, outcome.context * rowSize)
    put(entry + layout.OUTCOME_HOME, rowOf(table, home))
    put(entry + layout.OUTCOME_MOVE, outcome.move)
    put(entry + layout.OUTCOME_KIND, kind)
    const expected = rowOf(table, outcome.move === POP ? outcome.next : home)
    put(entry + layout.OUTCOME_EXPECTED, kind === layout.KIND_PLAIN ? expected : layout.NEVER_EXPECTED)
    names.add(label, outcome.code)
  })
  // A seam has the label 0 too.
  put(outcomesAt + layout.OUTCOME_EXPECTED, layout.NEVER_EXPECTED)
  if (pairCells > 0) writePairs(table, alphabet)
  return table
}

function inWholeCells(size: number): number {
  return layout.CELL_SIZE * Math.ceil(size / layout.CELL_SIZE)
}

function writeSymbols(symbols: Uint16Array, { runs }: Alphabet): void {
  for (let unit = 0; unit < ASCII_SYMBOLS; unit++) symbols[unit] = unit
  for (const { start, end, symbol } of runs) symbols.fill(symbol, start, end)
}
