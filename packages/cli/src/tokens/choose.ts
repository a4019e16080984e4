import type { InternalResult, LexerStats } from '@re2ts/core'
import { Failure, UsageError } from '../failure.ts'

/** The lexer that `--lexer` names, or the only one. */
export function chooseLexer({ lexers, blocks }: InternalResult, spec: string, wanted: string | undefined): LexerStats {
  if (lexers.length === 0) {
    const advice =
      blocks.length > 0
        ? 'its re2c blocks run your code, so they cannot be listed; `-d` traces those'
        : 'name the file that calls `lexer` from `re2ts/runtime` or `re2ts/small`, and then the input'
    throw new Failure(`${spec} has no lexer; ${advice}`)
  }
  const namedBy = (word: string): LexerStats[] => lexers.filter((lexer) => wordsFor(lexer).includes(word))
  const found = wanted === undefined ? lexers : namedBy(wanted)
  if (found.length === 1) return found[0]!

  const choices = (found.length > 0 ? found : lexers).map((lexer) => {
    const word = wordsFor(lexer).find((each) => namedBy(each).length === 1)
    return `\`--lexer ${word}\``
  })
  const count = found.length > 0 ? `${found.length} lexers` : 'no lexer'
  const which = wanted === undefined ? '' : ` for \`--lexer ${wanted}\``
  throw new UsageError(`${spec} has ${count}${which}; choose with ${choices.join(' or ')}`)
}

/** What `--lexer` can call it, the handiest first. */
function wordsFor({ name, line, column }: LexerStats): string[] {
  return [...(name ? [name] : []), `${line}`, `${line}:${column}`]
}
