// Gives the kernel's marks their labels. The first outcome of each code has that code, and all others follow.
import { NO_MOVE, SKIPPED, type Automaton, type Outcome } from '../../scan/automaton.ts'
import { EVENT, KEPT, KIND_CHECKED, KIND_DEAD_END, KIND_PLAIN, KIND_TEST } from './layout.ts'

export interface Labelled {
  readonly outcome: Outcome
  readonly kind: number
  /** The origin of the lexer state that an event happens in, or for a test, the very state. */
  readonly home: number
}

export class Labels {
  readonly all: Labelled[] = []
  private readonly automaton: Automaton
  private readonly homes: Int32Array
  private readonly marks = new Map<number, number>()
  private unused: number

  constructor(automaton: Automaton, homes: Int32Array) {
    this.homes = homes
    this.automaton = automaton
    this.unused = automaton.tables.types.length
  }

  /**
   * The mark of a token that ends in a state with a value of `accepts`. That of 0 is a dead end, which is taken for a
   * skipped token until the kernel has backed up. With `isChecked`, the next token starts with a test.
   */
  ofEnding(state: number, accepted: number, isChecked = false): number {
    const home = this.homes[state]!
    if (accepted === 0) return this.markOf(KIND_DEAD_END, 0, home)
    const isEvent = isChecked || this.automaton.outcomes[accepted]!.move !== 0
    return this.markOf(isChecked ? KIND_CHECKED : KIND_PLAIN, accepted, isEvent ? home : 0)
  }

  /** The mark of a cell that has a branch. */
  ofTest(state: number): number {
    return this.markOf(KIND_TEST, 0, state)
  }

  private markOf(kind: number, accepted: number, home: number): number {
    const { outcomes, tables } = this.automaton
    const key = (accepted * tables.size + home) * (KIND_TEST + 1) + kind
    let mark = this.marks.get(key)
    if (mark !== undefined) return mark
    const outcome = accepted === 0 ? { ...outcomes[0]!, next: home, move: NO_MOVE } : outcomes[accepted]!
    const isKept = outcome.code !== SKIPPED
    const label = isKept && !this.all[outcome.code] ? outcome.code : this.unused++
    this.all[label] = { outcome, kind, home }
    mark = label | (isKept ? KEPT : 0) | (kind !== KIND_PLAIN || outcome.move !== 0 ? EVENT : 0)
    this.marks.set(key, mark)
    return mark
  }
}
