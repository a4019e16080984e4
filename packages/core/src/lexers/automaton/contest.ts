import { NONE } from '../../automata/dfa.ts'
import type { LexerGrammar } from '../patterns/lower.ts'

/** No rule has matched so far, or it makes no difference which. */
export const NO_LEADER = 2 ** 30

export interface Verdict {
  /** The part that wins if the token ends here, or `NONE`. */
  readonly winner: number
  /** Under first match, the first rule that has matched. */
  readonly leader: number
  /** Whether a part that is still running can yet win. */
  readonly goesOn: (part: number) => boolean
}

/** Decides between the rules of a lexer state, at one place in a token. */
export class Contest {
  /** For each part that has lost a match or has been stopped, the parts that it has lost to. */
  readonly beatenBy = new Map<number, Set<number>>()
  private readonly grammar: LexerGrammar
  /** For each rule, those that beat it with a longer match. */
  private readonly longer: readonly (readonly number[])[]

  constructor(grammar: LexerGrammar) {
    this.grammar = grammar
    const { rules } = grammar
    const numbers = new Map(
      rules.flatMap(({ state, name, role }, rule) => (role === 'match' ? [[`${state} ${name}`, rule]] : [])),
    )
    this.longer = rules.map(({ state, longer }) => longer.flatMap(({ text }) => numbers.get(`${state} ${text}`) ?? []))
  }

  /** `matched` and `running` are parts, in the order of their rules. */
  decide(matched: readonly number[], running: readonly number[], leader: number): Verdict {
    const verdict =
      this.grammar.spec.order === 'first' ? this.byFirst(matched, running, leader) : this.byLongest(matched)
    const { winner, goesOn } = verdict
    if (winner === NONE) return verdict
    for (const loser of [...matched.filter((part) => part !== winner), ...running.filter((part) => !goesOn(part))]) {
      if (!this.beatenBy.get(loser)?.add(winner)) this.beatenBy.set(loser, new Set([winner]))
    }
    return verdict
  }

  private byLongest([winner = NONE]: readonly number[]): Verdict {
    const roleOf = (part: number): string => this.grammar.rules[this.ruleOf(part)]!.role
    const endsFallback = winner !== NONE && roleOf(winner) === 'match'
    return { winner, leader: NO_LEADER, goesOn: (part) => !endsFallback || roleOf(part) !== 'fallback' }
  }

  /**
   * The rules after the leader are out, but for those that it names as `longer`. An earlier rule that is still running may
   * become the leader, with a longer match than any so far, so those that it names stay too.
   */
  private byFirst(matched: readonly number[], running: readonly number[], oldLeader: number): Verdict {
    const leader = matched.length > 0 ? Math.min(oldLeader, this.ruleOf(matched[0]!)) : oldLeader
    if (leader === NO_LEADER) return { winner: NONE, leader, goesOn: () => true }
    const named = this.longer[leader]!
    const winner = matched.find((part) => this.ruleOf(part) === leader || named.includes(this.ruleOf(part))) ?? NONE
    const rules = running.map((part) => this.ruleOf(part))
    const staying = new Set([leader, ...rules].flatMap((rule) => (rule <= leader ? this.longer[rule]! : [])))
    const isFollowed = rules.some((rule) => rule > leader && staying.has(rule))
    const goesOn = (part: number): boolean => this.ruleOf(part) <= leader || staying.has(this.ruleOf(part))
    return { winner, leader: isFollowed ? leader : NO_LEADER, goesOn }
  }

  private ruleOf(part: number): number {
    return this.grammar.parts[part]!.rule
  }
}
