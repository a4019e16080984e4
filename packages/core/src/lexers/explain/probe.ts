// Tries one rule on its own. The rule is compiled as a lexer with three states: one that passes over the text before the
// place, to learn what assertions need of it; one with the rule; and one that the rule pushes to show that it has matched.
import { ensure } from '../../base/support/maps.ts'
import { NO_GROUPS } from '../rules/groups.ts'
import { STAY } from '../rules/move.ts'
import type { LexerRule } from '../rules/rules.ts'
import type { LexerSource } from './source.ts'
import { placeAfter, stepperOf, writeLevel, type Opaque, type Stepper } from './stepping.ts'
import { compileVariant } from './variant.ts'

const STATES = ['before', 'trying', 'matched']
const [BEFORE, TRYING, MATCHED] = [0, 1, 2]

interface FirstStep {
  readonly length: number
  readonly hasMatched: boolean
}

export class Probe {
  private readonly stepper: Stepper
  private readonly input: string
  private readonly recalls: boolean
  private readonly contexts = new Map<number, Opaque>()
  /** Empty matches can have the rule tried at one offset once for each level of a deep stack. */
  private readonly steps = new Map<string, FirstStep>()

  constructor(source: LexerSource, rule: LexerRule, input: string) {
    const plain = { ...rule, ...NO_GROUPS, keywords: [], longer: [], skip: false, joins: false }
    const rules: LexerRule[] = [
      { ...plain, state: BEFORE, role: 'fallback', patterns: [], move: STAY },
      { ...plain, state: TRYING, recall: rule.recall, move: { ...STAY, push: [MATCHED] } },
    ]
    this.stepper = stepperOf(compileVariant(source, { order: 'longest', hasStates: true, states: STATES, rules }))
    this.input = input
    this.recalls = rule.recall !== undefined
  }

  /** The end of the rule's match at an offset, on a level that remembers a text. */
  matchAt(start: number, remembered: string): number | undefined {
    const { length, hasMatched } = this.step(start, this.input.length, remembered, true)
    return hasMatched ? start + length : undefined
  }

  /**
   * For a rule that does not match, the offset of the character that rules it out. That ends the longest text after which
   * the lexer still waits for more. It waits after any one character, so the answer is sought only from `least` on.
   */
  failureAt(start: number, remembered: string, least: number): number | undefined {
    const { input } = this
    const waits = (end: number): boolean => this.step(start, characterStart(input, end), remembered, false).length === 0
    if (least > input.length || !waits(least)) return undefined
    let low = least
    let high = input.length + 1
    // The distance doubles at first, so that a rule that fails soon costs little in a long input.
    while (high - low > 1) {
      const middle = Math.min(2 * low - start, (low + high) >>> 1)
      if (waits(middle)) low = middle
      else high = middle
    }
    return characterStart(input, low)
  }

  /** Runs up to the end of the first match in a part of the input. */
  private step(start: number, end: number, text: string, isLast: boolean): FirstStep {
    const key = `${start} ${end} ${isLast} ${this.recalls ? text : ''}`
    return ensure(this.steps, key, () => this.stepAnew(start, end, text, isLast))
  }

  private stepAnew(start: number, end: number, text: string, isLast: boolean): FirstStep {
    const { stepper, input } = this
    const contextOf = (): Opaque => placeAfter(stepper, input.slice(0, start), STATES[BEFORE], start).context
    const levels = stepper.parse(this.recalls ? writeLevel(STATES[TRYING]!, text) : STATES[TRYING])
    const context = ensure(this.contexts, start, contextOf)
    const pass = stepper.open(input.slice(start, end), { levels, context }, isLast)
    // A lexer with simple matches counts no tokens, and any other may have an empty one.
    const { offset } = stepper.hasSimpleMatches ? pass.skip(Math.min(1, end - start), 0) : pass.skip(0, 1)
    return { length: offset, hasMatched: pass.place().levels.length > 1 }
  }
}

/** The offset itself, or the one before if it lies between the halves of a character. */
export function characterStart(text: string, offset: number): number {
  return offset > 0 && text.codePointAt(offset - 1)! > 0xffff ? offset - 1 : offset
}
