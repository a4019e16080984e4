import type { Span } from '../source/file.ts'
import { Output } from './output.ts'

export interface Replacement {
  readonly span: Span
  readonly output: Output
}

/** Replaces stretches of the host code that an output has copied. They are in order, and each is within one copy. */
export function replaceInHost(original: Output, replacements: readonly Replacement[]): Output {
  if (replacements.length === 0) return original
  const result = new Output()
  for (const fragment of original.fragments) {
    const { span: copied, verbatim } = fragment
    if (!copied || !verbatim) {
      result.fragments.push(fragment)
      continue
    }
    let { start } = copied
    for (const { span, output } of replacements) {
      if (span.file !== copied.file || span.start < start || span.end > copied.end || span.start === copied.end)
        continue
      result.copy({ ...copied, start, end: span.start })
      result.append(output)
      start = span.end
    }
    result.copy({ ...copied, start })
  }
  return result
}
