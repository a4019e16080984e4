import { textOf } from '../../base/source/file.ts'
import { JavaScriptScanner } from '../../host/javascript.ts'
import type { Action } from '../../re2c/syntax/tree.ts'

/** An action cut at its number and string literals: `parts` has one element more than `literals`. */
export interface Template {
  readonly action: Action
  readonly parts: readonly string[]
  readonly literals: readonly string[]
}

/** Where these occur, a literal may be a type or a module's name, or be evaluated after the action has ended. */
const NOT_PLAIN = /^(?:as|satisfies|type|interface|enum|function|class|import|require|let|const|var|throw|=>|<)$/
const BEFORE_VALUE = new Set(['return', 'yield', '=', '(', '[', ',', ':'])
const AFTER_VALUE = /[ \t]*(?:[;,)\]}]|$)|[ \t]*\r?\n\s*[A-Za-z_$}]/y

/** Actions that differ only in such literals can share one copy of their code, which reads the literals from a table. */
export function templateOf(action: Action): Template | undefined {
  const text = textOf(action.span)
  const scanner = new JavaScriptScanner(text, 0, false)
  const parts: string[] = []
  const literals: string[] = []
  let from = 0
  let before = ''
  for (let kind, previous = ''; (kind = scanner.next()) !== 'end'; [before, previous] = [previous, scanner.previous]) {
    // A method of an object literal has no keyword, and is known by its body.
    if ((kind !== 'property' && NOT_PLAIN.test(scanner.token)) || scanner.body >= 0) return undefined
    AFTER_VALUE.lastIndex = scanner.position
    if ((kind !== 'number' && kind !== 'string') || !BEFORE_VALUE.has(previous) || !AFTER_VALUE.test(text)) continue
    // A bracket that opens no array may index a `const enum`, which takes only a literal.
    if (previous === '[' && !BEFORE_VALUE.has(before)) continue
    parts.push(text.slice(from, scanner.start))
    literals.push(scanner.token)
    from = scanner.position
  }
  return { action, parts: [...parts, text.slice(from)], literals }
}
