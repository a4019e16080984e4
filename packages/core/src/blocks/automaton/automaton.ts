import { buildAlphabet, type Alphabet, type ClassesOf } from '../../automata/alphabet.ts'
import { determinize } from '../../automata/determinize.ts'
import type { Dfa } from '../../automata/dfa.ts'
import { minimize } from '../../automata/minimize.ts'
import { PlainKernels } from '../../automata/plain-kernels.ts'
import { exploreSubsets, type Shadows } from '../../automata/subsets.ts'
import { buildNfa } from '../../automata/thompson.ts'
import type { Limits } from '../../base/config/limits.ts'
import type { Settings } from '../../re2c/expressions/settings.ts'
import type { Grammar } from '../resolve/grammar.ts'
import { constantsOf, markDepartures, threadLiterals, type Literal } from './constant-rules.ts'
import { findFamilies } from './contexts/families.ts'
import { shareContexts } from './contexts/share.ts'
import type { Variants } from './contexts/variants.ts'
import { findFallbacks } from './fallback.ts'
import { allocateRegisters } from './registers.ts'
import { trackedTags } from './rule-tags.ts'
import { TaggedKernels } from './tagged-kernels.ts'

/** Refers to rules and tags by number alone, so it stays valid when only their actions or places change. */
export interface Automaton {
  readonly dfa: Dfa
  readonly shadows: Shadows
  /** The automaton without the constant rules, and those rules. Any of them can be threaded through it, tags or not. */
  readonly base: Dfa
  readonly literals: readonly Literal[]
  /** For each tag, the most values that it has in one state. */
  readonly degrees: readonly number[]
  /** Only for a grammar that `allowsVariants`. */
  readonly variants?: Variants
}

export type AutomatonSettings = Pick<Settings, 'method' | 'posix' | 'sentinel' | 'units'>

export function endsAnywhere({ method }: Pick<Settings, 'method'>): boolean {
  return method === 'whole' || method === 'eof'
}

interface Job {
  readonly grammar: Grammar
  readonly settings: AutomatonSettings
  readonly limits: Limits
  readonly alphabet: Alphabet
  readonly classesOf: ClassesOf
}

/** With `shortcuts` off, constant rules and shared contexts go through the general construction. */
export function buildAutomaton(
  grammar: Grammar,
  settings: AutomatonSettings,
  limits: Limits,
  shortcuts = true,
): Automaton {
  // The back ends single out ASCII, the sentinel, and 0, which is what a read past the end of the input turns into.
  const singles = settings.method === 'whole' ? [] : [0, settings.sentinel].map((unit) => [unit, unit + 1])
  const expressions = grammar.rules.map(({ expression }) => expression)
  const job = { grammar, settings, limits, ...buildAlphabet(expressions, [[0, 0x80], ...singles], settings.units) }
  const shared = shortcuts && grammar.allowsVariants ? withSharedContexts(job) : undefined
  return shared ?? withConstants(job, [...grammar.rules.keys()], shortcuts)
}

function withSharedContexts(job: Job): Automaton | undefined {
  const { grammar, settings, limits } = job
  const families = findFamilies(grammar)
  if (families.length === 0) return undefined
  const members = new Set(families.flatMap(({ heads }) => heads.map(({ rule }) => rule)))
  const others = [...grammar.rules.keys()].filter((rule) => !members.has(rule))
  const { dfa: base, shadows, degrees } = withConstants(job, others, true)
  const heads = determinize(
    families.map((family) => family.heads),
    job,
    limits,
    shadows,
  )
  const contexts = determinize(
    families.map((family) => [{ rule: family.heads[0]!.rule, expression: family.context }]),
    job,
    limits,
  )
  const shared = shareContexts(
    { grammar, families, base, heads, contexts },
    endsAnywhere(settings),
    shadows,
    limits.dfaStates,
  )
  if (!shared) return undefined
  // The alternatives of one head can share their ends. Otherwise the result is within a few states of minimal.
  const isRedundant = families.some((family) => family.heads.some(({ expression }) => expression.kind === 'choice'))
  const dfa = isRedundant ? minimize(shared.dfa) : shared.dfa
  // What a state accepts no longer says which rule has the priority there, so no constant can be threaded later.
  return { dfa, shadows, base: dfa, literals: [], degrees, variants: shared.variants }
}

function withConstants(job: Job, rules: readonly number[], threading: boolean): Automaton {
  const { grammar, classesOf, limits } = job
  const literals: Literal[] = []
  const general: number[] = []
  for (const rule of rules) {
    const { expression, condition } = grammar.rules[rule]!
    const constants = threading && trackedTags(grammar, rule).length === 0 ? constantsOf(expression) : undefined
    if (!constants) general.push(rule)
    for (const units of constants ?? [])
      literals.push({ index: literals.length, rule, condition, units, symbols: units.map(classesOf) })
  }

  const shadows: Shadows = new Map()
  const { dfa, degrees } = construct(job, general, literals, shadows)
  const base = minimize(dfa)
  const threaded = threadLiterals(base, literals, shadows, limits.dfaStates)
  // A literal that loses leaves needless copies behind, and the literals of one rule can share their ends.
  const isRedundant = literals.some(({ rule }, i) => shadows.has(rule) || rule === literals[i - 1]?.rule)
  return { dfa: isRedundant ? minimize(threaded) : threaded, shadows, base, literals, degrees }
}

/** The general construction, for some rules that `literals` are going to be threaded through. */
function construct(
  { grammar, settings, limits, alphabet, classesOf }: Job,
  rules: readonly number[],
  literals: readonly Literal[],
  shadows: Shadows,
): Pick<Automaton, 'dfa' | 'degrees'> {
  const { posix } = settings
  const nfa = buildNfa(grammar, rules, { classesOf, endSymbol: alphabet.size, posix, maxStates: limits.nfaStates })
  const degrees = grammar.tags.map(() => 0)
  if (rules.every((rule) => trackedTags(grammar, rule).length === 0))
    return {
      dfa: exploreSubsets(nfa, alphabet, new PlainKernels(nfa, shadows), shadows, limits.dfaStates).dfa,
      degrees,
    }

  const kernels = new TaggedKernels(nfa, grammar, posix, shadows, limits.dfaStates)
  const subsets = exploreSubsets(nfa, alphabet, kernels, shadows, limits.dfaStates)
  const fallbacks = findFallbacks(subsets.dfa, endsAnywhere(settings))
  markDepartures(subsets.dfa, literals, fallbacks.saves)
  const counts = new Int32Array(grammar.tags.length)
  for (const { slots } of kernels.kernels) {
    for (const tag of slots) degrees[tag] = Math.max(degrees[tag]!, ++counts[tag]!)
    for (const tag of slots) counts[tag] = 0
  }
  return { dfa: { ...subsets.dfa, tagging: allocateRegisters(subsets, kernels, grammar, fallbacks) }, degrees }
}
