import { reads } from '../../analyses/fill-points.ts'
import { NONE, successorsOf } from '../../dfa/dfa.ts'
import { nodesWhere } from '../../dfa/graph.ts'
import { ACCEPT } from '../actions.ts'
import type { Context } from '../context.ts'
import type { Exits } from '../exits.ts'
import { indent, node, when, type Node } from '../flow/graph.ts'
import { THROW_PAST_END, statesLoopingOnZero } from '../past-end.ts'
import type { Router } from '../router.ts'
import { buildTables, type Tables } from './tables.ts'

export const STATE = 'yy_state'

// The low bits of a state's entry in the `info` table; the bits above them are its exit.
const SAVES = 1
const LAST = 2
const ENDS = 4
const LOOPS_ON_ZERO = 8
const STOPS = 16

/**
 * The loop that runs the tables. It can take over a token in any state, so besides being a back end of its own, it
 * serves direct code: for rarely used states, and for the token that is cut off by the end of the buffer.
 */
export class Interpreter {
  private readonly context: Context
  private readonly exits: Exits
  private readonly router: Router
  private readonly numbers = new Map<number, number>()
  private readonly loop: Node

  constructor(context: Context, exits: Exits, router: Router) {
    this.context = context
    this.exits = exits
    this.router = router
    this.loop = node('table', context.span, [], { kind: 'done' })
  }

  get size(): number {
    return this.numbers.size
  }

  private numberOf(state: number): number {
    return this.numbers.get(state) ?? this.numbers.set(state, this.numbers.size + 1).size
  }

  /** Goes on in the tables, from a state that has not consumed anything yet. */
  enter(state: number): Node {
    return node('hand_over', this.context.span, [`${STATE} = ${this.numberOf(state)};`], this.loop)
  }

  /** What a push scanner stores in the middle of a token: a number below -1 that holds the state and `ACCEPT`. */
  stored(state?: number): string {
    return `-2 - ${ACCEPT} - ${this.exits.list.length} * ${state === undefined ? STATE : this.numberOf(state)}`
  }

  /** Goes on from a stored number, which is in `STATE`. */
  resume(): Node {
    const { length } = this.exits.list
    const code = [`${ACCEPT} = (-2 - ${STATE}) % ${length};`, `${STATE} = (-2 - ${STATE} - ${ACCEPT}) / ${length};`]
    return node(
      'resume',
      this.context.span,
      this.context.scanner.settings.method === 'eof' ? [...code, 'yy_resumed = true;'] : code,
      this.loop,
    )
  }

  /** Writes the loop, once all ways into it are known. */
  finish(): void {
    if (this.numbers.size === 0) return
    const { dfa, fallbacks, input, memo, data, scanner } = this.context
    const tables = buildTables(dfa, this.numbers)
    const flagBits = scanner.settings.method === 'sentinel' ? 5 : scanner.settings.method === 'padding' ? 3 : 2
    const flags = this.flags()
    const info = this.column(
      'info',
      tables,
      (state) => (this.exits.ofState[state]! << flagBits) | (flags(state) & ((1 << flagBits) - 1)),
    )
    const saveTags = this.operations(
      'saves',
      tables.states.map((state) => dfa.tagging?.onSave[state] ?? 0),
      STATE,
    )
    const backtracks = fallbacks.saves.includes(1)
    const accept = [`${ACCEPT} = yy_info >> ${flagBits};`, ...saveTags]

    const body = [
      ...input.debug(STATE),
      `const yy_info${data.ts(': number')} = ${info};`,
      ...(backtracks ? when(`yy_info & ${SAVES}`, [...input.backUp(), ...accept]) : []),
      ...this.readSymbol(tables),
      ...this.move(tables),
    ]
    const restore = backtracks ? ['} else {', ...indent([...memo.beforeRestore(), ...input.restore()])] : []
    const stop = [
      `const yy_info${data.ts(': number')} = ${info};`,
      `if (yy_info >= ${1 << flagBits}) {`,
      ...indent(accept),
      ...restore,
      '}',
    ]
    this.loop.code = ['for (;;) {', ...indent(body), '}', '{', ...indent(stop), '}']

    const ends = nodesWhere(
      dfa.size,
      (state) => dfa.rule[state] !== NONE && (this.numbers.has(state) || fallbacks.saves[state]),
    )
    const taken = new Set(ends.map((state) => this.exits.ofState[state]!))
    if (taken.size === 0 || dfa.starts.some((start) => fallbacks.risky[start])) taken.add(0)
    this.loop.ending = { kind: 'goto', to: this.router.dispatch(taken) }
  }

  private flags(): (state: number) => number {
    const { dfa, fallbacks, scanner } = this.context
    const { method } = scanner.settings
    const graph = successorsOf(dfa)
    const looping = method === 'sentinel' ? statesLoopingOnZero(dfa) : undefined
    return (state) => {
      const isLast = method === 'whole' || method === 'eof' ? graph[state]!.length === 0 : !reads(dfa, state)
      const ends = dfa.next[(state + 1) * dfa.width - 1] !== NONE
      return (
        fallbacks.saves[state]! * SAVES +
        Number(isLast) * LAST +
        Number(ends) * ENDS +
        (looping?.[state] ?? 0) * LOOPS_ON_ZERO +
        fallbacks.stops[state]! * STOPS
      )
    }
  }

  /** An expression for a value of the current state. */
  private column(stem: string, { states }: Tables, valueOf: (state: number) => number): string {
    const { data } = this.context
    return `${data.table(
      stem,
      states.map((state) => (state === NONE ? 0 : valueOf(state))),
    )}[${STATE}]${data.bang}`
  }

  private operations(stem: string, lists: Iterable<number>, index: string): string[] {
    const { data, tags } = this.context
    const used = [...new Set(lists)].filter((list) => list !== 0)
    if (used.length === 0) return []
    const cases = used.flatMap((list) => [`case ${list}:`, ...indent([...tags.operations(list), 'break;'])])
    return [`switch (${data.table(stem, lists)}[${index}]) {`, ...indent(cases), '}']
  }

  /** Sets `yy_symbol` to the class of the next code unit, or to the end of input. */
  private readSymbol(tables: Tables): string[] {
    const { dfa, input, memo, scanner, fillPoints, data } = this.context
    const { method, fills, storable, sentinel } = scanner.settings
    const declare = `let yy_symbol${data.ts(': number')} = ${dfa.width - 1};`
    const classify = `yy_symbol = ${this.classOfUnit()};`
    const stopIfLast = `if (yy_info & ${LAST}) break;`

    if (method === 'whole') {
      const remember = memo.isOn
        ? [
            `const yy_bit${data.ts(': number')} = ${this.column('marks', tables, (state) => (memo.states.get(state) ?? NONE) + 1)} - 1;`,
            `if (yy_bit >= 0 && ${memo.seenBefore('yy_bit').yes}) break;`,
          ]
        : []
      return [stopIfLast, declare, ...when(input.lessThan(1).no, [...remember, input.peek(), classify])]
    }
    if (method === 'eof') {
      const isSentinel =
        sentinel === 0 ? `${input.unit} === 0` : `(${input.unit} === ${sentinel} || ${input.unit} === 0)`
      // A push scanner that is resumed and still finds nothing to read has reached the end.
      const fill = !fills
        ? []
        : storable
          ? when('!yy_resumed', input.fill(undefined, this.stored(), ['yy_resumed = true;', 'continue;']))
          : input.refill('continue;')
      return [
        stopIfLast,
        declare,
        input.peek(),
        `if (${isSentinel} && ${input.atLimit().yes}) {`,
        ...indent(fill),
        `} else ${classify}`,
        ...(storable ? ['yy_resumed = false;'] : []),
      ]
    }

    const check = fillPoints
      ? [
          `const yy_need${data.ts(': number')} = ${this.column('needs', tables, (state) => fillPoints.checks[state]! * fillPoints.reach[state]!)};`,
          ...when(
            'yy_need > 0',
            input.ensure('yy_need', () => this.stored()),
          ),
        ]
      : []
    const guard =
      method === 'sentinel' && statesLoopingOnZero(dfa).includes(1)
        ? when(`${input.unit} === 0 && yy_info & ${LOOPS_ON_ZERO} && ${input.pastEnd().yes}`, [
            `if (yy_info & ${STOPS}) break;`,
            THROW_PAST_END,
          ])
        : []
    const read = [stopIfLast, input.peek(), ...guard, classify]
    return [
      ...check,
      declare,
      ...(this.hasEndTransitions() ? when(`!(yy_info & ${ENDS} && ${input.atEnd().yes})`, read) : read),
    ]
  }

  private hasEndTransitions(): boolean {
    const { next, width } = this.context.dfa
    return [...this.numbers.keys()].some((state) => next[(state + 1) * width - 1] !== NONE)
  }

  private classOfUnit(): string {
    const { dfa, input, data } = this.context
    const { starts, classOf } = dfa.alphabet
    const listed = input.isBytes ? classOf : classOf.slice(0, -1)
    const lookup = `${data.tableOfRuns(
      'classes',
      listed.map((symbol, i) => [symbol, starts[i + 1]! - starts[i]!]),
    )}[${input.unit}]${data.bang}`
    return input.isBytes ? lookup : `${input.unit} < ${starts[listed.length]} ? ${lookup} : ${classOf.at(-1)}`
  }

  private move(tables: Tables): string[] {
    const { dfa, input, data } = this.context
    const { bang } = data
    const number = data.ts(': number')
    const [base, check, next] = (['base', 'check', 'next'] as const).map((name) => data.table(name, tables[name]))
    const tunnel = tables.tunnel.some((target) => target !== 0)
      ? [
          `const yy_tunnel${number} = ${data.table('tunnels', tables.tunnel)}[${STATE}]${bang};`,
          `yy_entry = ${base}[yy_tunnel]${bang} + yy_symbol;`,
          `if (${check}[yy_entry] !== yy_tunnel) break;`,
        ]
      : ['break;']
    return [
      `let yy_entry${number} = ${base}[${STATE}]${bang} + yy_symbol;`,
      ...when(`${check}[yy_entry] !== ${STATE}`, tunnel),
      `const yy_target${number} = ${next}[yy_entry]${bang};`,
      'if (yy_target === 0) break;',
      ...this.operations('operations', tables.operations, 'yy_entry'),
      `${STATE} = yy_target;`,
      ...(this.hasEndTransitions() ? [`if (yy_symbol === ${dfa.width - 1}) break;`] : []),
      ...input.skip(),
    ]
  }
}
