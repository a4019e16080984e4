import type { Analysed } from '../analyses/check.ts'
import { NONE, type Operation } from '../dfa/dfa.ts'
import { hasHistory, type Rule, type Tag } from '../expressions/expression.ts'
import { when } from './flow/graph.ts'
import { CURSOR, type Input } from './input.ts'
import type { ModuleData } from './module-data.ts'
import type { Primitives } from './primitives.ts'

/** What the `stags`, `mtags`, `svars` and `mvars` blocks list: the variables that the user has to declare. */
export type TagNames = Record<'stags' | 'mtags' | 'svars' | 'mvars', string[]>

/** The code for tag registers, and for handing a rule's tags to its action. */
export class TagCode {
  private readonly scanner: Analysed
  private readonly user: Primitives
  private readonly input: Input
  private readonly data: ModuleData
  private readonly history: readonly boolean[]
  private readonly whole: boolean
  /** M-tags are lists that the scanner keeps itself: each element is a previous index and a position, in `yy_trie`. */
  private readonly ownHistory: boolean

  constructor(scanner: Analysed, user: Primitives, input: Input, data: ModuleData) {
    this.scanner = scanner
    this.user = user
    this.input = input
    this.data = data
    this.history = scanner.automaton.dfa.tagging?.history ?? []
    this.whole = scanner.settings.method === 'whole'
    this.ownHistory = this.whole && !user.has('YYMTAGP') && !user.has('YYMTAGN')
  }

  /** Without `re2c:tags`, registers serve trailing context only, and `YYFILL` knows just one: `yyctxmarker`. */
  get needsTagsOption(): boolean {
    const { tags, fills } = this.scanner.settings
    return !tags && this.history.length > 1 && (fills || this.input.generic)
  }

  private get usesContextMarker(): boolean {
    const { tags, fills } = this.scanner.settings
    return !tags && (fills || this.input.generic)
  }

  private isLocal(register: number): boolean {
    return this.history[register]
      ? this.ownHistory
      : this.whole || (!this.scanner.settings.tags && !this.usesContextMarker)
  }

  private nameOf(register: number): string {
    const kind = this.history[register]
    const number = this.history.slice(0, register + 1).filter((each) => each === kind).length
    return `${this.isLocal(register) ? 'yy_tag' : this.user.name('tags:prefix')}${kind ? 'm' : ''}${number}`
  }

  private register(register: number): string {
    if (this.usesContextMarker) return this.user.place('YYCTXMARKER')
    const tag = this.nameOf(register)
    if (this.isLocal(register)) return tag
    return this.user.has('tags:expression') ? this.user.expand('tags:expression', { tag }) : this.user.field(tag)
  }

  locals(): [name: string, value: string][] {
    const registers = this.history.flatMap((_, register): [string, string][] =>
      this.isLocal(register) ? [[this.nameOf(register), '-1']] : [],
    )
    return [...registers, ['yy_trie', `[]${this.data.ts(' as number[]')}`]]
  }

  /** Empties the lists of the scanner's own m-tags, before another token within one run of the block. */
  reset(): string[] {
    return this.history.flatMap((kind, register) => (kind && this.ownHistory ? `${this.nameOf(register)} = -1;` : []))
  }

  names(): TagNames {
    const names: TagNames = { stags: [], mtags: [], svars: [], mvars: [] }
    this.history.forEach((kind, register) => {
      if (!this.isLocal(register) && !this.usesContextMarker)
        names[kind ? 'mtags' : 'stags'].push(this.nameOf(register))
    })
    for (const tag of this.whole ? [] : this.scanner.grammar.tags) {
      if (
        tag.role.kind === 'named' ||
        (tag.role.kind === 'capture' && this.scanner.settings.captures === 'variables')
      ) {
        names[hasHistory(tag) ? 'mvars' : 'svars'].push(this.variable(tag))
      }
    }
    return names
  }

  operations(list: number): string[] {
    return list === 0
      ? []
      : this.scanner.automaton.dfa.tagging!.lists[list]!.flatMap((operation) => this.operation(operation))
  }

  private operation({ target, source, history }: Operation): string[] {
    const { user, input } = this
    if (this.usesContextMarker && input.generic) return user.statement('YYBACKUPCTX')
    const tag = this.register(target)
    const isHistory = this.history[target]!
    const code = source === NONE || source === target ? [] : this.copy(tag, this.register(source), isHistory)
    for (const step of history) {
      const positive = step === 'p'
      if (!isHistory) code.push(...this.set(tag, positive))
      else if (this.ownHistory) code.push(`${tag} = yy_trie.push(${tag}, ${positive ? CURSOR : -1}) - 2;`)
      else code.push(...input.publish(), ...user.statement(positive ? 'YYMTAGP' : 'YYMTAGN', { tag }))
    }
    return code
  }

  private copy(lhs: string, rhs: string, isHistory: boolean): string[] {
    return this.input.generic
      ? this.user.statement(isHistory ? 'YYCOPYMTAG' : 'YYCOPYSTAG', { lhs, rhs })
      : [`${lhs} = ${rhs};`]
  }

  private set(tag: string, positive: boolean): string[] {
    if (this.input.generic) return this.user.statement(positive ? 'YYSTAGP' : 'YYSTAGN', { tag })
    return [`${tag} = ${positive ? CURSOR : this.user.name('tags:negative')};`]
  }

  private variable({ role }: Tag): string {
    if (role.kind !== 'capture') return role.kind === 'named' ? role.name : ''
    if (this.scanner.settings.captures === 'array') return `${this.user.name('yypmatch')}[${role.index}]`
    return `${this.user.name('tags:prefix')}${role.index % 2 === 0 ? 'l' : 'r'}${role.index >> 1}`
  }

  /** The final register that a tag's value comes from, or nothing if it is anchored at the end of the match. */
  private baseOf(index: number): string | undefined {
    const { anchor } = this.scanner.grammar.tags[index]!
    const base = anchor ? anchor.base : index
    return base === undefined ? undefined : this.register(this.scanner.automaton.dfa.tagging!.finals[base]!)
  }

  private valueOf(index: number): string {
    const tag = this.scanner.grammar.tags[index]!
    const base = this.baseOf(index) ?? CURSOR
    if (hasHistory(tag) && this.ownHistory)
      return `${this.data.define('yy_history', () => this.historyReader())}(yy_trie, ${base})`
    if (!tag.anchor?.distance) return base
    const negative = this.user.name('tags:negative')
    return `${tag.anchor.optional ? `${base} === ${negative} ? ${negative} : ` : ''}${base} - ${tag.anchor.distance}`
  }

  /** Sets a rule's tag variables and gives back its trailing context. `words` are those of the code that follows. */
  results({ firstTag, endTag, groups }: Rule, words: ReadonlySet<string>): string[] {
    const { tags } = this.scanner.grammar
    const indices = Array.from({ length: endTag - firstTag }, (_, i) => firstTag + i)
    const visible = indices.filter((index) => tags[index]!.role.kind !== 'trailing')
    const trailing = indices.find((index) => tags[index]!.role.kind === 'trailing')
    const isArray = this.scanner.settings.captures === 'array' && groups > 0
    const [count, array] = [this.user.name('yynmatch'), this.user.name('yypmatch')]
    let code: string[]
    if (this.whole) {
      const pairs = isArray
        ? [
            [count, String(groups)],
            [array, this.captureArray(visible)],
          ]
        : visible.map((index) => [this.variable(tags[index]!), this.valueOf(index)])
      code = pairs.flatMap(([name, value]) =>
        !/^[\w$]+$/.test(name!) ? `${name} = ${value};` : words.has(name!) ? `let ${name} = ${value};` : [],
      )
    } else {
      code = visible.flatMap((index) =>
        this.input.generic ? this.genericResult(index) : `${this.variable(tags[index]!)} = ${this.valueOf(index)};`,
      )
      if (isArray) code.push(`${count} = ${groups};`)
    }
    return trailing === undefined ? code : [...code, ...this.giveBack(trailing)]
  }

  private captureArray(indices: readonly number[]): string {
    const values: string[] = []
    for (const index of indices) {
      const { role } = this.scanner.grammar.tags[index]!
      if (role.kind === 'capture') values[role.index] = this.valueOf(index)
    }
    return `[${values.join(', ')}]${this.data.ts(` as [${values.map(() => 'number').join(', ')}]`)}`
  }

  private genericResult(index: number): string[] {
    const definition = this.scanner.grammar.tags[index]!
    const tag = this.variable(definition)
    const base = this.baseOf(index)
    const code = base === undefined ? this.set(tag, true) : this.copy(tag, base, hasHistory(definition))
    if (!definition.anchor?.distance) return code
    const shift = this.user.statement('YYSHIFTSTAG', { tag, shift: -definition.anchor.distance })
    if (!definition.anchor.optional) return [...code, ...shift]
    // The generic API has no constant for "no match", so one is made to compare with.
    return [
      ...code,
      '{',
      `let yy_none = ${tag};`,
      ...this.set('yy_none', false),
      ...when(`${tag} !== yy_none`, shift),
      '}',
    ]
  }

  private giveBack(index: number): string[] {
    const { user, input } = this
    const tag = this.baseOf(index)
    const back = input.stepBack(this.scanner.grammar.tags[index]!.anchor?.distance ?? 0)
    if (tag === undefined) return back
    if (!input.generic) return [`${CURSOR} = ${tag};`, ...back]
    return [
      ...(this.usesContextMarker ? user.statement('YYRESTORECTX') : user.statement('YYRESTORETAG', { tag })),
      ...back,
    ]
  }

  private historyReader(): string {
    const { data } = this
    return `function yy_history(trie${data.ts(': readonly number[]')}, last${data.ts(': number')})${data.ts(': number[]')} {
  const positions${data.ts(': number[]')} = [];
  for (; last >= 0; last = trie[last]${data.bang}) positions.push(trie[last + 1]${data.bang});
  return positions.reverse();
}`
  }
}
