import { cacheKeyOf, type AutomatonCache } from '../../automata/cache.ts'
import type { Limits } from '../../base/config/limits.ts'
import type { Reporter } from '../../base/diagnostics/reporter.ts'
import type { LexerGrammar } from '../patterns/lower.ts'
import { usesOf } from '../rules/groups.ts'
import { stepsOf } from '../rules/move.ts'
import type { Draft } from './draft.ts'
import { buildMachine, type Machine } from './machine.ts'
import { reduce } from './reduce.ts'
import { buildDraft } from './subsets.ts'

interface Built {
  readonly draft: Draft
  readonly machine: Machine
}

/** Builds a lexer's automaton, or takes it from the cache. It refers to rules and parts by number alone. */
export function obtainMachine(
  grammar: LexerGrammar,
  limits: Limits,
  reporter: Reporter,
  cache: AutomatonCache | undefined,
): Built {
  const key = cache ? describe(grammar, limits) : ''
  let built = cache?.get<Built>(key)
  if (!built) {
    const draft = buildDraft(grammar, limits, reporter)
    built = { draft, machine: buildMachine(reduce(grammar, draft), draft.pieces) }
  }
  cache?.set(key, built)
  return built
}

function describe({ spec, rules, parts }: LexerGrammar, limits: Limits): string {
  return cacheKeyOf([
    'lexer',
    spec.order,
    limits,
    rules.map(({ state, name, role, longer }) => [state, name, role, longer.map(({ text }) => text)]),
    rules.map((rule) => [stepsOf(rule.move) > 0, rule.recall?.number, usesOf(rule).map(({ number }) => number)]),
    parts.map(({ rule, gives, use, folding, written, pattern }) => [rule, gives, use, folding, written?.kind, pattern]),
  ])
}
