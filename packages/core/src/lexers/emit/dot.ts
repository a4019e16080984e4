import { NONE } from '../../automata/dfa.ts'
import { acceptingNode, entryLines, quote } from '../../automata/graphviz.ts'
import { locate } from '../../base/source/file.ts'
import { describeSet } from '../../base/unicode/describe.ts'
import { CODE_POINTS, contains, intersect, pairsOf, union, type Ranges } from '../../base/unicode/ranges.ts'
import type { Pieces } from '../automaton/draft.ts'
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

/** What the pieces are for that a run starts in. */
function describePieces(rules: readonly LexerRule[], { contests, splits }: Pieces): Map<number, string> {
  const purposes = new Map(Array.from(splits, ([rule, piece]) => [piece, `groups of ${rules[rule]!.name}`]))
  for (const { contenders, rest } of contests.values()) {
    if (rest !== undefined) purposes.set(rest, 'no rule')
    for (const { rule, piece, keywords } of contenders) {
      purposes.set(piece, rules[rule]!.name)
      if (keywords !== undefined) purposes.set(keywords, `keywords of ${rules[rule]!.name}`)
    }
  }
  return purposes
}

/** The lines of a lexer in a Graphviz graph. Its nodes' names start with `prefix`. */
export function drawLexer({ spec, rules }: LexerGrammar, machine: Machine, prefix: string): string[] {
  const { size, width, runs, origins, pieces, contexts, firstTest, targets, winners, branches } = machine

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

  function describeRule({ type, state, move, joins, groups, remember }: LexerRule): string {
    const { pop, next, push } = move
    const parts = [
      joins ? `join ${type}` : type,
      groups && `groups ${groups.map((group) => group.type).join(' ')}`,
      pop > 0 && (pop === 1 ? 'pop' : `pop ${pop === Infinity ? 'all' : pop}`),
      next !== undefined && (next !== state || pop > 0) && `next ${spec.states[next]}`,
      push.length > 0 && `push ${push.map((pushed) => spec.states[pushed]).join(' ')}`,
      remember && `remember ${remember.number}`,
    ]
    return parts.filter(Boolean).join(', ')
  }

  function describeMatch(winner: number, isInTest: boolean): string {
    const ending = pieces.endings[winner - rules.length]
    if (isInTest || !ending) return isInTest ? 'yes' : describeRule(rules[winner]!)
    if (ending.kind === 'contest') return `try each rule, for ${rules[ending.rule]!.name}`
    const then = ending.piece === undefined ? '' : `, then ${nameOf(ending.piece)}`
    return `group ${ending.slot >> 1} ${ending.slot & 1 ? 'ends' : 'starts'}${then}`
  }

  const purposes = describePieces(rules, pieces)
  function nameOf(origin: number): string {
    if (origin < spec.states.length)
      return spec.states[origin] || `line ${locate(spec.span.file, spec.span.start).line}`
    return [`piece ${origin - spec.states.length + 1}`, purposes.get(origin)].filter(Boolean).join(': ')
  }

  const winnerAt = (cell: number): number => winners[cell]!
  /** Whether only a character that starts no match leads here. */
  const isRest = (state: number): boolean =>
    state < firstTest &&
    rules[winnerAt(state * width + 1)]?.role === 'error' &&
    groupRow(state, winnerAt).length === 1 &&
    targets.subarray(state * width, (state + 1) * width).every((target) => target === 0)
  const lines = origins.flatMap((origin, i) => {
    const name = nameOf(i)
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
    const outcomes = groupRow(state, winnerAt)
      .sort(([, a], [, b]) => sizeOf(b) - sizeOf(a))
      .flatMap(([winner, set], i) =>
        winner !== NONE
          ? describeMatch(winner, state >= firstTest) + (i > 0 ? ` before ${describeSymbols(set)}` : '')
          : [],
      )
    lines.push(
      outcomes.length > 0 ? acceptingNode(id, `${state}: ${outcomes.join('\n')}`) : `  ${id} [label="${state}"]`,
    )
    for (const [target, set] of groupRow(state, (cell) => targets[cell]!)) {
      if (target === 0) continue
      lines.push(`  ${id} -> ${prefix}_${target} [label=${quote(isRest(target) ? 'other' : describeSymbols(set))}]`)
    }
  }
  branches.forEach(({ test, recalled, no, yes, isInTest }, i) => {
    const id = `${prefix}_${size + i}`
    const answers = Object.entries({ no, yes })
    const ends = answers.flatMap(([answer, { winner }]) =>
      winner === NONE ? [] : `if ${answer}: ${describeMatch(winner, isInTest)}`,
    )
    const question = recalled === undefined ? 'lookahead' : 'recall'
    lines.push(`  ${id} [shape=diamond label=${quote([question, ...ends].join('\n'))}]`)
    if (recalled === undefined) lines.push(`  ${id} -> ${prefix}_${test} [style=dashed]`)
    for (const [answer, { target }] of answers)
      if (target !== 0) lines.push(`  ${id} -> ${prefix}_${target} [label="${answer}"]`)
  })
  return lines
}
