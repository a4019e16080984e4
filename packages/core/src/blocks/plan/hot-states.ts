import { classOfUnit, unitsOf } from '../../automata/alphabet.ts'
import { NONE, rowOf, successorsOf, type Dfa } from '../../automata/dfa.ts'
import { intersect, pairsOf } from '../../base/unicode/ranges.ts'

/**
 * More states than this for characters beyond ASCII means large Unicode classes, whose trees of code units suit tables.
 * In UTF-8 all such characters pass through them, but in UTF-16 only the rare surrogate pairs.
 */
const FEW_WIDE_STATES = { bytes: 120, other: 24 }

/** A loop over this many ASCII characters is a number, a name, a string or a comment. */
const WIDE_LOOP = 10
/** Such a loop is taken for common if at most this many characters lead to it. */
const SHORT_PREFIX = 4

/**
 * The states that deserve direct code, the most deserving first: those that ASCII text reaches. Common loops come first,
 * with the ways into and out of them. The rest go by the chance of reaching them if every branch is as likely as its
 * neighbours, which puts operators before the depths of a keyword tree.
 */
export function rankStates(dfa: Dfa): number[] {
  const graph = successorsOf(dfa)
  const firstWide = classOfUnit(dfa.alphabet, 0x80)
  const ascii = new Set(dfa.starts)
  for (const state of ascii) {
    const row = rowOf(dfa, state)
    for (let symbol = 0; symbol < firstWide; symbol++) if (row[symbol] !== NONE) ascii.add(row[symbol]!)
    if (row.at(-1) !== NONE) ascii.add(row.at(-1)!)
  }
  const keepsWide = dfa.size - ascii.size <= FEW_WIDE_STATES[dfa.alphabet.starts.at(-1) === 0x100 ? 'bytes' : 'other']

  const ways = new Map<number, Way>(dfa.starts.map((start) => [start, { chance: 1, depth: 0, from: NONE }]))
  for (const [state, { chance, depth }] of ways) {
    for (const target of graph[state]!) {
      if (ways.has(target) || !(keepsWide || ascii.has(target))) continue
      ways.set(target, { chance: chance / graph[state]!.length, depth: depth + 1, from: state })
    }
  }
  const common = new Set(dfa.starts)
  for (const [loop, { depth }] of ways) {
    if (depth > SHORT_PREFIX || !graph[loop]!.includes(loop) || widthOf(dfa, loop) < WIDE_LOOP) continue
    for (let state = loop; state !== NONE; state = ways.get(state)!.from) common.add(state)
    for (const target of graph[loop]!) common.add(target)
  }
  const weightOf = (state: number): number => Number(common.has(state)) + ways.get(state)!.chance
  return [...ways.keys()].sort((a, b) => weightOf(b) - weightOf(a))
}

/** The shortest way to a state. */
interface Way {
  readonly chance: number
  readonly depth: number
  readonly from: number
}

/** The number of ASCII characters on which a state stays where it is. */
function widthOf(dfa: Dfa, state: number): number {
  const units = unitsOf(dfa.alphabet, (symbol) => rowOf(dfa, state)[symbol] === state)
  return pairsOf(intersect(units, [0, 0x80])).reduce((sum, [start, end]) => sum + end - start, 0)
}
