// A lexer's stack, with the match that each level comes from. Levels are never changed, so a stack is kept by its top.
import type { LexerRule } from '../rules/rules.ts'

export interface Cause {
  readonly rule: LexerRule
  readonly start: number
}

export interface TracedLevel {
  readonly state: number
  readonly text: string
  readonly pushed: Cause | undefined
  readonly switched: Cause | undefined
  readonly below: TracedLevel | undefined
  /** The number of levels under it. */
  readonly depth: number
}

type Content = Pick<TracedLevel, 'state' | 'text'> & Partial<Pick<TracedLevel, 'pushed' | 'switched'>>

function levelOn(below: TracedLevel | undefined, { state, text, pushed, switched }: Content): TracedLevel {
  return { state, text, pushed, switched, below, depth: below ? below.depth + 1 : 0 }
}

/** Takes the levels from the bottom up. */
export function stackOf(levels: readonly Content[]): TracedLevel {
  return levels.reduce<TracedLevel | undefined>(levelOn, undefined)!
}

export function listLevels(top: TracedLevel): TracedLevel[] {
  const levels: TracedLevel[] = []
  for (let level: TracedLevel | undefined = top; level; level = level.below) levels.push(level)
  return levels.reverse()
}

/** The stack after a match. What the rule remembers is taken to be empty, so texts are right only for an empty match. */
export function stackAfter(top: TracedLevel, cause: Cause): TracedLevel {
  const { move, remember } = cause.rule
  let level = top
  for (let left = move.pop; left > 0 && level.below; left--) level = level.below
  if (move.next !== undefined && move.next !== level.state) level = { ...level, state: move.next, switched: cause }
  for (const state of move.push) level = levelOn(level, { state, text: '', pushed: cause })
  return remember ? { ...level, text: '' } : level
}

/** Whether a lexer could tell no difference between two stacks. */
export function areSameStacks(one: TracedLevel | undefined, other: TracedLevel | undefined): boolean {
  if (one?.depth !== other?.depth) return false
  for (; one !== other; one = one!.below, other = other!.below) {
    if (one!.state !== other!.state || one!.text !== other!.text) return false
  }
  return true
}
