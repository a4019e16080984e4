// Plans the small automata that run beside a lexer's main one: those that try a rule on its own where the main one cannot
// decide, and those that find the groups in a match. Each is built only if a run can come to it.
import { ensure } from '../../base/support/maps.ts'
import type { LexerGrammar, Part } from '../patterns/lower.ts'
import type { Contender, Ending, Pieces, Undecided } from './draft.ts'
import type { PieceMode, Program } from './steps.ts'

/** Adds a piece that starts with some threads, and returns its number. */
type AddPiece = (threads: readonly number[], mode: PieceMode) => number

export class PiecePlan {
  private readonly grammar: LexerGrammar
  private readonly program: Program
  private readonly add: AddPiece
  private readonly endings: Ending[] = []
  private readonly winners = new Map<string, number>()
  private readonly afterMarks = new Map<number, number>()

  constructor(grammar: LexerGrammar, program: Program, add: AddPiece) {
    this.grammar = grammar
    this.program = program
    this.add = add
  }

  /** The winner of an exit that calls for a contest. */
  contestOf(undecided: Undecided): number {
    return this.winnerOf({ kind: 'contest', ...undecided })
  }

  /** The winner of an exit at one of the program's marks. */
  endAt(mark: number): number {
    const { slot, entry, mode, recall } = this.program.marks[mark]!
    const piece = entry === undefined ? undefined : ensure(this.afterMarks, mark, () => this.add([entry], mode))
    return this.winnerOf({ kind: 'mark', slot, piece, recall })
  }

  /** Adds the first piece of each rule that needs one, once the main automaton is complete. */
  finish(emptyRules: ReadonlyMap<number, unknown>): Pieces {
    const { spec, rules, parts } = this.grammar
    const splits = new Map<number, number>()
    parts.forEach(({ rule, use }, part) => {
      if (use === 'groups' && !rules[rule]!.recall) splits.set(rule, this.add([this.program.entries[part]!], 'sure'))
    })

    const calling = new Set(
      this.endings.flatMap((ending) => (ending.kind === 'contest' ? rules[ending.rule]!.state : [])),
    )
    const contests = spec.states.flatMap((_, state) => {
      const own = rules.flatMap((rule, number) => (rule.state === state && rule.role === 'match' ? number : []))
      const empty = own.filter((rule) => emptyRules.has(rule))
      // If the main automaton never calls for a contest, there is one only at the end of the input.
      if (!calling.has(state)) return empty.length > 0 ? [[state, this.contestAmong(empty, undefined)] as const] : []
      // It does not call for one over empty text if an earlier rule matches.
      const first = own.some((rule) => rules[rule]!.recall) ? 0 : empty[0]!
      const rest = this.entriesOf(({ rule }) => rules[rule]!.state === state && rules[rule]!.role !== 'match')
      const tried = own.filter((rule) => rule >= first)
      return [[state, this.contestAmong(tried, this.add(rest, 'piece'))] as const]
    })
    return { endings: this.endings, contests: new Map(contests), splits }
  }

  private contestAmong(
    tried: readonly number[],
    rest: number | undefined,
  ): { contenders: Contender[]; rest: number | undefined } {
    const contenders = tried.map((rule) => {
      const entriesFor = (use: Part['use']): number[] =>
        this.entriesOf((part) => part.rule === rule && part.use === use)
      const keywords = entriesFor('keyword')
      return {
        rule,
        piece: this.grammar.rules[rule]!.recall
          ? this.add(entriesFor('groups'), 'linked')
          : this.add(entriesFor('match'), 'piece'),
        keywords: keywords.length > 0 ? this.add(keywords, 'whole') : undefined,
      }
    })
    return { contenders, rest }
  }

  private entriesOf(test: (part: Part) => boolean): number[] {
    return this.program.entries.filter((_, part) => test(this.grammar.parts[part]!))
  }

  private winnerOf(ending: Ending): number {
    return ensure(this.winners, JSON.stringify(ending), () => this.grammar.parts.length + this.endings.push(ending) - 1)
  }
}
