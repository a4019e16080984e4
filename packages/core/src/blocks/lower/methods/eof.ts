import { classOfUnit } from '../../../automata/alphabet.ts'
import { successorsOf } from '../../../automata/dfa.ts'
import type { Plan } from '../../plan/plan.ts'
import { branch, node, type Node } from '../graph.ts'
import type { Input } from '../input.ts'
import { set } from '../operations.ts'
import { anyOf, binary, local, named, type CodeValue } from '../values.ts'
import type { EndMethod, TableRead } from './method.ts'

/** 1 from when a push scanner is resumed until it has read something. */
const RESUMED = local('resumed')
const FILLED = local('filled', 'unknown')

/** A sentinel with bounds checks: the limit is looked at only when the sentinel is read. Only the tables refill. */
export function eofMethod({ scanner, dfa }: Plan, input: Input): EndMethod {
  const { fills, storable, sentinel } = scanner.settings
  const { user } = input
  // A read past the end gives 0, so that is a sentinel too.
  const sentinels = [...new Set([sentinel, 0])]
  const symbols = [...new Set(sentinels.map((unit) => classOfUnit(dfa.alphabet, unit)))]
  const isChecked = !fills || user.isOn('yyfill:check')

  /** A push scanner that is resumed and still finds nothing to read has reached the end. */
  function suspend({ span, again, stored }: TableRead, ended: Node): Node {
    const fill = input.fill(undefined, stored)
    const asks = input.fillLeaves()
      ? node('fill', span, fill, { kind: 'gone' })
      : node('fill', span, [...fill, set(RESUMED, 1)], again)
    return branch(span, binary(RESUMED, '===', 0), asks, ended)
  }

  function refill({ span, again, stored }: TableRead, ended: Node): Node {
    const result = user.name('yyfill')
    if (result !== '') {
      const then = branch(span, { ...named(result), isName: false }, again, ended)
      return node('fill', span, input.fill(undefined, stored), input.fillLeaves() ? { kind: 'gone' } : then)
    }
    const succeeded: CodeValue = user.isOn('YYFILL:naked') ? input.fillCall() : binary(input.fillCall(), '===', 0)
    const operations = [...input.publish(), set(FILLED, succeeded), ...input.reload()]
    return node('fill', span, operations, branch(span, FILLED, again, ended))
  }

  return {
    peek: () => input.peekUnchecked(),
    handsOver: fills,
    isBare: () => true,
    readDirectly: (read) => read.consume(),
    suspects: () => symbols,
    checkSuspect({ span, atEnd, handOver }, transition, tunnels) {
      if (!fills) return tunnels ? transition : branch(span, input.lessThan(1), atEnd(), transition)
      return isChecked ? branch(span, input.lessThan(1), handOver(), transition) : handOver()
    },
    resume: () => [set(RESUMED, 1)],
    readInTables(read) {
      const { span, onEnd, stop, flag } = read
      const exhausted = !fills ? onEnd : storable ? suspend(read, onEnd) : refill(read, onEnd)
      const onUnit = storable ? node('read', span, [set(RESUMED, 0)], read.onUnit) : read.onUnit
      const isSentinel = anyOf(sentinels.map((unit) => binary(input.unit, '===', unit)))
      const isEnd = isChecked ? binary(isSentinel, '&&', input.lessThan(1)) : isSentinel
      const isLast = flag((state) => successorsOf(dfa)[state]!.length === 0)
      return branch(
        span,
        isLast,
        stop,
        node('read', span, [input.peekUnchecked()], branch(span, isEnd, exhausted, onUnit)),
      )
    },
  }
}
