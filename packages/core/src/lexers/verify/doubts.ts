import { readIgnored } from '../../base/diagnostics/ignore.ts'
import type { Reporter } from '../../base/diagnostics/reporter.ts'
import type { Span } from '../../base/source/file.ts'
import { findIgnoreComments } from '../../host/ignore-comments.ts'
import type { LexerCall } from '../find/calls.ts'
import type { LexerSpec } from '../rules/rules.ts'

/** The path of each rule before which a comment silences `changed-constant`. */
export function quietRulesOf({ rules, states, hasStates }: LexerSpec): string[][] {
  const quiet = rules.filter(({ ignored }) => ignored.includes('changed-constant'))
  return quiet.map(({ state, name }) => (hasStates ? [states[state]!, name] : [name]))
}

/** Warns of the changes that may run before a lexer is made. A comment silences one at the change, or at each rule that names its constant. */
export function warnOfDoubts({ doubts, borrowed }: LexerCall, spec: LexerSpec, reporter: Reporter): void {
  const quiet = doubts.length > 0 ? quietRulesOf(spec) : []
  for (const { constant, span, onlyReorders } of doubts) {
    const readers = borrowed.filter(({ constants }) => constants.includes(constant))
    const areQuiet = readers.every(({ path }) => quiet.some((rule) => rule.every((name, i) => name === path[i])))
    if ((readers.length > 0 && areQuiet) || isSilencedAt(span, reporter)) continue
    const message =
      `this ${onlyReorders ? 'reorders' : 'changes'} \`${constant}\`, and a lexer is compiled with the value that it is declared with; ` +
      'give it its whole value there, or change a copy'
    reporter.warn(span, 'changed-constant', message)
  }
}

function isSilencedAt({ file, start }: Span, reporter: Reporter): boolean {
  const comments = findIgnoreComments(file).find(({ span, reach }) => span.end <= start && start < reach)
  return comments !== undefined && readIgnored(comments.span, reporter).includes('changed-constant')
}
