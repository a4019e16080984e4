import { textOf, type SourceFile, type Span } from '../../base/source/file.ts'
import { JavaScriptScanner } from '../../host/javascript.ts'
import type { Item } from '../../re2c/syntax/tree.ts'

const ASSIGNS = /\s*(?:(?:[-+*/%&|^]|\*\*|<<|>>>?|&&|\|\||\?\?)?=(?![=>])|\+\+|--)/y

/** Where the code that the spec's tree lacks, that of actions and of included files, assigns to a variable of this name. */
export function findAssignment(name: string, spec: SourceFile, items: readonly Item[]): Span | undefined {
  const spans = items.flatMap((item) => {
    if (item.kind === 'host') return item.span.file === spec ? [] : [item.span]
    const statements = item.kind === 'block' ? item.statements : []
    return statements.flatMap((each) => ('action' in each && each.action?.words.has(name) ? each.action.span : []))
  })
  for (const span of spans) {
    const text = textOf(span)
    const scanner = new JavaScriptScanner(text, 0, false)
    for (let before = '', kind = scanner.next(); kind !== 'end'; before = scanner.token, kind = scanner.next()) {
      const { token, start } = scanner
      if (kind !== 'word' || token !== name || /^(?:\.|const|let|var)$/.test(before)) continue
      ASSIGNS.lastIndex = start + name.length
      const isAssigned = ASSIGNS.test(text) || /(?:\+\+|--)\s*$/.test(text.slice(Math.max(start - 8, 0), start))
      if (isAssigned) return { file: span.file, start: span.start + start, end: span.start + start + name.length }
    }
  }
  return undefined
}
