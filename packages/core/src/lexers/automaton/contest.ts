import { NONE } from '../../automata/dfa.ts'
import { ensure } from '../../base/support/maps.ts'
import type { LexerGrammar } from '../patterns/lower.ts'
import type { Undecided } from './draft.ts'

/** No rule has matched so far, or it makes no difference which. */
const NO_LEADER = 2 ** 30

/** What the text of a token so far has decided. */
export interface Standing {
  /** Under first match, the first rule that has matched. */
  readonly leader: number
  /** The first rule that has matched empty text, until it or an earlier one matches more. Otherwise `NONE`. */
  readonly empty: number
}

export const AT_START: Standing = { leader: NO_LEADER, empty: NONE }

export interface Verdict extends Standing {
  /** The part that wins if the token ends here, or `NONE`. */
  readonly winner: number
  /** If the token ends here, only a contest at run time can decide it. */
  readonly undecided?: Undecided | undefined
  /** Whether a part that is still running can yet win. */
  readonly goesOn: (part: number) => boolean
}

type Ruling = Pick<Verdict, 'winner' | 'leader' | 'goesOn'>

/** Decides between the rules of a lexer state, at one place in a token. */
export class Contest {
  /** For each part that has lost a match or has been stopped, the parts that it has lost to. */
  readonly beatenBy = new Map<number, Set<number>>()
  /** For each rule that can match empty text, the later rules that it may hide by that. */
  readonly emptyRules = new Map<number, Set<number>>()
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

  /**
   * The automaton accepts no empty text, so that every step takes some. It notes the rule instead, and goes on as long as
   * that or an earlier one may match more. `matched` and `running` are parts, in the order of their rules.
   */
  decide(allMatched: readonly number[], allRunning: readonly number[], standing: Standing, isOrigin: boolean): Verdict {
    const { parts } = this.grammar
    const isKeyword = (part: number): boolean => parts[part]!.use === 'keyword'
    const [matched, running] = [allMatched, allRunning].map((list) => list.filter((part) => !isKeyword(part)))
    const verdict = this.decideLength(matched!, running!, standing, isOrigin)
    if (matched!.length === allMatched.length && running!.length === allRunning.length) return verdict

    const winning = parts[verdict.winner]?.rule
    const staying = new Set(running!.filter(verdict.goesOn).map((part) => this.ruleOf(part)))
    return {
      ...verdict,
      winner: allMatched.find((part) => isKeyword(part) && this.ruleOf(part) === winning) ?? verdict.winner,
      goesOn: (part) => (isKeyword(part) ? staying.has(this.ruleOf(part)) : verdict.goesOn(part)),
    }
  }

  private decideLength(
    matched: readonly number[],
    running: readonly number[],
    standing: Standing,
    isOrigin: boolean,
  ): Verdict {
    const first = matched.length > 0 ? this.ruleOf(matched[0]!) : NO_LEADER
    if (isOrigin && matched.length > 0) return this.afterEmpty(first, running, true)
    // As it is written, a rule with `recall` matches more than it should.
    const recalling = matched.find((part) => this.grammar.rules[this.ruleOf(part)]!.recall)
    const { empty } = standing
    if (recalling !== undefined) {
      const rivals = running.filter((part) => this.roleOf(part) === 'match')
      // Without an empty match, the standing does not tell which rules have matched before.
      const from = empty === NONE ? 0 : Math.min(empty, first, rivals.length > 0 ? this.ruleOf(rivals[0]!) : empty)
      const undecided = { rule: this.ruleOf(recalling), from, isLongest: rivals.length === 0 }
      return { ...AT_START, winner: NONE, undecided, goesOn: () => false }
    }
    if (empty !== NONE && first > empty) {
      const hasOneCharacter = matched.some((part) => this.roleOf(part) === 'error')
      const undecided = hasOneCharacter ? { rule: empty, from: empty, isLongest: false } : undefined
      return { ...this.afterEmpty(empty, running, false), undecided }
    }

    const ruling =
      this.grammar.spec.order === 'first' ? this.byFirst(matched, running, standing.leader) : this.byLongest(matched)
    const { winner, goesOn } = ruling
    const losers =
      winner === NONE ? [] : [...matched.filter((part) => part !== winner), ...running.filter((part) => !goesOn(part))]
    for (const loser of losers) {
      if (!this.beatenBy.get(loser)?.add(winner)) this.beatenBy.set(loser, new Set([winner]))
    }
    return { ...ruling, empty: NONE }
  }

  /** The rule for `error` stays, since the one character that it takes is where the contest is called for. */
  private afterEmpty(empty: number, running: readonly number[], isOrigin: boolean): Verdict {
    const isOpen = running.some((part) => this.ruleOf(part) <= empty)
    if (isOrigin) {
      const hidden = ensure(this.emptyRules, empty, () => new Set())
      const later = running.filter((part) => this.ruleOf(part) > empty && this.roleOf(part) === 'match')
      if (!isOpen) for (const part of later) hidden.add(this.ruleOf(part))
    }
    const goesOn = (part: number): boolean => this.roleOf(part) === 'error' || (isOpen && this.roleOf(part) === 'match')
    return { leader: NO_LEADER, empty, winner: NONE, goesOn }
  }

  private byLongest([winner = NONE]: readonly number[]): Ruling {
    const endsFallback = winner !== NONE && this.roleOf(winner) === 'match'
    return { winner, leader: NO_LEADER, goesOn: (part) => !endsFallback || this.roleOf(part) !== 'fallback' }
  }

  /**
   * The rules after the leader are out, but for those that it names as `longer`. An earlier rule that is still running may
   * become the leader, with a longer match than any so far, so those that it names stay too.
   */
  private byFirst(matched: readonly number[], running: readonly number[], oldLeader: number): Ruling {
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

  private roleOf(part: number): string {
    return this.grammar.rules[this.ruleOf(part)]!.role
  }

  private ruleOf(part: number): number {
    return this.grammar.parts[part]!.rule
  }
}
