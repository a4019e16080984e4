// A comment such as `// re2ts-ignore match-empty-string` silences warnings for what follows it.
import { textOf, type Span } from '../source/file.ts'
import type { Reporter } from './reporter.ts'
import { didYouMean } from './suggest.ts'
import { WARNINGS, type WarningName } from './warnings.ts'

export const IGNORE = 're2ts-ignore'

/** It captures the names, which end before a reason such as `-- the caller checks`. */
const COMMENT = new RegExp(String.raw`(/[/*]+[ \t]*${IGNORE}(?![\w-]):?)(.*?)(?=\s--\s|:|\*/|$)`, 'gm')

/** The warnings that some comments name. The span holds nothing but comments and white space. */
export function readIgnored(comments: Span, reporter: Reporter): WarningName[] {
  const { file } = comments
  const names: WarningName[] = []
  for (const { 1: head, 2: list, index } of textOf(comments).matchAll(COMMENT)) {
    const start = comments.start + index
    const warn = (from: number, length: number, message: string): void =>
      reporter.warn({ file, start: start + from, end: start + from + length }, 'unknown-warning', message)
    const words = [...list!.matchAll(/[^\s,]+/g)]
    if (words.length === 0)
      warn(0, head!.length, `name the warnings to silence, as in \`// ${IGNORE} match-empty-string\``)
    for (const { 0: name, index: at } of words) {
      if (Object.hasOwn(WARNINGS, name)) names.push(name as WarningName)
      else {
        const hint =
          didYouMean(name, Object.keys(WARNINGS)) ||
          '; use the name that ends its message, and put a reason after ` -- `'
        warn(head!.length + at, name.length, `there is no warning \`${name}\`${hint}`)
      }
    }
  }
  return names
}
