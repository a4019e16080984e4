import { ensure } from '../../base/support/maps.ts'
import type { Actions } from './actions.ts'
import type { Context } from './context.ts'
import { branch, node, type Node } from './graph.ts'
import { set } from './operations.ts'
import { select } from './select.ts'
import { binary, call } from './values.ts'
import { ACCEPT, CURSOR, HASH, INPUT, START } from './variables.ts'
import { buildWordTable } from './word-table.ts'

/** Leads from the automaton to the actions, past the keyword lookup where there is one. */
export class Router {
  private readonly context: Context
  private readonly actions: Actions
  private readonly hub: Node | undefined
  private readonly lookups = new Map<number, { hashed: Node; unhashed: Node }>()
  private readonly accepts = new Map<number, Node>()

  /** With a `hub`, every exit goes there with its number in `ACCEPT`. */
  constructor(context: Context, actions: Actions, hub: Node | undefined) {
    this.context = context
    this.actions = actions
    this.hub = hub
    const { exits, scanner, keywords } = context
    const { reader } = scanner.settings
    const rehash = set(HASH, call({ kind: 'rehash', reader }, INPUT, START, CURSOR))
    for (const keywordTable of keywords?.tables ?? []) {
      const table = buildWordTable(keywordTable, exits.ofKeyword)
      const lookUp = set(ACCEPT, call({ kind: 'keyword', reader, table }, INPUT, START, CURSOR, HASH))
      const found = hub ?? actions.dispatch(new Set(keywordTable.literals.map(({ rule }) => exits.ofKeyword(rule))))
      exits.list.forEach(({ rule }, number) => {
        if (!keywordTable.hosts.has(rule)) return
        const { span } = scanner.grammar.rules[rule]!.statement
        const hashed = node(
          'keyword',
          span,
          [lookUp],
          branch(span, binary(ACCEPT, '===', 0), this.plain(number), found),
        )
        this.lookups.set(number, { hashed, unhashed: node('hash', span, [rehash], hashed) })
      })
    }
  }

  /** Takes the exit of the state that direct code has stopped in. */
  exit(number: number): Node {
    return this.context.isLean ? this.lateExit(number) : (this.lookups.get(number)?.hashed ?? this.plain(number))
  }

  /** Takes an exit after backtracking or from the tables, where the running hash is not that of the token. */
  lateExit(number: number): Node {
    return this.lookups.get(number)?.unhashed ?? this.plain(number)
  }

  /** The same for the exit whose number is in `ACCEPT`, which is one of these. */
  dispatch(numbers: ReadonlySet<number>): Node {
    const others = [...numbers].filter((number) => !this.lookups.has(number))
    const rest = others.length === 0 ? undefined : (this.hub ?? this.actions.dispatch(others))
    const targets = Array.from(numbers, (number) => [number, this.lookups.get(number)?.unhashed ?? rest!] as const)
    return select(this.context.span, ACCEPT, targets, false)
  }

  private plain(number: number): Node {
    const { exits, span } = this.context
    if (!this.hub && !exits.list[number]!.group) return this.actions.landing(number)
    return ensure(this.accepts, number, () =>
      node('accept', span, [set(ACCEPT, number)], this.hub ?? this.actions.landing(number)),
    )
  }
}
