// The tight loop of the JavaScript scanner. A short job ends before the engine has optimised it, and until then each
// operation costs a call. So it has as few as it can, calls nothing, and is small enough to be optimised early.
import { FIRST_SURROGATE } from '../text/characters.ts'
import { NO_MOVE, SKIPPED, type Automaton, type Outcome } from './automaton.ts'
import type { Scan } from './scan.ts'
import type { TokenSink } from './token-sink.ts'

/**
 * Scans up to an offset. It stops before that at a branch, at a match that has to back up or moves the stack, at a
 * character of several code units, and where the list is full.
 */
export type Loop = (scan: Scan, tokens: TokenSink, until: number) => void

/** It is a closure because V8 then compiles the tables into it, which saves a fifth where a program has one lexer. */
export function loopOf(automaton: Automaton): Loop {
  const { steps, accepts, outcomes, unitColumns } = automaton
  const { width } = automaton.tables
  return (scan, tokens, until) => {
    const { input, levels } = scan
    const { labels, starts, ends, first, limit } = tokens
    const isText = typeof input === 'string'
    let { start, at } = scan
    let row = scan.state * width
    let index = first + tokens.length
    let last: Outcome | undefined
    for (; at < until; at++) {
      // A byte beyond ASCII passes for a surrogate, whose column stops the loop.
      const column = unitColumns[isText ? input.charCodeAt(at) : input[at]! < 0x80 ? input[at]! : FIRST_SURROGATE]!
      let step = steps[row + column]!
      if (step <= 0) {
        const outcome = outcomes[accepts[row + column]!]!
        if (step < 0 || outcome.move !== NO_MOVE || index === limit) break
        if (outcome.code !== SKIPPED) {
          labels[index] = outcome.code
          starts[index] = start
          ends[index++] = at
        }
        start = at
        last = outcome
        row = outcome.row
        step = steps[row + column]!
        if (step < 0) break
      }
      row = step
    }
    tokens.length = index - first
    scan.start = start
    scan.at = at
    scan.state = (row / width) | 0
    if (!last) return
    levels[levels.length - 1] = last.next
    scan.context = last.context
  }
}
