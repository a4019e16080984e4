import { NONE, matchesEnd } from '../../../automata/dfa.ts'
import { nodesWhere } from '../../../automata/graph.ts'
import { numberOf } from '../../../base/support/maps.ts'
import { tabulateClasses } from '../classes.ts'
import type { Context } from '../context.ts'
import { branch, fill, node, placeholder, type Node } from '../graph.ts'
import type { TableRead } from '../methods/method.ts'
import { tableOf } from '../number-table.ts'
import { set, when, type Operation } from '../operations.ts'
import type { Router } from '../router.ts'
import { binary, conditional, element, local, type CodeValue } from '../values.ts'
import { ACCEPT, STATE } from '../variables.ts'
import { buildTables, type Tables } from './tables.ts'

/** A state's flags in its low bits, and its exit above them. */
const INFO = local('info')
const SYMBOL = local('symbol')
const ENTRY = local('entry')
const TUNNEL = local('tunnel')
const TARGET = local('target')

/**
 * The loop that runs the tables. It can take over a token in any state, so besides being a back end of its own, it
 * serves direct code: for rarely used states, and for the token that is cut off by the end of the buffer.
 */
export class TableInterpreter {
  private readonly context: Context
  private readonly router: Router
  /** Table state 0 stands for none. */
  private readonly numbers = new Map([[NONE, 0]])
  private readonly loop: Node

  constructor(context: Context, router: Router) {
    this.context = context
    this.router = router
    this.loop = placeholder('table', context.span)
  }

  get isUsed(): boolean {
    return this.numbers.size > 1
  }

  /** Goes on in the tables, from a state that has not consumed anything yet. */
  enter(state: number): Node {
    return node('hand_over', this.context.span, [set(STATE, numberOf(this.numbers, state))], this.loop)
  }

  /** What a push scanner stores in the middle of a token: a number below -1 that holds the state and `ACCEPT`. */
  stored(state?: number): CodeValue {
    const number = state === undefined ? STATE : numberOf(this.numbers, state)
    return binary(binary(-2, '-', ACCEPT), '-', binary(this.context.exits.list.length, '*', number))
  }

  /** Goes on from a stored number, which is in `STATE`. */
  resume(): Node {
    const { exits, method, span } = this.context
    const both = binary(-2, '-', STATE)
    const operations = [
      set(ACCEPT, binary(both, '%', exits.list.length)),
      set(STATE, binary(binary(both, '-', ACCEPT), '/', exits.list.length)),
    ]
    return node('resume', span, [...operations, ...(method.resume?.() ?? [])], this.loop)
  }

  /** Fills in the loop, once all ways into it are known. */
  finish(): void {
    if (!this.isUsed) return
    const { dfa, fallbacks, exits, input, method, memo, span } = this.context
    const tables = buildTables(dfa, this.numbers)
    const flags: ((state: number) => unknown)[] = []
    const flag: TableRead['flag'] = (has) => binary(INFO, '&', 1 << (flags.push(has) - 1))
    const column: TableRead['column'] = (stem, valueOf) => {
      const values = tables.states.map((state) => (state === NONE ? 0 : valueOf(state)))
      return element(tableOf(stem, values), STATE)
    }

    const [stop, ended] = [placeholder('stop', span), placeholder('end', span)]
    const move = this.move(tables, stop, ended)
    const read: TableRead = {
      span,
      onUnit: node('classify', span, [set(SYMBOL, this.classOfUnit())], move),
      onEnd: node('classify', span, [set(SYMBOL, dfa.width - 1)], move),
      stop,
      again: this.loop,
      flag,
      column,
      stored: () => this.stored(),
    }
    const saves = fallbacks.saves.includes(1) && flag((state) => fallbacks.saves[state])
    const reading = method.readInTables(read)
    const body = memo && tables.states.some((state) => memo.covers(state)) ? memo.guardTables(read, reading) : reading

    // Only now is it known how many flags there are.
    const flagsOf = (state: number): number => flags.reduce((bits, has, i) => (has(state) ? bits | (1 << i) : bits), 0)
    const load = set(
      INFO,
      column('info', (state) => (exits.ofState[state]! << flags.length) | flagsOf(state)),
    )
    const onSave = tables.states.map((state) => dfa.tagging?.onSave[state] ?? 0)
    const accept = [set(ACCEPT, binary(INFO, '>>', flags.length)), ...this.tagOperations('saves', onSave, STATE)]
    fill(this.loop, [...input.debug(STATE), load, ...(saves ? [when(saves, [...input.save(), ...accept])] : [])], body)
    fill(ended, [load], stop)

    const exit = this.router.dispatch(this.exitsTaken())
    const restore = saves ? [...(memo ? [memo.countRollback()] : []), ...input.restore()] : []
    const accepts = binary(INFO, '>=', 1 << flags.length)
    fill(stop, [], branch(span, accepts, node('match', span, accept, exit), node('backtrack', span, restore, exit)))
  }

  private exitsTaken(): Set<number> {
    const { dfa, fallbacks, exits } = this.context
    const ends = nodesWhere(
      dfa.size,
      (state) => dfa.rule[state] !== NONE && (this.numbers.has(state) || fallbacks.saves[state]),
    )
    const taken = new Set(ends.map((state) => exits.ofState[state]!))
    if (taken.size === 0 || dfa.starts.some((start) => fallbacks.risky[start])) taken.add(0)
    return taken
  }

  private tagOperations(stem: string, lists: Int32Array | readonly number[], index: CodeValue): Operation[] {
    const used = [...new Set(lists)].filter((list) => list !== 0)
    if (used.length === 0) return []
    const cases = new Map(used.map((list) => [list, this.context.tags.operations(list)]))
    return [{ kind: 'cases', value: element(tableOf(stem, lists), index), cases }]
  }

  private classOfUnit(): CodeValue {
    const { dfa, input } = this.context
    const { table, size, rest } = tabulateClasses(dfa.alphabet, input.isBytes)
    const found = element(table, input.unit)
    return input.isBytes ? found : conditional(binary(input.unit, '<', size), found, rest)
  }

  /** Follows the transition on `SYMBOL`. One on `$` consumes nothing and is the last. */
  private move(tables: Tables, stop: Node, ended: Node): Node {
    const { dfa, input, span } = this.context
    const [base, check, next] = (['base', 'check', 'next'] as const).map((name) => tableOf(name, tables[name]))
    const lookUp = (name: string, before: Operation[], state: CodeValue, found: Node, missing: Node): Node => {
      const locate = set(ENTRY, binary(element(base!, state), '+', SYMBOL))
      const isOwn = binary(element(check!, ENTRY), '===', state)
      return node(name, span, [...before, locate], branch(span, isOwn, found, missing))
    }

    const skip = node('skip', span, input.skip(), this.loop)
    const onward = matchesEnd(dfa) ? branch(span, binary(SYMBOL, '===', dfa.width - 1), ended, skip) : skip
    const operations = [...this.tagOperations('operations', tables.operations, ENTRY), set(STATE, TARGET)]
    const taken = branch(span, binary(TARGET, '===', 0), stop, node('move', span, operations, onward))
    const found = node('found', span, [set(TARGET, element(next!, ENTRY))], taken)
    const tunnel = tables.tunnel.some((target) => target !== 0)
      ? lookUp('tunnel', [set(TUNNEL, element(tableOf('tunnels', tables.tunnel), STATE))], TUNNEL, found, stop)
      : stop
    return lookUp('move', [], STATE, found, tunnel)
  }
}
