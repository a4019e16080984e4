import { reads } from '../../analyses/fill-points.ts'
import { NONE, rowOf, successorsOf } from '../../dfa/dfa.ts'
import { components } from '../../dfa/graph.ts'
import { classOfUnit } from '../../nfa/alphabet.ts'
import type { Span } from '../../source/file.ts'
import { ACCEPT } from '../actions.ts'
import type { Context } from '../context.ts'
import type { Exits } from '../exits.ts'
import { branch, node, type Node } from '../flow/graph.ts'
import { hashStep } from '../keywords/hash.ts'
import { THROW_PAST_END, statesLoopingOnZero } from '../past-end.ts'
import type { Router } from '../router.ts'
import type { Interpreter } from '../table/interpreter.ts'
import { sameTransition, tunnelFinder } from '../tunnels.ts'
import { SEVERAL, findBacktracking, type Backtracking } from './backtrack.ts'
import { searchLoop, unrollLoop } from './fast-loop.ts'
import { fork, intervalsOf } from './fork.ts'

/** Direct code: each state becomes a few nodes. States that are not `direct` are left to the interpreter. */
export class DirectStates {
  private readonly context: Context
  private readonly exits: Exits
  private readonly router: Router
  private readonly interpreter: Interpreter
  private readonly direct: Uint8Array
  private readonly backtracking: Backtracking
  /** The interpreter knows the exit to backtrack to only from `ACCEPT`. */
  private readonly alwaysRecords: boolean
  private readonly findTunnel: ReturnType<typeof tunnelFinder>
  private readonly loopingOnZero: Uint8Array | undefined
  private readonly spans: Span[] = []
  private readonly entries = new Map<number, Node>()
  private readonly shared = new Map<string, Node>()

  constructor(context: Context, exits: Exits, router: Router, interpreter: Interpreter, direct: Uint8Array) {
    this.context = context
    this.exits = exits
    this.router = router
    this.interpreter = interpreter
    this.direct = direct
    const { dfa, scanner } = context
    const { method, fills, storable } = scanner.settings
    this.backtracking = findBacktracking(context, exits)
    this.alwaysRecords = direct.includes(0) || storable || (fills && method === 'eof')
    this.findTunnel = tunnelFinder(dfa)
    this.loopingOnZero = method === 'sentinel' ? statesLoopingOnZero(dfa) : undefined

    // A state's code maps to the rule that it accepts or is on the way to; the default rule is the last choice.
    const graph = successorsOf(dfa)
    const rules = dfa.rule.slice()
    const isNamed = (rule: number): boolean => scanner.grammar.rules[rule]?.statement.pattern !== undefined
    for (const component of components(graph)) {
      const ahead = component.flatMap((state) => graph[state]!.map((target) => rules[target]!)).find(isNamed)
      for (const state of component) {
        if (!isNamed(rules[state]!)) rules[state] = ahead ?? rules[state]!
        this.spans[state] =
          (!dfa.starts.includes(state) && scanner.grammar.rules[rules[state]!]?.statement.span) || context.span
      }
    }
  }

  get size(): number {
    return this.entries.size
  }

  enter(state: number): Node {
    if (!this.direct[state]) return this.interpreter.enter(state)
    return (
      this.entries.get(state) ??
      this.entries.set(state, node('state', this.spans[state]!, [], { kind: 'done' })).get(state)!
    )
  }

  /** Fills in the states that were entered, and those that they enter. */
  finish(): void {
    for (const [state, entry] of this.entries) {
      const { fallbacks, fillPoints, input, dfa } = this.context
      const needed = fillPoints?.checks[state] ? fillPoints.reach[state]! : 0
      entry.code = [
        ...input.debug(state),
        ...(fallbacks.saves[state] && !this.savesLate(state) ? this.save(state) : []),
        ...(needed > 0 ? input.ensure(needed, () => this.interpreter.stored(state)) : []),
      ]
      entry.ending = { kind: 'goto', to: successorsOf(dfa)[state]!.length === 0 ? this.stop(state) : this.read(state) }
    }
  }

  /** A state that loops saves its backtrack point on the transitions that need it, and not in every round. */
  private savesLate(state: number): boolean {
    const { dfa, fallbacks } = this.context
    return fallbacks.saves[state] === 1 && !dfa.tagging?.onSave[state] && successorsOf(dfa)[state]!.includes(state)
  }

  private save(state: number): string[] {
    const { input, tags, dfa } = this.context
    const records = this.alwaysRecords || this.backtracking.records[state]
    return [
      ...input.backUp(),
      ...(records ? [`${ACCEPT} = ${this.exits.ofState[state]};`] : []),
      ...tags.operations(dfa.tagging?.onSave[state] ?? 0),
    ]
  }

  private once(key: string, make: () => Node): Node {
    return this.shared.get(key) ?? this.shared.set(key, make()).get(key)!
  }

  /** Where a state goes when it has no transition. */
  private stop(state: number): Node {
    const { dfa, fallbacks, input, tags, memo, span } = this.context
    const { router, backtracking } = this
    if (dfa.rule[state] !== NONE) {
      const exit = router.exit(this.exits.ofState[state]!)
      const copies = fallbacks.saves[state] ? 0 : (dfa.tagging?.onSave[state] ?? 0)
      return copies === 0
        ? exit
        : this.once(`${copies} ${this.exits.ofState[state]}`, () =>
            node('match', exit.span, tags.operations(copies), exit),
          )
    }
    const target = backtracking.target[state]!
    if (target === 0 || target === NONE) return router.exit(0)
    return this.once(String(target), () =>
      node(
        'backtrack',
        span,
        [...memo.beforeRestore(), ...input.restore()],
        target === SEVERAL ? router.dispatch(backtracking.recorded) : router.lateExit(target),
      ),
    )
  }

  /** The state that can stand in for this one on most symbols, stopping and backtracking included. */
  private tunnelOf(state: number): number {
    const { dfa, fillPoints, scanner } = this.context
    const { ofState } = this.exits
    if (scanner.settings.debug || dfa.starts.includes(state)) return NONE
    return this.findTunnel(
      state,
      (other) =>
        this.direct[other] === 1 &&
        sameTransition(dfa, state, other, dfa.width - 1) &&
        (ofState[other] === 0 ||
          (ofState[other] === ofState[state] && dfa.tagging?.onSave[other] === dfa.tagging?.onSave[state])) &&
        // Its check must be one that cannot fail here, or padding would be asked for that the match does not need.
        (!fillPoints || fillPoints.reach[other]! <= fillPoints.reach[state]!),
    )
  }

  private read(state: number): Node {
    const { dfa, input, tags, memo, scanner } = this.context
    const { method } = scanner.settings
    const span = this.spans[state]!
    const row = rowOf(dfa, state)
    const tunnel = this.tunnelOf(state)
    if (tunnel !== NONE && row.every((_, symbol) => sameTransition(dfa, state, tunnel, symbol)))
      return this.enter(tunnel)

    const endTarget = row.at(-1)!
    const endOperations = tags.operations(dfa.tagging?.onTransition[(state + 1) * dfa.width - 1] ?? 0)
    const atEnd = (): Node =>
      endTarget === NONE ? this.stop(state) : node('end', span, endOperations, this.enter(endTarget))
    let body = reads(dfa, state) || method === 'eof' ? this.consume(state, tunnel, atEnd) : this.stop(state)
    if (memo.states.has(state)) body = branch(span, memo.seenBefore(memo.states.get(state)!), this.stop(state), body)
    if (method === 'whole') return branch(span, input.lessThan(1), atEnd(), body)
    return method !== 'eof' && endTarget !== NONE ? branch(span, input.atEnd(), atEnd(), body) : body
  }

  /** Reads a code unit and follows its transition. */
  private consume(state: number, tunnel: number, atEnd: () => Node): Node {
    const { dfa, input, tags, scanner, fallbacks, keywords } = this.context
    const { method, fills, sentinel } = scanner.settings
    const span = this.spans[state]!
    const row = rowOf(dfa, state).subarray(0, -1)
    const operationsOn = (symbol: number): number => dfa.tagging?.onTransition[state * dfa.width + symbol] ?? 0
    const isGuarded = method === 'eof' || this.loopingOnZero?.[state] === 1
    // Skipping before the jump, where every transition would, saves a statement in each branch.
    const skipsFirst =
      !isGuarded &&
      tunnel === NONE &&
      row.every((target, symbol) => this.direct[target] === 1 && target !== state && operationsOn(symbol) === 0)

    const edges = new Map<number, Node>()
    const edgeTo = (target: number, operations: number): Node => {
      if (!this.direct[target]) return this.interpreter.enter(state)
      const save = fallbacks.risky[target] && this.savesLate(state) ? this.save(state) : []
      const hash = keywords?.hashing[target] ? [hashStep('yy_hash', input.unit)] : []
      return node(
        'step',
        span,
        [...save, ...tags.operations(operations), ...hash, ...(skipsFirst ? [] : input.skip())],
        this.enter(target),
      )
    }
    const through = tunnel === NONE ? undefined : this.enter(tunnel)
    const targets: Node[] = []
    for (let symbol = 0, stop; symbol < row.length; symbol++) {
      const target = row[symbol]!
      if (through && sameTransition(dfa, state, tunnel, symbol)) targets.push(through)
      else if (target === NONE) targets.push((stop ??= this.stop(state)))
      else {
        const key = this.direct[target] ? operationsOn(symbol) * dfa.size + target : NONE
        targets.push(edges.get(key) ?? edges.set(key, edgeTo(target, operationsOn(symbol))).get(key)!)
      }
    }

    if (method === 'eof') {
      const exhausted = fills ? this.interpreter.enter(state) : atEnd()
      for (const symbol of new Set([0, classOfUnit(dfa.alphabet, sentinel)])) {
        if (fills || targets[symbol] !== through)
          targets[symbol] = branch(span, input.atLimit(), exhausted, targets[symbol]!)
      }
    } else if (isGuarded) {
      targets[0] = branch(
        span,
        input.pastEnd(),
        fallbacks.stops[state] ? this.stop(state) : node('past_end', span, [THROW_PAST_END], { kind: 'gone' }),
        targets[0]!,
      )
    }

    const intervals = intervalsOf(dfa.alphabet, targets)
    const again = edges.get(state) ?? [...edges].find(([key]) => key % dfa.size === state)?.[1]
    const loop = edges.has(state) && this.isBare(state) ? { span, intervals, again: again!, atEnd: atEnd() } : undefined
    const search = loop && !keywords?.hashing[state] && searchLoop(this.context, loop)
    if (search) return search
    const jump = fork(this.context, span, intervals, again, dfa.starts.includes(state))
    const code = [...(intervals.length > 1 || keywords ? [input.peek()] : []), ...(skipsFirst ? input.skip() : [])]
    return node('read', span, code, loop ? unrollLoop(this.context, loop, jump) : jump)
  }

  /** Whether a state does nothing before it reads, apart from the bounds check of whole-input mode. */
  private isBare(state: number): boolean {
    const { dfa, fallbacks, memo, scanner } = this.context
    const { method, debug } = scanner.settings
    const checksEnd = method === 'padding' || (method === 'sentinel' && rowOf(dfa, state).at(-1) !== NONE)
    return (!fallbacks.saves[state] || this.savesLate(state)) && !memo.states.has(state) && !debug && !checksEnd
  }
}
