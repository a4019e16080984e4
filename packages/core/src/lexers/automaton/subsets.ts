// The subset construction for a lexer. A state is a list of threads and a context, and what it accepts depends on the next
// symbol. So every assertion but one folds into the table. That one is a lookahead which the next symbol does not decide.
// It becomes a branch on a test: another part of the same automaton, which the runtime runs from that place on.
import { NONE } from '../../automata/dfa.ts'
import { overLimit, type Limits } from '../../base/config/limits.ts'
import type { Reporter } from '../../base/diagnostics/reporter.ts'
import { ensure } from '../../base/support/maps.ts'
import type { LexerGrammar } from '../patterns/lower.ts'
import { Contest, NO_LEADER } from './contest.ts'
import { Contexts } from './contexts.ts'
import { branchOf, type Branch, type Draft, type DraftExit } from './draft.ts'
import { buildProgram, type Assertion, type Program } from './steps.ts'
import { Threads, type Closure } from './threads.ts'

interface State {
  readonly threads: readonly number[]
  readonly context: number
  readonly leader: number
  readonly isTest: boolean
}

/** How many steps of the search a state may take on average before it counts as more than one against the limit. */
const WORK_PER_STATE = 1000
const FAILS: DraftExit = { target: NONE, winner: NONE }
const HOLDS: DraftExit = { target: NONE, winner: 0 }

export function buildDraft(grammar: LexerGrammar, limits: Limits, reporter: Reporter): Draft {
  return new Construction(grammar, limits, reporter).run()
}

class Construction {
  private readonly grammar: LexerGrammar
  private readonly limits: Limits
  private readonly reporter: Reporter
  private readonly program: Program
  private readonly threads: Threads
  private readonly contexts: Contexts
  private readonly contest: Contest
  private readonly states: State[] = []
  private readonly numbers = new Map<string, number>()
  private readonly filled = new Set<number>()
  private readonly branches: Branch[] = []
  private readonly branchNumbers = new Map<string, number>()
  private targets = new Int32Array(0)
  private winners = new Int32Array(0)

  constructor(grammar: LexerGrammar, limits: Limits, reporter: Reporter) {
    this.grammar = grammar
    this.limits = limits
    this.reporter = reporter
    this.program = buildProgram(grammar, limits.nfaStates, (part) => this.tooLarge(part, 'nfaStates'))
    this.threads = new Threads(this.program)
    this.contexts = new Contexts(this.program, this.threads, (count) => this.checkSize(count, this.program.behinds))
    this.contest = new Contest(grammar)
  }

  run(): Draft {
    const { spec, rules, parts } = this.grammar
    const origins = spec.states.map((_, home) => {
      const threads = this.program.entries.filter((_, part) => rules[parts[part]!.rule]!.state === home)
      return Array.from({ length: this.contexts.size }, (_, context) =>
        this.numberOf({ threads, context, leader: NO_LEADER, isTest: false }, 'origin'),
      )
    })
    for (const origin of origins.flat()) this.fill(origin, true)
    this.reporter.throwIfFailed()
    for (let state = 0; state < this.states.length; state++) this.fill(state, false)
    const { states, targets, winners, branches } = this
    const { alphabet } = this.threads
    return { alphabet, origins, states, targets, winners, branches, beatenBy: this.contest.beatenBy }
  }

  private numberOf(state: State, kind = state.isTest ? 'test' : ''): number {
    const key = `${kind} ${state.context} ${state.leader} ${state.threads.join()}`
    let number = this.numbers.get(key)
    if (number !== undefined) return number
    this.numbers.set(key, (number = this.states.push(state) - 1))
    const cells = this.states.length * this.threads.alphabet.size
    if (cells > this.targets.length) {
      this.targets = grown(this.targets, 2 * cells)
      this.winners = grown(this.winners, 2 * cells)
    }
    return number
  }

  private fill(number: number, isOrigin: boolean): void {
    if (this.filled.has(number)) return
    this.filled.add(number)
    const state = this.states[number]!
    const width = this.threads.alphabet.size
    // Without assertions, the threads come to the same steps whatever follows, and many classes to the same exit.
    const common = this.close(state, () => undefined)
    const labels =
      'ready' in common ? this.threads.group(common.ready, this.contexts.successorsOf(state.context)) : undefined
    const exits = new Map<number, DraftExit>()
    for (let symbol = 0; symbol < width; symbol++) {
      const label = labels?.[symbol] ?? symbol
      let exit = exits.get(label)
      if (!exit) {
        exit =
          'ready' in common
            ? this.leave(state, common, symbol, isOrigin)
            : this.decide(state, symbol, new Map(), isOrigin)
        exits.set(label, exit)
      }
      this.targets[number * width + symbol] = exit.target
      this.winners[number * width + symbol] = exit.winner
    }
    this.checkSize(this.states.length + this.branches.length, state.threads)
  }

  private close({ threads, isTest }: State, judge: (assertion: Assertion) => boolean | undefined): Closure | Assertion {
    const isRegExp = (part: number): boolean => this.grammar.parts[part]!.written?.kind === 'regexp'
    return this.threads.close(threads, judge, isTest ? undefined : isRegExp)
  }

  /** The exit before a symbol, given the answers of some tests. */
  private decide(state: State, symbol: number, answers: ReadonlyMap<number, boolean>, isOrigin: boolean): DraftExit {
    const { context } = state
    const closure = this.close(state, (assertion) => {
      if (assertion.kind !== 'lookahead') return this.contexts.judge(assertion, context, symbol)
      const answer = answers.get(assertion.test) ?? this.answerAt(this.startOf(assertion.test, context), symbol)
      return answer === undefined ? undefined : answer !== assertion.negate
    })
    if ('ready' in closure) return this.leave(state, closure, symbol, isOrigin)

    const { test } = closure as Extract<Assertion, { kind: 'lookahead' }>
    this.checkSize(0, state.threads)
    const [no, yes] = [false, true].map((answer) =>
      this.decide(state, symbol, new Map(answers).set(test, answer), isOrigin),
    ) as [DraftExit, DraftExit]
    if (no.target === yes.target && no.winner === yes.winner) return no
    const branch = { test: this.startOf(test, context), no, yes, context }
    const number = ensure(this.branchNumbers, JSON.stringify(branch), () => this.branches.push(branch) - 1)
    return { target: branchOf(number), winner: NONE }
  }

  private startOf(test: number, context: number): number {
    const start = this.numberOf({ threads: this.program.tests[test]!, context, leader: NO_LEADER, isTest: true })
    this.fill(start, false)
    return start
  }

  /** The answer of a test, if its first symbol gives it. */
  private answerAt(start: number, symbol: number): boolean | undefined {
    const cell = start * this.threads.alphabet.size + symbol
    return this.targets[cell] === NONE ? this.winners[cell] !== NONE : undefined
  }

  private leave(state: State, { ready, matches }: Closure, symbol: number, isOrigin: boolean): DraftExit {
    const { steps, partOf } = this.program
    const context = this.contexts.successorsOf(state.context)[symbol]!
    const after = this.threads.advance(ready, symbol, state.isTest)
    if (state.isTest) {
      if (matches.length > 0 || after.some((step) => steps[step]!.kind === 'match')) return HOLDS
      if (after.length === 0) return FAILS
      return { target: this.numberOf({ ...state, threads: after.sort((a, b) => a - b), context }), winner: NONE }
    }

    const matched = matches.map((step) => partOf[step]!)
    if (isOrigin) for (const part of matched) this.refuseEmpty(part)
    const running = after.map((step) => partOf[step]!)
    const { winner, leader, goesOn } = this.contest.decide(matched, running, state.leader)
    const threads = this.inOrder(after.filter((step) => goesOn(partOf[step]!)))
    return { target: threads.length > 0 ? this.numberOf({ threads, context, leader, isTest: false }) : NONE, winner }
  }

  /** The threads of a pattern in re2c's syntax have no order, so they get one that makes equal states look alike. */
  private inOrder(threads: number[]): number[] {
    const { partOf } = this.program
    const rank = (step: number): number => (this.grammar.parts[partOf[step]!]!.written?.kind === 're2c' ? step : 0)
    return threads.sort((a, b) => partOf[a]! - partOf[b]! || rank(a) - rank(b))
  }

  private refuseEmpty(part: number): void {
    const written = this.grammar.parts[part]!.written!
    const advice = written.kind === 'string' ? 'remove it' : 'make a part of it required, as with `+` for `*`'
    this.reporter.error(
      written.span,
      'match-empty-string',
      `this pattern can match empty text, which is no token; ${advice}`,
    )
  }

  /** The part with the most of these threads gets the blame. */
  private checkSize(count: number, threads: readonly number[]): void {
    if (Math.max(count, this.threads.work / WORK_PER_STATE) <= this.limits.dfaStates) return
    const counts = new Map<number, number>()
    for (const part of threads.map((step) => this.program.partOf[step]!)) counts.set(part, (counts.get(part) ?? 0) + 1)
    this.tooLarge([...counts].reduce((most, other) => (other[1] > most[1] ? other : most), [0, 0])[0], 'dfaStates')
  }

  private tooLarge(part: number, limit: 'nfaStates' | 'dfaStates'): never {
    const { written, rule } = this.grammar.parts[part]!
    const message = `this lexer needs too many states, and runs out of them in this pattern; ${overLimit(this.limits, limit)}`
    return this.reporter.abort((written ?? this.grammar.rules[rule]!).span, 'limit', message)
  }
}

function grown(cells: Int32Array, length: number): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(length)
  larger.set(cells)
  return larger
}
