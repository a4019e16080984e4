import type { Span } from '../../base/source/file.ts'
import type { ArgumentValue } from '../find/value.ts'
import type { LexerPattern, Reader } from './reader.ts'

/** A capture group of a rule's RegExp that one of its options names. */
export interface GroupUse {
  readonly option: 'groups' | 'remember' | 'recall'
  readonly number: number
  /** Of the number, or of the entry in `groups`. */
  readonly span: Span
}

export interface TypedGroup extends GroupUse {
  readonly type: string
}

/** What a rule does with the groups of its RegExp. */
export interface GroupOptions {
  /** Those with a type, if it has the option at all. */
  readonly groups: readonly TypedGroup[] | undefined
  readonly remember: GroupUse | undefined
  readonly recall: GroupUse | undefined
}

export const GROUP_OPTIONS = ['groups', 'remember', 'recall']
export const NO_GROUPS: GroupOptions = { groups: undefined, remember: undefined, recall: undefined }

export function readGroupOptions(
  options: ReadonlyMap<string, ArgumentValue>,
  patterns: readonly LexerPattern[],
  reader: Reader,
): GroupOptions {
  const first = GROUP_OPTIONS.find((name) => options.has(name))
  if (!first) return NO_GROUPS
  if (patterns.length !== 1 || patterns[0]!.kind !== 'regexp') {
    const advice =
      patterns.length > 1 ? 'write a rule for each pattern' : 'write `match` as one, with the group in parentheses'
    reader.fail(options.get(first)!.span, `\`${first}\` needs a single RegExp; ${advice}`)
  }

  function numbered(option: 'remember' | 'recall'): GroupUse | undefined {
    const value = options.get(option)
    if (!value) return undefined
    if (value.kind === 'number' && Number.isInteger(value.value) && value.value > 0) {
      return { option, number: value.value, span: value.span }
    }
    return reader.fail(value.span, `\`${option}\` is the number of a capture group, counted from 1`)
  }
  function typed(item: ArgumentValue, index: number): TypedGroup[] {
    if (item.kind === 'null') return []
    const { text, span } = reader.textOf(item, 'the type of a group, or `null`')
    return [{ option: 'groups', number: index + 1, span, type: text }]
  }

  const groups = options.get('groups')
  return {
    groups: groups && reader.itemsOf(groups, 'types, one for each capture group').flatMap(typed),
    remember: numbered('remember'),
    recall: numbered('recall'),
  }
}

export function usesOf({ groups = [], remember, recall }: GroupOptions): GroupUse[] {
  return [...groups, remember, recall].filter((use) => use !== undefined)
}
