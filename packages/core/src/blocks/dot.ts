import type { Analysed } from './analyses/analysed.ts'
import { NONE, renumber, rowOf, successorsOf, type Operation } from '../automata/dfa.ts'
import { unitsOf } from '../automata/alphabet.ts'
import { locate, textOf } from '../base/source/file.ts'
import { describeSet } from '../base/unicode/describe.ts'

const LONGEST_LABEL = 32

/** A Graphviz string that shows any text as it is. */
export function quote(text: string): string {
  const escaped = text.replace(/["\\]/g, '\\$&').replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`)
  return `"${escaped.replaceAll('\n', '\\n').replace(/[\p{Cc}\p{Cs}\u2028\u2029]/gu, '\uFFFD')}"`
}

function describeOperation({ target, source, history }: Operation): string {
  const steps = Array.from(history, (step) => (step === 'p' ? 'here' : 'none'))
  return `r${target} = ${[...(source === NONE ? [] : [`r${source}`]), ...steps].join(' + ')}`
}

export function entryLines(id: string, name: string, target: string): string[] {
  return [`  ${id} [shape=plaintext, label=${quote(name)}]`, `  ${id} -> ${target}`]
}

export function acceptingNode(id: string, label: string): string {
  return `  ${id} [shape=box, style=rounded, peripheries=2, label=${quote(label)}]`
}

/** Draws the automata of a file's blocks as one graph, with the lines of its lexers. */
export function drawAutomata(scanners: readonly Analysed[], lexers: readonly string[]): string {
  const lines = ['digraph re2ts {', '  rankdir=LR', '  node [shape=circle]']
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
  return `${[...lines, ...lexers].join('\n')}\n}\n`
}
