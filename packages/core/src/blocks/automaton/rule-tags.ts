import { nodesWhere } from '../../automata/graph.ts'
import { hasHistory } from '../../automata/tags.ts'
import { FINAL, SPLIT, SYMBOL, TAG, predecessors, reachBackwards, type Nfa } from '../../automata/thompson.ts'
import type { Grammar } from '../resolve/grammar.ts'
import type { Charge } from './closure.ts'

/** What the tagged construction has to know about the tags of one rule. */
export interface RuleTags {
  /** Its tags that are not anchored. */
  readonly tracked: readonly number[]
  /** Its first NFA state. */
  readonly final: number
  /** For each tracked s-tag, marks the states, from `final` on, from which a path can end without setting it again. */
  readonly matters: readonly (Uint8Array | undefined)[]
  /** Whether two ways of matching one text can set its tags differently. */
  readonly isAmbiguous: boolean
}

const NO_TAGS: RuleTags = { tracked: [], final: 0, matters: [], isAmbiguous: false }

export function trackedTags({ rules, tags }: Grammar, rule: number): number[] {
  const { firstTag, endTag } = rules[rule]!
  return Array.from({ length: endTag - firstTag }, (_, i) => firstTag + i).filter((tag) => !tags[tag]!.anchor)
}

/** One entry for each rule of the grammar. A rule that is not in the NFA has no tags. */
export function describeRuleTags(nfa: Nfa, grammar: Grammar, charge: Charge): RuleTags[] {
  const described = grammar.rules.map(() => NO_TAGS)
  const entryOf = new Map(nfa.entries.flat().map((entry) => [nfa.rule[entry]!, entry]))
  const finals = nodesWhere(nfa.kind.length, (state) => nfa.kind[state] === FINAL)
  finals.forEach((final, i) => {
    const rule = nfa.rule[final]!
    const tracked = trackedTags(grammar, rule)
    if (tracked.length === 0) return
    const end = finals[i + 1] ?? nfa.kind.length
    const lists = predecessors(nfa, final, end)
    const matters = tracked.map((tag) => {
      if (hasHistory(grammar.tags[tag]!)) return undefined
      charge(2 * lists.length, final)
      return reachBackwards(lists, final, (state) => nfa.kind[state] !== TAG || nfa.argument[state]! >> 1 !== tag)
    })

    // Tags that stand before the first choice, and outside of loops, are passed alike by all paths.
    let uncertain = nfa.kind.subarray(final, end).filter((kind) => kind === TAG).length
    const entry = entryOf.get(rule)!
    for (let state = entry; lists[state - final]!.length === Number(state !== entry); state = nfa.next[state]!) {
      const kind = nfa.kind[state]
      if (kind === SPLIT || kind === SYMBOL || kind === FINAL) break
      if (kind === TAG) uncertain--
    }
    described[rule] = { tracked, final, matters, isAmbiguous: uncertain > 0 }
  })
  return described
}
