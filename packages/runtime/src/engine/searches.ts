// Lets a run search for the end of a block comment, which is many times as fast as reading it.
import { columnOf, endColumnOf, openAutomaton, STOPS, type Automaton } from '../scan/automaton.ts'
import type { Features } from '../scan/scan.ts'
import type { AnyTables } from '../scan/tables.ts'
import type { Input } from '../text/input.ts'

const LINE_FEED = 0x0a

/** An automaton that has the feature `search` beside those given. */
export function openSearching(tables: AnyTables, features: Features): Automaton<Features> {
  const terminators = Array<string | undefined>(tables.size)
  const search = (input: Input, state: number, at: number): number => skipTo(terminators[state], input, at)
  const automaton = openAutomaton(tables, { ...features, search })
  addSearches(automaton, terminators)
  return automaton
}

/** Finds the states in which a search is safe, and stops the tight loop in them. `terminators` gets the text for each. */
function addSearches(automaton: Automaton, terminators: (string | undefined)[]): void {
  const { width, searches = {} } = automaton.tables
  for (const [key, terminator] of Object.entries(searches)) {
    const state = Number(key)
    if (!acceptsAlike(automaton, state, terminator)) continue
    terminators[state] = terminator
    // Searching is slower on one line, so a line feed starts it.
    automaton.steps[state * width + columnOf(automaton, LINE_FEED)] = STOPS
  }
}

/** A run does not see the matches that end in what it skips, so a match must end everywhere in it or nowhere. */
function acceptsAlike(automaton: Automaton, state: number, terminator: string): boolean {
  const { tables, targets, accepts } = automaton
  const { width } = tables
  const first = state * width + columnOf(automaton, terminator.charCodeAt(0))
  const inner = targets[first]!
  for (let column = 1; column < width; column++) {
    const isAlike =
      accepts[state * width + column] === accepts[first] && accepts[inner * width + column] === accepts[first]
    // A search never skips the end of the input, but a match in the middle of a character must not be the last.
    const isFree = column === endColumnOf(tables) && accepts[first] === 0
    if (!isAlike && !isFree) return false
  }
  return true
}

/** Without a terminator in the text, the last code unit is still read, as it may be the first half of one. */
function skipTo(terminator: string | undefined, input: Input, at: number): number {
  if (!terminator || typeof input !== 'string') return at
  const index = input.indexOf(terminator, at)
  return index < 0 ? Math.max(input.length - 1, at) : index
}
