// What the tables say that a match does. The runtime's `scan/tables.ts` and `actions/tables.ts` describe the formats.
import type { compiled3 } from '@re2ts/runtime'
import { ensure } from '../../base/support/maps.ts'
import type { Ending } from '../automaton/draft.ts'
import type { Machine } from '../automaton/machine.ts'
import type { LexerGrammar } from '../patterns/lower.ts'
import { usesOf } from '../rules/groups.ts'
import { stepsOf, type Move } from '../rules/move.ts'
import type { LexerRule, LexerSpec } from '../rules/rules.ts'

export type ActionTables = Parameters<typeof compiled3>[0]
type Outcome = ActionTables['outcomes'][number]
type Action = ActionTables['actions'][number]

const SKIPPED = -1
const POP_ALL = -1

/** Numbers the outcomes of a lexer from 1, as they are asked for. */
export class Outcomes {
  readonly all: Outcome[] = []
  /** Whether any rule needs more than a token and one move. If none does, the lexer gets an earlier format. */
  readonly hasActions: boolean
  private readonly grammar: LexerGrammar
  private readonly machine: Machine
  private readonly codes: ReadonlyMap<string, number>
  private readonly joined: ReadonlySet<string>
  private readonly numbers = new Map<string, number>()
  private readonly known = new Map<number, number>()
  private readonly actions: Action[] = []
  private readonly actionNumbers = new Map<string, number>()

  constructor(grammar: LexerGrammar, machine: Machine, types: readonly string[]) {
    this.grammar = grammar
    this.machine = machine
    this.codes = new Map(types.map((type, code) => [type, code]))
    this.joined = new Set(grammar.rules.filter(({ joins }) => joins).map(({ type }) => type))
    this.hasActions = machine.pieces.contests.size > 0 || !grammar.rules.every(isSimple)
  }

  /** The outcome of one of the machine's winners, in the context where it ends. */
  numberOf(winner: number, context: number): number {
    return ensure(this.known, winner * this.machine.contexts + context, () => {
      const { rules } = this.grammar
      const ending = this.machine.pieces.endings[winner - rules.length]
      const outcome = ending ? this.ofEnding(ending, context) : this.ofRule(winner, context)
      return ensure(this.numbers, outcome.join(), () => this.all.push(outcome))
    })
  }

  /** The fields that the tables have for the actions of all outcomes so far. */
  actionFields(): Pick<ActionTables, 'order' | 'actions' | 'contests'> {
    const { spec, rules } = this.grammar
    const { origins, pieces } = this.machine
    const contests = Array.from(pieces.contests, ([state, { contenders, rest }]) => {
      const names = contenders.map(({ rule }) => rules[rule]!.name)
      const packed = contenders.map(({ rule, piece, keywords }) => {
        const { longer, recall } = rules[rule]!
        const rivals = longer.map(({ text }) => names.indexOf(text)).filter((index) => index >= 0)
        return {
          piece: origins[piece]!,
          ...(keywords !== undefined && { keywords: origins[keywords]! }),
          ...(rivals.length > 0 && { longer: rivals }),
          ...(recall && { recalls: true as const }),
        }
      })
      return { origin: origins[state]!, contenders: packed, ...(rest !== undefined && { rest: origins[rest]! }) }
    })
    return { order: spec.order, actions: this.actions, contests }
  }

  private ofRule(index: number, context: number): Outcome {
    const rule = this.grammar.rules[index]!
    const { origins } = this.machine
    const code = rule.skip ? SKIPPED : this.codes.get(rule.type)!
    const next = origins[likelyState(this.grammar.spec, rule, this.hasActions)]! + context
    if (!this.hasActions) return [code, next, rule.move.push.length - rule.move.pop]
    const action = this.actionOf(index)
    return [code, next, action ? this.numberOfAction(action) : 0, origins[rule.state]!]
  }

  private ofEnding(ending: Ending, context: number): Outcome {
    const { origins } = this.machine
    if (ending.kind === 'contest') {
      const rule = this.grammar.rules[ending.rule]!
      const { contenders } = this.machine.pieces.contests.get(rule.state)!
      const contest = contenders.findIndex((contender) => contender.rule >= ending.from)
      const action = this.numberOfAction({ contest, ...(ending.isLongest && { isLongest: true }) })
      return [
        SKIPPED,
        origins[likelyState(this.grammar.spec, rule, this.hasActions)]! + context,
        action,
        origins[rule.state]!,
      ]
    }
    const { slot, piece, recall } = ending
    const action = this.numberOfAction({ slot, ...(recall !== undefined && { recall }) })
    return [SKIPPED, piece === undefined ? 0 : origins[piece]! + context, action, 0]
  }

  /** A rule that only gives a token and changes the present state needs none. */
  private actionOf(index: number): Action | undefined {
    const { rules, parts } = this.grammar
    const { origins, pieces } = this.machine
    const rule = rules[index]!
    const { move, groups, remember } = rule
    const split = pieces.splits.get(rule.role === 'keyword' ? parts.find(({ gives }) => gives === index)!.rule : index)
    // Where a contest has found nothing after all, a fallback goes on with its token.
    const resumes = rule.role === 'fallback' && !rule.skip && pieces.contests.get(rule.state)?.rest !== undefined
    // A stream has to know where a token starts that may yet grow.
    const mayGrow = !rule.skip && this.joined.has(rule.type)
    if (isSimple(rule) && move.pop + move.push.length === 0 && !resumes && !mayGrow) return undefined
    return {
      ...this.fieldsOf(move),
      ...(rule.joins ? { join: 'type' } : resumes && { join: 'run' }),
      ...(split !== undefined && { split: origins[split]! }),
      ...(groups && { groups: groups.map(({ number, type }) => [number, this.codes.get(type)!] as const) }),
      ...(remember && { remember: remember.number }),
    }
  }

  private fieldsOf({ pop, next, push }: Move): Action {
    const { origins } = this.machine
    return {
      ...(pop > 0 && { pop: pop === Infinity ? POP_ALL : pop }),
      ...(next !== undefined && { next: origins[next]! }),
      ...(push.length > 0 && { push: push.map((state) => origins[state]!) }),
    }
  }

  private numberOfAction(action: Action): number {
    return ensure(this.actionNumbers, JSON.stringify(action), () => this.actions.push(action))
  }
}

function isSimple(rule: LexerRule): boolean {
  return stepsOf(rule.move) <= 1 && !rule.joins && !rule.groups && usesOf(rule).length === 0
}

/**
 * The state after a rule's match, which after a pop is a guess. A state that pushes itself, as for nested braces, mostly
 * returns to itself. Any other returns to one that pushed it. With `leansOutward`, so does the first kind, unless the lexer
 * starts in it: a guess that stays in a nested comment is wrong for good, and one that leaves it only up to its end.
 */
function likelyState({ rules }: LexerSpec, { state, move }: LexerRule, leansOutward: boolean): number {
  const named = move.push.at(-1) ?? move.next
  if (named !== undefined || move.pop === 0) return named ?? state
  const callers = rules.flatMap((rule) => {
    const levels = [rule.move.next ?? rule.state, ...rule.move.push]
    return levels.filter((_, i) => levels[i + 1] === state)
  })
  const staysIn = callers.includes(state) && (state === 0 || !leansOutward)
  return staysIn ? state : (callers.find((caller) => caller !== state) ?? state)
}
