// The subset construction for a lexer. A state is a list of threads and a context, and what it accepts depends on the next
// symbol. So every assertion but one folds into the table. That one is a lookahead which the next symbol does not decide.
// It becomes a branch on a test: another part of the same automaton, which the runtime runs from that place on.
import { NONE } from '../../automata/dfa.ts'
import { overLimit, type Limits } from '../../base/config/limits.ts'
import type { Reporter } from '../../base/diagnostics/reporter.ts'
import { ensure } from '../../base/support/maps.ts'
import type { LexerGrammar } from '../patterns/lower.ts'
import { stepsOf } from '../rules/move.ts'
import type { LexerRule } from '../rules/rules.ts'
import { AT_START, Contest, type Standing } from './contest.ts'
import { Contexts } from './contexts.ts'
import { branchOf, type Branch, type Draft, type DraftExit } from './draft.ts'
import { PiecePlan } from './pieces.ts'
import { buildProgram, type Assertion, type PieceMode, type Program, type Step } from './steps.ts'
import { Threads, type Closure } from './threads.ts'

interface State extends Standing {
  readonly threads: readonly number[]
  readonly context: number
  /** A state of the main automaton is an `origin` or in a `token`. Any other is in a test, or in a piece. */
  readonly mode: 'origin' | 'token' | 'test' | PieceMode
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
  private readonly plan: PiecePlan
  private readonly origins: number[][] = []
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
    this.plan = new PiecePlan(grammar, this.program, (threads, mode) => this.addOrigin(threads, mode))
  }

  run(): Draft {
    const { spec, rules, parts } = this.grammar
    const { origins, contest } = this
    spec.states.forEach((_, home) => {
      const isOwn = (part: number): boolean => parts[part]!.use !== 'groups' && rules[parts[part]!.rule]!.state === home
      this.addOrigin(
        this.program.entries.filter((_, part) => isOwn(part)),
        'origin',
      )
    })
    for (const origin of origins.flat()) this.fill(origin)
    this.reporter.throwIfFailed()
    this.fillAll()
    const pieces = this.plan.finish(contest.emptyRules)
    this.fillAll()

    const { targets, winners, branches } = this
    const states = this.states.map(({ context, mode }) => ({ context, isTest: mode === 'test' }))
    const { beatenBy, emptyRules } = contest
    return {
      alphabet: this.threads.alphabet,
      pieces,
      emptyRules,
      origins,
      states,
      targets,
      winners,
      branches,
      beatenBy,
    }
  }

  private fillAll(): void {
    for (let state = 0; state < this.states.length; state++) this.fill(state)
  }

  /** Adds a start for each context, and returns the number of the lexer state or the piece. */
  private addOrigin(threads: readonly number[], mode: State['mode']): number {
    const startIn = (context: number): number => this.numberOf({ threads, context, mode, ...AT_START })
    return this.origins.push(Array.from({ length: this.contexts.size }, (_, context) => startIn(context))) - 1
  }

  private numberOf(state: State): number {
    const key = `${state.mode} ${state.context} ${state.leader} ${state.empty} ${state.threads.join()}`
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

  private fill(number: number): void {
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
        exit = 'ready' in common ? this.leave(state, common, symbol) : this.decide(state, symbol, new Map())
        exits.set(label, exit)
      }
      this.targets[number * width + symbol] = exit.target
      this.winners[number * width + symbol] = exit.winner
    }
    this.checkSize(this.states.length + this.branches.length, state.threads)
  }

  private close({ threads, mode }: State, judge: (assertion: Assertion) => boolean | undefined): Closure | Assertion {
    return this.threads.close(threads, judge, mode === 'test' ? undefined : (part) => this.isOrdered(part, mode))
  }

  /** Whether a part matches as JavaScript would, and not in every way that it can. */
  private isOrdered(part: number, mode: State['mode']): boolean {
    const { rule, use, written } = this.grammar.parts[part]!
    if (use === 'groups') return mode !== 'whole'
    return use === 'match' && written?.kind === 'regexp' && !this.grammar.rules[rule]!.recall
  }

  /** The exit before a symbol, given the answers of some tests. */
  private decide(state: State, symbol: number, answers: ReadonlyMap<number, boolean>): DraftExit {
    const { context } = state
    const closure = this.close(state, (assertion) => {
      if (assertion.kind === 'recall') return answers.get(~assertion.mark)
      if (assertion.kind !== 'lookahead') return this.contexts.judge(assertion, context, symbol)
      const answer = answers.get(assertion.test) ?? this.answerAt(this.startOf(assertion.test, context), symbol)
      return answer === undefined ? undefined : answer !== assertion.negate
    })
    if ('ready' in closure) return this.leave(state, closure, symbol)

    const open = closure as Extract<Assertion, { kind: 'lookahead' | 'recall' }>
    const question = open.kind === 'recall' ? ~open.mark : open.test
    this.checkSize(0, state.threads)
    const [no, yes] = [false, true].map((answer) =>
      this.decide(state, symbol, new Map(answers).set(question, answer)),
    ) as [DraftExit, DraftExit]
    if (areAlike(no, yes)) return no
    // A piece that is known to match cannot get the answer that would make it fail.
    if (state.mode === 'sure' && [no, yes].some((exit) => areAlike(exit, FAILS))) return areAlike(no, FAILS) ? yes : no
    // With no other way left, the rest of the chain is the test.
    if (state.mode === 'linked' && areAlike(no, FAILS) && (open.kind === 'recall' || open.isForMark)) return yes
    const test = open.kind === 'recall' ? NONE : this.startOf(open.test, context)
    const recalled = open.kind === 'recall' ? this.plan.endAt(open.mark) : undefined
    const branch = { test, recalled, no, yes, context }
    const number = ensure(this.branchNumbers, JSON.stringify(branch), () => this.branches.push(branch) - 1)
    return { target: branchOf(number), winner: NONE }
  }

  private startOf(test: number, context: number): number {
    const start = this.numberOf({ threads: this.program.tests[test]!, context, mode: 'test', ...AT_START })
    this.fill(start)
    return start
  }

  /** The answer of a test, if its first symbol gives it. */
  private answerAt(start: number, symbol: number): boolean | undefined {
    const cell = start * this.threads.alphabet.size + symbol
    return this.targets[cell] === NONE ? this.winners[cell] !== NONE : undefined
  }

  private leave(state: State, { ready, matches }: Closure, symbol: number): DraftExit {
    const { steps, partOf } = this.program
    const { mode } = state
    const context = this.contexts.successorsOf(state.context)[symbol]!
    const after = this.threads.advance(ready, symbol, mode === 'test')
    const targetOf = (threads: number[], changes: Partial<State>): number =>
      threads.length > 0 ? this.numberOf({ ...state, threads, context, ...changes }) : NONE
    if (mode === 'test') {
      if (matches.length > 0 || after.some((step) => steps[step]!.kind === 'match')) return HOLDS
      return {
        target: targetOf(
          after.sort((a, b) => a - b),
          {},
        ),
        winner: NONE,
      }
    }
    if (mode !== 'origin' && mode !== 'token') {
      const winner = matches.length > 0 ? this.endingOf(matches[0]!) : NONE
      const keepsMode = mode === 'whole' || winner === NONE
      return { target: targetOf(this.inOrder(after, mode), keepsMode ? {} : { mode: 'piece' }), winner }
    }

    const matched = matches.map((step) => partOf[step]!)
    if (mode === 'origin') for (const part of matched) this.noteEmpty(part)
    const running = after.map((step) => partOf[step]!)
    const { winner, undecided, leader, empty, goesOn } = this.contest.decide(matched, running, state, mode === 'origin')
    const threads = this.inOrder(this.withoutBeatenFallback(after.filter((step) => goesOn(partOf[step]!))), mode)
    return {
      target: targetOf(threads, { leader, empty, mode: 'token' }),
      winner: undecided ? this.plan.contestOf(undecided) : winner,
    }
  }

  /** Where a contest is certain, a stream must not wait for the test that tells whether the fallback would go on. */
  private withoutBeatenFallback(threads: number[]): number[] {
    const { steps, partOf } = this.program
    const { rules, parts } = this.grammar
    const ruleOf = (step: number): LexerRule => rules[parts[partOf[step]!]!.rule]!
    const isRecalling = (step: number): boolean =>
      steps[step]!.kind === 'match' && parts[partOf[step]!]!.use === 'match' && ruleOf(step).recall !== undefined
    return threads.some(isRecalling) ? threads.filter((step) => ruleOf(step).role !== 'fallback') : threads
  }

  /** The winner of a piece that has come to a match. */
  private endingOf(match: number): number {
    const { mark } = this.program.steps[match] as Extract<Step, { kind: 'match' }>
    return mark === undefined ? this.program.partOf[match]! : this.plan.endAt(mark)
  }

  /** Threads without an order, such as those of a pattern in re2c's syntax, get one that makes equal states look alike. */
  private inOrder(threads: number[], mode: State['mode']): number[] {
    const { partOf } = this.program
    const rank = (step: number): number => (this.isOrdered(partOf[step]!, mode) ? 0 : step)
    return threads.sort((a, b) => partOf[a]! - partOf[b]! || rank(a) - rank(b))
  }

  private noteEmpty(part: number): void {
    const { rule, use, written } = this.grammar.parts[part]!
    if (use === 'keyword') return
    ensure(this.contest.emptyRules, rule, () => new Set())
    if (stepsOf(this.grammar.rules[rule]!.move) > 0) return
    const advice = written!.kind === 'string' ? 'remove it' : 'make a part of it required, as with `+` for `*`'
    const other = this.grammar.spec.hasStates ? ', or give the rule `pop`, `next` or `push`' : ''
    const message = `this pattern can match empty text, which is no token; ${advice}${other}`
    this.reporter.error(written!.span, 'match-empty-string', message)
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

function areAlike(one: DraftExit, other: DraftExit): boolean {
  return one.target === other.target && one.winner === other.winner
}

function grown(cells: Int32Array, length: number): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(length)
  larger.set(cells)
  return larger
}
