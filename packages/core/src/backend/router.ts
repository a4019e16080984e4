import { ACCEPT, type Actions } from './actions.ts'
import type { Context } from './context.ts'
import type { Exits } from './exits.ts'
import { branch, compare, node, type Node } from './flow/graph.ts'
import { select } from './flow/select.ts'
import { CURSOR } from './input.ts'
import { defineLookup, type Keywords } from './keywords.ts'

/** Leads from the automaton to the actions, past the keyword lookup where there is one. */
export class Router {
  private readonly context: Context
  private readonly exits: Exits
  private readonly actions: Actions
  private readonly hub: Node | undefined
  private readonly lookups = new Map<number, Node>()
  private readonly known = new Map<number, Node>()

  /** With a `hub`, every exit goes there with its number in `ACCEPT`, so that no action is the target of several jumps. */
  constructor(context: Context, exits: Exits, actions: Actions, keywords: Keywords | undefined, hub: Node | undefined) {
    this.context = context
    this.exits = exits
    this.actions = actions
    this.hub = hub
    for (const table of keywords?.tables ?? []) {
      const exitOf = (rule: number): number => exits.ofRule.get(rule)!
      const call = `${ACCEPT} = ${defineLookup(table, exitOf, context)}(yy_input, yy_start, ${CURSOR});`
      const found = hub ?? actions.dispatch(table.literals.map(({ rule }) => exitOf(rule)))
      for (const host of table.hosts) {
        const { span } = context.scanner.grammar.rules[host]!.statement
        this.lookups.set(
          exitOf(host),
          node('keyword', span, [call], branch(span, compare(ACCEPT, '===', 0), this.plain(exitOf(host)), found)),
        )
      }
    }
  }

  /** Takes an exit that is known here. */
  exit(number: number): Node {
    return this.lookups.get(number) ?? this.plain(number)
  }

  /** Takes the exit whose number is in `ACCEPT`, which is one of these. */
  dispatch(numbers: ReadonlySet<number>): Node {
    const others = [...numbers].filter((number) => !this.lookups.has(number))
    const rest = others.length === 0 ? undefined : (this.hub ?? this.actions.dispatch(others))
    return select(
      this.context.span,
      ACCEPT,
      Array.from(numbers, (number) => [number, this.lookups.get(number) ?? rest!]),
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
