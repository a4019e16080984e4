import { NONE } from '../../automata/dfa.ts'
import type { Reporter } from '../../base/diagnostics/reporter.ts'
import type { Span } from '../../base/source/file.ts'
import { ensure } from '../../base/support/maps.ts'
import { leavesOf, type Draft } from '../automaton/draft.ts'
import type { LexerGrammar, Part } from '../patterns/lower.ts'
import type { LexerRule } from '../rules/rules.ts'

/** Warns of each rule and each literal that never wins. One that is spread into several states has to lose in all. */
export function checkLexer({ spec, rules, parts }: LexerGrammar, draft: Draft, reporter: Reporter): void {
  const { live, outrunBy } = findWinners(draft, parts.length)
  const ruleOf = (part: number): LexerRule => rules[parts[part]!.rule]!
  const rivalsOf = (part: number): LexerRule[] =>
    [...(draft.beatenBy.get(part) ?? []), outrunBy.get(part) ?? NONE]
      .filter((rival) => rival !== NONE && rival < parts.length)
      .map(ruleOf)
  const reason =
    spec.order === 'first' ? 'the first rule that matches wins' : 'of two matches of one length, the first rule wins'
  function shadowedBy(rivals: readonly LexerRule[]): string {
    const names = new Set(rivals.map(({ name }) => `\`${name}\``))
    return names.size > 0 ? `it is shadowed by ${[...names].join(', ')}; ${reason}` : 'no input ends in it'
  }

  // Rules with different names may share a constant, and each has to win for itself.
  const liveNames = new Map<Span, Set<string>>()
  for (const { span, name } of Array.from(live, ruleOf)) ensure(liveNames, span, () => new Set()).add(name)
  const dead = new Map(
    spec.rules
      .filter(({ role, span, name }) => role === 'match' && !liveNames.get(span)?.has(name))
      .map((rule) => [rule, [] as LexerRule[]]),
  )
  const wordOf = ({ gives, written }: Part): string =>
    JSON.stringify([rules[gives]!.type, written?.kind === 'string' && written.text])
  const liveWords = new Set([...live].map((part) => wordOf(parts[part]!)))
  const liveLiterals = new Set([...live].map((part) => parts[part]!.written))
  parts.forEach(({ written, use, gives }, part) => {
    const rule = ruleOf(part)
    if (use === 'keyword') {
      // A word that is listed twice, or that a RegExp of the same type takes, still gives the token that is meant.
      const isCovered = (other: Part): boolean => other.gives === gives && other.written!.kind !== 'string'
      if (written!.kind !== 'string' || dead.has(rule) || liveWords.has(wordOf(parts[part]!)) || parts.some(isCovered))
        return
      const message = `${JSON.stringify(written!.text)} is never a keyword: \`${rule.name}\` never wins with just this text, or an earlier keyword takes it`
      return reporter.ignoring(rule.ignored, () => reporter.warn(written!.span, 'unreachable-literal', message))
    }
    if (written?.kind !== 'string' && !dead.has(rule)) return
    const rivals = rivalsOf(part).filter((rival) => rival !== rule)
    if (dead.has(rule)) return void dead.get(rule)!.push(...rivals)
    // A literal that loses to its own rule, or to one of the same type, still gives the token that is meant.
    const isMeant = rivalsOf(part).every(({ type }) => type === rule.type)
    if (written?.kind !== 'string' || liveLiterals.has(written) || isMeant) return
    const message = `${JSON.stringify(written.text)} never matches as \`${rule.name}\`: ${shadowedBy(rivals)}`
    reporter.ignoring(rule.ignored, () => reporter.warn(written.span, 'unreachable-literal', message))
  })
  for (const [{ span, key, name, ignored }, rivals] of dead) {
    const message = `the rule \`${name}\` never matches: ${shadowedBy(rivals)}`
    reporter.ignoring(ignored, () => reporter.warn(liveNames.has(span) ? key : span, 'unreachable-rules', message))
  }
}

/** The parts that some token ends with, and for others one whose longer match always follows. */
function findWinners(
  { alphabet, states, targets, winners, branches }: Draft,
  partCount: number,
): {
  live: Set<number>
  outrunBy: Map<number, number>
} {
  const width = alphabet.size
  const alwaysAccepts = states.map((_, state) => !winners.subarray(state * width, (state + 1) * width).includes(NONE))
  const live = new Set<number>()
  const outrunBy = new Map<number, number>()
  const note = (target: number, winner: number): void => {
    if (winner === NONE || winner >= partCount) return
    if (target === NONE || !alwaysAccepts[target]) live.add(winner)
    else outrunBy.set(winner, winners[target * width]!)
  }
  states.forEach(({ isTest }, state) => {
    for (let cell = state * width; cell < (state + 1) * width && !isTest; cell++) {
      const target = targets[cell]!
      if (target >= NONE) note(target, winners[cell]!)
      else for (const leaf of leavesOf(branches, { target, winner: NONE })) note(leaf.target, leaf.winner)
    }
  })
  return { live, outrunBy }
}
