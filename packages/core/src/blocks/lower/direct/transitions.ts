import { NONE, rowOf, successorsOf } from '../../../automata/dfa.ts'
import type { Span } from '../../../base/source/file.ts'
import type { Context } from '../context.ts'
import { node, step, type Node } from '../graph.ts'
import type { DirectRead } from '../methods/method.ts'
import { set } from '../operations.ts'
import { sameTransition, tunnelFinder } from '../tunnels.ts'
import { HASH } from '../variables.ts'
import { searchLoop, unrollLoop } from './fast-loop.ts'
import { fork, intervalsOf } from './fork.ts'
import type { Stops } from './stops.ts'

/** A start state with more successors than this has large Unicode classes, which are left to the tables. */
const MOST_TAKEN = 128

/** The ways into a state. */
export interface Entries {
  enter(state: number): Node
  /** Enters it by a transition or a tunnel. */
  follow(source: number, target: number): Node
  /** Enters it in the tables, even if it has direct code. */
  handOver(state: number): Node
}

/** How direct code gets from one state to the next: it reads a code unit and forks, or takes a tunnel. */
export class Transitions {
  private readonly context: Context
  private readonly entries: Entries
  private readonly stops: Stops
  private readonly findTunnel: ReturnType<typeof tunnelFinder>

  constructor(context: Context, entries: Entries, stops: Stops) {
    this.context = context
    this.entries = entries
    this.stops = stops
    this.findTunnel = tunnelFinder(context.dfa)
  }

  /** The code of a state that has transitions. */
  read(state: number, span: Span): Node {
    const { dfa, tags, method } = this.context
    const row = rowOf(dfa, state)
    const tunnel = this.tunnelOf(state)
    if (tunnel !== NONE && row.every((_, symbol) => sameTransition(dfa, state, tunnel, symbol)))
      return this.entries.follow(state, tunnel)

    const endTarget = row.at(-1)!
    const endOperations = tags.operations(dfa.tagging?.onTransition[(state + 1) * dfa.width - 1] ?? 0)
    const read: DirectRead = {
      state,
      span,
      consume: () => this.consume(read, tunnel),
      stop: () => this.stops.at(state),
      atEnd: () =>
        endTarget === NONE ? this.stops.at(state) : node('end', span, endOperations, this.entries.enter(endTarget)),
      handOver: () => this.entries.handOver(state),
    }
    return method.readDirectly(read)
  }

  /** The state that can stand in for this one on most symbols, stopping and backtracking included. */
  private tunnelOf(state: number): number {
    const { dfa, direct, method, scanner } = this.context
    const { ofState } = this.context.exits
    if (scanner.settings.debug || dfa.starts.includes(state)) return NONE
    return this.findTunnel(
      state,
      (other) =>
        direct[other] === 1 &&
        sameTransition(dfa, state, other, dfa.width - 1) &&
        (ofState[other] === 0 ||
          (ofState[other] === ofState[state] && dfa.tagging?.onSave[other] === dfa.tagging?.onSave[state])) &&
        method.mayTunnel?.(state, other) !== false,
    )
  }

  /** Reads a code unit and follows its transition. */
  private consume(read: DirectRead, tunnel: number): Node {
    const { dfa, direct, input, method, tags, fallbacks, keywords, isLean } = this.context
    const hashing = isLean ? undefined : keywords?.hashing
    const { state, span } = read
    const row = rowOf(dfa, state).subarray(0, -1)
    const operationsOn = (symbol: number): number => dfa.tagging?.onTransition[state * dfa.width + symbol] ?? 0
    const suspects = method.suspects?.(state) ?? []
    // A lean start state takes all its transitions itself, even into the tables. They can then share one skip, and none
    // has code that V8 must have seen run before it optimises.
    const takesAll = isLean && dfa.starts.includes(state) && successorsOf(dfa)[state]!.length <= MOST_TAKEN
    const takes = (target: number): boolean => target !== NONE && (takesAll || direct[target] === 1)
    // Skipping before the jump, where every transition would, saves a statement in each branch.
    const skipsFirst =
      suspects.length === 0 &&
      tunnel === NONE &&
      row.every((target, symbol) => takes(target) && target !== state && operationsOn(symbol) === 0)

    const edges = new Map<number, Node>()
    const edgeTo = (target: number, operations: number): Node => {
      if (!takes(target)) return read.handOver()
      const save = fallbacks.risky[target] && this.stops.savesLate(state) ? this.stops.save(state) : []
      const hash = hashing?.[target] ? [set(HASH, { kind: 'hash', operands: [HASH, input.unit] })] : []
      const skip = skipsFirst ? [] : input.skip()
      return step(span, [...save, ...tags.operations(operations), ...hash, ...skip], this.entries.follow(state, target))
    }
    const through = tunnel === NONE ? undefined : this.entries.follow(state, tunnel)
    const targets: Node[] = []
    for (let symbol = 0, stop; symbol < row.length; symbol++) {
      const target = row[symbol]!
      if (through && sameTransition(dfa, state, tunnel, symbol)) targets.push(through)
      else if (target === NONE) targets.push((stop ??= this.stops.at(state)))
      else {
        const key = takes(target) ? operationsOn(symbol) * dfa.size + target : NONE
        if (!edges.has(key)) edges.set(key, edgeTo(target, operationsOn(symbol)))
        targets.push(edges.get(key)!)
      }
    }
    for (const symbol of suspects)
      targets[symbol] = method.checkSuspect!(read, targets[symbol]!, targets[symbol] === through)

    const intervals = intervalsOf(dfa.alphabet, targets)
    const again = edges.get(state) ?? [...edges].find(([key]) => key % dfa.size === state)?.[1]
    const loop = edges.has(state) && this.isBare(state) ? { read, intervals, again: again! } : undefined
    const search = loop && !hashing?.[state] && searchLoop(this.context, loop)
    if (search) return search
    const jump = fork(this.context, span, intervals, again, dfa.starts.includes(state))
    const operations = [
      ...(intervals.length > 1 || hashing ? [method.peek()] : []),
      ...(skipsFirst ? input.skip() : []),
    ]
    return node('read', span, operations, loop ? unrollLoop(this.context, loop, jump) : jump)
  }

  /** Whether a state does nothing before it reads, apart from a bounds check. */
  private isBare(state: number): boolean {
    const { method, scanner } = this.context
    return !this.stops.savesOnEntry(state) && !scanner.settings.debug && method.isBare(state)
  }
}
