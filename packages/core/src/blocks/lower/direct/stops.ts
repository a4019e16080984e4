import { NONE, successorsOf } from '../../../automata/dfa.ts'
import { ensure } from '../../../base/support/maps.ts'
import type { Context } from '../context.ts'
import { node, type Node } from '../graph.ts'
import { set, type Operation } from '../operations.ts'
import type { Router } from '../router.ts'
import { ACCEPT } from '../variables.ts'
import { SEVERAL, findBacktracking, type Backtracking } from './backtrack.ts'

/** How direct code ends a token: it takes the match of its state, or goes back to one that it has saved. */
export class Stops {
  private readonly context: Context
  private readonly router: Router
  private readonly backtracking: Backtracking
  /** The interpreter knows the exit to backtrack to only from `ACCEPT`. */
  private readonly alwaysRecords: boolean
  private readonly shared = new Map<string, Node>()

  constructor(context: Context, router: Router) {
    this.context = context
    this.router = router
    const { scanner, direct, method } = context
    this.backtracking = findBacktracking(context)
    this.alwaysRecords = direct.includes(0) || scanner.settings.storable || method.handsOver === true
  }

  /** Whether a state saves its backtrack point as soon as it is entered. */
  savesOnEntry(state: number): boolean {
    return this.context.fallbacks.saves[state] === 1 && !this.savesLate(state)
  }

  /** A state that loops saves its backtrack point on the transitions that need it, and not in every round. */
  savesLate(state: number): boolean {
    const { dfa, fallbacks } = this.context
    return fallbacks.saves[state] === 1 && !dfa.tagging?.onSave[state] && successorsOf(dfa)[state]!.includes(state)
  }

  save(state: number): Operation[] {
    const { input, tags, dfa, exits } = this.context
    const records = this.alwaysRecords || this.backtracking.records[state]
    return [
      ...input.save(),
      ...(records ? [set(ACCEPT, exits.ofState[state]!)] : []),
      ...tags.operations(dfa.tagging?.onSave[state] ?? 0),
    ]
  }

  /** Where a state goes when it has no transition. */
  at(state: number): Node {
    const { dfa, fallbacks, exits, input, tags, memo, span } = this.context
    const { router, backtracking } = this
    if (dfa.rule[state] !== NONE) {
      const exit = router.exit(exits.ofState[state]!)
      const copies = fallbacks.saves[state] ? 0 : (dfa.tagging?.onSave[state] ?? 0)
      if (copies === 0) return exit
      return ensure(this.shared, `match ${copies} ${exits.ofState[state]}`, () =>
        node('match', exit.span, tags.operations(copies), exit),
      )
    }
    const target = backtracking.target[state]!
    if (target === 0 || target === NONE) return router.exit(0)
    const backtrack = ensure(this.shared, `backtrack ${target}`, () => {
      const exit = target === SEVERAL ? router.dispatch(backtracking.recorded) : router.lateExit(target)
      return node('backtrack', span, input.restore(), exit)
    })
    if (!memo?.covers(state)) return backtrack
    return ensure(this.shared, `failed ${target}`, () => node('failed', span, [memo.countRollback()], backtrack))
  }
}
