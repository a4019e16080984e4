import { NONE, type Move } from '../actions/program.ts'
import { kindOf } from '../text/input.ts'
import { quoted } from './errors.ts'
import type { Source } from './source.ts'

/** As in a rule, the three parts apply in this order. */
export interface CursorMove<State extends string = string> {
  readonly pop?: boolean | number | 'all' | undefined
  readonly next?: State | undefined
  readonly push?: State | readonly State[] | undefined
}

const POP_ALL = -1
const NOTHING: readonly number[] = []

export function readMove(source: Source, given: CursorMove): Move {
  if (typeof given !== 'object' || given === null || Array.isArray(given)) {
    throw new TypeError(`a move is an object with \`pop\`, \`next\` or \`push\`, not ${kindOf(given)}`)
  }
  for (const key in given) {
    if (key !== 'pop' && key !== 'next' && key !== 'push') {
      throw new TypeError(`a move has no ${quoted(key)}, only \`pop\`, \`next\` and \`push\``)
    }
  }
  const { pop = false, next, push } = given
  const isCount = typeof pop === 'boolean' || (Number.isInteger(pop) && (pop as number) >= 0)
  if (!isCount && pop !== 'all') throw new TypeError("`pop` is `true`, a count, or `'all'`")
  return {
    pop: pop === 'all' ? POP_ALL : Number(pop),
    next: next === undefined ? NONE : originOf(source, next),
    push:
      push === undefined
        ? NOTHING
        : Array.isArray(push)
          ? push.map((name) => originOf(source, name))
          : [originOf(source, push)],
  }
}

function originOf({ protocol, steering: { origins } }: Source, name: unknown): number {
  const known = origins.get(name)
  if (known !== undefined) return known
  const [origin, ...above] = protocol.parse(name ?? null)
  if (typeof origin !== 'number' || above.length > 0) {
    throw new RangeError(`a move takes the name of one state, not \`${name}\``)
  }
  origins.set(name, origin)
  return origin
}
