import { NONE } from '../../automata/dfa.ts'
import { nodesWhere, onCycles } from '../../automata/graph.ts'
import { exitsOf, type Machine } from '../automaton/machine.ts'
import { MALFORMED_BYTE } from '../patterns/symbols.ts'

/**
 * The states in which a run can go round without a match. `withMatches` adds those where it has some, for a lexer whose
 * contests may give a shorter match than the run has found.
 */
export function findLoops(machine: Machine, withMatches: boolean): number[] {
  const counts = (winner: number): boolean => withMatches || winner === NONE
  const { size, width, targets, winners } = machine
  const graph = Array.from({ length: size }, (_, state) => {
    const successors = new Set<number>()
    for (let cell = state * width; cell < (state + 1) * width; cell++) {
      if (targets[cell] === 0 || !counts(winners[cell]!)) continue
      for (const { target, winner } of exitsOf(machine, { target: targets[cell]!, winner: NONE })) {
        if (target !== 0 && counts(winner)) successors.add(target)
      }
    }
    return [...successors]
  })
  const marks = onCycles(graph)
  return nodesWhere(size, (state) => marks[state])
}

/** The states before `end` that loop on most printable ASCII, as in strings and comments. */
export function findWideLoops({ width, runs, targets }: Machine, end: number): number[] {
  const printable = Array.from({ length: 95 }, (_, i) => runs.findLast(({ start }) => start <= 0x20 + i)!.column)
  const isWide = (state: number): boolean =>
    printable.filter((column) => targets[state * width + column] === state).length > 80
  return nodesWhere(end, (state) => state > 0 && isWide(state))
}

/**
 * The two characters that end a block comment, if a state is like the inside of one: only the first leaves it, for a state
 * that is the same but for the second. Wherever the pair first occurs, a run is then in one of those two states, and the
 * first character takes both to the same place.
 */
export function findTerminator(machine: Machine, state: number): string | undefined {
  const { width, runs, targets } = machine
  /** The one character of ASCII whose column passes a test, with that column. */
  const only = (test: (column: number) => boolean): Machine['runs'][number] | undefined => {
    const [index, ...others] = nodesWhere(runs.length, (i) => runs[i]!.start < MALFORMED_BYTE && test(runs[i]!.column))
    if (index === undefined || others.length > 0) return undefined
    const { start } = runs[index]!
    return start < 0x80 && runs[index + 1]!.start === start + 1 ? runs[index] : undefined
  }
  const first = only((column) => targets[state * width + column] !== state)
  const inner = first && targets[state * width + first.column]
  if (!inner || inner >= machine.size) return undefined
  const second = only((column) => targets[inner * width + column] !== targets[state * width + column])
  return second && second.start !== first.start ? String.fromCharCode(first.start, second.start) : undefined
}
