// What `^`, `\b` and lookbehind have to know of the text before a place is a state of a small automaton, its context. That
// automaton runs all lookbehinds at once, and starts each anew at every character. The lexer's own runs in step with it.
import { ensure } from '../../base/support/maps.ts'
import type { Assertion, Program } from './steps.ts'
import type { Closure, Threads } from './threads.ts'

interface Context {
  readonly isStart: boolean
  /** For each class: the context after it, and for each lookbehind whether it holds before it. */
  readonly next: number[]
  readonly holds: boolean[][]
}

export class Contexts {
  private readonly all: Context[] = []
  private readonly threads: Threads

  /** The first context is that at the start of the input. `check` is told how many there are, and may throw. */
  constructor({ steps, behinds }: Program, threads: Threads, check: (count: number) => void) {
    this.threads = threads
    const isStart = steps.some(({ kind }) => kind === 'start')
    const kernels = [behinds.map((): number[] => [])]
    const numbers = new Map(isStart ? [] : [[kernels[0]!.join(' '), 0]])
    for (const kernel of kernels) {
      const number = this.all.length
      const context: Context = { isStart: isStart && number === 0, next: [], holds: [] }
      this.all.push(context)
      for (let symbol = 0; symbol < threads.alphabet.size; symbol++) {
        const holds: boolean[] = (context.holds[symbol] = [])
        const after = behinds.map((entry, i) => {
          const judge = (assertion: Assertion): boolean => this.judge(assertion, number, symbol)!
          const { ready, matches } = threads.close([...kernel[i]!, entry], judge) as Closure
          holds.push(matches.length > 0)
          return threads.advance(ready, symbol, false, [entry]).sort((a, b) => a - b)
        })
        context.next.push(ensure(numbers, after.join(' '), () => kernels.push(after) - 1))
      }
      check(kernels.length)
    }
  }

  get size(): number {
    return this.all.length
  }

  /** For each class, the context after it. */
  successorsOf(context: number): readonly number[] {
    return this.all[context]!.next
  }

  /** Whether an assertion holds between a context and a class. That leaves a lookahead of several characters open. */
  judge(assertion: Assertion, context: number, symbol: number): boolean | undefined {
    const { isStart, holds } = this.all[context]!
    switch (assertion.kind) {
      case 'start':
        return isStart
      case 'ahead':
        return this.threads.has(assertion.set, symbol)
      case 'lookbehind':
        return holds[symbol]![assertion.behind] !== assertion.negate
      case 'boundary':
        return (holds[symbol]![assertion.behind] !== this.threads.has(assertion.set, symbol)) !== assertion.negate
      default:
        return undefined
    }
  }
}
