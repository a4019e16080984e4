// Writes the rows and the branches of a table.
import { endColumnOf } from '../../scan/automaton.ts'
import type { Exit } from '../../scan/scan.ts'
import type { Alphabet } from './alphabet.ts'
import type { Labels } from './labels.ts'
import * as layout from './layout.ts'
import { END_OF_INPUT, INSIDE } from './symbols.ts'
import { rowOf, type Table } from './table.ts'

const CELL_WORDS = layout.CELL_SIZE / 4
const ONLY_END = [END_OF_INPUT]

/**
 * This mostly runs before the engine has optimised it. So each row starts as a copy of the last one that is likely to be much
 * the same, as those of keywords are, and only the columns that differ are worked out.
 */
export function writeRows(table: Table, labels: Labels, { columns }: Alphabet): void {
  const { tables, targets, accepts } = table.automaton
  const { size, width, contexts = 1, firstTest = size } = tables
  const { words } = table.kernel
  const symbolsOf = Array.from({ length: width }, (): number[] => [])
  columns.forEach((column, symbol) => symbol !== END_OF_INPUT && symbolsOf[column]!.push(symbol))
  /** By what its first column accepts, the last state of the present lexer state, or of the tests. */
  let models: number[] = []

  for (let state = 0; state < size; state++) {
    const home = table.homes[state]!
    if (state === home || state === firstTest) models = []
    const first = state * width
    const model = models[accepts[first + 1]!]
    models[accepts[first + 1]!] = state
    if (model !== undefined) {
      const copied = rowOf(table, model) / 4
      words.copyWithin(rowOf(table, state) / 4, copied, copied + CELL_WORDS * columns.length)
    }
    for (let column = 1, other = (model ?? 0) * width + 1; column < width; column++, other++) {
      const target = targets[first + column]!
      if (
        model !== undefined &&
        target === targets[other] &&
        accepts[first + column] === accepts[other] &&
        target < size
      )
        continue
      if (symbolsOf[column]!.length > 0) writeCells(table, labels, state, column, symbolsOf[column]!)
    }
    const isOrigin = state < firstTest && state < home + contexts
    if (!isOrigin) writeCells(table, labels, state, endColumnOf(tables), ONLY_END)
    putCells(table, state, isOrigin ? [INSIDE, END_OF_INPUT] : [INSIDE], rowOf(table, state), layout.GOES_ON)
  }
}

/** Writes the cells of some symbols, which are all in one column. */
function writeCells(table: Table, labels: Labels, state: number, column: number, symbols: readonly number[]): void {
  const { tables, targets, accepts, outcomes } = table.automaton
  const { size, width, firstTest = size } = tables
  const isTest = state >= firstTest
  const first = targets[state * width + column]!
  // The lanes take it that no test holds.
  const guess = first >= size ? ifNoneHolds(table, first) : undefined
  const accepted = guess?.accepted ?? accepts[state * width + column]!
  let target = guess?.target ?? first
  const accept = isTest || accepted === 0 ? accepted : labels.ofEnding(state, accepted)
  let mark = layout.GOES_ON
  if (target === 0 && !isTest) {
    const origin = accepted === 0 ? table.homes[state]! : outcomes[accepted]!.row / width
    target = symbols === ONLY_END ? origin : targets[origin * width + column]!
    const isChecked = target >= size
    mark = accepted !== 0 && !isChecked ? accept : labels.ofEnding(state, accepted, isChecked)
    if (isChecked) target = ifNoneHolds(table, target).target
  }
  if (guess) writeBranch(table, labels, state, first)
  const marks = guess ? marksOf(labels.ofTest(state), first - size) : marksOf(mark, accept)
  putCells(table, state, symbols, isTest && target === 0 ? 0 : rowOf(table, target), marks)
}

function putCells(table: Table, state: number, symbols: readonly number[], nextRow: number, marks: number): void {
  const { words } = table.kernel
  const row = rowOf(table, state) / 4
  for (let i = 0; i < symbols.length; i++) {
    const cell = row + CELL_WORDS * symbols[i]!
    words[cell] = nextRow
    words[cell + 1] = marks
  }
}

/** The second word of a cell, which holds `CELL_MARK` and `CELL_ACCEPT`. */
function marksOf(mark: number, accept: number): number {
  return mark | (accept << 16)
}

/** Where a branch leads if all of its tests fail. */
function ifNoneHolds(table: Table, branch: number): Exit {
  const { size, branches } = table.automaton.tables
  const [, target, accepted] = branches![branch - size]!
  return target >= size ? ifNoneHolds(table, target) : { target, accepted }
}

/** Writes a branch of a state, and those that it leads to. */
function writeBranch(table: Table, labels: Labels, state: number, target: number): void {
  const { size, branches, firstTest } = table.automaton.tables
  const { words } = table.kernel
  const [test, noTarget, noAccept, yesTarget, yesAccept] = branches![target - size]!
  const branch = words[(table.address + layout.TABLE_BRANCHES) >> 2]! + (target - size) * layout.BRANCH_SIZE
  function writeExit(exit: number, next: number, accepted: number): void {
    const isBranch = next >= size
    if (isBranch) writeBranch(table, labels, state, next)
    words[(exit + layout.EXIT_TARGET) >> 2] = isBranch ? ~(next - size) : next && rowOf(table, next)
    words[(exit + layout.EXIT_ACCEPT) >> 2] = state >= firstTest! ? accepted : labels.ofEnding(state, accepted)
  }
  words[(branch + layout.BRANCH_TEST) >> 2] = rowOf(table, test)
  writeExit(branch + layout.BRANCH_NO, noTarget, noAccept)
  writeExit(branch + layout.BRANCH_YES, yesTarget, yesAccept)
}
