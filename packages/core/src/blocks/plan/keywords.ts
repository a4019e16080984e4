import { NONE, type Dfa } from '../../automata/dfa.ts'
import { minimize } from '../../automata/minimize.ts'
import type { Analysed } from '../analyses/analysed.ts'
import { threadLiterals, type Literal } from '../automaton/constant-rules.ts'
import { hashOf, spell } from './hash.ts'

export interface KeywordTable {
  readonly literals: readonly Literal[]
  /** The rules that match these words in their absence. */
  readonly hosts: ReadonlySet<number>
}

export interface Keywords {
  /** The automaton without them. */
  readonly dfa: Dfa
  /** Marks its states that a keyword passes through. Direct code hashes each code unit that leads to one. */
  readonly hashing: Uint8Array
  /** One for each condition that has any. */
  readonly tables: readonly KeywordTable[]
  readonly count: number
}

/** The states that the spellings of a literal end in, with `NONE` for any that fails. */
function walk({ starts, next, width }: Dfa, { condition, symbols }: Literal, passed?: Uint8Array): number[] {
  let states = [starts[condition]!]
  const step = (state: number, symbol: number): number => (state === NONE ? NONE : next[state * width + symbol]!)
  symbols.forEach((choices) => {
    const first = step(states[0]!, choices[0]!)
    // Nearly always, all spellings go the same way.
    if (states.length === 1 && first === step(states[0]!, choices.at(-1)!)) states[0] = first
    else states = [...new Set(states.flatMap((state) => choices.map((symbol) => step(state, symbol))))]
    if (passed) states.forEach((state) => (passed[state] = 1))
  })
  return states
}

/**
 * Takes out the constant rules that a later rule, such as that for identifiers, matches too. They do not change where a
 * token ends, only which rule it belongs to, and that can be looked up afterwards.
 */
export function extractKeywords(
  { automaton: { base, literals }, grammar }: Analysed,
  fewest: number,
): Keywords | undefined {
  if (literals.length < fewest) return undefined
  // Words that the hash cannot tell apart stay in the automaton, which knows their priorities. So do words that are as
  // long as one with a case beyond ASCII, since that could be another spelling of them.
  const keys = literals.map((literal) => hashOf(literal) * grammar.conditions + literal.condition)
  const counts = new Map<number, number>()
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1)
  const irregular = new Set(literals.filter((literal) => !spell(literal)).map(({ units }) => units.length))

  const tables = Array.from({ length: grammar.conditions }, () => ({
    literals: [] as Literal[],
    hosts: new Set<number>(),
  }))
  const kept = literals.filter((literal, i) => {
    if (counts.get(keys[i]!)! > 1 || irregular.has(literal.units.length)) return true
    const states = walk(base, literal)
    const isHost = (state: number): boolean =>
      state !== NONE &&
      base.rule[state]! > literal.rule &&
      grammar.rules[base.rule[state]!]!.statement.pattern !== undefined &&
      base.next[(state + 1) * base.width - 1] === NONE
    if (!states.every(isHost)) return true
    tables[literal.condition]!.literals.push(literal)
    for (const state of states) tables[literal.condition]!.hosts.add(base.rule[state]!)
    return false
  })
  const count = literals.length - kept.length
  if (count < fewest) return undefined

  const dfa = minimize(threadLiterals(base, kept, new Map(), Infinity))
  const hashing = new Uint8Array(dfa.size)
  for (const table of tables) for (const literal of table.literals) walk(dfa, literal, hashing)
  return { dfa, hashing, tables: tables.filter((table) => table.literals.length > 0), count }
}
