import type { ScanState } from '../scanner/record.ts'
import type { Input } from '../text/input.ts'
import { COUNTER, type LineIndex } from '../text/line-index.ts'
import type { SlidingCounter } from '../text/sliding-counter.ts'

/** Refills a record by calling `refill`, and keeps an index in step with it. */
export type Refilling = (state: ScanState<Input>, refill: () => void) => void

export function refillingFor(lines: LineIndex | undefined): Refilling {
  if (!lines) return (_, refill) => refill()
  const counter = Reflect.get(Object(lines), COUNTER) as SlidingCounter | undefined
  // An index of the first runtime has only `follow`.
  if (!counter && typeof lines.follow !== 'function') throw new TypeError('`lines` must be a LineIndex')
  return (state, refill) => {
    if (counter) counter.forgetBefore(state.offset + state.start)
    else lines.follow(state)
    refill()
    counter?.show(state.yyinput, state.yylimit)
  }
}
