import { successorsOf } from '../../../automata/dfa.ts'
import { reads } from '../../analyses/fill-points.ts'
import type { Plan } from '../../plan/plan.ts'
import { branch, node } from '../graph.ts'
import type { Input } from '../input.ts'
import { set, type Operation } from '../operations.ts'
import type { EndMethod } from './method.ts'

/** Whole-input mode: the cursor is compared with the length before each read. */
export function wholeMethod({ dfa }: Plan, input: Input): EndMethod {
  const peek = (): Operation => set(input.unit, input.current())
  return {
    peek,
    searches: input.isString,
    isBare: () => true,
    nextRound: ({ span, atEnd }, next) => branch(span, input.lessThan(1), atEnd(), next),
    readDirectly: ({ state, span, consume, stop, atEnd }) =>
      branch(span, input.lessThan(1), atEnd(), reads(dfa, state) ? consume() : stop()),
    readInTables: ({ span, onUnit, onEnd, stop, flag }) =>
      branch(
        span,
        flag((state) => successorsOf(dfa)[state]!.length === 0),
        stop,
        branch(span, input.lessThan(1), onEnd, node('read', span, [peek()], onUnit)),
      ),
  }
}
