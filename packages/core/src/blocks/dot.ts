import { unitsOf } from '../automata/alphabet.ts'
import { NONE, renumber, rowOf, successorsOf, type TagOperation } from '../automata/dfa.ts'
import { acceptingNode, entryLines, quote } from '../automata/graphviz.ts'
import { locate, textOf } from '../base/source/file.ts'
import { describeSet } from '../base/unicode/describe.ts'
import type { Analysed } from './analyses/analysed.ts'

const LONGEST_LABEL = 32

function describeOperation({ target, source, history }: TagOperation): string {
  const steps = Array.from(history, (step) => (step === 'p' ? 'here' : 'none'))
  return `r${target} = ${[...(source === NONE ? [] : [`r${source}`]), ...steps].join(' + ')}`
}

/** The Graphviz lines for the automata of a file's blocks. */
export function drawBlocks(scanners: readonly Analysed[]): string[] {
  const lines: string[] = []
  scanners.forEach(({ automaton, grammar, conditions, block, settings }, index) => {
    const dfa = renumber(automaton.dfa)
    const id = (state: number): string => `b${index}_${state}`
    const isRest = (state: number): boolean =>
      dfa.rule[state] !== NONE &&
      !grammar.rules[dfa.rule[state]!]!.statement.pattern &&
      successorsOf(dfa)[state]!.length === 0
    dfa.starts.forEach((start, condition) => {
      const name =
        conditions[condition]!.name || (block.name ?? `line ${locate(block.span.file, block.span.start).line}`)
      lines.push(...entryLines(`b${index}_start${condition}`, name, id(start)))
    })
    for (let state = 0; state < dfa.size; state++) {
      const rule = grammar.rules[dfa.rule[state]!]
      const text = rule ? textOf(rule.statement.span).replace(/\s+/g, ' ') : ''
      const label = text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL - 1)}…` : text
      lines.push(rule ? acceptingNode(id(state), `${state}: ${label}`) : `  ${id(state)} [label="${state}"]`)

      const keys = Array.from(rowOf(dfa, state), (target, symbol) =>
        target === NONE ? NONE : (dfa.tagging?.onTransition[state * dfa.width + symbol] ?? 0) * dfa.size + target,
      )
      for (const key of new Set(keys)) {
        if (key === NONE) continue
        const set = unitsOf(dfa.alphabet, (symbol) => keys[symbol] === key)
        const symbols = [
          ...(set.length > 0 ? [isRest(key % dfa.size) ? 'other' : describeSet(set, settings.units)] : []),
          ...(keys.at(-1) === key ? ['$'] : []),
        ].join(' ')
        const operations = dfa.tagging?.lists[Math.floor(key / dfa.size)]!.map(describeOperation) ?? []
        lines.push(`  ${id(state)} -> ${id(key % dfa.size)} [label=${quote([symbols, ...operations].join('\n'))}]`)
      }
    }
  })
  return lines
}
