// What the sentinel method and padding share: neither checks the bounds at a read, and `$` is a test of its own.
import { NONE, matchesEnd, rowOf, type Dfa } from '../../../automata/dfa.ts'
import { reads } from '../../analyses/fill-points.ts'
import { branch, node, type Node } from '../graph.ts'
import type { Input } from '../input.ts'
import { binary } from '../values.ts'
import type { DirectRead, TableRead } from './method.ts'

export function endsIn(dfa: Dfa, state: number): boolean {
  return rowOf(dfa, state).at(-1) !== NONE
}

export function readUnchecked(dfa: Dfa, input: Input, { state, span, consume, stop, atEnd }: DirectRead): Node {
  const body = reads(dfa, state) ? consume() : stop()
  return endsIn(dfa, state) ? branch(span, input.atEnd(), atEnd(), body) : body
}

export function readUncheckedInTables(dfa: Dfa, input: Input, { span, onUnit, onEnd, stop, flag }: TableRead): Node {
  const isLast = flag((state) => !reads(dfa, state))
  const body = branch(span, isLast, stop, node('read', span, [input.peekUnchecked()], onUnit))
  if (!matchesEnd(dfa)) return body
  const ends = flag((state) => endsIn(dfa, state))
  return branch(span, binary(ends, '&&', input.atEnd()), onEnd, body)
}
