import { IGNORE } from '../base/diagnostics/ignore.ts'
import type { SourceFile, Span } from '../base/source/file.ts'
import { JSX_NAME } from '../base/source/names.ts'
import { JavaScriptScanner } from './javascript.ts'

/** Comments with a `re2ts-ignore` among them, and the end of the line of code that follows. */
interface Comments {
  readonly span: Span
  readonly reach: number
}

export function findIgnoreComments(file: SourceFile): Comments[] {
  if (!file.text.includes(IGNORE)) return []
  const found: Comments[] = []
  const scanner = new JavaScriptScanner(file.text, 0, JSX_NAME.test(file.name))
  let start: number | undefined
  for (let kind = scanner.next(); kind !== 'end'; kind = scanner.next()) {
    if (kind === 'comment') {
      if (scanner.token.includes(IGNORE) && !scanner.token.startsWith('/*!')) start ??= scanner.start
    } else if (start !== undefined) {
      const reach = file.lines.offsetOf(file.lines.positionOf(scanner.start).line + 1)
      found.push({ span: { file, start, end: scanner.start }, reach })
      start = undefined
    }
  }
  return found
}
