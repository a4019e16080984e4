import { ACCEPT, type Actions } from './actions.ts'
import type { Context } from './context.ts'
import type { Exits } from './exits.ts'
import { branch, compare, node, type Node } from './flow/graph.ts'
import { select } from './flow/select.ts'
import { CURSOR } from './input.ts'
import { hashStep } from './keywords/hash.ts'
import { defineLookup } from './keywords/lookup.ts'

/** Leads from the automaton to the actions, past the keyword lookup where there is one. */
export class Router {
  private readonly context: Context
  private readonly exits: Exits
  private readonly actions: Actions
  private readonly hub: Node | undefined
  private readonly lookups = new Map<number, { hashed: Node; unhashed: Node }>()
  private readonly known = new Map<number, Node>()

  /** With a `hub`, every exit goes there with its number in `ACCEPT`, so that no action is the target of several jumps. */
  constructor(context: Context, exits: Exits, actions: Actions, hub: Node | undefined) {
    this.context = context
    this.exits = exits
    this.actions = actions
    this.hub = hub
    const exitOf = (rule: number): number => exits.ofRule.get(rule)!
    const rehash = [
      'yy_hash = 0;',
      `for (let yy_at = yy_start; yy_at < ${CURSOR}; yy_at++) ${hashStep('yy_hash', context.input.at('yy_at'))}`,
    ]
    for (const table of context.keywords?.tables ?? []) {
      const call = `${ACCEPT} = ${defineLookup(table, exitOf, context)}(yy_input, yy_start, ${CURSOR}, yy_hash);`
      const found = hub ?? actions.dispatch(new Set(table.literals.map(({ rule }) => exitOf(rule))))
      for (const host of table.hosts) {
        const { span } = context.scanner.grammar.rules[host]!.statement
        const hashed = node(
          'keyword',
          span,
          [call],
          branch(span, compare(ACCEPT, '===', 0), this.plain(exitOf(host)), found),
        )
        this.lookups.set(exitOf(host), { hashed, unhashed: node('hash', span, rehash, hashed) })
      }
    }
  }

  /** Takes the exit of the state that direct code has stopped in. */
  exit(number: number): Node {
    return this.lookups.get(number)?.hashed ?? this.plain(number)
  }

  /** Takes an exit after backtracking or from the tables, where the running hash is not that of the token. */
  lateExit(number: number): Node {
    return this.lookups.get(number)?.unhashed ?? this.plain(number)
  }

  /** The same for the exit whose number is in `ACCEPT`, which is one of these. */
  dispatch(numbers: ReadonlySet<number>): Node {
    const others = [...numbers].filter((number) => !this.lookups.has(number))
    const rest = others.length === 0 ? undefined : (this.hub ?? this.actions.dispatch(others))
    return select(
      this.context.span,
      ACCEPT,
      Array.from(numbers, (number) => [number, this.lookups.get(number)?.unhashed ?? rest!]),
      false,
    )
  }

  private plain(number: number): Node {
    if (!this.hub && !this.exits.list[number]!.group) return this.actions.landing(number)
    const make = (): Node =>
      node('accept', this.context.span, [`${ACCEPT} = ${number};`], this.hub ?? this.actions.landing(number))
    return this.known.get(number) ?? this.known.set(number, make()).get(number)!
  }
}
