import { IGNORE, readIgnored } from '../../base/diagnostics/ignore.ts'
import type { Reporter } from '../../base/diagnostics/reporter.ts'
import type { WarningName } from '../../base/diagnostics/warnings.ts'
import type { SourceFile, Span } from '../../base/source/file.ts'
import { ensure } from '../../base/support/maps.ts'
import { lastAtOrBelow } from '../../base/support/search.ts'
import { findIgnoreComments } from '../../host/ignore-comments.ts'
import type { ArgumentValue } from '../find/value.ts'

/**
 * Reads the `re2ts-ignore` comments in a lexer's argument. One applies to the first key or pattern on the next line of
 * code. It silences a pattern at its place. For a key, the result gives the warnings, since the patterns of that rule may
 * be constants that other rules share.
 */
export function readIgnoredInLexer(argument: ArgumentValue, reporter: Reporter): (key: Span) => readonly WarningName[] {
  const targets = new Map<SourceFile, { span: Span; isKey: boolean }[]>()
  const add = (span: Span, isKey: boolean): void => void ensure(targets, span.file, () => []).push({ span, isKey })
  const values = new Set([argument])
  for (const value of values) {
    if (value.kind === 'array') for (const item of value.items) values.add(item)
    else if (value.kind !== 'object') add(value.span, false)
    else {
      for (const { span, value: inner } of value.properties.values()) {
        add(span, true)
        values.add(inner)
      }
    }
  }

  const ofKeys = new Map<string, WarningName[]>()
  const idOf = ({ file, start }: Span): string => `${start} ${file.name}`
  for (const [file, inFile] of targets) {
    if (!file.text.includes(IGNORE)) continue
    inFile.sort((a, b) => a.span.start - b.span.start || Number(b.isKey) - Number(a.isKey))
    const starts = inFile.map(({ span }) => span.start)
    for (const { span, reach } of findIgnoreComments(file)) {
      const target = inFile[lastAtOrBelow(starts, span.end - 1) + 1]
      if (!target || target.span.start >= reach) continue
      const names = readIgnored(span, reporter)
      if (target.isKey) ofKeys.set(idOf(target.span), names)
      else reporter.silence(target.span, names)
    }
  }
  return (key) => ofKeys.get(idOf(key)) ?? []
}
