import { NONE } from '../../automata/dfa.ts'
import { blame } from '../../automata/fault.ts'
import { MEMORY_PER_STATE, WORK_PER_STATE, addShadow, type Kernels, type Shadows } from '../../automata/subsets.ts'
import { FINAL, type Nfa } from '../../automata/thompson.ts'
import { Sequences } from '../../base/support/sequences.ts'
import type { Grammar } from '../resolve/grammar.ts'
import { leftmostClosure, startPath, type Charge, type Path } from './closure.ts'
import { PosixClosure, type Precedence } from './posix.ts'
import { describeRuleTags, type RuleTags } from './rule-tags.ts'
import { HERE, UNMATCHED, UNUSED, TagValues, type TagValue } from './tag-values.ts'

export interface Kernel {
  /** The tag that each slot belongs to. */
  readonly slots: readonly number[]
  /** The position of the final member, or `NONE`. */
  readonly final: number
  /** The final member's value for each tracked tag of its rule. The history is what the lookahead has yet to confirm. */
  readonly results: readonly TagValue[]
}

/** A transition to a state with slots, all of which are filled at once from those of `from`. */
export interface Edge {
  /** Counts the calls of `step`. */
  readonly step: number
  readonly from: number
  readonly to: number
  readonly moves: readonly TagValue[]
}

/** Where the parts of a kernel's sequence are in the pool, by the position of the member. */
interface Layout {
  readonly state: number
  readonly values: readonly number[]
  readonly rows: readonly number[]
}

/** What a step costs beyond its paths and values, in steps of the plain construction. */
const STEP_COST = 60

/**
 * Kernels of a lookahead TDFA (Trofimovich). Tags met in a closure are not applied yet: they wait in the kernel until
 * the next symbol shows which members live on. Each kernel numbers its own slots by first use, so two kernels that
 * differ only in where they keep their values are the same, and a transition moves the values into place.
 *
 * A kernel is a sequence of integers: the number of members, the members, the value of each tracked tag for each member,
 * and for POSIX the precedence table of each rule that needs one.
 */
export class TaggedKernels implements Kernels {
  readonly kernels: Kernel[] = []
  readonly edges: Edge[] = []
  readonly ruleTags: readonly RuleTags[]
  steps = 0
  work = 0
  private readonly nfa: Nfa
  private readonly shadows: Shadows
  private readonly maxStates: number
  private readonly closure: PosixClosure | ((seeds: readonly Path[]) => Path[])
  private readonly sequences = new Sequences()
  private readonly values = new TagValues()
  private readonly workOfRule: Float64Array
  /** For each tag, its position among the tracked tags of its rule. */
  private readonly indexOfTag: Int32Array
  /** Trailing contexts that start together share a slot, so that `yyctxmarker` alone can serve them. */
  private readonly familyOfTag: Int32Array
  /** The slot of each value that moves into the kernel being made; an entry is stale unless the slot has that key. */
  private readonly slotOfKey: number[] = []
  private readonly untaggedSeeds = new Sequences()
  private readonly untaggedTargets: number[] = []
  private layout: Layout = { state: NONE, values: [], rows: [] }
  private objects = 0

  constructor(nfa: Nfa, grammar: Grammar, posix: boolean, shadows: Shadows, maxStates: number) {
    this.nfa = nfa
    this.shadows = shadows
    this.maxStates = maxStates
    this.workOfRule = new Float64Array(grammar.rules.length)
    this.ruleTags = describeRuleTags(nfa, grammar, this.charge)
    const ambiguous = this.ruleTags.map(({ isAmbiguous }) => isAmbiguous)
    this.closure = posix ? new PosixClosure(nfa, ambiguous, this.charge) : leftmostClosure(nfa, this.charge)
    this.indexOfTag = new Int32Array(grammar.tags.length)
    for (const { tracked } of this.ruleTags) tracked.forEach((tag, index) => (this.indexOfTag[tag] = index))
    const trailing = grammar.tags.findIndex(({ role }) => role.kind === 'trailing')
    this.familyOfTag = Int32Array.from(grammar.tags, ({ role }, tag) => (role.kind === 'trailing' ? trailing : tag))
  }

  get count(): number {
    return this.kernels.length
  }

  get memory(): number {
    return this.objects + this.sequences.pool.length + this.untaggedSeeds.pool.length
  }

  members(state: number): Int32Array {
    const { items } = this.sequences.pool
    const start = this.sequences.startOf(state)
    return items.subarray(start + 1, start + 1 + items[start]!)
  }

  ruleOf(state: number): number {
    const { final } = this.kernels[state]!
    return final === NONE ? NONE : this.nfa.rule[this.memberAt(state, final)]!
  }

  precedesFinal(state: number, position: number): boolean {
    return position < this.kernels[state]!.final
  }

  start(entries: readonly number[]): number {
    const seeds = entries.map((entry, origin) => startPath(this.nfa, entry, origin))
    return this.close(seeds, undefined, [])
  }

  step(from: number, positions: readonly number[]): number {
    const { nfa, untaggedSeeds } = this
    const step = this.steps++
    const seeds = positions.map((origin) => startPath(nfa, nfa.next[this.memberAt(from, origin)]!, origin))
    this.charge(seeds.length, seeds[0]!.state)
    // Where no rule with tags goes on, the target does not depend on the state that it is reached from.
    if (seeds.every(({ state }) => this.tagsAt(state).tracked.length === 0)) {
      for (const { state } of seeds) untaggedSeeds.pool.push(state)
      return (this.untaggedTargets[untaggedSeeds.finish()] ??= this.close(seeds, undefined, []))
    }
    if (this.layout.state !== from) this.layout = this.layOut(from)
    const moves: TagValue[] = []
    const to = this.close(seeds, this.layout, moves)
    if (moves.length > 0) this.edges.push({ step, from, to, moves })
    this.objects += 40 + 4 * moves.length
    return to
  }

  /** One closure can take longer than the limit allows for all, so this does not wait for the caller's own check. */
  private readonly charge: Charge = (steps, state) => {
    this.work += steps
    this.workOfRule[this.nfa.rule[state]!]! += steps
    if (this.work > 1.1 * this.maxStates * WORK_PER_STATE) throw blame(this.workOfRule.entries(), 'dfaStates')
  }

  private reserve(count: number, state: number): void {
    const isTooLarge = this.memory + count > 1.1 * this.maxStates * MEMORY_PER_STATE
    this.charge(isTooLarge ? Number.MAX_SAFE_INTEGER : count, state)
    this.sequences.pool.reserve(count)
  }

  private memberAt(state: number, position: number): number {
    return this.sequences.pool.items[this.sequences.startOf(state) + 1 + position]!
  }

  private tagsAt(nfaState: number): RuleTags {
    return this.ruleTags[this.nfa.rule[nfaState]!]!
  }

  /** Calls `visit` with the bounds of the members of each rule that has a precedence table. */
  private forEachTable(members: ArrayLike<number>, visit: (first: number, end: number) => void): void {
    if (!(this.closure instanceof PosixClosure)) return
    for (let first = 0, end = 0; first < members.length; first = end) {
      while (end < members.length && this.nfa.rule[members[end]!] === this.nfa.rule[members[first]!]) end++
      if (this.tagsAt(members[first]!).isAmbiguous) visit(first, end)
    }
  }

  private layOut(state: number): Layout {
    const members = this.members(state)
    const values: number[] = []
    let at = this.sequences.startOf(state) + 1 + members.length
    for (const member of members) {
      values.push(at)
      at += this.tagsAt(member).tracked.length
    }
    const rows = values.map(() => 0)
    this.forEachTable(members, (first, end) => {
      for (let position = first; position < end; position++, at += end - first) rows[position] = at - first
    })
    return { state, values, rows }
  }

  /** Returns the state that some paths lead to, and adds to `moves` what each of its slots is filled with. */
  private close(seeds: readonly Path[], from: Layout | undefined, moves: TagValue[]): number {
    const { nfa, closure, sequences } = this
    const { pool } = sequences
    const before: Precedence = { entries: pool.items, rows: from?.rows ?? [] }
    const reached = closure instanceof PosixClosure ? closure.close(seeds, before) : closure(seeds)
    this.work += STEP_COST
    let winner: Path | undefined
    const paths = reached.filter((path) => {
      if (nfa.kind[path.state] !== FINAL) return true
      if (winner) addShadow(this.shadows, nfa.rule[path.state]!, nfa.rule[winner.state]!)
      return (winner ??= path) === path
    })

    const members = paths.map(({ state }) => state)
    pool.push(members.length)
    for (const member of members) pool.push(member)
    const slots: Slots = { tags: [], keys: [], moves }
    let results: TagValue[] = []
    for (const path of paths) {
      const start = pool.length
      this.pushValues(path, from?.values[path.origin], slots)
      if (path !== winner) continue
      results = Array.from(pool.items.subarray(start, pool.length), (value) => this.values.all[value]!)
    }
    this.forEachTable(members, (first, end) => {
      this.reserve((end - first) ** 2, members[first]!)
      ;(closure as PosixClosure).rank(paths.slice(first, end), before, pool.items, pool.length)
      pool.length += (end - first) ** 2
    })

    const state = sequences.finish()
    if (state === this.kernels.length) {
      this.kernels.push({ slots: slots.tags, final: winner ? paths.indexOf(winner) : NONE, results })
      this.objects += 60 + 8 * moves.length
    }
    return state
  }

  /** Adds a member's values to the kernel being made. Those of its origin are in the pool at `inherited`. */
  private pushValues(path: Path, inherited: number | undefined, slots: Slots): void {
    const { nfa, values, indexOfTag } = this
    const { tracked, matters, final } = this.tagsAt(path.state)
    if (tracked.length === 0) return
    this.reserve(tracked.length, path.state)
    const { pool } = this.sequences
    const { items, length: start } = pool
    pool.length += tracked.length

    // Of an s-tag only the last step counts, and the walk meets that first.
    items.fill(UNUSED, start, pool.length)
    const appended: number[] = []
    let count = 0
    for (let step = path.lastTag; step; step = step.lastTag, count++) {
      const argument = nfa.argument[step.state]!
      const index = indexOfTag[argument >> 1]!
      const value = argument & 1 ? UNMATCHED : HERE
      if (matters[index]) items[start + index] ||= value
      else appended.push(value, index)
    }
    this.charge(count >> 1, path.state)
    for (let index = 0; index < tracked.length; index++) {
      if (matters[index]?.[path.state - final] === 0) items[start + index] = UNUSED
      else if (items[start + index] === UNUSED) {
        const value = inherited === undefined ? UNUSED : items[inherited + index]!
        items[start + index] = values.inSlot(this.slotFor(tracked[index]!, value, slots))
      }
    }
    this.charge(2 * appended.length, path.state)
    while (appended.length > 0) {
      const at = start + appended.pop()!
      items[at] = values.append(items[at]!, appended.pop()!)
    }
  }

  /** Members that have the same value for a tag share a slot. A value with a source tells its tag by that. */
  private slotFor(tag: number, value: number, { tags, keys, moves }: Slots): number {
    const { slotOfKey, familyOfTag } = this
    const key = value <= UNMATCHED ? 3 * familyOfTag[tag]! + value : 3 * familyOfTag.length + value
    while (slotOfKey.length <= key) slotOfKey.push(0)
    const known = slotOfKey[key]!
    if (known < keys.length && keys[known] === key) return known
    tags.push(tag)
    moves.push(this.values.all[value]!)
    return (slotOfKey[key] = keys.push(key) - 1)
  }
}

/** The slots of the kernel being made. */
interface Slots {
  readonly tags: number[]
  readonly keys: number[]
  readonly moves: TagValue[]
}
