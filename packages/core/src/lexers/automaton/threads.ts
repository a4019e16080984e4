// Moves threads through a program. A thread is a step, and a list of them is in the order that JavaScript would try.
import { buildAlphabet, type Alphabet, type ClassesOf } from '../../automata/alphabet.ts'
import { NONE } from '../../automata/dfa.ts'
import { ensure } from '../../base/support/maps.ts'
import { contains, intersect, union, type Ranges } from '../../base/unicode/ranges.ts'
import {
  FIRST_ASTRAL,
  HIGH_HALVES,
  highHalfOf,
  joinHalves,
  LOW_HALVES,
  lowHalfOf,
  startingWith,
} from '../patterns/halves.ts'
import { AT_END, SYMBOLS } from '../patterns/symbols.ts'
import type { Assertion, Program, SetStep } from './steps.ts'

/** Whether an assertion holds, or `undefined` if that is not known. */
export type Judge = (assertion: Assertion) => boolean | undefined

export interface Closure {
  /** The steps that can take a character next. */
  readonly ready: readonly number[]
  /** The matches that have been reached. */
  readonly matches: readonly number[]
}

export class Threads {
  readonly alphabet: Alphabet
  /** The steps that have been visited, as a measure of time. */
  work = 0
  private readonly program: Program
  private readonly classesOf: ClassesOf
  private readonly members = new Map<Ranges, ReadonlySet<number>>()
  private readonly membersByStep: (ReadonlySet<number> | undefined)[]
  /** One character of each class that has astral ones, if the program can take half of one. */
  private readonly astral = new Map<number, number>()

  constructor(program: Program) {
    this.program = program
    this.membersByStep = program.steps.map(() => undefined)
    const sets = program.steps.flatMap((step) => ('set' in step ? [step.set] : []))
    const byHalves = findAstralSets(program)
    const { alphabet, classesOf } = buildAlphabet([], [AT_END, ...sets, ...byHalves], SYMBOLS)
    this.alphabet = alphabet
    this.classesOf = classesOf
    alphabet.classOf.forEach((symbol, i) => {
      const first = alphabet.starts[i]!
      if (byHalves[0] && contains(byHalves[0], first)) this.astral.set(symbol, first)
    })
  }

  has(set: Ranges, symbol: number): boolean {
    return this.membersOf(set).has(symbol)
  }

  /**
   * Follows threads to where they need a character, or returns the first assertion that the judge leaves open. A match of a
   * part that `isCut` ends the threads of that part after it, as in RE2's leftmost-first DFA. What stays can only match
   * later, and is then preferred. So the match that JavaScript finds is the longest one here. Without `isCut` the threads
   * are those of a test, which passes over marks.
   */
  close(threads: readonly number[], judge: Judge, isCut?: (part: number) => boolean): Closure | Assertion {
    const { steps, partOf } = this.program
    const ready: number[] = []
    const matches: number[] = []
    const seen = new Set<number>()
    let cutPart = NONE
    // An entry is twice a step, plus one if a round has been entered since the last character.
    for (const stack = threads.map((thread) => 2 * thread).reverse(); stack.length > 0; this.work++) {
      const top = stack.pop()!
      const index = top >> 1
      const step = steps[index]!
      const isEmpty = step.kind === 'set' || step.kind === 'match' ? 0 : top & 1
      if (partOf[index] === cutPart || seen.has(2 * index + isEmpty)) continue
      seen.add(2 * index + isEmpty)
      switch (step.kind) {
        case 'set':
          ready.push(index)
          break
        case 'match':
          matches.push(index)
          if (isCut?.(partOf[index]!)) cutPart = partOf[index]!
          break
        case 'split':
          for (let i = step.ways.length - 1; i >= 0; i--) stack.push(2 * step.ways[i]! + isEmpty)
          break
        case 'enter':
          stack.push(2 * step.next + 1)
          break
        case 'leave':
          if (!isEmpty) stack.push(2 * step.next)
          break
        case 'mark':
          stack.push(2 * (isCut ? step.exits[isEmpty]! : step.next) + isEmpty)
          break
        default: {
          const holds = judge(step)
          if (holds === undefined) return step
          if (holds) stack.push(2 * step.next + isEmpty)
        }
      }
    }
    return { ready, matches }
  }

  /**
   * The threads after a character. A match between its two halves would split it, so only a lookahead `mayEndInside`.
   * A lookbehind may start there, at the steps `inside`.
   */
  advance(ready: readonly number[], symbol: number, mayEndInside = false, inside: readonly number[] = []): number[] {
    const after: number[] = []
    const character = this.astral.get(symbol)
    for (const index of ready) {
      const { set, takesHalves, next } = this.setAt(index)
      if ((this.membersByStep[index] ??= this.membersOf(set)).has(symbol)) after.push(next)
      else if (character && takesHalves && contains(set, highHalfOf(character))) {
        after.push(...this.afterLowHalf([next], character, mayEndInside))
      }
    }
    if (character) after.push(...this.afterLowHalf(inside, character, false))
    this.work += ready.length
    return after.length > 1 ? [...new Set(after)] : after
  }

  /** No assertion holds between two halves, and no group ends there. */
  private afterLowHalf(threads: readonly number[], character: number, mayEnd: boolean): number[] {
    const { ready, matches } = this.close(
      threads,
      () => false,
      () => false,
    ) as Closure
    const taking = ready
      .map((index) => this.setAt(index))
      .filter(({ set, takesHalves }) => takesHalves && contains(set, lowHalfOf(character)))
    return [...taking.map(({ next }) => next), ...(mayEnd ? matches : [])]
  }

  private membersOf(set: Ranges): ReadonlySet<number> {
    return ensure(this.members, set, () => new Set(this.classesOf(set)))
  }

  /** Gives each class a label. Those with the same one in `given` and here lead these steps to the same threads. */
  group(ready: readonly number[], given: readonly number[]): number[] {
    const labels = [...given]
    let unused = labels.reduce((most, label) => Math.max(most, label), 0) + 1
    for (const symbol of this.astral.keys()) labels[symbol] = unused++
    for (const set of new Set(ready.map((index) => this.setAt(index).set))) {
      const split = new Map<number, number>()
      for (const symbol of this.classesOf(set)) {
        if (!split.has(labels[symbol]!)) split.set(labels[symbol]!, unused++)
        labels[symbol] = split.get(labels[symbol]!)!
      }
    }
    return labels
  }

  private setAt(index: number): SetStep {
    return this.program.steps[index] as SetStep
  }
}

/** The astral characters that the program can take by halves, and then those that each of its halves stands for. */
function findAstralSets({ steps, behinds }: Program): Ranges[] {
  const distinct = (sets: Ranges[]): Ranges[] =>
    [...new Map(sets.map((set) => [set.join(), set])).values()].filter((set) => set.length > 0)
  const sets = distinct(steps.flatMap((step) => (step.kind === 'set' && step.takesHalves ? [step.set] : [])))
  // A set such as that of `.` has the whole characters too.
  const partial = sets.filter(
    (set) => intersect(set, [FIRST_ASTRAL, SYMBOLS]).join() !== [FIRST_ASTRAL, 0x110000].join(),
  )
  const highs = distinct(partial.map((set) => intersect(set, HIGH_HALVES)))
  const lows = distinct(sets.map((set) => intersect(set, LOW_HALVES)))
  const mayStartInside = behinds.length > 0 && partial.some((set) => intersect(set, LOW_HALVES).length > 0)
  const allHighs = mayStartInside ? HIGH_HALVES : union(highs)
  if (allHighs.length === 0) return []
  return [...[allHighs, ...highs].map(startingWith), ...lows.map((low) => joinHalves(allHighs, low)!)]
}
