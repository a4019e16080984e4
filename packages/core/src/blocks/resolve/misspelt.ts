// Beside a `<*>` rule any name makes a valid condition, so a typo would silently make a new one.
import { stringOf } from '../../base/config/assign.ts'
import type { Advice, Reporter } from '../../base/diagnostics/reporter.ts'
import { isTypoOf } from '../../base/diagnostics/suggest.ts'
import { textOf, type Span } from '../../base/source/file.ts'
import { ensure } from '../../base/support/maps.ts'
import type { Item } from '../../re2c/syntax/tree.ts'
import type { Scanner } from './resolve.ts'

/** A place where a rule names a condition: in its list, or after an arrow. */
interface Mention {
  readonly span: Span
  readonly isTarget: boolean
}

/** Warns of a condition that is named only once in a file, and is one slip of the fingers away from another. */
export function checkConditionNames(items: readonly Item[], scanners: readonly Scanner[], reporter: Reporter): void {
  reporter.advise('misspelt-condition', () => {
    const mentions = mentionsIn(items)
    const texts = [...new Set(items.map(({ span }) => span.file.text))]
    return scanners.flatMap((scanner) => {
      const prefix = stringOf(scanner.settings.config, 'cond:enumprefix')
      const hasConstant = (name: string): boolean => prefix !== '' && texts.some((text) => text.includes(prefix + name))
      return findMisspelt(scanner, mentions, hasConstant)
    })
  })
}

function mentionsIn(items: readonly Item[]): Map<string, Mention[]> {
  const mentions = new Map<string, Mention[]>()
  for (const statement of items.flatMap((item) => (item.kind === 'block' ? item.statements : []))) {
    if (statement.kind !== 'rule' && statement.kind !== 'hook') continue
    const { span } = statement
    const list = /^<[^>]*/.exec(textOf(span))?.[0] ?? ''
    for (const { 0: name, index } of list.matchAll(/\w+/g)) {
      const start = span.start + index
      ensure(mentions, name, () => []).push({ span: { ...span, start, end: start + name.length }, isTarget: false })
    }
    const next = statement.kind === 'rule' && statement.next
    if (next) ensure(mentions, next.name, () => []).push({ span: next.span, isTarget: true })
  }
  return mentions
}

function findMisspelt(
  { conditions }: Scanner,
  mentions: ReadonlyMap<string, readonly Mention[]>,
  hasConstant: (name: string) => boolean,
): Advice[] {
  const names = conditions.map(({ name }) => name).filter((name) => mentions.has(name))
  return names.flatMap((name) => {
    const [only, second] = mentions.get(name)!
    if (second) return []
    const { span, isTarget } = only!
    // Two names that each stand once are a typo only if one is entered and the other has the rules.
    const isLikely = (other: readonly Mention[]): boolean =>
      isTarget ? other.some((each) => !each.isTarget) : other.length > 1
    const likely = names.find((other) => isTypoOf(name, other) && isLikely(mentions.get(other)!))
    if (likely === undefined || hasConstant(name)) return []
    const fault = isTarget ? `no rule has the condition \`${name}\`` : `no rule enters the condition \`${name}\``
    return { span, message: `${fault}, and it is named nowhere else; did you mean \`${likely}\`?` }
  })
}
