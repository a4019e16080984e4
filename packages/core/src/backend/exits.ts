import { NONE } from '../dfa/dfa.ts'
import type { Context } from './context.ts'
import { templateOf, type Template } from './templates.ts'

/** A way for a match to end: its rule, and the tag operations that complete it. */
export interface Exit {
  readonly rule: number
  readonly finish: number
  readonly group: Group | undefined
}

/** Consecutive exits whose actions share a template. */
export interface Group {
  readonly first: number
  readonly templates: readonly Template[]
}

export interface Exits {
  /** Exit 0 is taken when no rule matches. */
  readonly list: readonly Exit[]
  /** The exit of each state; 0 if it does not accept. */
  readonly ofState: Int32Array
  /** The exit of each rule that has no tags. */
  readonly ofRule: ReadonlyMap<number, number>
}

/** Fewer actions than this are not worth the exact source map that each would lose. */
const SMALLEST_GROUP = 16

/** Numbers the exits of the automaton and of its hashed keywords. With `merge`, alike actions get neighbouring numbers. */
export function numberExits({ dfa, scanner, keywords }: Context, merge: boolean): Exits {
  const { rules } = scanner.grammar
  const hashed = keywords?.tables.flatMap(({ literals }) => literals.map(({ rule }) => rule)) ?? []
  const keyOf = (rule: number, finish: number): number => finish * rules.length + rule
  const keys = Array.from(dfa.rule, (rule, state) =>
    rule === NONE ? NONE : keyOf(rule, dfa.tagging?.onFinish[state] ?? 0),
  )
  const alike = new Map<string | number, { key: number; template: Template | undefined }[]>()
  for (const key of [...new Set([...keys, ...hashed])].filter((each) => each !== NONE).sort((a, b) => a - b)) {
    const { statement, condition, firstTag, endTag } = rules[key % rules.length]!
    const template = merge && statement.action && firstTag === endTag ? templateOf(statement.action) : undefined
    const shape = template ? `${condition} ${statement.next?.name} ${template.parts.join('\0')}` : key
    ;(alike.get(shape) ?? alike.set(shape, []).get(shape)!).push({ key, template })
  }

  const list: Exit[] = [{ rule: NONE, finish: 0, group: undefined }]
  const numbers = new Map<number, number>()
  for (const members of alike.values()) {
    const group =
      members.length < SMALLEST_GROUP
        ? undefined
        : { first: list.length, templates: members.map(({ template }) => template!) }
    for (const { key } of members)
      numbers.set(key, list.push({ rule: key % rules.length, finish: Math.floor(key / rules.length), group }) - 1)
  }
  return { list, ofState: Int32Array.from(keys, (key) => numbers.get(key) ?? 0), ofRule: numbers }
}
