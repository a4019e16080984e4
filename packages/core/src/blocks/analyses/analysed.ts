import { endsAnywhere, type Automaton } from '../automaton/automaton.ts'
import { findFallbacks, type Fallbacks } from '../automaton/fallback.ts'
import type { MatchVariables } from '../host-code/match-variables.ts'
import type { Grammar } from '../resolve/grammar.ts'
import type { Scanner } from '../resolve/resolve.ts'

/** A block with its automaton. */
export interface Analysed extends Scanner {
  readonly grammar: Grammar
  readonly matchVariables: MatchVariables
  readonly automaton: Automaton
  /** Whether the automaton came from the cache. */
  readonly cached: boolean
  readonly fallbacks: Fallbacks
}

export function analyse(
  scanner: Scanner & Pick<Analysed, 'grammar' | 'matchVariables'>,
  built: Pick<Analysed, 'automaton' | 'cached'>,
): Analysed {
  return { ...scanner, ...built, fallbacks: findFallbacks(built.automaton.dfa, endsAnywhere(scanner.settings)) }
}
