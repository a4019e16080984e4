import { statesLoopingOnZero } from '../../plan/past-end.ts'
import type { Plan } from '../../plan/plan.ts'
import { branch, throwing, type Node } from '../graph.ts'
import type { Input } from '../input.ts'
import { when } from '../operations.ts'
import { allOf, binary, member, type CodeValue } from '../values.ts'
import { CURSOR, INPUT } from '../variables.ts'
import type { EndMethod, TableRead } from './method.ts'
import { endsIn, readUnchecked, readUncheckedInTables } from './unchecked.ts'

/** The sentinel method. It checks nothing, but where a scanner without its sentinel would read zeros for ever. */
export function sentinelMethod({ dfa, fallbacks, exits }: Plan, input: Input): EndMethod {
  const looping = statesLoopingOnZero(dfa)
  // What is read there is NaN or undefined, so the comparison cannot be turned round.
  const pastEnd = (): CodeValue => ({ kind: 'not', operands: [binary(input.current(), '>=', 0)] })

  function guardTables({ span, onUnit, stop, flag }: TableRead): Node {
    const test = allOf([binary(input.unit, '===', 0), flag((state) => looping[state]), pastEnd()])
    const stops = flag((state) => fallbacks.stops[state])
    return branch(span, test, branch(span, stops, stop, throwing(span, 'past-end')), onUnit)
  }

  return {
    peek: () => input.peekUnchecked(),
    isBare: (state) => !endsIn(dfa, state),
    readDirectly: (read) => readUnchecked(dfa, input, read),
    readInTables: (read) =>
      readUncheckedInTables(dfa, input, looping.includes(1) ? { ...read, onUnit: guardTables(read) } : read),
    suspects: (state) => (looping[state] ? [0] : []),
    checkSuspect: ({ state, span, stop }, transition) =>
      branch(span, pastEnd(), fallbacks.stops[state] ? stop() : throwing(span, 'past-end'), transition),
    matched(rule) {
      if (!exits.matchingZeros.has(rule)) return []
      const isBeyond = binary(CURSOR, '>', binary(member(INPUT, 'length'), '+', 1))
      return [when(isBeyond, [{ kind: 'throw', failure: 'past-end' }])]
    },
  }
}
