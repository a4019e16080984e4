import type { Advice } from '../../base/diagnostics/reporter.ts'
import { textOf } from '../../base/source/file.ts'
import type { Guess } from '../../constants/resolve.ts'
import type { Includes } from '../../re2c/files/includes.ts'
import { outlineOf } from './outline.ts'
import type { LexerDeclaration } from './value.ts'

/** Each costs another working out of the lexers. */
const MOST_TRIED = 16

/**
 * Finds the imports that a second file fits, which would give the lexers other rules. A file beside its own build is
 * none. `findWithout` works the lexers out as if a file were not there, and throws if it cannot.
 */
export function findAmbiguousImports(
  guesses: readonly Guess[],
  includes: Includes,
  lexers: readonly LexerDeclaration[],
  findWithout: (path: string) => readonly LexerDeclaration[],
): Advice[] {
  const rulesOf = (found: readonly LexerDeclaration[]): string =>
    JSON.stringify(found.map(({ argument, options }) => [outlineOf(argument), options && outlineOf(options)]))
  const differsWithout = (path: string): boolean => {
    try {
      return rulesOf(findWithout(path)) !== rulesOf(lexers)
    } catch {
      return false
    }
  }
  return guesses
    .map((guess) => ({ ...guess, rival: guess.others.find((path) => includes.peek(path) !== undefined) }))
    .filter(({ rival }) => rival !== undefined)
    .slice(0, MOST_TRIED)
    .filter(({ taken }) => differsWithout(taken))
    .map(({ span, taken, rival }) => ({
      span,
      message: `${textOf(span)} fits both ${taken} and ${rival}, which give the lexer different rules; it takes the first, so remove or rename one of them`,
    }))
}
