import { NONE, successorsOf, type Dfa } from '../../automata/dfa.ts'

/** Whether two states do the same on a symbol. */
export function sameTransition({ width, next, tagging }: Dfa, a: number, b: number, symbol: number): boolean {
  const first = a * width + symbol
  const second = b * width + symbol
  return next[first] === next[second] && tagging?.onTransition[first] === tagging?.onTransition[second]
}

/**
 * Finds for a state the one that it mostly agrees with, or `NONE`. It then only has to handle the symbols on which they
 * differ, and can leave the rest to the other, as a keyword's states leave them to the identifier's. The candidates are
 * its successors that loop on themselves; those never tunnel, so a tunnel is one step long.
 */
export function tunnelFinder(dfa: Dfa): (state: number, allowed?: (target: number) => boolean) => number {
  const graph = successorsOf(dfa)
  const loops = graph.map((targets, state) => targets.includes(state))
  return (state, allowed) => {
    let best = NONE
    let mostSaved = 0
    for (const target of loops[state] ? [] : graph[state]!) {
      if (!loops[target] || allowed?.(target) === false) continue
      const saved = entriesSaved(dfa, state, target)
      if (saved > mostSaved) [best, mostSaved] = [target, saved]
    }
    return best
  }
}

function entriesSaved({ width, next, tagging }: Dfa, state: number, target: number): number {
  const operations = tagging?.onTransition
  let saved = 0
  for (let own = state * width, other = target * width, end = own + width; own < end; own++, other++) {
    if (next[own] !== NONE) saved++
    if (next[own] !== next[other] || (operations && operations[own] !== operations[other])) saved--
  }
  return saved
}
