import { NONE, type Dfa } from '../../automata/dfa.ts'
import type { Expression } from '../../automata/expression.ts'
import { blame, type RuleFault } from '../../automata/fault.ts'
import { addShadow, type Shadows } from '../../automata/subsets.ts'
import type { Ranges } from '../../base/unicode/ranges.ts'
import { Extension } from './extension.ts'

/** A string that a rule matches, in either case or not. */
export interface Literal {
  /** Its position among the literals of the block. */
  readonly index: number
  readonly rule: number
  readonly condition: number
  /** For each position, its one or two code units, and their classes. */
  readonly units: readonly Ranges[]
  readonly symbols: readonly (readonly number[])[]
}

/** The strings of an expression that is one constant or a choice of them, as a list of keywords is. Tags are passed over. */
export function constantsOf(expression: Expression): Ranges[][] | undefined {
  if (expression.kind === 'scope') return constantsOf(expression.body)
  if (expression.kind === 'sequence') {
    const parts = expression.items.filter((item) => !isMark(item))
    if (parts.length === 1) return constantsOf(parts[0]!)
  }
  const constants =
    expression.kind === 'choice'
      ? expression.items.flatMap((item) => constantsOf(item) ?? [undefined])
      : [constantUnits(expression)]
  return constants.every((units) => units !== undefined) ? constants : undefined
}

function isMark(expression: Expression): boolean {
  return expression.kind === 'scope'
    ? isMark(expression.body)
    : expression.kind === 'tag' || expression.kind === 'unset'
}

/** The positions of a constant expression that is not empty. */
function constantUnits(expression: Expression): Ranges[] | undefined {
  const units: Ranges[] = []
  const collect = (part: Expression): boolean => {
    if (part.kind === 'sequence') return part.items.every(collect)
    if (part.kind === 'scope') return collect(part.body)
    if (part.kind !== 'units') return isMark(part)
    const size = part.set.reduce((sum, bound, i) => sum + (i % 2 === 0 ? -bound : bound), 0)
    return size >= 1 && size <= 2 && units.push(part.set) > 0
  }
  return collect(expression) && units.length > 0 ? units : undefined
}

/** The literals that are still in the running after some prefix, and where that prefix leads in the base automaton. */
interface Thread {
  readonly state: number
  readonly literals: readonly Literal[]
  readonly base: number
}

/**
 * Adds constant rules to the automaton of the other rules, in time linear in their length (Grosch, "Efficient Generation
 * of Lexical Analysers"). Each state on a literal's path is a copy of the base state that the same prefix reaches, so
 * other strings are not disturbed, and input that leaves the path falls back into the base automaton. Both cases of a
 * letter lead to one copy whenever the base automaton does not tell them apart.
 *
 * A copy has the tag operations of its original, so the rules of a tagged base keep their tags along a literal's path. The
 * literals themselves have anchored tags at most.
 */
export function threadLiterals(base: Dfa, literals: readonly Literal[], shadows: Shadows, maxStates: number): Dfa {
  if (literals.length === 0) return base
  const { width } = base
  const letters = literals.reduce((sum, { symbols }) => sum + symbols.length, 0)
  const extension = new Extension(base, base.starts.length + letters, maxStates)

  function copy(group: readonly Literal[], original: number): Thread {
    if (extension.isFull) throw blameLiterals(literals)
    return { state: extension.copy(original), literals: group, base: original }
  }

  function accept(state: number, rule: number): void {
    const rival = extension.ruleOf(state)
    if (rival !== NONE && rival !== rule) addShadow(shadows, Math.max(rule, rival), Math.min(rule, rival))
    if (rival === NONE || rule < rival) extension.accept(state, rule)
    const atEnd = extension.ruleOf(extension.targetOf(state, width - 1))
    if (atEnd > rule) {
      addShadow(shadows, atEnd, rule)
      extension.link(state, width - 1, NONE)
    }
  }

  let layer = base.starts.map((start, condition) =>
    copy(
      literals.filter((literal) => literal.condition === condition),
      start,
    ),
  )
  const starts = layer.map(({ state }) => state)
  for (let depth = 0; layer.length > 0; depth++) {
    const following = new Map<number | string, Thread>()
    const link = (from: Thread, symbol: number, group: readonly Literal[]): void => {
      const original = from.base === NONE ? NONE : base.next[from.base * width + symbol]!
      const key =
        group.length === 1
          ? group[0]!.index * (base.size + 1) + original
          : `${original} ${group.map(({ index }) => index).join()}`
      const to = following.get(key) ?? following.set(key, copy(group, original)).get(key)!
      extension.link(from.state, symbol, to.state)
    }
    layer.forEach((thread) => {
      const { literals: group } = thread
      // Most of the way, a literal is alone.
      if (group.length === 1 && depth < group[0]!.symbols.length) {
        return group[0]!.symbols[depth]!.forEach((symbol) => link(thread, symbol, group))
      }
      const bySymbol = new Map<number, Literal[]>()
      group.forEach((literal) => {
        if (depth === literal.symbols.length) accept(thread.state, literal.rule)
        literal.symbols[depth]?.forEach((symbol) =>
          (bySymbol.get(symbol) ?? bySymbol.set(symbol, []).get(symbol)!).push(literal),
        )
      })
      bySymbol.forEach((part, symbol) => link(thread, symbol, part))
    })
    layer = [...following.values()]
  }
  return extension.finish(starts)
}

function blameLiterals(literals: readonly Literal[]): RuleFault {
  const shares = new Map<number, number>()
  for (const { rule, symbols } of literals) shares.set(rule, (shares.get(rule) ?? 0) + symbols.length)
  return blame(shares, 'dfaStates')
}

/**
 * Marks the accepting states of `base` from which a literal goes on where `base` does not. Their copies have to save a
 * backtrack point, and the registers have to be chosen with that in mind.
 */
export function markDepartures(
  { starts, next, width, rule }: Dfa,
  literals: readonly Literal[],
  saves: Uint8Array,
): void {
  for (const { condition, symbols } of literals) {
    let states = [starts[condition]!]
    // After its last symbol the literal has matched, and nothing is backtracked to.
    for (let depth = 0; depth < symbols.length - 1 && states.length > 0; depth++) {
      const targets: number[] = []
      for (const state of states) {
        for (const symbol of symbols[depth]!) {
          const target = next[state * width + symbol]!
          if (target === NONE) saves[state] ||= Number(rule[state] !== NONE)
          else if (!targets.includes(target)) targets.push(target)
        }
      }
      states = targets
    }
  }
}
