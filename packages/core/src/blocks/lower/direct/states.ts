import { successorsOf } from '../../../automata/dfa.ts'
import type { Span } from '../../../base/source/file.ts'
import { ensure } from '../../../base/support/maps.ts'
import type { Context } from '../context.ts'
import { branch, fill, placeholder, type Node } from '../graph.ts'
import type { Router } from '../router.ts'
import type { TableInterpreter } from '../table/interpreter.ts'
import { findSpans } from './spans.ts'
import { Stops } from './stops.ts'
import { Transitions, type Entries } from './transitions.ts'

/** Direct code: each state that is entered gets its nodes. States that are not `direct` are left to the interpreter. */
export class DirectStates implements Entries {
  private readonly context: Context
  private readonly interpreter: TableInterpreter
  private readonly stops: Stops
  private readonly spans: readonly Span[]
  private readonly entries = new Map<number, Node>()
  private readonly guards = new Map<number, Node>()

  constructor(context: Context, router: Router, interpreter: TableInterpreter) {
    this.context = context
    this.interpreter = interpreter
    this.stops = new Stops(context, router)
    this.spans = context.direct.includes(1) ? findSpans(context) : []
  }

  enter(state: number): Node {
    if (!this.context.direct[state]) return this.handOver(state)
    return ensure(this.entries, state, () => placeholder('state', this.spans[state]!))
  }

  /** On the way into a loop that can fail, it asks whether that is known to happen. */
  follow(source: number, target: number): Node {
    const { memo, direct } = this.context
    // The tables ask for themselves.
    if (!memo?.guards(source, target) || !direct[target]) return this.enter(target)
    return ensure(this.guards, target, () =>
      branch(this.spans[target]!, memo.failsFrom(target), this.stops.at(target), this.enter(target)),
    )
  }

  handOver(state: number): Node {
    return this.interpreter.enter(state)
  }

  /** Fills in the states that were entered, and those that they enter. */
  finish(): void {
    const { context, stops } = this
    const { input, method, dfa } = context
    const transitions = new Transitions(context, this, stops)
    for (const [state, entry] of this.entries) {
      const operations = [
        ...input.debug(state),
        ...(stops.savesOnEntry(state) ? stops.save(state) : []),
        ...(method.arrive?.(state, () => this.interpreter.stored(state)) ?? []),
      ]
      const isDeadEnd = successorsOf(dfa)[state]!.length === 0
      fill(entry, operations, isDeadEnd ? stops.at(state) : transitions.read(state, entry.span))
    }
  }
}
