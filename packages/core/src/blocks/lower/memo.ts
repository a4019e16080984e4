import { NONE, successorsOf, type Dfa } from '../../automata/dfa.ts'
import { nodesWhere } from '../../automata/graph.ts'
import { numberOf } from '../../base/support/maps.ts'
import type { RiskyLoops } from '../analyses/rollback.ts'
import type { Plan } from '../plan/plan.ts'
import type { Rule } from '../resolve/grammar.ts'
import { tabulateClasses } from './classes.ts'
import { branch, node, type Node } from './graph.ts'
import type { Speculation } from './helpers.ts'
import type { TableRead } from './methods/method.ts'
import { tableOf } from './number-table.ts'
import { evaluate, set, when, type Operation } from './operations.ts'
import { allOf, binary, call, local, member, type CodeValue } from './values.ts'
import { CURSOR, INPUT, MARKER } from './variables.ts'

/** Backtracking over fewer code units than this is bounded work. */
const LONG_ROLLBACK = 32

/** In the tables: the position up to which the token is known to go on. */
const SAFE = local('safe')

const FAILED = 0
const MATCHED = 1

/**
 * The operations that keep scanning linear (Reps, "Maximal-munch tokenization in linear time").
 *
 * Nothing is remembered until long rollbacks add up to more than the input. From then on, a token that enters a risky
 * loop first has a helper run the rest of the attempt, which notes where it fails and stops at an earlier note. If
 * the attempt fails, the token backtracks at once; if not, its text is read again and consumed. A failure is a fact
 * about a string. An array can change, so it is trusted only while each token starts where the last one ended.
 */
export class Memo {
  private readonly loops: RiskyLoops
  private readonly isString: boolean
  private readonly numbers: ReadonlyMap<number, number>
  private readonly speculation: Speculation
  private readonly memos: CodeValue
  private readonly isOn: CodeValue

  constructor({ scanner, dfa, fallbacks }: Plan, loops: RiskyLoops, isString: boolean) {
    this.loops = loops
    this.isString = isString
    const states = new Set(nodesWhere(dfa.size, (state) => loops[state] !== NONE))
    for (const state of states)
      for (const target of successorsOf(dfa)[state]!) if (fallbacks.risky[target]) states.add(target)
    this.numbers = new Map(Array.from(states, (state, i) => [state, MATCHED + 1 + i]))
    this.speculation = tabulate(dfa, this.numbers, scanner.settings.reader)
    this.memos = { kind: 'helper', helper: { kind: 'memos', speculation: this.speculation } }
    this.isOn = binary(member(this.memos, 'length'), '>', 0)
  }

  /** Whether a state is in a risky loop, or after one and before the next match. */
  covers(state: number): boolean {
    return this.numbers.has(state)
  }

  /** Whether a transition enters a risky loop. */
  guards(source: number, target: number): boolean {
    return this.loops[target] !== NONE && this.loops[target] !== this.loops[source]
  }

  failsFrom(state: number): CodeValue {
    return allOf([this.isOn, binary(this.reach(this.numbers.get(state)!), '<', 0)])
  }

  /** The tables do not know where they have come from, so they ask in each state of a loop that they have not passed. */
  guardTables({ span, stop, flag, column }: TableRead, next: Node): Node {
    const isNew = allOf([flag((state) => this.loops[state] !== NONE), this.isOn, binary(CURSOR, '>=', SAFE)])
    const reach = this.reach(column('risky', (state) => this.numbers.get(state) ?? FAILED))
    return branch(
      span,
      isNew,
      node('ask', span, [set(SAFE, reach)], branch(span, binary(SAFE, '<', 0), stop, next)),
      next,
    )
  }

  countRollback(): Operation {
    const length = binary(CURSOR, '-', MARKER)
    const { reader } = this.speculation
    const count = call({ kind: 'waste', reader, stringsOnly: this.isString }, this.memos, INPUT, length)
    return when(binary(length, '>', LONG_ROLLBACK), [evaluate(count)])
  }

  /** `restarts` is whether the block may have scanned a token before this one, in tables. */
  tokenStarts(restarts: boolean): Operation[] {
    return [...(restarts ? [set(SAFE, 0)] : []), ...(this.isString ? [] : this.tell('tokenStarts', CURSOR))]
  }

  tokenEnds({ statement }: Rule): Operation[] {
    if (statement.pattern?.kind === 'end') return this.tell('forget')
    return this.isString ? [] : this.tell('tokenEnds', CURSOR)
  }

  private tell(kind: 'forget' | 'tokenStarts' | 'tokenEnds', ...rest: CodeValue[]): Operation[] {
    return [when(this.isOn, [evaluate(call({ kind }, this.memos, INPUT, ...rest))])]
  }

  private reach(state: CodeValue): CodeValue {
    return call({ kind: 'reach', speculation: this.speculation }, INPUT, CURSOR, state)
  }
}

/** The numbered states as an automaton of their own, whose classes are only those that they tell apart. */
function tabulate(dfa: Dfa, numbers: ReadonlyMap<number, number>, reader: string): Speculation {
  const states = [...numbers.keys()]
  const columns = Array.from({ length: dfa.width }, (_, symbol) =>
    states.map((state) => {
      const target = dfa.next[state * dfa.width + symbol]!
      return target === NONE ? FAILED : (numbers.get(target) ?? MATCHED)
    }),
  )
  const distinct = new Map<string, number>()
  const kept: number[][] = []
  const merged = columns.slice(0, -1).map((column) => {
    const symbol = numberOf(distinct, column.join())
    kept[symbol] = column
    return symbol
  })
  kept.push(columns.at(-1)!)
  const { starts, classOf } = dfa.alphabet
  const cells = states.flatMap((_, row) => kept.map((column) => column[row]!))
  return {
    reader,
    classes: tabulateClasses({ starts, classOf: classOf.map((symbol) => merged[symbol]!) }, false),
    width: kept.length,
    next: tableOf('risks', cells),
  }
}
