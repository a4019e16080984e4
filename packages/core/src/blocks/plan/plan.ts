import type { Dfa } from '../../automata/dfa.ts'
import type { Analysed } from '../analyses/analysed.ts'
import type { RiskyLoops } from '../analyses/rollback.ts'
import type { Fallbacks } from '../automaton/fallback.ts'
import type { NumberedCondition } from './conditions.ts'
import type { Exits } from './exits.ts'
import type { Keywords } from './keywords.ts'

/** What to generate for a block. All plans of one block give the same tokens. */
export interface Plan {
  readonly scanner: Analysed
  readonly conditions: readonly NumberedCondition[]
  /** The automaton to generate, which is the scanner's unless its keywords were taken out. */
  readonly dfa: Dfa
  readonly fallbacks: Fallbacks
  readonly keywords: Keywords | undefined
  /** The loops that have to remember their failures, if scanning is to be linear and there are any. */
  readonly riskyLoops: RiskyLoops | undefined
  readonly exits: Exits
  /** Marks the states that get direct code. The others are left to the tables. */
  readonly direct: Uint8Array
  /**
   * Whether direct code is to be quick to optimise, at a small cost once it is: no loop is unrolled, and a word is hashed
   * by a helper when it has ended.
   */
  readonly isLean: boolean
  /** Whether the automaton is a function of its own, apart from the actions. */
  readonly isOutlined: boolean
}
