import type { ArgumentValue } from '../find/value.ts'
import type { Reader } from './reader.ts'

/** What a match does to the stack, in this order. The numbers in `next` and `push` are those of states. */
export interface Move {
  /** `Infinity` pops all levels but the bottom one. */
  readonly pop: number
  readonly next: number | undefined
  readonly push: readonly number[]
}

export const MOVES = ['pop', 'next', 'push']
export const STAY: Move = { pop: 0, next: undefined, push: [] }

export function readMove(options: ReadonlyMap<string, ArgumentValue>, reader: Reader): Move {
  const [pop, next, push] = MOVES.map((name) => options.get(name))
  const pushed = !push ? [] : push.kind === 'array' ? push.items : [push]
  return {
    pop: pop ? readPop(pop, reader) : 0,
    next: next && reader.stateOf(next),
    push: pushed.map((state) => reader.stateOf(state)),
  }
}

function readPop(value: ArgumentValue, reader: Reader): number {
  if (value.kind === 'boolean') return 1
  if (value.kind === 'string' && value.text === 'all') return Infinity
  if (value.kind === 'number' && Number.isSafeInteger(value.value) && value.value > 0) return value.value
  return reader.fail(value.span, "`pop` is `true`, a count from 1, or `'all'`")
}

/** How many of the three parts it has, with each level counted. */
export function stepsOf({ pop, next, push }: Move): number {
  return pop + push.length + (next === undefined ? 0 : 1)
}
