// Writes a lexer with actions into the kernel's memory: its automaton as any other's, and then its effects and contests.
import { NONE, type Contest, type Effect, type Program } from '../../actions/program.ts'
import { NO_MOVE, PUSH, type Automaton } from '../../scan/automaton.ts'
import { ACTIONS_CODE } from '../kernel/binary.generated.ts'
import type { Kernel } from '../kernel/instance.ts'
import { OUTCOME_EFFECT, OUTCOME_SIZE, TABLE_OUTCOMES } from '../kernel/layout.ts'
import { instantiate } from '../kernel/module.ts'
import { rowOf, type Table } from '../kernel/table.ts'
import { writeTable } from '../kernel/write-table.ts'
import { LabelNames } from '../label-names.ts'
import { guessThatTokensEnd } from './guesses.ts'
import * as layout from './layout.ts'

interface Exports {
  /**
   * Goes through the marks of a chunk that stands at `offset` in the input, from `FIRST_PLACE` on, and returns the address
   * of the last clean place. The levels that it makes start at `freeLevel`, and it pops to none of depth `fence` or less.
   */
  actOnChunk(
    table: number,
    actions: number,
    length: number,
    offset: number,
    freeLevel: number,
    fence: number,
    hasTokenBefore: boolean,
    isInRun: boolean,
  ): number
}

export interface ActionTable extends Table, Exports {}

/** There is one kernel, and so one instance of this. */
let instance: Exports | undefined

/** Returns nothing for a lexer that is too large. */
export function writeActionTable(kernel: Kernel, program: Program): ActionTable | undefined {
  if (program.slots > layout.MOST_SLOTS) return undefined
  const automaton = labelledByOutcome(program)
  const names = new LabelNames(automaton.tables.types)
  const table = writeTable(kernel, automaton, names, sizeOf(program))
  if (!table) return undefined
  guessThatTokensEnd(table)
  new ActionWriter(table).write(program)
  const outcomes = kernel.words[(table.address + TABLE_OUTCOMES) / 4]!
  names.codeOfLabel.forEach((code, label) => {
    kernel.words[(outcomes + label * OUTCOME_SIZE + OUTCOME_EFFECT) / 4] = effectAt(table, code + 1)
  })
  instance ??= instantiate<Exports>(ACTIONS_CODE, kernel.memory)
  return { ...table, actOnChunk: instance.actOnChunk }
}

/** The automaton as the lanes see it. Each outcome is a type of token, and one with an action is an event, as a push is. */
function labelledByOutcome({ automaton, effects }: Program): Automaton {
  const outcomes = automaton.outcomes.map((outcome, i) =>
    i === 0 ? outcome : { ...outcome, code: i - 1, move: effects[i]!.hasAction ? PUSH : NO_MOVE },
  )
  return { ...automaton, tables: { ...automaton.tables, types: outcomes.slice(1).map(() => '') }, outcomes }
}

function effectAt({ extra }: Table, accepted: number): number {
  return extra + layout.ACTIONS_EFFECTS + accepted * layout.EFFECT_SIZE
}

function sizeOf({ effects, contests }: Program): number {
  const ofList = (length: number): number => 4 * (length + 1)
  const sizes = [
    ...effects.map(({ push, groups = [] }) => layout.EFFECT_SIZE + ofList(push.length) + ofList(2 * groups.length)),
    ...contests.flatMap((contest) =>
      contest
        ? [layout.CONTEST_RIVALS, ...contest.rivals.map(({ longer }) => layout.RIVAL_SIZE + ofList(longer.length))]
        : [],
    ),
  ]
  return sizes.reduce((sum, size) => sum + size, layout.ACTIONS_EFFECTS)
}

class ActionWriter {
  private readonly table: Table
  private free = 0

  constructor(table: Table) {
    this.table = table
  }

  write({ effects, contests, isFirstMatch, slots }: Program): void {
    const { extra, rows, rowSize } = this.table
    this.put(extra + layout.ACTIONS_IS_FIRST_MATCH, Number(isFirstMatch))
    this.put(extra + layout.ACTIONS_SLOTS, slots)
    this.put(extra + layout.ACTIONS_ROWS, rows)
    this.put(extra + layout.ACTIONS_ROW_SIZE, rowSize)
    this.free = effectAt(this.table, effects.length)
    const addresses = contests.map((contest) => (contest ? this.addContest(contest) : 0))
    effects.forEach((effect, i) => this.writeEffect(effectAt(this.table, i), effect, addresses[effect.home] ?? 0))
  }

  private writeEffect(address: number, effect: Effect, contest: number): void {
    const { push, join, groups, remember, slot, start, recall } = effect
    const put = (field: number, value: number): void => this.put(address + field, value)
    put(layout.EFFECT_KIND, kindOf(effect))
    put(layout.EFFECT_CODE, effect.code)
    put(layout.EFFECT_CONTEXT, effect.context * this.table.rowSize)
    put(layout.EFFECT_NEXT, this.rowOf(effect.next))
    put(layout.EFFECT_POP, Math.min(effect.pop, 2 ** 30))
    put(layout.EFFECT_PUSH, push.length > 0 ? this.addList(push.map((origin) => this.rowOf(origin))) : 0)
    put(layout.EFFECT_JOIN, join === 'type' ? layout.JOIN_TYPE : join === 'run' ? layout.JOIN_RUN : 0)
    put(layout.EFFECT_SPLIT, this.rowOf(effect.split))
    put(layout.EFFECT_GROUPS, groups ? this.addList(groups.flatMap(([group, code]) => [2 * group, code])) : 0)
    put(layout.EFFECT_REMEMBER, remember === NONE ? 0 : 2 * remember)
    put(layout.EFFECT_CONTEST, contest)
    put(layout.EFFECT_FIRST_RIVAL, effect.contest)
    put(layout.EFFECT_IS_LONGEST, Number(effect.isLongest))
    put(layout.EFFECT_SLOT, slot)
    put(layout.EFFECT_START, start === 0 ? 0 : this.rowOf(start))
    put(layout.EFFECT_RECALL, recall === undefined ? 0 : recall === '' ? layout.RECALL_EXACT : layout.RECALL_CASELESS)
  }

  private addContest({ rivals, rest }: Contest): number {
    const address = this.free
    this.free += layout.CONTEST_RIVALS + rivals.length * layout.RIVAL_SIZE
    this.put(address + layout.CONTEST_REST, this.rowOf(rest))
    this.put(address + layout.CONTEST_COUNT, rivals.length)
    rivals.forEach(({ piece, keywords, longer, recalls }, i) => {
      const rival = address + layout.CONTEST_RIVALS + i * layout.RIVAL_SIZE
      this.put(rival + layout.RIVAL_PIECE, this.rowOf(piece))
      this.put(rival + layout.RIVAL_KEYWORDS, this.rowOf(keywords))
      this.put(rival + layout.RIVAL_LONGER, longer.length > 0 ? this.addList(longer) : 0)
      this.put(rival + layout.RIVAL_RECALLS, Number(recalls))
    })
    return address
  }

  private addList(items: readonly number[]): number {
    const address = this.free
    this.table.kernel.words.set([items.length, ...items], address / 4)
    this.free += 4 * (items.length + 1)
    return address
  }

  private rowOf(state: number): number {
    return state === NONE ? 0 : rowOf(this.table, state)
  }

  private put(address: number, value: number): void {
    this.table.kernel.words[address / 4] = value
  }
}

function kindOf({ hasAction, contest, slot }: Effect): number {
  if (contest !== NONE) return layout.EFFECT_IS_CONTEST
  if (slot !== NONE) return layout.EFFECT_IS_MARK
  return hasAction ? layout.EFFECT_IS_ACTION : layout.EFFECT_IS_PLAIN
}
