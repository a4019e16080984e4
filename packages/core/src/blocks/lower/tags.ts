import { NONE, type TagOperation } from '../../automata/dfa.ts'
import { hasHistory, type Tag } from '../../automata/tags.ts'
import type { Analysed } from '../analyses/analysed.ts'
import type { Rule } from '../resolve/grammar.ts'
import type { Input } from './input.ts'
import { set, when, type Operation } from './operations.ts'
import type { Primitives } from './primitives.ts'
import { binary, call, conditional, local, member, named, type CodeValue, type Variable } from './values.ts'
import { CURSOR, TRIE } from './variables.ts'

/** What the `stags`, `mtags`, `svars` and `mvars` blocks list: the variables that the user has to declare. */
export type TagNames = Record<'stags' | 'mtags' | 'svars' | 'mvars', string[]>

/** The operations on tag registers, and those that hand a rule's tags to its action. */
export class Tags {
  /** The registers that are locals, each with its first value. */
  readonly locals = new Map<Variable, CodeValue>()
  private readonly scanner: Analysed
  private readonly user: Primitives
  private readonly input: Input
  private readonly history: readonly boolean[]
  private readonly whole: boolean
  /** M-tags are lists that the scanner keeps itself, in `TRIE`. */
  private readonly ownHistory: boolean
  /** Without `re2c:tags`, registers serve trailing context only, and `YYFILL` knows just one: `yyctxmarker`. */
  private readonly usesContextMarker: boolean
  private readonly registers: CodeValue[] = []
  private readonly listed: TagNames = { stags: [], mtags: [], svars: [], mvars: [] }

  /** With `isDetached`, all registers are locals, as they have to be in a function at the top of the module. */
  constructor(scanner: Analysed, input: Input, isDetached: boolean) {
    const { user } = input
    const { settings, automaton } = scanner
    this.scanner = scanner
    this.user = user
    this.input = input
    this.history = automaton.dfa.tagging?.history ?? []
    this.whole = settings.method === 'whole'
    this.ownHistory = settings.ownHistory
    this.usesContextMarker = !settings.tags && (settings.fills || input.generic)

    const counts = { stags: 0, mtags: 0 }
    for (const isHistory of this.history) {
      const list = isHistory ? 'mtags' : 'stags'
      const suffix = `${isHistory ? 'm' : ''}${++counts[list]}`
      if (this.usesContextMarker) this.registers.push(user.place('YYCTXMARKER'))
      else if (isDetached || (isHistory ? this.ownHistory : this.whole || !settings.tags)) {
        const register = local(`tag${suffix}`)
        this.locals.set(register, -1)
        this.registers.push(register)
      } else {
        const name = user.name('tags:prefix') + suffix
        this.listed[list].push(name)
        const configured = user.has('tags:expression') && user.snippet('tags:expression', { tag: named(name) })
        this.registers.push(configured ? { ...configured, isName: true } : user.field(name))
      }
    }
  }

  get needsTagsOption(): boolean {
    return this.usesContextMarker && this.history.length > 1
  }

  register(register: number): CodeValue {
    return this.registers[register]!
  }

  /** Empties the lists of the scanner's own m-tags, before another token within one run of the block. */
  reset(): Operation[] {
    return this.registers.flatMap((register, i) => (this.history[i] && this.ownHistory ? set(register, -1) : []))
  }

  names(): TagNames {
    const results = this.whole ? [] : this.scanner.grammar.tags.filter((tag) => this.nameOf(tag) !== undefined)
    const namesOf = (isHistory: boolean): string[] =>
      results.filter((tag) => hasHistory(tag) === isHistory).map((tag) => this.nameOf(tag)!)
    return { ...this.listed, svars: namesOf(false), mvars: namesOf(true) }
  }

  operations(list: number): Operation[] {
    if (list === 0) return []
    return this.scanner.automaton.dfa.tagging!.lists[list]!.flatMap((operation) => this.operation(operation))
  }

  private operation({ target, source, history }: TagOperation): Operation[] {
    const { user, input } = this
    if (this.usesContextMarker && input.generic) return user.statement('YYBACKUPCTX')
    const tag = this.register(target)
    const isHistory = this.history[target]!
    const operations = source === NONE || source === target ? [] : this.copy(tag, this.register(source), isHistory)
    for (const step of history) {
      const positive = step === 'p'
      if (!isHistory) operations.push(...this.mark(tag, positive))
      else if (this.ownHistory) {
        const length: CodeValue = { kind: 'call', operands: [member(TRIE, 'push'), tag, positive ? CURSOR : -1] }
        operations.push(set(tag, binary(length, '-', 2)))
      } else operations.push(...input.publish(), ...user.statement(positive ? 'YYMTAGP' : 'YYMTAGN', { tag }))
    }
    return operations
  }

  private copy(lhs: CodeValue, rhs: CodeValue, isHistory: boolean): Operation[] {
    if (!this.input.generic) return [set(lhs, rhs)]
    return this.user.statement(isHistory ? 'YYCOPYMTAG' : 'YYCOPYSTAG', { lhs, rhs })
  }

  private mark(tag: CodeValue, positive: boolean): Operation[] {
    if (this.input.generic) return this.user.statement(positive ? 'YYSTAGP' : 'YYSTAGN', { tag })
    return [set(tag, positive ? CURSOR : this.negative)]
  }

  private get negative(): CodeValue {
    return named(this.user.name('tags:negative'))
  }

  /** The variable that an action finds a tag in, if it has one to itself. */
  private nameOf({ role }: Tag): string | undefined {
    if (role.kind !== 'capture') return role.kind === 'named' ? role.name : undefined
    if (this.scanner.settings.captures === 'array') return undefined
    return `${this.user.name('tags:prefix')}${role.index % 2 === 0 ? 'l' : 'r'}${role.index >> 1}`
  }

  private resultOf(tag: Tag): CodeValue {
    const name = this.nameOf(tag)
    return name === undefined && tag.role.kind === 'capture'
      ? member(named(this.user.name('yypmatch')), tag.role.index)
      : named(name!)
  }

  /** The final register that a tag's value comes from, or nothing if it is anchored at the end of the match. */
  private baseOf(index: number): CodeValue | undefined {
    const { anchor } = this.scanner.grammar.tags[index]!
    const base = anchor ? anchor.base : index
    return base === undefined ? undefined : this.register(this.scanner.automaton.dfa.tagging!.finals[base]!)
  }

  private valueOf(index: number): CodeValue {
    const tag = this.scanner.grammar.tags[index]!
    const base = this.baseOf(index) ?? CURSOR
    if (hasHistory(tag) && this.ownHistory) return call({ kind: 'history' }, TRIE, base)
    if (!tag.anchor?.distance) return base
    const shifted = binary(base, '-', tag.anchor.distance)
    return tag.anchor.optional ? conditional(binary(base, '===', this.negative), this.negative, shifted) : shifted
  }

  /** Sets a rule's tag variables and gives back its trailing context. `words` are those of the code that follows. */
  results({ firstTag, endTag, groups }: Rule, words: ReadonlySet<string>): Operation[] {
    const { tags } = this.scanner.grammar
    const indices = Array.from({ length: endTag - firstTag }, (_, i) => firstTag + i)
    const visible = indices.filter((index) => tags[index]!.role.kind !== 'trailing')
    const trailing = indices.find((index) => tags[index]!.role.kind === 'trailing')
    const isArray = this.scanner.settings.captures === 'array' && groups > 0
    const declare = (name: string, value: CodeValue): Operation[] => {
      if (!/^[\w$]+$/.test(name)) return [set(named(name), value)]
      return words.has(name) ? [{ kind: 'declare', name, value }] : []
    }

    let operations: Operation[]
    if (!this.whole) {
      operations = visible.flatMap((index) =>
        this.input.generic ? this.genericResult(index) : set(this.resultOf(tags[index]!), this.valueOf(index)),
      )
      if (isArray) operations.push(set(named(this.user.name('yynmatch')), groups))
    } else if (isArray) {
      const array = declare(this.user.name('yypmatch'), this.captureArray(visible))
      operations = [...declare(this.user.name('yynmatch'), groups), ...array]
    } else operations = visible.flatMap((index) => declare(this.nameOf(tags[index]!)!, this.valueOf(index)))
    return trailing === undefined ? operations : [...operations, ...this.giveBack(trailing)]
  }

  private captureArray(indices: readonly number[]): CodeValue {
    const operands: CodeValue[] = []
    for (const index of indices) {
      const { role } = this.scanner.grammar.tags[index]!
      if (role.kind === 'capture') operands[role.index] = this.valueOf(index)
    }
    return { kind: 'tuple', operands }
  }

  private genericResult(index: number): Operation[] {
    const definition = this.scanner.grammar.tags[index]!
    const tag = this.resultOf(definition)
    const base = this.baseOf(index)
    const operations = base === undefined ? this.mark(tag, true) : this.copy(tag, base, hasHistory(definition))
    if (!definition.anchor?.distance) return operations
    const shift = this.user.statement('YYSHIFTSTAG', { tag, shift: -definition.anchor.distance })
    if (!definition.anchor.optional) return [...operations, ...shift]
    // The generic API has no constant for "no match", so one is made to compare with, of whatever type a tag has.
    const none: Variable = { ...local('none', 'inferred'), scope: 'inner' }
    const body: Operation[] = [
      { kind: 'declare', name: none, value: tag },
      ...this.mark(none, false),
      when(binary(tag, '!==', none), shift),
    ]
    return [...operations, { kind: 'scope', body }]
  }

  private giveBack(index: number): Operation[] {
    const { user, input } = this
    const tag = this.baseOf(index)
    const back = input.stepBack(this.scanner.grammar.tags[index]!.anchor?.distance ?? 0)
    if (tag === undefined) return back
    if (!input.generic) return [set(CURSOR, tag), ...back]
    const restore = this.usesContextMarker ? user.statement('YYRESTORECTX') : user.statement('YYRESTORETAG', { tag })
    return [...restore, ...back]
  }
}
