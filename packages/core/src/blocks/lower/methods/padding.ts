import { findFillPoints } from '../../analyses/fill-points.ts'
import type { Plan } from '../../plan/plan.ts'
import { node } from '../graph.ts'
import type { Input } from '../input.ts'
import { set, when, type Operation } from '../operations.ts'
import { binary, local, type CodeValue } from '../values.ts'
import type { EndMethod } from './method.ts'
import { readUnchecked, readUncheckedInTables } from './unchecked.ts'

const NEED = local('need')

/** Padding: each fill point asks for as many code units as can be read before the next one. */
export function paddingMethod({ dfa }: Plan, input: Input): EndMethod {
  const { checks, reach } = findFillPoints(dfa)

  function ensure(count: CodeValue, stored: () => CodeValue): Operation[] {
    const fill = input.fill(count, stored)
    return input.user.isOn('yyfill:check') ? [when(input.lessThan(count), fill)] : fill
  }

  return {
    peek: () => input.peekUnchecked(),
    isBare: () => false,
    arrive: (state, stored) => (checks[state] ? ensure(reach[state]!, stored) : []),
    // The other's check must be one that cannot fail here, or padding would be asked for that the match does not need.
    mayTunnel: (state, other) => reach[other]! <= reach[state]!,
    readDirectly: (read) => readUnchecked(dfa, input, read),
    readInTables(read) {
      const need = read.column('needs', (state) => checks[state]! * reach[state]!)
      const check = [set(NEED, need), when(binary(NEED, '>', 0), ensure(NEED, read.stored))]
      return node('fill', read.span, check, readUncheckedInTables(dfa, input, read))
    },
  }
}
