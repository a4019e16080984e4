import type { lexer } from '@re2ts/runtime'
import { NONE } from '../../automata/dfa.ts'
import type { Reporter } from '../../base/diagnostics/reporter.ts'
import type { Machine } from '../automaton/machine.ts'
import type { LexerGrammar } from '../patterns/lower.ts'
import { SYMBOLS } from '../patterns/symbols.ts'
import { typesOf } from '../rules/rules.ts'
import { findLoops, findTerminator, findWideLoops } from './loops.ts'
import { Outcomes, type ActionTables } from './outcomes.ts'

/** The runtime's `scan/tables.ts` and `actions/tables.ts` describe the formats. */
export type LexerTables = Parameters<typeof lexer.compiled>[0] | Parameters<typeof lexer.compiled2>[0] | ActionTables

/** Codes and columns have 16 bits, and the runtime needs a few values for itself. */
const MOST_CODES = 65_000
const MOST_OUTCOMES = 1_000_000
const MOST_GUESSES = 8

export function hasActions(tables: LexerTables): tables is ActionTables {
  return 'actions' in tables
}

export function buildLexerTables(grammar: LexerGrammar, machine: Machine, reporter: Reporter): LexerTables {
  const { spec, rules } = grammar
  const { size, width, runs, origins, contexts, firstTest, targets, winners, contextOf } = machine
  const types = [...new Set(['error', ...spec.rules.flatMap(typesOf)])]
  if (Math.max(types.length, width) > MOST_CODES) {
    reporter.fail(
      spec.span,
      'limit',
      `a lexer can have ${MOST_CODES} types of tokens, and as many classes of characters`,
    )
  }
  const outcomes = new Outcomes(grammar, machine, types)
  const acceptOf = (winner: number, context: number, isInTest: boolean): number =>
    winner === NONE ? 0 : isInTest ? 1 : outcomes.numberOf(winner, context)

  // The runtime needs an outcome for `error`, even if no input has one.
  outcomes.numberOf(
    rules.findIndex(({ role }) => role === 'error'),
    0,
  )
  const accepts = winners.map((winner, cell) => {
    const state = Math.floor(cell / width)
    return acceptOf(winner, contextOf[state]!, state >= firstTest)
  })
  const branches = machine.branches.map(({ test, recalled, no, yes, context, isInTest }) => {
    const [ifNo, ifYes] = [no, yes].map(({ winner }) => acceptOf(winner, context, isInTest))
    const question = recalled === undefined ? test : ~outcomes.numberOf(recalled, context)
    return [question, no.target, ifNo!, yes.target, ifYes!] as const
  })
  if (outcomes.all.length > MOST_OUTCOMES) {
    reporter.fail(spec.span, 'limit', 'the lookbehinds of this lexer tell too many texts apart for so many rules')
  }
  const homes = origins.slice(0, spec.states.length)
  const wideLoops = findWideLoops(machine, origins[homes.length] ?? firstTest)
  const tables = {
    types,
    outcomes: outcomes.all,
    origins,
    ...(spec.hasStates && { states: spec.states }),
    size,
    width,
    runs: runs.flatMap(({ start, column }, i) => [(runs[i + 1]?.start ?? SYMBOLS) - start, column]),
    targets: packRows(targets, width),
    accepts: packRows(accepts, width),
    loops: findLoops(machine, outcomes.hasActions),
    guesses: [...(homes.length > 1 ? homes.slice(0, MOST_GUESSES) : []), ...wideLoops.slice(0, MOST_GUESSES)],
    searches: Object.fromEntries(
      wideLoops.map((state) => [state, findTerminator(machine, state)]).filter(([, text]) => text),
    ),
  }
  const lookaround = { contexts, firstTest, branches }
  if (outcomes.hasActions) return { version: 3, ...tables, ...lookaround, ...outcomes.actionFields() }
  return contexts > 1 || branches.length > 0 ? { version: 2, ...tables, ...lookaround } : tables
}

/** Gives each row as its differences from one value or from an earlier row, whichever are fewer. Column 0 is free. */
function packRows(cells: Int32Array, width: number): number[] {
  const packed: number[] = []
  /** For each value, the last row that had it most often. Keywords' rows are then found from the row of names. */
  const models = new Map<number, number>()
  const counts = new Int32Array(cells.reduce((most, value) => Math.max(most, value), 0) + 1)
  for (let state = 0; state * width < cells.length; state++) {
    const row = cells.subarray(state * width, (state + 1) * width)
    let [commonest, runnerUp] = [row[1]!, 0]
    for (let column = 1; column < width; column++) {
      const value = row[column]!
      if (++counts[value]! > counts[commonest]!) commonest = value
      if (value !== 0 && (runnerUp === 0 || counts[value]! > counts[runnerUp]!)) runnerUp = value
    }
    for (const value of row) counts[value] = 0

    const differencesFrom = (base: number): number[] => {
      const differences: number[] = []
      for (let column = 1; column < width; column++) {
        if (row[column] !== (base < 0 ? cells[~base * width + column] : base)) differences.push(column, row[column]!)
      }
      return differences
    }
    const bases = [
      commonest,
      ...[models.get(runnerUp), runnerUp].filter((model) => model! < state).map((model) => ~model!),
    ]
    const { base, differences } = bases
      .map((each) => ({ base: each, differences: differencesFrom(each) }))
      .reduce((best, other) => (other.differences.length < best.differences.length ? other : best))
    packed.push(base, differences.length / 2)
    for (const number of differences) packed.push(number)
    models.set(runnerUp, state)
  }
  return packed
}
