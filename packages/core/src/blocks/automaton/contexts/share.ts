import { NONE, rowOf, successorsOf, type Dfa } from '../../../automata/dfa.ts'
import { blame } from '../../../automata/fault.ts'
import { addShadow, type Shadows } from '../../../automata/subsets.ts'
import { Sequences } from '../../../base/support/sequences.ts'
import type { Grammar } from '../../resolve/grammar.ts'
import { Extension } from '../extension.ts'
import type { Family } from './families.ts'
import type { Match, Variants } from './variants.ts'

export interface Parts {
  readonly grammar: Grammar
  readonly families: readonly Family[]
  /** The automaton of all other rules. */
  readonly base: Dfa
  /** These two have a start state for each family. */
  readonly heads: Dfa
  readonly contexts: Dfa
}

/** A rule whose head has matched, and the state that its context is in. */
interface Attempt extends Match {
  readonly state: number
}

/** A state of the result. */
interface Situation {
  readonly base: number
  /** The families that are still in their heads. */
  readonly heads: readonly { readonly family: number; readonly state: number }[]
  readonly attempts: readonly Attempt[]
  /** The match that wins if nothing more matches, and whether its rule has matched up to this very place. */
  readonly best: Match | undefined
  readonly isFresh: boolean
  /** The match that the scanner takes or goes back to if it stops. */
  readonly saved: Match | undefined
}

/** A new state would have to accept a match that it cannot: there is none, or its rule has tags. */
class Inexpressible extends Error {}

/**
 * Adds families of rules to an automaton so that each context stands there once, and not once for each rule. A context
 * such as `[^\p{ID_Continue}]` takes hundreds of states in UTF-8, whose copies would differ only in the rule they accept.
 *
 * The scanner can remember one rule outside of its state: the one at its backtrack point. So a rule is accepted early, at
 * the end of its head, and no state of its context accepts. To stop there is then to choose that rule, whichever it is.
 * Where stopping would be wrong, because the context has failed, there is a transition to a state that accepts the right
 * match late, and gives back what was read since.
 *
 * Returns nothing for a grammar in which that cannot be done.
 */
export function shareContexts(
  parts: Parts,
  endsAnywhere: boolean,
  shadows: Shadows,
  maxStates: number,
): { dfa: Dfa; variants: Variants } | undefined {
  try {
    return new Product(parts, endsAnywhere, shadows, maxStates).build()
  } catch (error) {
    if (error instanceof Inexpressible) return undefined
    throw error
  }
}

const UNKNOWN = -2

function follow({ next, width }: Dfa, state: number, symbol: number): number {
  return state === NONE ? NONE : next[state * width + symbol]!
}

function ruleAt({ rule }: Dfa, state: number): number {
  return state === NONE ? NONE : rule[state]!
}

function later<T extends Match | undefined>(match: T, units: number): T {
  return match && { ...match, distance: match.distance + units }
}

function isSame(a: Match | undefined, b: Match | undefined): boolean {
  return a?.rule === b?.rule && a?.distance === b?.distance
}

class Product {
  private readonly parts: Parts
  private readonly endsAnywhere: boolean
  private readonly shadows: Shadows
  private readonly extension: Extension
  private readonly end: number
  private readonly early: ReadonlySet<number>
  private readonly late = new Map<string, Match & { number: number }>()
  private readonly stateKeys = new Sequences()
  private readonly pending: { state: number; situation: Situation }[] = []
  private readonly rowKeys = new Sequences()
  private readonly rows: Int32Array[] = []
  /** For each symbol, the last state in which some head goes on with it. */
  private readonly staysInHeads: Int32Array
  private readonly moves = new Sequences()
  private readonly targets: number[] = []
  private readonly rivals = new Map<number, readonly number[]>()

  constructor(parts: Parts, endsAnywhere: boolean, shadows: Shadows, maxStates: number) {
    this.parts = parts
    this.endsAnywhere = endsAnywhere
    this.shadows = shadows
    this.extension = new Extension(parts.base, parts.heads.size + 4 * parts.contexts.size + 200, maxStates)
    this.end = parts.base.width - 1
    this.staysInHeads = new Int32Array(this.end).fill(NONE)
    this.early = new Set(parts.families.flatMap(({ heads }) => heads.map(({ rule }) => rule)))
  }

  build(): { dfa: Dfa; variants: Variants } {
    const { base, heads, families } = this.parts
    const starts = base.starts.map((start, condition) =>
      this.arrive({
        base: start,
        heads: heads.starts
          .map((state, family) => ({ family, state }))
          .filter(({ family }) => families[family]!.condition === condition),
        attempts: [],
        best: undefined,
        saved: undefined,
      }),
    )
    for (const { state, situation } of this.pending) this.linkAll(state, situation)
    return { dfa: this.extension.finish(starts), variants: { early: this.early, late: [...this.late.values()] } }
  }

  private linkAll(from: number, situation: Situation): void {
    const { extension, end, staysInHeads } = this
    for (const { state } of situation.heads) {
      const row = rowOf(this.parts.heads, state)
      for (let symbol = 0; symbol < end; symbol++) {
        if (row[symbol] === NONE) continue
        staysInHeads[symbol] = from
        extension.link(from, symbol, this.targetOf(from, situation, symbol))
      }
    }
    extension.link(from, end, this.atEnd(situation))
    // The other transitions are those of the base, or else the same as at the end of most other heads.
    if (situation.attempts.length === 0 && isSame(situation.best, situation.saved)) return
    const outside = { ...situation, heads: [] }
    const row = (this.rows[this.keyOf(outside, NONE, this.rowKeys)] ??= new Int32Array(end).fill(UNKNOWN))
    for (let symbol = 0; symbol < end; symbol++) {
      if (staysInHeads[symbol] === from) continue
      if (row[symbol] === UNKNOWN) row[symbol] = this.targetOf(~from, outside, symbol)
      extension.link(from, symbol, row[symbol]!)
    }
  }

  /** `from` tells this situation from others. */
  private targetOf(from: number, { base, heads, attempts, best, saved }: Situation, symbol: number): number {
    const { parts, moves } = this
    moves.pool.push(from)
    moves.pool.push(follow(parts.base, base, symbol))
    for (const { state } of heads) moves.pool.push(follow(parts.heads, state, symbol))
    for (const { state } of attempts) moves.pool.push(follow(parts.contexts, state, symbol))
    return (this.targets[moves.finish()] ??= this.arrive({
      base: follow(parts.base, base, symbol),
      heads: heads.map(({ family, state }) => ({ family, state: follow(parts.heads, state, symbol) })),
      attempts: attempts.map(({ rule, distance, state }) => ({
        rule,
        distance: distance + 1,
        state: follow(parts.contexts, state, symbol),
      })),
      best: later(best, 1),
      saved: later(saved, 1),
    }))
  }

  /** `$` adds no length, so what ends with it competes with a match that ends here anyway. */
  private atEnd({ base, attempts, best, isFresh, saved }: Situation): number {
    const target = follow(this.parts.base, base, this.end)
    const ended = attempts.map((attempt) => ({
      ...attempt,
      state: follow(this.parts.contexts, attempt.state, this.end),
    }))
    const winner = this.winnerOf(target, ended, isFresh ? best : undefined)
    if (winner && winner.rule === ruleAt(this.parts.base, target) && winner !== best) return target
    const match = winner ?? best
    if (isSame(match, saved) || (match === best && !this.endsAnywhere)) return NONE
    return this.stateFor(
      { base: NONE, heads: [], attempts: [], best: match, isFresh: false, saved: match },
      this.numberOf(match),
    )
  }

  /** The first of the rules that match up to here. */
  private winnerOf(base: number, attempts: readonly Attempt[], known?: Match): Match | undefined {
    const matches: Match[] = attempts.filter(({ state }) => ruleAt(this.parts.contexts, state) !== NONE)
    if (ruleAt(this.parts.base, base) !== NONE) matches.push({ rule: ruleAt(this.parts.base, base), distance: 0 })
    if (known) matches.unshift(known)
    // Of two ways to split one rule's match, the greedy one could be either, depending on the order of its alternatives.
    const [winner, ...losers] = matches.sort((a, b) => a.rule - b.rule)
    if (losers.some(({ rule, distance }) => rule === winner!.rule && distance !== winner!.distance))
      throw new Inexpressible()
    for (const { rule } of losers) if (rule !== winner!.rule) addShadow(this.shadows, rule, winner!.rule)
    return winner
  }

  /** The state for a place that the three automata have just stepped to. */
  private arrive(moved: Omit<Situation, 'isFresh'>): number {
    const { parts } = this
    const { base } = moved
    const heads = moved.heads.filter(({ state }) => state !== NONE)
    const begun = heads
      .map(({ family, state }) => ({
        rule: parts.heads.rule[state]!,
        distance: 0,
        state: parts.contexts.starts[family]!,
      }))
      .filter(({ rule }) => rule !== NONE)
    const attempts = [...moved.attempts.filter(({ state }) => state !== NONE), ...begun]
    const winner = this.winnerOf(base, attempts)
    const best = winner ?? moved.best
    const own = ruleAt(parts.base, base)
    const isOver = heads.length === 0 && attempts.length === 0

    // While the saved rule may still match, nothing else may take its place.
    const isHeld = attempts.some((attempt) => isSame(attempt, moved.saved) && this.goesOn(attempt.state))
    const accepts = begun.length > 0 || (!isHeld && !isSame(best, moved.saved))
    const saved = accepts ? (begun[0] ?? best) : moved.saved
    if (isOver && (own !== NONE || !accepts)) return base
    const rule = accepts ? this.numberOf(saved) : NONE
    const live = attempts.filter(({ state }) => this.goesOn(state))
    if (base === NONE && heads.length === 0 && live.length === 0 && !accepts) return NONE
    return this.stateFor({ base, heads, attempts: live, best, isFresh: winner !== undefined, saved }, rule)
  }

  private goesOn(state: number): boolean {
    return successorsOf(this.parts.contexts)[state]!.length > 0
  }

  private hasTags(rule: number): boolean {
    const { firstTag, endTag } = this.parts.grammar.rules[rule]!
    return firstTag < endTag && !this.early.has(rule)
  }

  /** The rule to accept for a match. */
  private numberOf(match: Match | undefined): number {
    if (!match || this.hasTags(match.rule)) throw new Inexpressible()
    if (match.distance === 0) return match.rule
    const { rule, distance } = match
    const key = `${rule} ${distance}`
    if (!this.late.has(key))
      this.late.set(key, { rule, distance, number: this.parts.grammar.rules.length + this.late.size })
    return this.late.get(key)!.number
  }

  private stateFor(situation: Situation, rule: number): number {
    const { extension } = this
    const number = this.keyOf(situation, rule, this.stateKeys)
    if (number === this.pending.length) {
      if (extension.isFull)
        throw blame(
          [...this.early].map((each) => [each, 1]),
          'dfaStates',
        )
      const state = extension.copy(situation.base)
      extension.accept(state, rule)
      this.pending.push({ state, situation })
    }
    return this.pending[number]!.state
  }

  private keyOf({ base, heads, attempts, best, isFresh, saved }: Situation, rule: number, keys: Sequences): number {
    // Once it is the only one left, the saved rule matters only by its rank among the rules that it can still meet,
    // unless it has an earlier match that may have to be accepted late.
    let alias = saved?.rule
    const isAlone = rule === NONE && heads.length === 0 && attempts.every((attempt) => isSame(attempt, saved))
    if (saved && isAlone && this.early.has(saved.rule) && (best?.rule !== saved.rule || isSame(best, saved)))
      alias = -2 - this.rivalsOf(base, attempts[0]?.state ?? NONE).filter((rival) => rival < saved.rule).length
    for (const value of [rule, base, Number(isFresh), heads.length]) keys.pool.push(value)
    for (const { state } of heads) keys.pool.push(state)
    for (const match of [best, saved, ...attempts]) {
      keys.pool.push((match?.rule === saved?.rule ? alias : match?.rule) ?? NONE)
      keys.pool.push(match?.distance ?? NONE)
    }
    for (const { state } of attempts) keys.pool.push(state)
    return keys.finish()
  }

  /** The rules that the base accepts for as long as a context goes on. */
  private rivalsOf(base: number, context: number): readonly number[] {
    if (base === NONE) return []
    const { parts } = this
    const key = base * (parts.contexts.size + 1) + context
    if (!this.rivals.has(key)) {
      const rules = new Set([parts.base.rule[base]!, ruleAt(parts.base, follow(parts.base, base, this.end))])
      for (let symbol = 0; symbol < this.end; symbol++) {
        const next = follow(parts.contexts, context, symbol)
        if (next !== NONE) for (const rule of this.rivalsOf(follow(parts.base, base, symbol), next)) rules.add(rule)
      }
      rules.delete(NONE)
      this.rivals.set(key, [...rules])
    }
    return this.rivals.get(key)!
  }
}
