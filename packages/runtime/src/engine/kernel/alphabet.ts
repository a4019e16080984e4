import { columnOf, endColumnOf, type Automaton } from '../../scan/automaton.ts'
import { NO_CHARACTER } from '../../text/characters.ts'
import { ASCII_SYMBOLS, END_OF_INPUT, FIRST_CLASS, MALFORMED } from './symbols.ts'

/** How the kernel's symbols stand for an automaton's characters. */
export interface Alphabet {
  /** The column of each symbol. That of `INSIDE` is 0. */
  readonly columns: readonly number[]
  /** The runs of characters beyond ASCII. */
  readonly runs: readonly { readonly start: number; readonly end: number; readonly symbol: number }[]
}

export function alphabetOf(automaton: Automaton): Alphabet {
  const { tables, runEnds } = automaton
  const columns: number[] = Array(FIRST_CLASS).fill(0)
  const symbolOfColumn: number[] = []
  const runs = runEnds.flatMap((end, i) => {
    const start = runEnds[i - 1] ?? 0
    const column = tables.runs[2 * i + 1]!
    columns.fill(column, start, Math.min(end, ASCII_SYMBOLS))
    if (end <= ASCII_SYMBOLS || start >= NO_CHARACTER) return []
    return { start: Math.max(start, ASCII_SYMBOLS), end, symbol: (symbolOfColumn[column] ??= columns.push(column) - 1) }
  })
  columns[MALFORMED] = columnOf(automaton, NO_CHARACTER)
  columns[END_OF_INPUT] = endColumnOf(tables)
  return { columns, runs }
}
