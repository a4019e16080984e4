import { NONE } from '../../automata/dfa.ts'
import { acceptingNode, entryLines, quote } from '../../automata/graphviz.ts'
import { locate } from '../../base/source/file.ts'
import { describeSet } from '../../base/unicode/describe.ts'
import { CODE_POINTS, contains, intersect, pairsOf, union, type Ranges } from '../../base/unicode/ranges.ts'
import type { Machine } from '../automaton/machine.ts'
import type { LexerGrammar } from '../patterns/lower.ts'
import { END_OF_INPUT, SYMBOLS } from '../patterns/symbols.ts'
import type { LexerRule } from '../rules/rules.ts'

const sizeOf = (set: Ranges): number => pairsOf(set).reduce((size, [start, end]) => size + end - start, 0)

function describeSymbols(set: Ranges): string {
  const characters = intersect(set, [0, CODE_POINTS])
  const parts = [characters.length > 0 && describeSet(characters, CODE_POINTS), contains(set, END_OF_INPUT) && '$']
  return parts.filter(Boolean).join(' ') || 'malformed'
}

/** The lines of a lexer in a Graphviz graph. Its nodes' names start with `prefix`. */
export function drawLexer({ spec, rules }: LexerGrammar, machine: Machine, prefix: string): string[] {
  const { size, width, runs, origins, contexts, firstTest, targets, winners, branches } = machine

  /** The symbols of a state's row, by what their cells give. */
  function groupRow<Key>(state: number, keyOf: (cell: number) => Key): [Key, Ranges][] {
    const groups = new Map<Key, Ranges[]>()
    runs.forEach(({ start, column }, i) => {
      const key = keyOf(state * width + column)
      if (!groups.has(key)) groups.set(key, [])
      groups.get(key)!.push([start, runs[i + 1]?.start ?? SYMBOLS])
    })
    return Array.from(groups, ([key, sets]) => [key, union(sets)])
  }

  function describeRule({ type, state, next, stack }: LexerRule): string {
    if (stack === 'pop') return `${type}, pop`
    return stack || next !== state ? `${type}, ${stack ?? 'next'} ${spec.states[next]}` : type
  }

  const describeMatch = (rule: LexerRule, isInTest: boolean): string => (isInTest ? 'yes' : describeRule(rule))
  const ruleAt = (cell: number): LexerRule | undefined => (winners[cell] === NONE ? undefined : rules[winners[cell]!])
  /** Whether only a character that starts no match leads here. */
  const isRest = (state: number): boolean =>
    state < firstTest &&
    ruleAt(state * width + 1)?.role === 'error' &&
    groupRow(state, ruleAt).length === 1 &&
    targets.subarray(state * width, (state + 1) * width).every((target) => target === 0)
  const lines = origins.flatMap((origin, i) => {
    const name = spec.states[i] || `line ${locate(spec.span.file, spec.span.start).line}`
    // The text before a token picks one of several starts.
    return Array.from({ length: contexts }, (_, context) =>
      entryLines(
        `${prefix}_start${i}_${context}`,
        contexts > 1 ? `${name}, context ${context}` : name,
        `${prefix}_${origin + context}`,
      ),
    ).flat()
  })
  for (let state = 0; state < size; state++) {
    const id = `${prefix}_${state}`
    // With a lookahead, the next character decides. The outcome for most characters needs no list of them.
    const outcomes = groupRow(state, ruleAt)
      .sort(([, a], [, b]) => sizeOf(b) - sizeOf(a))
      .flatMap(([rule, set], i) =>
        rule ? describeMatch(rule, state >= firstTest) + (i > 0 ? ` before ${describeSymbols(set)}` : '') : [],
      )
    lines.push(
      outcomes.length > 0 ? acceptingNode(id, `${state}: ${outcomes.join('\n')}`) : `  ${id} [label="${state}"]`,
    )
    for (const [target, set] of groupRow(state, (cell) => targets[cell]!)) {
      if (target === 0) continue
      lines.push(`  ${id} -> ${prefix}_${target} [label=${quote(isRest(target) ? 'other' : describeSymbols(set))}]`)
    }
  }
  branches.forEach(({ test, no, yes, isInTest }, i) => {
    const id = `${prefix}_${size + i}`
    const answers = Object.entries({ no, yes })
    const ends = answers.flatMap(([answer, { winner }]) =>
      winner === NONE ? [] : `if ${answer}: ${describeMatch(rules[winner]!, isInTest)}`,
    )
    lines.push(
      `  ${id} [shape=diamond label=${quote(['lookahead', ...ends].join('\n'))}]`,
      `  ${id} -> ${prefix}_${test} [style=dashed]`,
    )
    for (const [answer, { target }] of answers)
      if (target !== 0) lines.push(`  ${id} -> ${prefix}_${target} [label="${answer}"]`)
  })
  return lines
}
