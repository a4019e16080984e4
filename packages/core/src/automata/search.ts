import type { Limits } from '../base/config/limits.ts'
import { buildAlphabet, unitsOf } from './alphabet.ts'
import { determinize } from './determinize.ts'
import { NONE, rowOf, type Dfa } from './dfa.ts'
import type { AutomatonState, Expression } from './expression.ts'
import { RuleFault } from './fault.ts'
import { minimize } from './minimize.ts'
import { WORK_PER_STATE } from './subsets.ts'

/** Where a search stands after some text. */
interface Search {
  /** The states of the target's automaton for the matches under way, the one that started first at the front. */
  readonly attempts: readonly number[]
  /** The state of the automaton that skips characters, or `NONE` once something has matched. */
  readonly skipping: number
  readonly accepts: boolean
}

/**
 * The expression `~target`: the texts that end in a match of the target, and hold no match that starts earlier.
 *
 * An attempt to match starts after each skipped character. When one succeeds, those that started later are given up and
 * no more are started. Of two attempts in one state, the later can never be the first match, so it is dropped.
 */
export function searchFor(target: Expression, character: Expression, units: number, limits: Limits): Expression {
  const expressions: Expression[] = [target, { kind: 'repeat', body: character, min: 1, max: Infinity }]
  const groups = expressions.map((expression, rule) => [{ rule, expression }])
  const parts = minimize(determinize(groups, buildAlphabet(expressions, [], units), limits))
  const { width, next, rule } = parts
  const [targetStart, skipStart] = parts.starts as [number, number]
  const searches: Search[] = []
  const numbers = new Map<string, number>()
  let work = 0

  function numberOf(moved: readonly number[], skipped: number): number {
    const isBetweenCharacters = skipped === skipStart || (skipped !== NONE && rule[skipped] !== NONE)
    const attempts = [...new Set(isBetweenCharacters ? [...moved, targetStart] : moved)].filter((at) => at !== NONE)
    const winner = attempts.findIndex((state) => rule[state] !== NONE)
    const accepts = winner >= 0
    if (accepts) attempts.length = winner + 1
    const skipping = accepts ? NONE : skipped
    if (attempts.length === 0 && skipping === NONE) return NONE
    const key = `${attempts.join()} ${skipping}`
    if (!numbers.has(key)) numbers.set(key, searches.push({ attempts, skipping, accepts }) - 1)
    return numbers.get(key)!
  }

  numberOf([], skipStart)
  const cells: number[] = []
  for (const { attempts, skipping } of searches) {
    work += width * (STEP_COST + 4 * attempts.length)
    if (work > limits.dfaStates * WORK_PER_STATE) throw new RuleFault(0, 'dfaStates')
    for (let symbol = 0; symbol < width; symbol++) {
      const step = (state: number): number => (state === NONE ? NONE : next[state * width + symbol]!)
      cells.push(numberOf(attempts.map(step), step(skipping)))
    }
  }
  const accepted = Int32Array.from(searches, ({ accepts }) => (accepts ? 0 : NONE))
  return asExpression(
    minimize({ ...parts, size: searches.length, starts: [0], next: Int32Array.from(cells), rule: accepted }),
  )
}

/** A step builds a key, which costs about this many steps of the subset construction. */
const STEP_COST = 50

function asExpression(dfa: Dfa): Expression {
  const states = Array.from(dfa.rule, (rule, state): AutomatonState => {
    const row = rowOf(dfa, state)
    const targets = [...new Set(row.subarray(0, -1))].filter((to) => to !== NONE)
    const edges = targets.map((to): AutomatonState['edges'][number] => ({
      label: { kind: 'units', set: unitsOf(dfa.alphabet, (symbol) => row[symbol] === to) },
      to,
    }))
    if (row.at(-1) !== NONE) edges.push({ label: { kind: 'end' }, to: row.at(-1)! })
    return { accepts: rule !== NONE, edges }
  })
  return { kind: 'automaton', states }
}
