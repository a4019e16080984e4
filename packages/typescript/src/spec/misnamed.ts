import { spanOf } from '@re2ts/core'
import { findLexerLeft, misnamed } from '@re2ts/host'
import { ownProblem, WARNING, type Problem } from '../problem.ts'

/** The warning for a file that has a lexer and is no spec. */
export function checkName(file: string, text: string): Problem[] {
  const left = findLexerLeft(file, text, misnamed(file))
  if (!left) return []
  const { message, code } = left
  const { start, end } = spanOf(left)!
  return [ownProblem({ file, start, end }, `${message} [${code}]`, WARNING)]
}
